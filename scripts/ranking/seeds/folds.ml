(* Higher-order functions, continuations and closures. *)
let compose f g x = f (g x)
let twice f = compose f f
let rec iterate f n x = if n = 0 then x else iterate f (n - 1) (f x)

let rec map f xs = match xs with
  | [] -> []
  | x :: xt -> f x :: map f xt

let rec fold f a xs = match xs with
  | [] -> a
  | x :: xt -> fold f (f a x) xt

let rec fold_right f xs a = match xs with
  | [] -> a
  | x :: xt -> f x (fold_right f xt a)

let count target lst = fold (fun n x -> if x = target then n + 1 else n) 0 lst
let filter keep lst = fold_right (fun x acc -> if keep x then x :: acc else acc) lst []
let uniq lst = fold (fun acc x -> if count x acc > 0 then acc else acc @ [x]) [] lst
let histogram lst = map (fun x -> (x, count x lst)) (uniq lst)
let apply_all fns args = fold (fun acc f -> acc @ map f args) [] fns
let dot xs ys = fold (fun sum (x, y) -> sum + x * y) 0 (List.combine xs ys)

let running_sums lst =
  let step (total, sums) x = (total + x, (total + x) :: sums) in
  let (_, sums) = fold step (0, []) lst in
  List.rev sums

let rec sum_k lst k = match lst with
  | [] -> k 0
  | x :: xt -> sum_k xt (fun rest -> k (x + rest))

let rec find_k test lst succeed fail = match lst with
  | [] -> fail ()
  | x :: xt -> if test x then succeed x else find_k test xt succeed fail

let make_counter () =
  let n = ref 0 in
  fun () -> n := !n + 1; !n

let memoize f =
  let seen = ref [] in
  fun x ->
    match List.assoc_opt x !seen with
    | Some y -> y
    | None ->
      let y = f x in
      seen := (x, y) :: !seen;
      y

let evens = filter (fun n -> n mod 2 = 0) [1; 2; 3; 4]
let doubled = apply_all [twice succ; memoize (fun n -> n * 2)] evens
let message = find_k (fun n -> n > 3) doubled string_of_int (fun () -> "none")
let tick = make_counter ()
let () = sum_k (running_sums evens) (fun total -> print_int (total + tick ()))
let () = print_endline (iterate (fun s -> s ^ "!") 3 message)
