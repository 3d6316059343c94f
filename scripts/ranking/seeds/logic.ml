(* Formulas of propositional logic. *)
type formula =
  | Atom of string
  | Not of formula
  | And of formula * formula
  | Or of formula * formula

type valuation = (string * bool) list

let implies (a : formula) (b : formula) : formula = Or (Not a, b)

let rec holds (v : valuation) (f : formula) : bool =
  match f with
  | Atom name -> List.assoc name v
  | Not g -> not (holds v g)
  | And (a, b) -> holds v a && holds v b
  | Or (a, b) -> holds v a || holds v b

let union xs ys = xs @ List.filter (fun y -> not (List.mem y xs)) ys

let rec atoms (f : formula) : string list =
  match f with
  | Atom name -> [name]
  | Not g -> atoms g
  | And (a, b) | Or (a, b) -> union (atoms a) (atoms b)

let rec valuations (names : string list) : valuation list =
  match names with
  | [] -> [[]]
  | name :: rest ->
    let others = valuations rest in
    let with_value b = List.map (fun v -> (name, b) :: v) others in
    with_value true @ with_value false

let is_tautology (f : formula) : bool = List.for_all (fun v -> holds v f) (valuations (atoms f))
let model (f : formula) : valuation option = List.find_opt (fun v -> holds v f) (valuations (atoms f))

let rec push_not = function
  | Not (Not g) -> push_not g
  | Not (And (a, b)) -> Or (push_not (Not a), push_not (Not b))
  | Not (Or (a, b)) -> And (push_not (Not a), push_not (Not b))
  | And (a, b) -> And (push_not a, push_not b)
  | Or (a, b) -> Or (push_not a, push_not b)
  | literal -> literal

let rec to_string (f : formula) : string =
  match f with
  | Atom name -> name
  | Not g -> "~" ^ to_string g
  | And (a, b) -> Printf.sprintf "(%s & %s)" (to_string a) (to_string b)
  | Or (a, b) -> Printf.sprintf "(%s | %s)" (to_string a) (to_string b)

let tests : (formula * bool) list =
  [ (implies (Atom "p") (Atom "p"), true); (And (Atom "p", Not (Atom "q")), false) ]

let () =
  List.iter
    (fun (f, wanted) ->
      if is_tautology (push_not f) <> wanted then failwith ("wrong on " ^ to_string f))
    tests
