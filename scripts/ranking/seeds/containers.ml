(* Abstract types behind signatures. *)
module type STACK = sig
  type 'a t
  val empty : 'a t
  val push : 'a -> 'a t -> 'a t
  val pop : 'a t -> ('a * 'a t) option
  val size : 'a t -> int
end

module ListStack : STACK = struct
  type 'a t = 'a list
  let empty = []
  let push x s = x :: s
  let pop = function [] -> None | x :: rest -> Some (x, rest)
  let size s = List.length s
end

module Fifo = struct
  type 'a t = { front : 'a list; back : 'a list }

  let empty = { front = []; back = [] }
  let normal q = if q.front = [] then { front = List.rev q.back; back = [] } else q
  let add x q = normal { q with back = x :: q.back }
  let peek q = match q.front with [] -> None | x :: _ -> Some x
  let to_list q = q.front @ List.rev q.back
  let of_list l = List.fold_left (fun q x -> add x q) empty l
end

module Counter = struct
  let count = ref 0
  let next () =
    count := !count + 1;
    !count
  let reset () = count := 0
  let label prefix = prefix ^ string_of_int (next ())
  let scaled factor = factor *. float_of_int !count
end

let balanced text =
  let rec check i stack =
    if i = String.length text then ListStack.size stack = 0
    else if text.[i] = '(' then check (i + 1) (ListStack.push i stack)
    else if text.[i] = ')' then
      match ListStack.pop stack with
      | Some (_, rest) -> check (i + 1) rest
      | None -> false
    else check (i + 1) stack
  in
  check 0 ListStack.empty

let () =
  let jobs = Fifo.of_list [ Counter.label "job"; Counter.label "job" ] in
  List.iter print_endline (Fifo.to_list (Fifo.add "last" jobs));
  print_float (Counter.scaled 0.5);
  Counter.reset ();
  print_endline (string_of_bool (balanced "(())"))
