(* Records, references, variants, modules and formats. *)
type account = { owner : string; mutable balance : float }

let opened = { owner = "Ada"; balance = 0 }
let deposit account sum = if sum > 0. then account.balance = account.balance +. sum
let count = ref 0
let next () = count + 1

type shape = Circle of float | Square of float

let area = function Circle r -> 3.14 *. r *. r | Some side -> side *. side | Square s -> s *. s

module Id : sig
  type t

  val show : t -> string
end = struct
  type t = int

  let show = string_of_int
end

let shown = Id.show 3
let report name = Printf.printf "%s\n" name name
let pair = let x, y = (1, 2, 3) in x + y
