let rec sum_list xs = match xs with [] -> 0 | h :: t -> h + sum_list t;;

let rec digits n =
  if n <= 0 then [] else digits (n / 10) @ [n mod 10];;

let reverse l =
  let rec go acc rest =
    match rest with
    | [] -> acc
    | h :: t -> go (h :: acc) t in
  go [] l;;

let rec lookup (default, key, table) =
  match table with
  | [] -> default
  | (k, v) :: rest -> if k = key then v else lookup (default, key, rest);;

let without_repeats l =
  let step seen x = if List.mem x seen then seen else x :: seen in
  List.rev (List.fold_left step [] l);;

let rec settle f x =
  let next = f x in
  if next = x then x else settle f next;;

let compose_all fs =
  let step so_far f x = f (so_far x) in
  let start x = x in
  List.fold_left step start fs;;

let join separator words =
  match words with
  | [] -> ""
  | first :: rest ->
      List.fold_left (fun text word -> text ^ (separator ^ word)) first rest;;

let show_list show l = "[" ^ (join "; " (List.map show l) ^ "]");;

let rec repeat x n = if n <= 0 then [] else x :: repeat x (n - 1);;

let same_length a b =
  let gap = List.length a - List.length b in
  (repeat 0 (0 - gap) @ a, repeat 0 gap @ b);;

let add_numbers a b =
  let step (carry, result) (x, y) =
    let total = (x + y) + carry in
    (total / 10, (total mod 10) :: result) in
  let (xs, ys) = same_length a b in
  let (carry, result) = List.fold_left step (0, []) (List.rev (List.combine xs ys)) in
  if carry = 0 then result else carry :: result;;
