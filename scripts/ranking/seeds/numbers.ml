(* Arithmetic on ints and floats. *)
let rec gcd a b = if b = 0 then a else gcd b (a mod b)
let rec factorial n = if n <= 1 then 1 else n * factorial (n - 1)

let fibonacci n =
  let rec loop a b i = if i = n then a else loop b (a + b) (i + 1) in
  loop 0 1 0

let is_prime n =
  let rec no_divisor d = d * d > n || (n mod d <> 0 && no_divisor (d + 1)) in
  n > 1 && no_divisor 2

let rec digits n = if n < 10 then [n] else digits (n / 10) @ [n mod 10]
let rec power x n = if n = 0 then 1. else x *. power x (n - 1)
let celsius f = (f -. 32.) *. 5. /. 9.
let round x = int_of_float (floor (x +. 0.5))
let sign x = if x > 0 then 1 else if x < 0 then -1 else 0

let derivative f x =
  let h = 1e-6 in
  (f (x +. h) -. f x) /. h

let rec newton f guess =
  if abs_float (f guess) < 1e-9 then guess
  else newton f (guess -. f guess /. derivative f guess)

let square_root a = newton (fun x -> x *. x -. a) 1.

let integral f a b n =
  let width = (b -. a) /. float_of_int n in
  let rec add i sum =
    if i = n then sum *. width
    else add (i + 1) (sum +. f (a +. float_of_int i *. width))
  in
  add 0 0.

let rec exponential x terms =
  if terms = 0 then 1.
  else power x terms /. float_of_int (factorial terms) +. exponential x (terms - 1)

let roots (a, b, c) =
  let d = b *. b -. 4. *. a *. c in
  if d < 0. then [] else [(-. b +. sqrt d) /. (2. *. a); (-. b -. sqrt d) /. (2. *. a)]

let simplify (top, bottom) =
  let g = gcd top bottom in
  (top / g, bottom / g)

let add_fractions (a, b) (c, d) = simplify (a * d + c * b, b * d)
let string_of_fraction (a, b) = string_of_int a ^ "/" ^ string_of_int b

let () =
  print_endline (string_of_fraction (add_fractions (1, 2) (1, 3)));
  print_int (round (celsius 100.));
  print_newline ();
  print_int (sign (-4) + fibonacci 10);
  Printf.printf "%f %b\n" (integral sin 0. 3.14 100) (is_prime 17);
  List.iter print_float (roots (1., 0., square_root 2.))
