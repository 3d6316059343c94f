// A slice is a set of claims that cannot all hold, though they can without any one of them.
#pragma once

#include "infer/errors/search/replay.hpp"

namespace mgu::infer::errors {

// The indices of a slice that ends with the last constraint, in order. Nothing if that is not the first
// constraint to fail, or if the allowance of work runs out.
std::vector<std::size_t> find_slice(Replay& replay, ConstraintList list);

// The same, but every annotation is in it, and so no claim that an annotation makes needless.
std::vector<std::size_t> find_slice_with_annotations(Replay& replay, ConstraintList list);

}  // namespace mgu::infer::errors
