let rec sum_list xs =
  match xs with
  | [] -> []
  | x :: rest -> x + sum_list rest
