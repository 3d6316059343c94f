(* Two dictionaries behind one signature. *)

module type DICTIONARY = sig
  type key
  type 'a t
  exception Missing of key
  val empty : 'a t
  val add : key -> 'a -> 'a t -> 'a t
  val find : key -> 'a t -> 'a
  val fold : (key -> 'a -> 'b -> 'b) -> 'a t -> 'b -> 'b
end

module Assoc : DICTIONARY with type key = string = struct
  type key = string
  type 'a t = (key * 'a) list
  exception Missing of key
  let empty = []
  let add k v d = (k, v) :: List.remove_assoc k d
  let find k d = try List.assoc k d with Not_found -> raise (Missing k)
  let fold f d init = List.fold_left (fun acc (k, v) -> f k v acc) init d
end

module Red_black : sig
  include DICTIONARY with type key = int
  val height : 'a t -> int
end = struct
  type key = int
  type color = R | B
  type 'a t = E | T of color * 'a t * (key * 'a) * 'a t
  exception Missing of key

  let empty = E

  let balance = function
    | B, T (R, T (R, a, x, b), y, c), z, d
    | B, T (R, a, x, T (R, b, y, c)), z, d
    | B, a, x, T (R, T (R, b, y, c), z, d)
    | B, a, x, T (R, b, y, T (R, c, z, d)) -> T (R, T (B, a, x, b), y, T (B, c, z, d))
    | color, l, x, r -> T (color, l, x, r)

  let add k v tree =
    let rec insert = function
      | E -> T (R, E, (k, v), E)
      | T (c, l, ((k', _) as here), r) ->
          if k < k' then balance (c, insert l, here, r)
          else if k > k' then balance (c, l, here, insert r)
          else T (c, l, (k, v), r)
    in
    match insert tree with T (_, l, x, r) -> T (B, l, x, r) | E -> assert false

  let rec find k = function
    | E -> raise (Missing k)
    | T (_, _, (k', v), _) when k = k' -> v
    | T (_, l, (k', _), r) -> find k (if k < k' then l else r)

  let rec fold f t acc =
    match t with E -> acc | T (_, l, (k, v), r) -> acc |> fold f l |> f k v |> fold f r

  let rec height = function E -> 0 | T (_, l, _, r) -> 1 + max (height l) (height r)
end

module D = Red_black

module Counter = struct
  include Assoc
  let bump word d = add word (1 + try find word d with Missing _ -> 0) d
  let of_list words = List.fold_right bump words empty
end

let by_length words =
  let open D in
  List.fold_left (fun d w -> add (String.length w) w d) empty words

let bindings d = D.fold (fun k v rest -> (k, v) :: rest) d []
let sample = D.(empty |> add 1 "one" |> add 2 "two")
let total counts = Counter.fold (fun _ -> ( + )) counts 0
let nothing_yet = ref Assoc.empty
