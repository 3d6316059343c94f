(* Matrices as arrays of rows, and the game of life. *)
let rows m = Array.length m
let columns m = Array.length m.(0)

let identity n =
  let m = Array.make_matrix n n 0.0 in
  for i = 0 to n - 1 do
    m.(i).(i) <- 1.0
  done;
  m

let multiply a b =
  let c = Array.make_matrix (rows a) (columns b) 0.0 in
  for i = 0 to rows a - 1 do
    for j = 0 to columns b - 1 do
      let sum = ref 0.0 in
      for k = 0 to columns a - 1 do
        sum := !sum +. a.(i).(k) *. b.(k).(j)
      done;
      c.(i).(j) <- !sum
    done
  done;
  c

let rec power m n =
  if n = 0 then identity (rows m)
  else if n mod 2 = 0 then power (multiply m m) (n / 2)
  else multiply m (power m (n - 1))

let trace m =
  let total = ref 0.0 in
  Array.iteri (fun i row -> total := !total +. row.(i)) m;
  !total

let is_alive grid (i, j) = i >= 0 && j >= 0 && i < rows grid && j < columns grid && grid.(i).(j)

let neighbours grid i j =
  let count = ref 0 in
  for di = -1 to 1 do
    for dj = -1 to 1 do
      if (di, dj) <> (0, 0) && is_alive grid (i + di, j + dj) then incr count
    done
  done;
  !count

let step grid =
  let next i j alive =
    let n = neighbours grid i j in
    n = 3 || (alive && n = 2)
  in
  Array.mapi (fun i row -> Array.mapi (next i) row) grid

let draw grid =
  Array.iter
    (fun row ->
      Array.iter (fun alive -> print_char (if alive then '#' else '.')) row;
      print_newline ())
    grid

let () =
  let grid = Array.make_matrix 5 5 false in
  grid.(2).(1) <- true;
  draw (step grid);
  print_float (trace (power (identity 3) 4))
