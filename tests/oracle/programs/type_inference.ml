(* Type inference for a small language, with mutable variables and levels. *)

module Syntax = struct
  type term =
    | Var of string
    | Lam of string * term
    | App of term * term
    | Let of string * term * term
end

module Types = struct
  type t = Var of var ref | Arrow of t * t | Generic of int
  and var = Unbound of { id : int; mutable level : int } | Link of t

  let rec resolve = function Var { contents = Link t } -> resolve t | t -> t
end

open Types

type error = Occurs of t | Clash of t * t | Unknown of string
exception Error of error

let fresh =
  let counter = ref (-1) in
  fun level -> incr counter; Var (ref (Unbound { id = !counter; level }))

let rec adjust cell level t =
  match resolve t with
  | Var other when other == cell -> raise (Error (Occurs t))
  | Var { contents = Unbound u } -> u.level <- min u.level level
  | Arrow (a, b) -> List.iter (adjust cell level) [ a; b ]
  | _ -> ()

let rec unify a b =
  match resolve a, resolve b with
  | Var x, Var y when x == y -> ()
  | Var ({ contents = Unbound { level; _ } } as cell), t
  | t, Var ({ contents = Unbound { level; _ } } as cell) ->
      adjust cell level t;
      cell := Link t
  | Arrow (a1, a2), Arrow (b1, b2) -> unify a1 b1; unify a2 b2
  | a, b -> raise (Error (Clash (a, b)))

let rec transform leaf t =
  match resolve t with Arrow (a, b) -> Arrow (transform leaf a, transform leaf b) | t -> leaf t

let generalize level =
  transform (function Var { contents = Unbound u } when u.level > level -> Generic u.id | t -> t)

let instantiate level =
  let copies = Hashtbl.create 4 in
  transform @@ function
  | Generic id ->
      if not (Hashtbl.mem copies id) then Hashtbl.add copies id (fresh level);
      Hashtbl.find copies id
  | t -> t

(* The annotation decides which Var is meant. *)
let rec infer env level (term : Syntax.term) =
  match term with
  | Var x -> (try instantiate level (List.assoc x env) with Not_found -> raise (Error (Unknown x)))
  | Lam (x, body) ->
      let a = fresh level in
      Arrow (a, infer ((x, a) :: env) level body)
  | App (f, x) ->
      let result = fresh level in
      unify (infer env level f) (Arrow (infer env level x, result));
      result
  | Let (x, bound, body) ->
      infer ((x, generalize level (infer env (level + 1) bound)) :: env) level body

let type_of term = try Ok (infer [] 0 term) with Error e -> Stdlib.Error e
let identity = type_of Syntax.(Lam ("x", Var "x"))
