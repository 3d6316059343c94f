(* Exercises on lists, without the library. *)
let rec length l = match l with [] -> 0 | _ :: t -> 1 + length t

let rec last = function
  | [] -> None
  | [x] -> Some x
  | _ :: rest -> last rest

let rec nth l n =
  match l with
  | [] -> failwith "nth"
  | h :: t -> if n = 0 then h else nth t (n - 1)

let reverse l =
  let rec go acc = function
    | [] -> acc
    | h :: t -> go (h :: acc) t
  in
  go [] l

let rec range a b = if a > b then [] else a :: range (a + 1) b

let rec take n l =
  match l with
  | h :: t when n > 0 -> h :: take (n - 1) t
  | _ -> []

let rec compress = function
  | a :: (b :: _ as t) -> if a = b then compress t else a :: compress t
  | short -> short

let encode l =
  let rec count n acc = function
    | [] -> acc
    | [x] -> (n + 1, x) :: acc
    | a :: (b :: _ as t) ->
      if a = b then count (n + 1) acc t else count 0 ((n + 1, a) :: acc) t
  in
  reverse (count 0 [] l)

let rec repeat x n = if n <= 0 then [] else x :: repeat x (n - 1)

let rec decode = function
  | [] -> []
  | (n, x) :: rest -> repeat x n @ decode rest

let rec unzip pairs =
  match pairs with
  | [] -> ([], [])
  | (a, b) :: rest ->
    let (xs, ys) = unzip rest in
    (a :: xs, b :: ys)

let rec powerset = function
  | [] -> [[]]
  | x :: rest ->
    let smaller = powerset rest in
    smaller @ List.map (fun s -> x :: s) smaller

let () = assert (length (range 1 4) = 4)
let () = assert (take 2 [5; 6; 7] = [5; 6])
let () = assert (decode (encode ["a"; "a"; "b"]) = ["a"; "a"; "b"])
let () = assert (last [1; 2; 3] = Some 3)
let () = assert (nth (compress ['x'; 'x'; 'y']) 1 = 'y')
