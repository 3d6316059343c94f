(* Sorting lists and arrays. *)
let rec insert x = function
  | [] -> [x]
  | y :: ys -> if x <= y then x :: y :: ys else y :: insert x ys;;

let insertion_sort l = List.fold_right insert l [];;

let rec split = function
  | [] -> [], []
  | [x] -> [x], []
  | x :: y :: rest -> let a, b = split rest in x :: a, y :: b;;

let rec merge a b = match a, b with
  | [], l | l, [] -> l
  | x :: xs, y :: ys -> if x < y then x :: merge xs b else y :: merge a ys;;

let rec merge_sort l = match l with
  | [] | [_] -> l
  | _ -> let a, b = split l in merge (merge_sort a) (merge_sort b);;

let rec quicksort = function
  | [] -> []
  | pivot :: rest ->
    let small, large = List.partition (fun x -> x < pivot) rest in
    quicksort small @ [pivot] @ quicksort large;;

let swap t i j =
  let kept = t.(i) in
  t.(i) <- t.(j);
  t.(j) <- kept;;

let index_of_min t start =
  let best = ref start in
  for i = start + 1 to Array.length t - 1 do
    if t.(i) < t.(!best) then best := i
  done;
  !best;;

let selection_sort t =
  for i = 0 to Array.length t - 2 do
    swap t i (index_of_min t i)
  done;;

let search t x =
  let low = ref 0 and high = ref (Array.length t - 1) and found = ref (-1) in
  while !found < 0 && !low <= !high do
    let middle = (!low + !high) / 2 in
    if t.(middle) = x then found := middle
    else if t.(middle) < x then low := middle + 1
    else high := middle - 1
  done;
  !found;;

let show t =
  Array.iter (fun x -> print_int x; print_string " ") t;
  print_newline ();;

let numbers = [|5; 3; 9; 1|];;
selection_sort numbers;;
show numbers;;
print_int (search numbers 9);;
show (Array.of_list (merge_sort [4; 2; 8]));;
