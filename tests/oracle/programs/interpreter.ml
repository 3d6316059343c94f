(** An interpreter with closures, references and exceptions. *)

type binop = Add | Sub | Mul | Div | Less | Equal

type expr =
  | Int of int
  | Bool of bool
  | Var of string
  | Binop of binop * expr * expr
  | If of expr * expr * expr
  | Fun of string * expr
  | App of expr * expr
  | Let of { name : string; recursive : bool; bound : expr; body : expr }
  | Ref of expr
  | Deref of expr
  | Assign of expr * expr
  | Try of expr * expr

type value =
  | VInt of int
  | VBool of bool
  | VCell of value ref
  | Closure of string * expr * env
and env = (string * value Lazy.t) list

exception Runtime_error of string

let fail fmt = Printf.ksprintf (fun s -> raise (Runtime_error s)) fmt

let rec show = function
  | VInt n -> string_of_int n
  | VBool b -> Bool.to_string b
  | VCell { contents } -> "ref " ^ show contents
  | Closure _ -> "<fun>"

let arithmetic = [ Add, ( + ); Sub, ( - ); Mul, ( * ); Div, ( / ) ]

let apply_binop op a b =
  match op, a, b with
  | Div, _, VInt 0 -> fail "division by zero"
  | (Add | Sub | Mul | Div), VInt x, VInt y -> VInt (List.assoc op arithmetic x y)
  | Less, VInt x, VInt y -> VBool (x < y)
  | Equal, (VInt _ | VBool _), _ -> VBool (a = b)
  | _ -> fail "bad operands %s and %s" (show a) (show b)

let rec eval (env : env) : expr -> value = function
  | Int n -> VInt n
  | Bool b -> VBool b
  | Var x -> (
      match List.assoc x env with
      | (lazy v) -> v
      | exception Not_found -> fail "unbound %S" x)
  | Binop (op, l, r) ->
      let a = eval env l and b = eval env r in
      apply_binop op a b
  | If (c, yes, no) -> eval env (if eval env c = VBool true then yes else no)
  | Fun (x, body) -> Closure (x, body, env)
  | App (f, arg) -> begin
      match eval env f with
      | Closure (x, body, saved) -> eval ((x, Lazy.from_val (eval env arg)) :: saved) body
      | v -> fail "%s is not a function" (show v)
    end
  | Let { name; recursive = true; bound; body } ->
      let rec inner = (name, lazy (eval inner bound)) :: env in
      eval inner body
  | Let l -> eval env (App (Fun (l.name, l.body), l.bound))
  | Ref e -> VCell (ref @@ eval env e)
  | Deref e -> !(cell env e)
  | Assign (target, e) ->
      let v = eval env e in
      cell env target := v;
      v
  | Try (e, handler) -> (try eval env e with Runtime_error _ -> eval env handler)

and cell env e = match eval env e with VCell r -> r | v -> fail "%s is no reference" (show v)

let run = eval []
let () = Binop (Add, Int 1, Int ~-2) |> run |> show |> print_endline
