module E = Search.Engine.Default

let folder = ref "."
let verbose = ref false

let () =
  Arg.parse [ ("-v", Arg.Set verbose, " Say more") ] (( := ) folder) "main FOLDER";
  let start = Unix.gettimeofday () in
  try Format.printf "%a@.%.2f s@." E.D.format (E.of_folder !folder) (Unix.gettimeofday () -. start) with
  | Unix.Unix_error (code, _, path) -> Printf.eprintf "%s: %s\n%!" path (Unix.error_message code)
  | E.D.Missing word when !verbose -> prerr_endline word
