(* Searching a graph of named towns. *)
type graph = (string * string list) list

let roads : graph = [ ("a", [ "b"; "c" ]); ("b", [ "d" ]); ("c", [ "d" ]); ("d", []) ]
let successors (g : graph) town = try List.assoc town g with Not_found -> []
let towns g = List.map fst g
let edges g = List.concat (List.map (fun (a, next) -> List.map (fun b -> (a, b)) next) g)
let degree g town = List.length (successors g town)

let depth_first g start =
  let rec visit seen town =
    if List.mem town seen then seen else List.fold_left visit (town :: seen) (successors g town)
  in
  List.rev (visit [] start)

let distances g start =
  let table = Hashtbl.create 16 in
  let queue = Queue.create () in
  Hashtbl.add table start 0;
  Queue.add start queue;
  while not (Queue.is_empty queue) do
    let town = Queue.pop queue in
    let d = Hashtbl.find table town in
    List.iter
      (fun next ->
        if not (Hashtbl.mem table next) then begin
          Hashtbl.add table next (d + 1);
          Queue.add next queue
        end)
      (successors g town)
  done;
  table

let rec route g here goal =
  if here = goal then Some [ goal ]
  else
    let rec first_of = function
      | [] -> None
      | next :: others -> (
        match route g next goal with
        | Some path -> Some (here :: path)
        | None -> first_of others)
    in
    first_of (successors g here)

let is_connected g =
  match towns g with
  | [] -> true
  | first :: _ -> List.length (depth_first g first) = List.length g

let () =
  Hashtbl.iter (fun town d -> Printf.printf "%s is %d away\n" town d) (distances roads "a");
  match route roads "a" "d" with
  | Some path -> print_endline (String.concat " -> " path)
  | None -> print_endline ("no route; degree " ^ string_of_int (degree roads "a"))
