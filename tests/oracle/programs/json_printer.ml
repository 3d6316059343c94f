(* Printing JSON with Format's boxes, and reading records with Scanf. *)
open Format

type json =
  | Null
  | Flag of bool
  | Number of float
  | Text of string
  | Items of json list
  | Fields of (string * json) list

let rec pp_separated pp_item ppf = function
  | [] -> ()
  | [ last ] -> pp_item ppf last
  | first :: rest -> fprintf ppf "%a,@ %a" pp_item first (pp_separated pp_item) rest

let escape s =
  let b = Buffer.create (String.length s) in
  String.iter
    (function
      | ('"' | '\\') as c -> Buffer.add_char b '\\'; Buffer.add_char b c
      | '\000' .. '\x1f' as c -> Printf.bprintf b "\\u%04X" (Char.code c)
      | c -> Buffer.add_char b c)
    s;
  Buffer.contents b

let rec pp ppf = function
  | Null -> pp_print_string ppf "null"
  | Flag b -> fprintf ppf "%B" b
  | Number x when Float.is_integer x -> fprintf ppf "%.0f" x
  | Number x -> fprintf ppf "%.*g" 12 x
  | Text s -> fprintf ppf {|"%s"|} (escape s)
  | Items items -> fprintf ppf "@[<hov 1>[%a]@]" (pp_separated pp) items
  | Fields fields -> fprintf ppf "@[<hv 2>{@,%a@;<0 -2>}@]" (pp_separated pp_field) fields

and pp_field ppf (name, value) = fprintf ppf "@[<2>%S:@ %a@]" name pp value

let to_string = asprintf "%a" pp
let verbose = ref false
let log fmt = if !verbose then eprintf fmt else ifprintf err_formatter fmt
let rule width ppf = pp_print_string ppf (String.make width '-')
let banner title = printf "%t@\n%s@.%!" (rule 40) title
let row_format : (string -> int -> 'a, 'b, 'a) format = "%-12s|%4d"

type student = { name : string; year : int; marks : float list }

let read_student line =
  Scanf.sscanf line " %[^,], %d, %f %f" (fun name year a b -> { name; year; marks = [ a; b ] })

let read_all channel =
  let rec loop acc =
    match read_student (input_line channel) with
    | student -> loop (student :: acc)
    | exception (Scanf.Scan_failure why | Failure why) -> log "skipped: %s@." why; loop acc
    | exception End_of_file -> List.rev acc
  in
  loop []

let json_of_student { name; year; marks } =
  Fields
    [ "name", Text name;
      "year", Number (float year);
      "marks", Items (List.map (fun m -> Number m) marks); ]

let () =
  if Array.length Sys.argv > 1 then
    let students = read_all (open_in Sys.argv.(1)) in
    banner "Students";
    List.iter (fun s -> print_endline (sprintf row_format s.name s.year)) students;
    printf "%a@." pp (Items (List.map json_of_student students))
