type money = int
type date = { day : int; month : int; year : int }
type person = { name : string; born : date }
type company = { name : string; staff : person list }
type owner = Person of person | Company of company
type account = { id : int; owner : owner; mutable balance : money; mutable history : (date * money) list }

exception Insufficient of { needed : money; available : money }
exception Locked
exception Frozen = Locked

let company_name c = c.name
let person_name (p : person) = p.name
let owner_name = function Person p -> p.name | Company { name; _ } -> name
let ada = { name = "Ada"; born = { day = 10; month = 12; year = 1815 } }
let age today { born = { year; _ }; _ } = today.year - year
let rename (p : person) name = { p with name }
let names c = List.map (fun (p : person) -> p.name) c.staff

let accounts = ref []
let open_account owner =
  let a = { id = List.length !accounts; owner; balance = 0; history = [] } in
  accounts := a :: !accounts; a

let post a date (amount : money) =
  if a.balance + amount < 0 then raise (Insufficient { needed = -amount; available = a.balance })
  else begin
    a.balance <- a.balance + amount;
    a.history <- (date, amount) :: a.history
  end

let transfer date a b amount =
  match post a date (- amount) with
  | () -> post b date amount; Ok ()
  | exception Insufficient r -> Error (r.needed - r.available)

type guarded = { deposit : string -> money -> unit; peek : string -> money }

let protect password a date =
  let tries = ref 0 in
  let check p k =
    if !tries >= 3 then raise Frozen;
    if p <> password then (incr tries; failwith "wrong password") else (tries := 0; k ())
  in
  { deposit = (fun p m -> check p (fun () -> post a date m)); peek = fun p -> check p (fun () -> a.balance) }

let string_of_date { day = d; month = m; year = y } = Printf.sprintf "%04d-%02d-%02d" y m d
let pp_money () m = Printf.sprintf "%+d.%02d" (m / 100) (abs m mod 100)
let statement a =
  List.rev_map (fun (d, m) -> Printf.sprintf "%s %a" (string_of_date d) pp_money m) a.history
  |> String.concat "\n"

let () = Printexc.register_printer (function
  | Insufficient { needed; _ } -> Some ("need " ^ pp_money () needed)
  | _ -> None)

let richest () = List.fold_left (fun best a -> max best a.balance) min_int !accounts
let totals = Array.make 12 (0 : money)
