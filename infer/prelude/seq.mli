type 'a t = unit -> 'a node
and 'a node = Nil | Cons of 'a * 'a t

(* values *)
val empty : 'a t
val return : 'a -> 'a t
val cons : 'a -> 'a t -> 'a t
val append : 'a t -> 'a t -> 'a t
val map : ('a -> 'b) -> 'a t -> 'b t
val filter : ('a -> bool) -> 'a t -> 'a t
val filter_map : ('a -> 'b option) -> 'a t -> 'b t
val concat : 'a t t -> 'a t
val flat_map : ('a -> 'b t) -> 'a t -> 'b t
val concat_map : ('a -> 'b t) -> 'a t -> 'b t
val fold_left : ('a -> 'b -> 'a) -> 'a -> 'b t -> 'a
val iter : ('a -> unit) -> 'a t -> unit
val unfold : ('b -> ('a * 'b) option) -> 'b -> 'a t
val is_empty : 'a t -> bool (* added *)
val uncons : 'a t -> ('a * 'a t) option (* added *)
val length : 'a t -> int (* added *)
val iteri : (int -> 'a -> unit) -> 'a t -> unit (* added *)
val fold_lefti : ('acc -> int -> 'a -> 'acc) -> 'acc -> 'a t -> 'acc (* added *)
val for_all : ('a -> bool) -> 'a t -> bool (* added *)
val exists : ('a -> bool) -> 'a t -> bool (* added *)
val find : ('a -> bool) -> 'a t -> 'a option (* added *)
val find_index : ('a -> bool) -> 'a t -> int option (* added *)
val find_map : ('a -> 'b option) -> 'a t -> 'b option (* added *)
val find_mapi : (int -> 'a -> 'b option) -> 'a t -> 'b option (* added *)
val iter2 : ('a -> 'b -> unit) -> 'a t -> 'b t -> unit (* added *)
val fold_left2 : ('acc -> 'a -> 'b -> 'acc) -> 'acc -> 'a t -> 'b t -> 'acc (* added *)
val for_all2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool (* added *)
val exists2 : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool (* added *)
val equal : ('a -> 'b -> bool) -> 'a t -> 'b t -> bool (* added *)
val compare : ('a -> 'b -> int) -> 'a t -> 'b t -> int (* added *)
val init : int -> (int -> 'a) -> 'a t (* added *)
val repeat : 'a -> 'a t (* added *)
val forever : (unit -> 'a) -> 'a t (* added *)
val cycle : 'a t -> 'a t (* added *)
val iterate : ('a -> 'a) -> 'a -> 'a t (* added *)
val mapi : (int -> 'a -> 'b) -> 'a t -> 'b t (* added *)
val scan : ('b -> 'a -> 'b) -> 'b -> 'a t -> 'b t (* added *)
val take : int -> 'a t -> 'a t (* added *)
val drop : int -> 'a t -> 'a t (* added *)
val take_while : ('a -> bool) -> 'a t -> 'a t (* added *)
val drop_while : ('a -> bool) -> 'a t -> 'a t (* added *)
val group : ('a -> 'a -> bool) -> 'a t -> 'a t t (* added *)
val memoize : 'a t -> 'a t (* added *)

exception Forced_twice (* added *)

val once : 'a t -> 'a t (* added *)
val transpose : 'a t t -> 'a t t (* added *)
val zip : 'a t -> 'b t -> ('a * 'b) t (* added *)
val map2 : ('a -> 'b -> 'c) -> 'a t -> 'b t -> 'c t (* added *)
val interleave : 'a t -> 'a t -> 'a t (* added *)
val sorted_merge : ('a -> 'a -> int) -> 'a t -> 'a t -> 'a t (* added *)
val product : 'a t -> 'b t -> ('a * 'b) t (* added *)
val map_product : ('a -> 'b -> 'c) -> 'a t -> 'b t -> 'c t (* added *)
val unzip : ('a * 'b) t -> 'a t * 'b t (* added *)
val split : ('a * 'b) t -> 'a t * 'b t (* added *)
val partition_map : ('a -> ('b, 'c) Either.t) -> 'a t -> 'b t * 'c t (* added *)
val partition : ('a -> bool) -> 'a t -> 'a t * 'a t (* added *)
val of_dispenser : (unit -> 'a option) -> 'a t (* added *)
val to_dispenser : 'a t -> unit -> 'a option (* added *)
val ints : int -> int t (* added *)
