// Runs one of the four methods, and writes down what it did.
#pragma once

#include "teach/derivation.hpp"
#include "teach/methods/lowering.hpp"

namespace mgu::teach {

struct Transcript {
  Derivation derivation;
  std::optional<Type> type;
};

// `assumed` are the names of the library that the judgments are to list.
Transcript work_out(TypeTable& table, const Expression& expression, const Library& library,
                    const textbook::Environment& assumed, Method method);

}  // namespace mgu::teach
