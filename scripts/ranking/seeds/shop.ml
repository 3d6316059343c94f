(* Stock, orders and linked lists with mutable fields. *)
type item = { label : string; price : float; mutable stock : int }
type outcome = Sold of float | Short of int | Unknown

exception Empty_basket

let catalogue : (string, item) Hashtbl.t = Hashtbl.create 10
let takings = ref 0.0
let history : string list ref = ref []
let log message = history := message :: !history

let register label price stock =
  Hashtbl.replace catalogue label { label; price; stock };
  log ("added " ^ label)

let cost item quantity = item.price *. float_of_int quantity
let with_tax amount = amount *. 1.2

let sell label quantity =
  match Hashtbl.find_opt catalogue label with
  | None -> Unknown
  | Some item ->
    if item.stock < quantity then Short (quantity - item.stock)
    else begin
      let amount = with_tax (cost item quantity) in
      item.stock <- item.stock - quantity;
      takings := !takings +. amount;
      Sold amount
    end

let describe = function
  | Sold amount -> Printf.sprintf "that is %.2f" amount
  | Short n -> string_of_int n ^ " too few"
  | Unknown -> "we do not sell that"

let checkout basket =
  if basket = [] then raise Empty_basket;
  List.map (fun (label, quantity) -> describe (sell label quantity)) basket

let worth () = Hashtbl.fold (fun _ item sum -> sum +. cost item item.stock) catalogue 0.0

type 'a cell = { value : 'a; mutable next : 'a cell option }
type 'a line = { mutable first : 'a cell option; mutable length : int }

let join line customer =
  let cell = { value = customer; next = None } in
  let rec attach c = match c.next with None -> c.next <- Some cell | Some n -> attach n in
  (match line.first with
   | None -> line.first <- Some cell
   | Some c -> attach c);
  line.length <- line.length + 1

let serve line =
  match line.first with
  | None -> None
  | Some c ->
    line.first <- c.next;
    line.length <- line.length - 1;
    Some c.value

let () =
  register "tea" 2.5 10;
  register "jam" 4.0 3;
  (try List.iter print_endline (checkout [ ("tea", 2); ("jam", 5) ])
   with Empty_basket -> print_endline "nothing to buy");
  Printf.printf "%d entries, %f in stock\n" (List.length !history) (worth ())
