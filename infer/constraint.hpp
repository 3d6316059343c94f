// Constraints, as data. The generator writes them; checking, diagnosing and explaining all read them.
#pragma once

#include <unordered_map>
#include <vector>

#include "infer/scope/environment.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::infer {

// The part that an expression or a pattern plays in the one around it.
enum class Role : std::uint8_t {
  Definition,    // either side of a `let`, or a whole phrase
  Parameter,     // of a function
  FunctionBody,  //
  Callee,        //
  Argument,      //
  Condition,     // of `if`, `while`, `assert` or `when`
  Then,          //
  Else,          //
  ThenAlone,     // without an `else`, so it must be unit
  Statement,     // before `;`, or the body of a loop: any type will do
  Scrutinee,     //
  CasePattern,   //
  CaseBody,      //
  Handler,       // a pattern that matches exceptions
  Alternative,   // a variable on the right of an or-pattern
  TupleItem,     //
  Element,       // of a list or an array
  Head,          //
  Tail,          //
  Payload,       // of a constructor, or of `lazy`
  FieldValue,    //
  Record,        // whose field is read, set or copied
  Annotated,     //
  LoopBound,     //
};

// Why a type is expected: "as the second argument in this application".
struct Reason {
  Role role = Role::Definition;
  std::uint16_t position = 0;  // from 0, among the arguments, items or cases
  lang::NodeId parent = lang::no_node;
};

struct Expected {
  Type type;
  Reason reason;
};

// Constraints are solved in order, because a few look at what is known by then, as OCaml does.
enum class ConstraintKind : std::uint8_t {
  Equal,     // actual = expected
  Instance,  // an instance of the scheme `actual` = expected
  Link,      // actual = expected, joining a site to its context; only with `Tracing::Detachable`

  // The end of a `let`. Each is about the variables in `actual` that are deeper than `level`.
  Restrict,    // if the expression `node` is not a value, only the covariant ones may be generalised
  Rigid,       // the tuple `actual` must still be of distinct such variables, as `'a. t` promised
  Generalize,  // they become generic, and `actual` a scheme for the variable `node`

  // These choose by `expected` where it is known. Otherwise they take `choice`, the newest in scope.
  StringOrFormat,      // a string literal is a string, or a format
  Constructor,         // the constructor makes `expected` from `actual`, if it has an argument
  ConstructorPattern,  // the same, but a private type is allowed
  Record,              // the fields of `node` are those of the record type `expected`
  RecordPattern,       // the same, but a private type is allowed, and fields may be left out
  Field,               // the record `expected` has this field, of type `actual`
  Update,              // the records `actual` and `expected` agree on the fields that `node` leaves alone
  SameHead,            // `expected` has the type constructor that `actual` has, with any arguments
};

inline constexpr std::uint32_t no_choice = std::numeric_limits<std::uint32_t>::max();

struct Constraint {
  ConstraintKind kind;
  lang::NodeId node;  // the place that causes it
  Type actual;
  Type expected;
  Reason reason;
  Level level;                       // of the variables that solving it makes
  std::uint32_t choice = no_choice;  // a ConstructorId, a FieldId, or the TypeId of a record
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
};

enum class Tracing : std::uint8_t {
  Off,
  Sites,       // records sites and uses
  Detachable,  // also gives each site its own variable, so that leaving out its Link cuts it loose
};

// All that is generated for one top-level phrase.
struct Constraints {
  std::vector<Constraint> list;
  std::vector<Binder> defined;  // an expression defines one binder without a name
  Diagnostics problems;         // unbound names, and other faults that need no solving
  bool uses_doubtful_value = false;
  std::vector<lang::NodeId> raises;  // applications of `raise`, which count as values
  // For a constructor that hides an exception of its name, in case an `exn` turns out to be expected.
  std::unordered_map<lang::NodeId, ConstructorId> hidden_exceptions;
  std::vector<Site> sites;  // outer before inner
  std::vector<Use> uses;

  // Keeps the storage.
  void clear() {
    list.clear();
    defined.clear();
    problems.clear();
    uses_doubtful_value = false;
    raises.clear();
    if (!hidden_exceptions.empty()) hidden_exceptions = {};
    sites.clear();
    uses.clear();
  }
};

}  // namespace mgu::infer
