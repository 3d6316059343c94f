// Closed terms, drawn at random. They avoid nonsense such as `1 2`, but need not have a type.
#pragma once

#include <optional>

#include "teach/derive/expression.hpp"
#include "teach/sheet/random.hpp"

namespace mgu::teach {

struct TermShape {
  enum class Outline : std::uint8_t {
    Function,   // fun … -> body
    Let,        // the body uses a local function several times
    Recursion,  // let rec f … = if … in f
  };
  Outline outline = Outline::Function;
  int size = 5;  // of the body, in nodes
  int level = 1;
  bool is_pure = false;  // only variables, functions and applications, and pairs from level 2
};

// Names are given in order, so two terms that differ only in their names are the same. Gives nothing for a
// draw that would be dull: one with idle parameters, or with a part such as `x = x`.
std::optional<Expression> random_term(Random& random, const TermShape& shape);

// The term with each `let x = e in b` as `(fun x -> b) e`, where x is not polymorphic.
Expression without_polymorphism(Expression term);

}  // namespace mgu::teach
