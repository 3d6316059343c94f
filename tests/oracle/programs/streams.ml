(* Lazy streams, sequences and memoisation. *)

type 'a stream = Cons of 'a * 'a stream Lazy.t

let head (Cons (x, _)) = x
let tail (Cons (_, lazy rest)) = rest
let rec from n = Cons (n, lazy (from (n + 1)))
let rec map f (Cons (x, rest)) = Cons (f x, lazy (map f (Lazy.force rest)))
let rec map2 f a b = Cons (f (head a) (head b), lazy (map2 f (tail a) (tail b)))

let rec filter keep s =
  if keep (head s) then Cons (head s, lazy (filter keep (tail s))) else filter keep (tail s)

let rec take n s = if n <= 0 then [] else head s :: take (pred n) (tail s)

let rec ones = Cons (1, lazy ones)
let rec fibs = Cons (0L, lazy (Cons (1L, lazy (map2 Int64.add fibs (tail fibs)))))

let primes =
  let rec sieve (Cons (p, rest)) =
    Cons (p, lazy (sieve (filter (fun n -> n mod p <> 0) (Lazy.force rest))))
  in
  sieve (from 2)

let rec to_seq s () = Seq.Cons (head s, to_seq (tail s))

let rec prefix n (seq : 'a Seq.t) : 'a Seq.t = fun () ->
  match seq () with
  | Seq.Cons (x, rest) when n > 0 -> Seq.Cons (x, prefix (n - 1) rest)
  | _ -> Seq.Nil

let collatz =
  Seq.unfold (function
    | 1 -> None
    | n -> Some (n, if n mod 2 = 0 then n / 2 else 3 * n + 1))

let memoize open_function =
  let table = Hashtbl.create 97 in
  let rec self x =
    try Hashtbl.find table x
    with Not_found ->
      let y = open_function self x in
      Hashtbl.add table x y; y
  in
  self

let binomial =
  memoize (fun choose (n, k) -> if k = 0 || k = n then 1 else choose (n - 1, k - 1) + choose (n - 1, k))

(* The value restriction at work. *)
let cached_identity = memoize (fun _ x -> x)
let first_ten = take 10
let pairs = map (fun x -> x, x)
let no_items = List.rev []
let never = lazy (failwith "forced")
let _ = first_ten primes

let next_id, reset_ids =
  let last = ref 0 in
  (fun () -> incr last; !last), fun () -> last := 0
