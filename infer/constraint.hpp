// Constraints, as data. The generator writes them; checking, diagnosing and explaining all read them.
#pragma once

#include <limits>
#include <string>
#include <vector>

#include "base/buffer.hpp"
#include "infer/member_uses.hpp"
#include "infer/scope/environment.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::infer {

// The part that an expression or a pattern plays in the one around it.
enum class Role : std::uint8_t {
  Definition,       // either side of a `let`, or a whole phrase
  Parameter,        // of a function
  FunctionBody,     //
  Callee,           //
  Argument,         //
  Condition,        // of `if`, `while`, `assert` or `when`
  Then,             //
  Else,             //
  ThenAlone,        // without an `else`, so it must be unit
  Statement,        // before `;`, or the body of a loop: any type will do
  Scrutinee,        //
  CasePattern,      //
  CaseBody,         //
  Handler,          // a pattern that matches exceptions
  Alternative,      // a variable on the right of an or-pattern
  TupleItem,        //
  Element,          // of a list or an array
  Head,             //
  Tail,             //
  Payload,          // of a constructor, or of `lazy`
  FieldValue,       //
  Record,           // whose field is read, set or copied
  Annotated,        //
  LoopBound,        //
  DefaultValue,     // of an optional parameter
  BindingOperator,  // a `let*` or an `and*`
  Operand,          // the value, the pattern or the body that goes with one of those
};

// How closely a type must fit the expected one. They all mean the same for a type without labels.
enum class Fit : std::uint8_t {
  Exact,
  Call,      // the expected type lists the arguments of a call, which go to the parameters by label
  Argument,  // a function may drop its first parameters if they are optional
};

// Why a type is expected: "as the second argument in this application".
struct Reason {
  Role role = Role::Definition;
  Fit fit = Fit::Exact;
  std::uint16_t position = 0;  // from 0, among the arguments, items or cases
  lang::NodeId parent = lang::no_node;
};

struct Expected {
  Type type;
  Reason reason;

  [[nodiscard]] Expected with(Fit fit) const {
    return {type, {reason.role, fit, reason.position, reason.parent}};
  }
};

// Constraints are solved in order, because a few look at what is known by then, as OCaml does.
enum class ConstraintKind : std::uint8_t {
  Equal,     // actual = expected
  Instance,  // an instance of the scheme `actual` = expected
  Link,      // actual = expected, joining a site to its context; only with `Tracing::Detachable`

  // The end of a `let`. Each is about the variables in `actual` that are deeper than `level`.
  Restrict,    // the expression `node` is not a value, so only the covariant ones may be generalised
  Rigid,       // the tuple `actual` must still be of distinct such variables, as `'a. t` declared
  Generalize,  // they become generic, and `actual` a scheme for the variable `node`

  // These choose by `expected` where it is known. Otherwise they take the newest in scope.
  StringOrFormat,      // what a string literal is
  Constructor,         // the constructor makes `expected` from `actual`, if it has an argument
  ConstructorPattern,  // the same, but a private type is allowed
  Record,              // the fields of `node` are those of the record type `expected`
  RecordPattern,       // the same, but a private type is allowed, and fields may be left out
  Field,               // the record `expected` has this field, of type `actual`
  Update,              // the records `actual` and `expected` agree on the fields that `node` leaves alone
  SameHead,            // `expected` has the type constructor that `actual` has, with any arguments
};

inline constexpr std::uint32_t no_detail = std::numeric_limits<std::uint32_t>::max();

struct Constraint {
  ConstraintKind kind;
  lang::NodeId node;  // the place that causes it
  Type actual;
  Type expected;
  Reason reason;
  Level level;  // of the variables that solving it makes
  // For the use of a variable, its name. Otherwise an index into the table of `Constraints` for this kind.
  std::uint32_t detail = no_detail;
};

// Something that only the solver learns, and that an expression needs in order to be a value.
struct Proviso {
  enum class Kind : std::uint8_t {
    Immutable,  // the record `node` is given no mutable field
    Suspended,  // the call `node` leaves out the function's first parameter, so nothing runs yet
    End,        // of the provisos for one expression
  };
  Kind kind;
  lang::NodeId node = lang::no_node;
};

// An expression or a pattern, with its share of the constraints.
struct Site {
  lang::NodeId node;
  bool is_pattern;
  Expected expected;
  Type own;           // `expected.type`, unless a Link stands between the two
  std::size_t first;  // the range of the constraints from it and its parts; a Link comes first
  std::size_t end;
};

// A use of a variable, with the item that it resolved to.
struct Use {
  lang::NodeId node;
  Item item;
};

// A name that a pattern binds.
struct Binder {
  Name name;
  Type type;
  lang::NodeId node;
  bool has_own_variables = false;  // which are generalised even in a parameter, as in `None as x`
  Sort sort = Sort::Value;         // another only in a pattern that mgu does not cover, such as (module M)
};

enum class Tracing : std::uint8_t {
  Off,
  Sites,       // records sites and uses
  Detachable,  // also gives each site its own variable, so that leaving out its Link cuts it loose
};

// All that is generated for one top-level phrase.
struct Constraints {
  Buffer<Constraint> list;
  std::vector<Binder> defined;  // an expression defines one binder without a name
  Diagnostics problems;         // unbound names, and other faults that need no solving
  bool rests_on_error = false;  // it uses a value whose definition has one
  bool has_labelled_arguments = false;
  // Where a value may fail to match: each form with cases, and each pattern that stands alone.
  std::vector<lang::NodeId> matches;

  // The details of constraints.
  std::vector<ConstructorUse> constructors;
  std::vector<RecordUse> records;  // of a Record, a RecordPattern or an Update
  std::vector<FieldUse> fields;
  std::vector<Proviso> provisos;  // a Restrict with a detail does nothing if those from there on hold

  std::vector<Site> sites;  // outer before inner
  std::vector<Use> uses;

  // Few strings are formats, so one is read only when the solver finds that it is.
  const lang::Tree* tree = nullptr;
  [[nodiscard]] std::string string_at(lang::NodeId literal) const {
    return lang::string_value(*tree, literal);
  }

  // Keeps the storage.
  void clear() {
    list.clear();
    defined.clear();
    problems.clear();
    rests_on_error = has_labelled_arguments = false;
    matches.clear();
    constructors.clear();
    records.clear();
    fields.clear();
    provisos.clear();
    sites.clear();
    uses.clear();
  }
};

}  // namespace mgu::infer
