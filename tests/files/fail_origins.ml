(* Each type is traced to the place that settled it. *)
let total prices =
  let add sum price = sum +. price in
  let start = 0 in
  List.fold_left add start prices

let label (count : int) = "items: " ^ count

let first_name pairs = match pairs with (name, _) :: _ -> name | [] -> "nobody"

let names = first_name [ (1, "Ada") ]

let rec flatten = function [] -> [] | row :: rows -> row :: flatten row
