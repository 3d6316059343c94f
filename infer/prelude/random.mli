val init : int -> unit
val full_init : int array -> unit
val self_init : unit -> unit
val bits : unit -> int
val int : int -> int
val full_int : int -> int
val int32 : Int32.t -> Int32.t
val nativeint : Nativeint.t -> Nativeint.t
val int64 : Int64.t -> Int64.t
val float : float -> float
val bool : unit -> bool

module State : sig
  type t
  val make : int array -> t
  val make_self_init : unit -> t
  val copy : t -> t
  val bits : t -> int
  val int : t -> int -> int
  val full_int : t -> int -> int
  val int32 : t -> Int32.t -> Int32.t
  val nativeint : t -> Nativeint.t -> Nativeint.t
  val int64 : t -> Int64.t -> Int64.t
  val float : t -> float -> float
  val bool : t -> bool
  val int_in_range : t -> min:int -> max:int -> int (* added *)
  val int32_in_range : t -> min:int32 -> max:int32 -> int32 (* added *)
  val nativeint_in_range : t -> min:nativeint -> max:nativeint -> nativeint (* added *)
  val int64_in_range : t -> min:int64 -> max:int64 -> int64 (* added *)
  val bits32 : t -> Int32.t (* added *)
  val bits64 : t -> Int64.t (* added *)
  val nativebits : t -> Nativeint.t (* added *)
  val split : t -> t (* added *)
  val to_binary_string : t -> string (* added *)
  val of_binary_string : string -> t (* added *)
end

val get_state : unit -> State.t
val set_state : State.t -> unit
val int_in_range : min:int -> max:int -> int (* added *)
val int32_in_range : min:int32 -> max:int32 -> int32 (* added *)
val nativeint_in_range : min:nativeint -> max:nativeint -> nativeint (* added *)
val int64_in_range : min:int64 -> max:int64 -> int64 (* added *)
val bits32 : unit -> Int32.t (* added *)
val bits64 : unit -> Int64.t (* added *)
val nativebits : unit -> Nativeint.t (* added *)
val split : unit -> State.t (* added *)
