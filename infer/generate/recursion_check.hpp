// Which definitions a `let rec` allows: those that can be built before their own values are known.
#pragma once

#include "infer/scope/environment.hpp"

namespace mgu::infer {

// Adds a problem for each binding that is not of a name, or that needs one of the group's values too soon.
void check_recursion(const lang::Tree& tree, std::span<const lang::NodeId> bindings, Diagnostics& problems);

}  // namespace mgu::infer
