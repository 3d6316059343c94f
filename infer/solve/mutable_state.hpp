// The textbook dialect generalises every `let`, which is sound as long as there is no mutable state.
#pragma once

#include "infer/constraint.hpp"

namespace mgu::infer {

// Turns on the value restriction if the phrase touches a mutable cell, and says whether it did so just now.
// It judges by the types in the solved constraints, so it does not matter how the cell was reached.
bool restrict_if_mutable(World& world, const Constraints& constraints);

}  // namespace mgu::infer
