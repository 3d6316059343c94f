open Dictionary

module Make (K : KeySig) (V : ValueSig) = struct
  module Key = K
  module Value = V

  type key = K.t
  type value = V.t
  type t = Leaf | Node of { left : t; key : key; value : value; right : t }

  exception Missing of key

  let empty = Leaf

  let rec insert key value = function
    | Leaf -> Node { left = Leaf; key; value; right = Leaf }
    | Node n -> (
        match K.compare key n.key with
        | LT -> Node { n with left = insert key value n.left }
        | EQ -> Node { n with value }
        | GT -> Node { n with right = insert key value n.right })

  let rec find ?default k = function
    | Leaf -> ( match default with Some v -> v | None -> raise (Missing k))
    | Node { key; value; _ } when K.compare k key = EQ -> value
    | Node { left; key; right; _ } -> find ?default k (if K.compare k key = LT then left else right)

  let rec fold f acc = function
    | Leaf -> acc
    | Node { left; key; value; right } -> fold f (f key value (fold f acc left)) right

  let format fmt d =
    let pair fmt (k, v) = Format.fprintf fmt "@[%a ->@ %a@]" K.format k V.format v in
    fold (fun k v l -> (k, v) :: l) [] d
    |> Format.(fprintf fmt "[%a]" (pp_print_list ~pp_sep:(fun f () -> fprintf f ";@ ") pair))
end [@@warning "-32"]
