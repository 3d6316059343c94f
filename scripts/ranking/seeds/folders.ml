(* Trees with any number of children, results and polynomials. *)
type entry = File of string * int | Folder of string * entry list

let name = function File (n, _) -> n | Folder (n, _) -> n

let rec size entry =
  match entry with
  | File (_, bytes) -> bytes
  | Folder (_, entries) -> sizes entries

and sizes entries = match entries with [] -> 0 | e :: rest -> size e + sizes rest

let rec paths prefix = function
  | File (n, _) -> [ prefix ^ n ]
  | Folder (n, entries) -> List.flatten (List.map (paths (prefix ^ n ^ "/")) entries)

let rec follow path entry =
  match (path, entry) with
  | [], _ -> Ok entry
  | step :: _, File _ -> Error (step ^ " is below a file")
  | step :: rest, Folder (_, entries) -> (
    match List.find_opt (fun e -> name e = step) entries with
    | Some e -> follow rest e
    | None -> Error ("there is no " ^ step))

let bind result f = match result with Ok v -> f v | Error e -> Error e
let size_at path root = bind (follow path root) (fun e -> Ok (size e))
let safe_divide a b = if b = 0 then None else Some (a / b)
let or_else default option = match option with Some v -> v | None -> default

let rec print depth entry =
  print_string (String.make (2 * depth) ' ');
  print_endline (name entry);
  match entry with
  | File _ -> ()
  | Folder (_, entries) -> List.iter (print (depth + 1)) entries

let rec add_poly p q =
  match (p, q) with
  | [], r | r, [] -> r
  | a :: p', b :: q' -> (a +. b) :: add_poly p' q'

let times k p = List.map (fun a -> k *. a) p
let rec multiply p q = match p with [] -> [] | a :: p' -> add_poly (times a q) (0. :: multiply p' q)
let value_at x p = List.fold_right (fun a acc -> a +. (x *. acc)) p 0.
let home = Folder ("home", [ File ("notes", 120); Folder ("empty", []) ])

let () =
  print 0 home;
  print_int (or_else 0 (safe_divide (size home) (List.length (paths "" home))));
  print_float (value_at 2. (multiply [ 1.; 1. ] [ 1.; -1. ]));
  match size_at [ "notes" ] home with
  | Ok n -> Printf.printf "%d bytes\n" n
  | Error why -> prerr_endline why
