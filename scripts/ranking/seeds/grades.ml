(* A class list, and statistics on it. *)
type student = {
  name : string;
  year : int;
  marks : float list;
  mutable absences : int;
}

let make_student name year = { name; year; marks = []; absences = 0 }
let add_mark mark s = { s with marks = mark :: s.marks }
let was_absent s = s.absences <- s.absences + 1
let total marks = List.fold_left ( +. ) 0. marks

let average marks =
  match marks with
  | [] -> 0.
  | _ -> total marks /. float_of_int (List.length marks)

let variance marks =
  let m = average marks in
  average (List.map (fun x -> (x -. m) ** 2.) marks)

let letter score =
  if score >= 90. then 'A'
  else if score >= 75. then 'B'
  else if score >= 60. then 'C'
  else 'F'

let passes s = average s.marks >= 60. && s.absences < 5

let rec find name students =
  match students with
  | [] -> None
  | s :: rest -> if s.name = name then Some s else find name rest

let best students =
  List.fold_left
    (fun so_far s ->
      match so_far with
      | None -> Some s
      | Some b -> if average s.marks > average b.marks then Some s else so_far)
    None students

let names_in year students =
  students |> List.filter (fun s -> s.year = year) |> List.map (fun s -> s.name) |> String.concat ", "

let report s =
  Printf.printf "%s (year %d): %.1f, %c\n" s.name s.year (average s.marks) (letter (average s.marks));
  if not (passes s) then print_endline "  must sit the exam again"

let roster = [ add_mark 81.5 (make_student "Ada" 1); add_mark 55. (make_student "Ben" 2) ]

let () =
  List.iter report roster;
  print_endline (names_in 1 roster);
  match find "Ben" roster with
  | Some s -> was_absent s
  | None -> print_string "nobody"
