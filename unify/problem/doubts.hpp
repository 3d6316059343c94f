// Whether a failure may only come of a wrong guess about which names are variables.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "unify/problem/workspace.hpp"

namespace mgu::unify {

using IsSolvable = std::function<bool(Workspace&, const Problem&)>;

// `failed` has read the problem in `texts`, and found no solution. If there is one once the constants that
// look like variables are variables too, this gives all the variables, as a declaration lists them.
// Otherwise it is empty.
std::string variables_that_would_solve(Workspace& failed, std::span<const std::string_view> texts,
                                       const IsSolvable& is_solvable);

}  // namespace mgu::unify
