(* Strings and characters. *)
let explode s = List.init (String.length s) (String.get s)
let implode chars = String.concat "" (List.map (String.make 1) chars)
let is_vowel c = List.mem (Char.lowercase_ascii c) ['a'; 'e'; 'i'; 'o'; 'u']
let count_vowels s = List.length (List.filter is_vowel (explode s))
let reverse s = implode (List.rev (explode s))
let is_palindrome s = s = reverse s
let rec repeat s n = if n = 0 then "" else s ^ repeat s (n - 1)
let pad width s = s ^ repeat " " (max 0 (width - String.length s))

let starts_with prefix s =
  let n = String.length prefix in
  String.length s >= n && String.sub s 0 n = prefix

let caesar key text =
  let turn c =
    if c >= 'a' && c <= 'z' then Char.chr ((Char.code c - 97 + key) mod 26 + 97) else c
  in
  String.map turn text

let words line = List.filter (fun w -> w <> "") (String.split_on_char ' ' line)

let rec join separator = function
  | [] -> ""
  | [w] -> w
  | w :: rest -> w ^ separator ^ join separator rest

let rec bump word counts =
  match counts with
  | [] -> [(word, 1)]
  | (w, n) :: rest -> if w = word then (w, n + 1) :: rest else (w, n) :: bump word rest

let frequencies line =
  let counts = List.fold_left (fun acc w -> bump w acc) [] (words line) in
  List.sort (fun (_, a) (_, b) -> compare b a) counts

let longest ws = List.fold_left (fun a b -> if String.length b > String.length a then b else a) "" ws

let read_lines file =
  let channel = open_in file in
  let lines = ref [] in
  (try
     while true do
       lines := input_line channel :: !lines
     done
   with End_of_file -> close_in channel);
  List.rev !lines

let main () =
  let text = join " " (read_lines Sys.argv.(1)) in
  let width = String.length (longest (words text)) in
  List.iter (fun (w, n) -> print_endline (pad width w ^ string_of_int n)) (frequencies text);
  print_string (caesar 3 text);
  print_int (count_vowels text)

let () = main ()
