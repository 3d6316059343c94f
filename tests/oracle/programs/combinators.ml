(* Parser combinators, and a calculator made from them. *)

type input = { text : string; position : int }
type 'a outcome = ('a * input, int * string) result
type 'a parser = Parser of (input -> 'a outcome)

let run (Parser p) input = p input
let return x = Parser (fun input -> Ok (x, input))
let fail why = Parser (fun { position; _ } -> Error (position, why))

let ( >>= ) p f =
  Parser (fun input ->
    match run p input with
    | Ok (x, rest) -> run (f x) rest
    | Error _ as failure -> failure)

let ( <|> ) p q = Parser (fun i -> match run p i with Error _ -> run q i | ok -> ok)
let ( <$> ) f p = p >>= fun x -> return (f x)
let ( *> ) p q = p >>= fun _ -> q
let ( <* ) p q = p >>= fun x -> q *> return x
let delay f = Parser (fun input -> run (f ()) input)

let satisfy test =
  Parser (fun ({ text; position } as input) ->
    if position < String.length text && test text.[position] then
      Ok (text.[position], { input with position = succ position })
    else Error (position, "unexpected character"))

let char c = satisfy (( = ) c)

let rec many p = some p <|> return []
and some p = p >>= fun x -> many p >>= fun xs -> return (x :: xs)

let implode chars = String.of_seq (List.to_seq chars)
let blank = many (satisfy (function ' ' | '\t' | '\n' -> true | _ -> false))
let token p = p <* blank
let digit = satisfy (function '0' .. '9' -> true | _ -> false)
let number = token ((fun ds -> float_of_string (implode ds)) <$> some digit)

let chain operand operator =
  let rec continue left =
    (operator >>= fun f -> operand >>= fun right -> continue (f left right)) <|> return left
  in
  operand >>= continue

let one_of table =
  List.fold_left (fun p (c, f) -> p <|> token (char c) *> return f) (fail "operator") table

let rec sum () = chain (product ()) (one_of [ ('+', ( +. )); ('-', ( -. )) ])
and product () = chain (atom ()) (one_of [ ('*', ( *. )); ('/', ( /. )) ])
and atom () = number <|> (token (char '(') *> delay sum <* token (char ')'))

let anything = many (fail "never")

let calculate text =
  run (blank *> sum ()) { text; position = 0 }
  |> Result.map fst
  |> Result.map_error (fun (at, why) -> Printf.sprintf "column %d: %s" (at + 1) why)
;;

assert (calculate "2 * (3 + 4)" = Ok 14.)
