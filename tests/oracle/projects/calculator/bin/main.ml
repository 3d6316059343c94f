let env = Calculator.Env.singleton "ten" 10
let () = read_line () |> Calculator.run ~env |> Result.fold ~ok:string_of_int ~error:Fun.id |> print_endline
