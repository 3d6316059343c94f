(* Shapes in the plane. *)
type point = { x : float; y : float }

type shape =
  | Circle of point * float
  | Rectangle of point * point
  | Polygon of point list

let pi = 4.0 *. atan 1.0
let origin = { x = 0.0; y = 0.0 }
let square v = v *. v
let distance a b = sqrt (square (a.x -. b.x) +. square (a.y -. b.y))
let midpoint a b = { x = (a.x +. b.x) /. 2.0; y = (a.y +. b.y) /. 2.0 }
let shift dx dy p = { x = p.x +. dx; y = p.y +. dy }

let rec path_length points =
  match points with
  | [] | [ _ ] -> 0.0
  | a :: b :: rest -> distance a b +. path_length (b :: rest)

let perimeter shape =
  match shape with
  | Circle (_, r) -> 2.0 *. pi *. r
  | Rectangle (a, b) -> 2.0 *. (abs_float (a.x -. b.x) +. abs_float (a.y -. b.y))
  | Polygon [] -> 0.0
  | Polygon (first :: rest) -> path_length ((first :: rest) @ [ first ])

let move dx dy = function
  | Circle (centre, r) -> Circle (shift dx dy centre, r)
  | Rectangle (a, b) -> Rectangle (shift dx dy a, shift dx dy b)
  | Polygon points -> Polygon (List.map (shift dx dy) points)

let centre_of points =
  let n = float_of_int (List.length points) in
  let total = List.fold_left (fun sum p -> shift p.x p.y sum) origin points in
  if points = [] then None else Some { x = total.x /. n; y = total.y /. n }

let regular sides radius =
  let corner i =
    let angle = 2.0 *. pi *. float_of_int i /. float_of_int sides in
    { x = radius *. cos angle; y = radius *. sin angle }
  in
  Polygon (List.init sides corner)

let string_of_point p = "(" ^ string_of_float p.x ^ ", " ^ string_of_float p.y ^ ")"

let () =
  let shapes = [ Circle (origin, 1.5); regular 6 2.0; move 1.0 (-2.0) (regular 3 1.0) ] in
  List.iteri (fun i s -> Printf.printf "shape %d: %.2f\n" i (perimeter s)) shapes;
  print_endline (string_of_point (midpoint origin { x = 3.0; y = 4.0 }))
