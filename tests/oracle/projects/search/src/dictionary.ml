(** What every dictionary offers. *)

type order = LT | EQ | GT

module type Formattable = sig
  type t

  val format : Format.formatter -> t -> unit
end

module type KeySig = sig
  type t

  val compare : t -> t -> order

  include Formattable with type t := t
end

module type ValueSig = Formattable

module type Dictionary = sig
  module Key : KeySig
  module Value : ValueSig

  type key = Key.t
  type value = Value.t
  type t

  exception Missing of key

  val empty : t
  val insert : key -> value -> t -> t
  val find : ?default:value -> key -> t -> value
  val fold : (key -> value -> 'acc -> 'acc) -> 'acc -> t -> 'acc
  val format : Format.formatter -> t -> unit
end

module type DictionaryMaker = functor (K : KeySig) (V : ValueSig) ->
  Dictionary with module Key = K and module Value = V
