external code : char -> int = "%identity"
val chr : int -> char
val escaped : char -> string
val lowercase : char -> char (* removed: use Char.lowercase_ascii *)
val uppercase : char -> char (* removed: use Char.uppercase_ascii *)
val lowercase_ascii : char -> char
val uppercase_ascii : char -> char

type t = char

val compare : t -> t -> int
val equal : t -> t -> bool
external unsafe_chr : int -> char = "%identity"
val seeded_hash : int -> t -> int (* added *)
val hash : t -> int (* added *)
