open Ast
module Env = Map.Make (String)

let ( let* ) = Result.bind

let rec eval env = function
  | Number n -> Ok n
  | Name x -> Env.find_opt x env |> Option.to_result ~none:("unbound " ^ x)
  | Add (a, b) ->
      let* a = eval env a in
      let* b = eval env b in
      Ok (a + b)
