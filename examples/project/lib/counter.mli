(* How often each word has been seen. *)
type t

val empty : t
val add : t -> string -> t
val count : t -> word:string -> int
