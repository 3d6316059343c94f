(* Noughts and crosses at the terminal. *)
type player = Cross | Nought
type state = { board : player option array; mutable turn : player; mutable moves : int }

let other p = match p with Cross -> Nought | Nought -> Cross
let symbol = function Some Cross -> "X" | Some Nought -> "O" | None -> "."
let new_game () = { board = Array.make 9 None; turn = Cross; moves = 0 }
let lines = [ (0, 1, 2); (3, 4, 5); (6, 7, 8); (0, 3, 6); (1, 4, 7); (2, 5, 8); (0, 4, 8); (2, 4, 6) ]

let has_won game p =
  let owns i = game.board.(i) = Some p in
  List.exists (fun (a, b, c) -> owns a && owns b && owns c) lines

let show game =
  for i = 0 to 8 do
    print_string (symbol game.board.(i));
    if i mod 3 = 2 then print_newline ()
  done

let play game square =
  game.board.(square) <- Some game.turn;
  game.turn <- other game.turn;
  game.moves <- game.moves + 1

let free_squares game =
  let free = ref [] in
  Array.iteri (fun i cell -> if cell = None then free := i :: !free) game.board;
  !free

let rec ask game =
  print_string "Your move: ";
  match int_of_string_opt (read_line ()) with
  | Some n when List.mem n (free_squares game) -> n
  | _ ->
    print_endline "That is not a free square.";
    ask game

let pick game =
  let free = free_squares game in
  List.nth free (Random.int (List.length free))

let wins = ref 0

let rec loop game =
  show game;
  if has_won game Cross then begin
    incr wins;
    Printf.printf "You won in %d moves.\n" game.moves
  end
  else if has_won game Nought || game.moves = 9 then print_endline "Game over."
  else begin
    play game (if game.turn = Cross then ask game else pick game);
    loop game
  end

let () =
  Random.self_init ();
  loop (new_game ());
  print_endline ("Wins: " ^ string_of_int !wins)
