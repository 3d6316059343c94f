// What the checker did with a phrase, in the order of a textbook.
//
// The checker hands an expected type down, so it meets the equation of `f x` before it looks at `x`. A
// textbook works upwards from the parts. Both solve the same equations, and in both, all those of a `let`'s
// right side come before its generalisation.
#pragma once

#include <variant>

#include "infer/constraint.hpp"
#include "teach/types/table.hpp"

namespace mgu::teach {

struct Trace {
  // A variable is used. `placeholder` stands for its type in the events that follow.
  struct Use {
    Type scheme;
    std::unordered_map<Type, Type> renaming;
    Type placeholder;
  };

  // A constructor or a field is used. Every variable of its type is fresh.
  struct MemberUse {
    lang::NodeId node;
    Type type;
  };

  struct Equation {
    infer::Constraint constraint;
    Type actual;
    Type expected;
    bool is_about_context;  // rather than about a part, such as the argument of a constructor
    bool may_be_a_name;     // `expected` was made just to stand for whatever type is found here
  };

  // An expression or a pattern is complete.
  struct Part {
    lang::NodeId node;
    Type type;
  };

  struct Generalize {
    lang::NodeId binder;
    Type type;
    std::size_t time;  // its place among the checker's constraints
  };

  using Event = std::variant<Use, MemberUse, Equation, Part, Generalize>;
  std::vector<Event> events;

  // When a variable became generic, and under which of the variables equal to it.
  struct Generic {
    std::size_t time;
    Type representative;
  };
  std::unordered_map<Type, Generic> generic;
  std::unordered_map<Type, std::size_t> weak_since;  // held back by the value restriction
  Type result = unify::no_term;                      // of an expression
  std::string obstacle;
};

// Solves the constraints, which must have their sites. After a failure it goes on to the next `let`.
Trace trace_solver(infer::Environment& environment, const lang::Tree& tree,
                   const infer::Constraints& constraints, TypeTable& table);

}  // namespace mgu::teach
