(* Dictionaries, graphs and monads, written with functors as a course on modules would. *)

module type ORDERED = sig
  type t
  val compare : t -> t -> int
end

module type DICT = sig
  module Key : ORDERED
  type 'a t
  exception Missing of Key.t
  val empty : 'a t
  val add : Key.t -> 'a -> 'a t -> 'a t
  val find : Key.t -> 'a t -> 'a
end

module Tree (K : ORDERED) : DICT with module Key = K = struct
  module Key = K
  type 'a t = Leaf | Node of { left : 'a t; key : K.t; value : 'a; right : 'a t }
  exception Missing of K.t
  let empty = Leaf
  let rec add key value = function
    | Leaf -> Node { left = Leaf; key; value; right = Leaf }
    | Node n when K.compare key n.key < 0 -> Node { n with left = add key value n.left }
    | Node n when K.compare key n.key > 0 -> Node { n with right = add key value n.right }
    | Node n -> Node { n with value }
  let rec find key = function
    | Leaf -> raise (Missing key)
    | Node n ->
      let order = K.compare key n.key in
      if order = 0 then n.value else find key (if order < 0 then n.left else n.right)
end

module Pair (A : ORDERED) (B : ORDERED) = struct
  type t = A.t * B.t
  let compare (a, b) (c, d) = match A.compare a c with 0 -> B.compare b d | order -> order
end

module Grid = Tree (Pair (Int) (Char))

let cell = try Grid.(find (1, 'a') (add (1, 'a') 2.5 empty)) with Grid.Missing (row, _) -> float row

module Graph (V : Set.OrderedType) : sig
  type t
  module Vertices : Set.S with type elt = V.t and type t = Set.Make(V).t
  val of_edges : (V.t * V.t) list -> t
  val reachable : t -> V.t -> Vertices.t
end = struct
  module Vertices = Set.Make (V)
  module Edges = Map.Make (V)
  type t = V.t list Edges.t
  let next graph v = Option.value (Edges.find_opt v graph) ~default:[]
  let of_edges = List.fold_left (fun graph (a, b) -> Edges.add a (b :: next graph a) graph) Edges.empty
  let reachable graph start =
    let rec visit seen v = if Vertices.mem v seen then seen else List.fold_left visit (Vertices.add v seen) (next graph v) in
    visit Vertices.empty start
end

module Cities = Graph (String)

let from_rome =
  let module Names = Set.Make (String) in
  Names.elements (Cities.reachable (Cities.of_edges [ ("Rome", "Pisa") ]) "Rome")

module type MONAD = sig
  type 'a t
  val return : 'a -> 'a t
  val bind : 'a t -> ('a -> 'b t) -> 'b t
end

module Extend (M : MONAD) = struct
  include M
  let ( let* ) = bind
  let rec all = function
    | [] -> return []
    | first :: rest -> let* x = first in let* xs = all rest in return (x :: xs)
end

module State (S : sig type t end) = struct
  type 'a t = S.t -> 'a * S.t
  include (Extend (struct
    type nonrec 'a t = 'a t
    let return x state = (x, state)
    let bind step next state = let x, state = step state in next x state
  end) : sig include MONAD val all : 'a t list -> 'a list t end with type 'a t := 'a t)
  let get : S.t t = fun state -> (state, state)
end

module Counter = State (Int)
module Maybe = Extend (struct type 'a t = 'a option let return = Option.some let bind = Option.bind end)

let sums = Maybe.(let* xs = all [ Some 1; Some 2 ] in return (List.fold_left ( + ) 0 xs))
let states = fst (Counter.(all [ get; return 1 ]) 0)

module Fresh () : sig type t val next : unit -> t end = struct
  type t = int
  let last = ref 0
  let next () = incr last; !last
end

module Ids = Fresh ()
