// The common slips, each as a small change to the program. A change counts only if solving again confirms it.
#pragma once

#include "infer/errors/search/inquiry.hpp"

namespace mgu::infer {

// The first change to the suspect that does as well as a hole in its place.
Fix find_fix(const Inquiry& inquiry, const Suspect& suspect);

// The hint to write `let rec`, if the variable at the end of the path names a function that it is inside of,
// and the phrase then has at most that many conflicts.
std::optional<std::string> missing_rec(Trials& trials, std::span<const lang::NodeId> path, int conflicts);

// The hint to write `f (C x)`, if the site is the constructor in `f C x` and that ends a conflict.
std::optional<std::string> unapplied_constructor(Trials& trials, const Outline& outline, SiteId site);

}  // namespace mgu::infer
