type 'a t = private { cells : 'a Point.Map.t; width : int }

val parse : f:(char -> 'a) -> string list -> 'a t
val flood : ?limit:int -> 'a t -> from:Point.t -> ('a -> bool) -> Point.Set.t
