(* A turtle that draws, and a small simulation. *)
type command = Forward of float | Turn of float | Home | Repeat of int * command list

let radians degrees = degrees *. 3.14159 /. 180.0

let rec polygon sides length =
  let angle = 360.0 /. float_of_int sides in
  let rec edges n = if n = 0 then [] else Forward length :: Turn angle :: edges (n - 1) in
  if sides < 3 then polygon 3 length else edges sides

let rec walk (x, y, heading) commands =
  match commands with
  | [] -> [(x, y)]
  | Home :: rest -> (x, y) :: walk (0.0, 0.0, 0.0) rest
  | Turn a :: rest -> walk (x, y, heading +. radians a) rest
  | Forward d :: rest -> (x, y) :: walk (x +. d *. cos heading, y +. d *. sin heading, heading) rest
  | Repeat (0, _) :: rest -> walk (x, y, heading) rest
  | Repeat (n, body) :: rest -> walk (x, y, heading) (body @ (Repeat (n - 1, body) :: rest))

let rec scale factor = function
  | Forward d -> Forward (factor *. d)
  | Repeat (n, body) -> Repeat (n, List.map (scale factor) body)
  | other -> other

let bounds points =
  List.fold_left (fun (w, h) (x, y) -> (max w x, max h y)) (0.0, 0.0) points

let write_points channel points =
  List.iter (fun (x, y) -> Printf.fprintf channel "%f %f lineto\n" x y) points;
  output_string channel "stroke\n";
  flush channel

let estimate_pi throws =
  let hits = ref 0 in
  for _ = 1 to throws do
    let x = Random.float 1.0 and y = Random.float 1.0 in
    if x *. x +. y *. y <= 1.0 then hits := !hits + 1
  done;
  4.0 *. float_of_int !hits /. float_of_int throws

let years_to_double rate =
  let amount = ref 1.0 in
  let years = ref 0 in
  while !amount < 2.0 do
    amount := !amount *. (1.0 +. rate);
    years := !years + 1
  done;
  !years

let star = [Repeat (5, [Forward 100.0; Turn 144.0]); Home]

let () =
  let points = walk (0.0, 0.0, 0.0) (List.map (scale 0.5) star @ polygon 4 10.0) in
  let width, height = bounds points in
  write_points stdout points;
  print_endline ("area: " ^ string_of_float (width *. height));
  print_int (years_to_double 0.05);
  print_float (estimate_pi 1000)
