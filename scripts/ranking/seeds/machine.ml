(* A compiler to a stack machine. *)
type op = Plus | Minus | Less
type expr =
  | Num of int
  | Var of string
  | Op of op * expr * expr
  | Let of string * expr * expr
  | If of expr * expr * expr

type instruction = Push of int | Load of int | Do of op | Drop | Branch of instruction list * instruction list

exception Stuck of string

let apply op a b =
  match op with
  | Plus -> a + b
  | Minus -> a - b
  | Less -> if a < b then 1 else 0

let rec lookup name env =
  match env with
  | [] -> raise (Stuck ("unbound " ^ name))
  | (key, value) :: rest -> if key = name then value else lookup name rest

let rec eval env e =
  match e with
  | Num n -> n
  | Var x -> lookup x env
  | Op (op, a, b) -> apply op (eval env a) (eval env b)
  | Let (x, a, body) -> eval ((x, eval env a) :: env) body
  | If (c, a, b) -> if eval env c <> 0 then eval env a else eval env b

let rec free_vars = function
  | Num _ -> []
  | Var x -> [x]
  | Op (_, a, b) -> free_vars a @ free_vars b
  | Let (x, a, body) -> free_vars a @ List.filter (fun y -> y <> x) (free_vars body)
  | If (c, a, b) -> free_vars c @ free_vars a @ free_vars b

let rec fold_constants e =
  match e with
  | Op (op, a, b) ->
    (match (fold_constants a, fold_constants b) with
     | Num m, Num n -> Num (apply op m n)
     | a, b -> Op (op, a, b))
  | Let (x, a, body) -> Let (x, fold_constants a, fold_constants body)
  | _ -> e

let rec compile slots depth = function
  | Num n -> [Push n]
  | Var x -> [Load (depth - lookup x slots - 1)]
  | Op (op, a, b) -> compile slots depth a @ compile slots (depth + 1) b @ [Do op]
  | Let (x, a, body) -> compile slots depth a @ compile ((x, depth) :: slots) (depth + 1) body @ [Drop]
  | If (c, a, b) -> compile slots depth c @ [Branch (compile slots depth a, compile slots depth b)]

let rec run stack code =
  match (code, stack) with
  | [], top :: _ -> top
  | Push n :: rest, _ -> run (n :: stack) rest
  | Load i :: rest, _ -> run (List.nth stack i :: stack) rest
  | Do op :: rest, b :: a :: below -> run (apply op a b :: below) rest
  | Drop :: rest, top :: _ :: below -> run (top :: below) rest
  | Branch (yes, no) :: rest, c :: below -> run below ((if c <> 0 then yes else no) @ rest)
  | _ -> raise (Stuck "the stack is too short")

let example = Let ("x", Num 4, Op (Plus, Var "x", Num (-1)))
let () = assert (run [] (compile [] 0 example) = eval [] (fold_constants example))
