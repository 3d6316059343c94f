// Why a constraint has no solution. This is data: errors/message/ puts it into words.
#pragma once

#include <optional>
#include <vector>

#include "infer/types/types.hpp"
#include "lang/syntax/tree.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer {

// Something other than two types that differ. Beside each kind stand the parts that it sets.
struct Fault {
  enum class Kind : std::uint8_t {
    UnboundConstructor,   // name
    ArgumentCount,        // name, constructor, count: how many it is given
    PrivateConstructor,   // name, constructor
    InlineRecordMissing,  // the constructor around `node` needs its record written there
    InlineRecordEscapes,  // name: of the variable

    UnboundField,    // name
    NoSuchField,     // name, type
    FieldTwice,      // name
    MissingFields,   // type, fields
    PrivateRecord,   // type
    ImmutableField,  // name, fields: the one, which is not mutable or is of a private type

    LessGeneral,  // name: of the type variable

    FormatUnfinished,  //
    FormatUnclosed,    // letter: the bracket that is missing
    FormatConversion,  // letter

    // `node` is the callee in the application `call`, and `labels` are those of its parameters.
    NoSuchLabel,   // label: of the argument that is left over
    LabelMissing,  // label: of a parameter that the argument left over may be meant for
    LabelOrder,    // the callee's type is known only from another call, which had another order
  };

  Kind kind = Kind::UnboundConstructor;
  lang::NodeId node = lang::no_node;
  Name name = lang::no_name;
  TypeId type = unify::no_symbol;
  ConstructorId constructor{};
  std::vector<FieldId> fields{};
  std::size_t count = 0;
  char letter = '\0';
  Label label{};
  lang::NodeId call = lang::no_node;
  std::vector<Label> labels{};

  // The others are errors of type.
  [[nodiscard]] bool is_of_scope() const {
    return kind == Kind::UnboundConstructor || kind == Kind::UnboundField;
  }
};

struct Conflict {
  // Either two types do not unify ...
  std::optional<unify::Failure> failure{};
  Type actual = no_type;
  Type expected = no_type;
  // ... or something else is wrong.
  Fault fault{};
};

}  // namespace mgu::infer
