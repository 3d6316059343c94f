// Uses of constructors and fields, as far as the text and the scope settle them. Several types may share such
// a name, so the last word is the solver's, and this is all that it is told.
#pragma once

#include <optional>

#include "infer/types/types.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::infer {

struct ConstructorUse {
  // What is written after the constructor.
  enum class Payload : std::uint8_t {
    None,
    Wildcard,  // stands for any number of arguments
    Opaque,    // stands for one or more
    Tuple,
    Record,  // or a variable, which may hold one
    Other,
  };

  Name name;  // may be a path
  Payload payload = Payload::None;
  std::uint32_t tuple_size = 0;
  std::optional<ConstructorId> newest{};
  std::optional<ConstructorId> exception{};  // the newest of that name, in case an `exn` is expected
};

struct FieldUse {
  Name name;  // may be a path
  lang::NodeId node;
  bool is_assigned = false;
  bool is_unknown = false;  // then only a record type that is known by then can say what it is
  std::optional<FieldId> newest{};
  Type quantified = no_type;  // if set, a variable that learns the tuple of a polymorphic field's variables
};

struct RecordUse {
  std::uint32_t first_field;  // among the FieldUses
  std::uint32_t field_count;
  bool is_complete;  // it must give every field
  bool is_pattern;
  std::optional<TypeId> newest{};
};

}  // namespace mgu::infer
