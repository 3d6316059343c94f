module Word : Dictionary.KeySig with type t = string = struct
  type t = string

  let compare a b = match String.compare a b with 0 -> Dictionary.EQ | n when n < 0 -> LT | _ -> GT
  let format = Format.pp_print_string
end

module Files = struct
  include Set.Make (String)

  let format fmt s = iter (Format.fprintf fmt "%S ") s
end

module Make (Maker : Dictionary.DictionaryMaker) = struct
  module D = Maker (Word) (Files)

  type index = D.t

  let words = Str.(split (regexp "[ \t]+"))

  let add ~file index word =
    D.insert word (D.find ~default:Files.empty word index |> Files.add file) index

  let of_file index file =
    let channel = open_in file in
    let rec loop index =
      match input_line channel with
      | line -> loop (List.fold_left (add ~file) index (words line))
      | exception End_of_file -> index
    in
    Fun.protect ~finally:(fun () -> close_in channel) @@ fun () -> loop index

  let of_folder folder =
    Sys.readdir folder |> Array.to_seq
    |> Seq.map (Filename.concat folder)
    |> Seq.filter (fun f -> (Unix.stat f).st_kind = S_REG)
    |> Seq.fold_left of_file D.empty
end

module Default = Make (TreeDictionary.Make)
