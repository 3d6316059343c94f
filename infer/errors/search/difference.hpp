// Where two types differ.
#pragma once

#include <optional>

#include "infer/errors/search/allowance.hpp"
#include "infer/types/types.hpp"

namespace mgu::infer::errors {

struct TypeDifference {
  std::vector<std::size_t> path;  // from the whole types down to the parts, by argument
  Type has;                       // the parts
  Type needs;
  bool is_infinite;  // one part is a variable, and the other contains it
};

// The leftmost difference, or nothing if the types unify. What agrees on the way to it stays unified.
std::optional<TypeDifference> find_difference(Types& types, Type has, Type needs);

bool would_unify(Types& types, Type left, Type right);

// The number of arrows along the right of a type, and what is left after `count` of them.
std::size_t arity_of(Types& types, Type type);
Type result_after(Types& types, Type type, std::size_t count);

}  // namespace mgu::infer::errors
