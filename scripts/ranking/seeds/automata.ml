(* Finite automata, regular expressions and Huffman codes. *)
type nfa = { start : int; finals : int list; moves : (int * char option * int) list }
type regex = Epsilon | Letter of char | Either of regex * regex | Then of regex * regex | Star of regex

let fresh =
  let last = ref 0 in
  fun () ->
    last := !last + 1;
    !last

let add x set = if List.mem x set then set else x :: set

let move nfa states symbol =
  List.fold_left
    (fun acc (a, s, b) -> if s = symbol && List.mem a states then add b acc else acc)
    [] nfa.moves

let rec closure nfa states =
  let more = List.fold_right add (move nfa states None) states in
  if List.length more = List.length states then states else closure nfa more

let accepts nfa word =
  let states = ref (closure nfa [nfa.start]) in
  String.iter (fun c -> states := closure nfa (move nfa !states (Some c))) word;
  List.exists (fun s -> List.mem s nfa.finals) !states

let rec connect a b = function
  | Epsilon -> [(a, None, b)]
  | Letter c -> [(a, Some c, b)]
  | Either (r, s) -> connect a b r @ connect a b s
  | Then (r, s) ->
    let m = fresh () in
    connect a m r @ connect m b s
  | Star r ->
    let m = fresh () in
    (a, None, m) :: (m, None, b) :: connect m m r

let compile regex =
  let a = fresh () in
  let b = fresh () in
  { start = a; finals = [b]; moves = connect a b regex }

type code = Leaf of char * int | Fork of code * code * int

let weight = function Leaf (_, w) -> w | Fork (_, _, w) -> w

let rec build trees =
  match List.sort (fun a b -> weight a - weight b) trees with
  | [] -> invalid_arg "build"
  | [tree] -> tree
  | a :: b :: rest -> build (Fork (a, b, weight a + weight b) :: rest)

let rec table prefix = function
  | Leaf (c, _) -> [(c, prefix)]
  | Fork (l, r, _) -> table (prefix ^ "0") l @ table (prefix ^ "1") r

let () =
  assert (accepts (compile (Star (Either (Letter 'a', Letter 'b')))) "abba");
  let codes = table "" (build [Leaf ('a', 5); Leaf ('b', 2); Leaf ('c', 1)]) in
  List.iter (fun (c, bits) -> Printf.printf "%c: %s\n" c bits) codes
