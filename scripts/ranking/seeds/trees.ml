(* Binary search trees, with every type written out. *)
type 'a tree =
  | Empty
  | Node of 'a tree * 'a * 'a tree

let leaf (v : 'a) : 'a tree = Node (Empty, v, Empty)

let rec size (t : 'a tree) : int =
  match t with
  | Empty -> 0
  | Node (l, _, r) -> size l + 1 + size r

let rec height (t : 'a tree) : int =
  match t with
  | Empty -> 0
  | Node (l, _, r) -> 1 + max (height l) (height r)

let rec insert (t : 'a tree) (n : 'a) : 'a tree =
  match t with
  | Empty -> leaf n
  | Node (l, v, r) ->
    if n = v then t
    else if n < v then Node (insert l n, v, r)
    else Node (l, v, insert r n)

let rec contains (t : 'a tree) (n : 'a) : bool =
  match t with
  | Empty -> false
  | Node (l, v, r) -> n = v || (if n < v then contains l n else contains r n)

let rec inorder (t : 'a tree) : 'a list =
  match t with
  | Empty -> []
  | Node (l, v, r) -> inorder l @ (v :: inorder r)

let rec largest (t : 'a tree) : 'a option =
  match t with
  | Empty -> None
  | Node (_, v, Empty) -> Some v
  | Node (_, _, r) -> largest r

let rec delete (t : 'a tree) (n : 'a) : 'a tree =
  match t with
  | Empty -> Empty
  | Node (l, v, r) ->
    if n < v then Node (delete l n, v, r)
    else if n > v then Node (l, v, delete r n)
    else
      (match largest l with
       | None -> r
       | Some m -> Node (delete l m, m, r))

let rec fold (f : 'b -> 'a -> 'b -> 'b) (base : 'b) (t : 'a tree) : 'b =
  match t with
  | Empty -> base
  | Node (l, v, r) -> f (fold f base l) v (fold f base r)

let of_list (items : 'a list) : 'a tree = List.fold_left insert Empty items
let sum (t : int tree) : int = fold (fun l v r -> l + v + r) 0 t
let mean (t : int tree) : float = float_of_int (sum t) /. float_of_int (size t)

let run_test (name : string) (test : unit -> bool) : unit =
  if test () then print_endline (name ^ " passed") else print_endline (name ^ " failed")

let test () : bool = inorder (delete (of_list [2; 1; 3]) 2) = [1; 3]
;; run_test "delete" test

let test () : bool = not (contains (leaf "a") "b")
;; run_test "contains" test
