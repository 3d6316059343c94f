(* Dates as tuples, with functions that take tuples. *)
let is_leap year = (year mod 4 = 0 && year mod 100 <> 0) || year mod 400 = 0

let days_in (month, year) =
  match month with
  | 2 -> if is_leap year then 29 else 28
  | 4 | 6 | 9 | 11 -> 30
  | _ -> 31

let is_valid (day, month, year) = month >= 1 && month <= 12 && day >= 1 && day <= days_in (month, year)
let is_older ((d1, m1, y1), (d2, m2, y2)) = (y1, m1, d1) < (y2, m2, d2)

let tomorrow (day, month, year) =
  if day < days_in (month, year) then (day + 1, month, year)
  else if month < 12 then (1, month + 1, year)
  else (1, 1, year + 1)

let rec later (date, n) = if n = 0 then date else later (tomorrow date, n - 1)

let rec in_month (dates, month) =
  match dates with
  | [] -> []
  | (d, m, y) :: rest -> if m = month then (d, m, y) :: in_month (rest, month) else in_month (rest, month)

let rec count_in_months (dates, months) =
  if months = [] then 0
  else List.length (in_month (dates, List.hd months)) + count_in_months (dates, List.tl months)

let rec get_nth (items, n) = if n = 1 then List.hd items else get_nth (List.tl items, n - 1)
let names = ["Jan"; "Feb"; "Mar"; "Apr"; "May"; "Jun"; "Jul"; "Aug"; "Sep"; "Oct"; "Nov"; "Dec"]

let to_string (day, month, year) =
  get_nth (names, month) ^ " " ^ string_of_int day ^ ", " ^ string_of_int year

let rec oldest dates =
  match dates with
  | [] -> None
  | date :: rest ->
    match oldest rest with
    | Some other when is_older (other, date) -> Some other
    | _ -> Some date

let hours seconds = float_of_int seconds /. 3600.0
let wage (seconds, rate) = hours seconds *. rate
;;
print_endline (to_string (later ((28, 2, 2024), 2)));;
print_int (count_in_months ([(1, 1, 2000); (5, 3, 2001)], [1; 2]));;
print_float (wage (5400, 12.5));;
