module Env = Eval.Env

let run ?(env = Env.empty) text =
  Reader.parse text
  |> Result.map_error (fun { Lexing.pos_cnum; _ } -> Printf.sprintf "syntax error at %d" pos_cnum)
  |> Fun.flip Result.bind (Eval.eval env)
