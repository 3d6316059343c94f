(* From a string to tokens, to a tree, to a number. *)
type token = Number of int | Plus | Times | Open | Close
type expr = Const of int | Add of expr * expr | Mul of expr * expr

exception Bad_input of string

let is_digit c = c >= '0' && c <= '9'
let digit_value c = Char.code c - Char.code '0'

let tokenize text =
  let n = String.length text in
  let rec number i value =
    if i < n && is_digit text.[i] then number (i + 1) (10 * value + digit_value text.[i])
    else (i, value)
  in
  let rec from i =
    if i >= n then []
    else
      match text.[i] with
      | ' ' -> from (i + 1)
      | '+' -> Plus :: from (i + 1)
      | '*' -> Times :: from (i + 1)
      | '(' -> Open :: from (i + 1)
      | ')' -> Close :: from (i + 1)
      | c when is_digit c ->
        let next, value = number i 0 in
        Number value :: from next
      | c -> raise (Bad_input ("strange character " ^ String.make 1 c))
  in
  from 0

let rec sum tokens =
  let left, rest = product tokens in
  match rest with
  | Plus :: more ->
    let right, rest = sum more in
    (Add (left, right), rest)
  | _ -> (left, rest)

and product tokens =
  let left, rest = atom tokens in
  match rest with
  | Times :: more ->
    let right, rest = product more in
    (Mul (left, right), rest)
  | _ -> (left, rest)

and atom = function
  | Number n :: rest -> (Const n, rest)
  | Open :: rest ->
    (match sum rest with
     | inner, Close :: rest -> (inner, rest)
     | _ -> raise (Bad_input "a parenthesis is open"))
  | _ -> raise (Bad_input "a number is missing")

let rec eval = function
  | Const n -> n
  | Add (a, b) -> eval a + eval b
  | Mul (a, b) -> eval a * eval b

let rec show = function
  | Const n -> string_of_int n
  | Add (a, b) -> "(" ^ show a ^ " + " ^ show b ^ ")"
  | Mul (a, b) -> show a ^ " * " ^ show b

let run line =
  try
    let tree = fst (sum (tokenize line)) in
    Printf.sprintf "%s = %d" (show tree) (eval tree)
  with Bad_input why -> "error: " ^ why

let () = print_endline (run (read_line ()))
