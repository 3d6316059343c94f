// The lines of a working that are no judgments: definitions, sets of equations, unifiers, the type, and
// remarks.
#pragma once

#include <span>

#include "teach/check/read/values.hpp"

namespace mgu::teach::checking {

struct Definition {
  std::string_view name;
  std::string_view value;
};

// `name = value`, perhaps after a word such as `where`.
std::optional<Definition> definition_in(std::string_view line);

// A line may hold several definitions, or a step and then `so` and its conclusion.
std::vector<std::string_view> statements_in(std::string_view line);

// Adds what they say to the script, whose claims are read by now.
void read_statements(TypeTable& table, PieceReader& values, Method method,
                     std::span<const std::string_view> lines, Script& script);

}  // namespace mgu::teach::checking
