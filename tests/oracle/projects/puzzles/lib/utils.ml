let ( >> ) f g x = g (f x)
let ( let* ) = Option.bind
let ( let+ ) o f = Option.map f o
let ( and+ ) a b = match (a, b) with Some a, Some b -> Some (a, b) | _ -> None

module List = struct
  include List

  let sum = fold_left ( + ) 0
  let count ~f = filter f >> length
end

let memo (type a) f =
  let table : (a, _) Hashtbl.t = Hashtbl.create ~random:false 16 in
  let rec self x =
    match Hashtbl.find_opt table x with
    | Some y -> y
    | None ->
        let y = f self x in
        Hashtbl.replace table x y;
        y
  in
  self

module type Day = sig
  type input

  val parse : string list -> input
  val solve : input -> int
end

module Run (D : Day) = struct
  let rec lines () = try let l = read_line () in l :: lines () with End_of_file -> []
  let main ?(label = "answer") () = lines () |> D.parse |> D.solve |> Printf.printf "%s: %d\n" label
end
