// How a type varies with its parameters. The relaxed value restriction depends on it.
#pragma once

#include <span>

#include "infer/types/types.hpp"

namespace mgu::infer {

// Works out the variance of types that were declared together. An abstract type keeps what it was given.
void infer_variance(Types& types, std::span<const TypeId> group);

// Whether a parameter that varies as `actual` keeps the promise `promised`.
inline bool keeps_promise(Variance actual, Variance promised) {
  return (promised.positive || !actual.positive) && (promised.negative || !actual.negative);
}

// Whether the type's values are mutable cells, as those of `ref`, `array` and `Hashtbl.t` are.
bool is_mutable_cell(Types& types, TypeId id);

}  // namespace mgu::infer
