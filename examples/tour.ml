(* A short tour. Run: mgu check examples/tour.ml *)

let compose f g x = f (g x)

let rec map f = function
  | [] -> []
  | x :: rest -> f x :: map f rest

type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) when x < y -> Node (insert x left, y, right)
  | Node (left, y, right) -> Node (left, y, insert x right)

(* A format string decides the types of its arguments. *)
let describe = Printf.sprintf "%s scored %d"

(* A reference holds one type. Until a use says which, its variable is weak. *)
let cache = ref []
