// Where the two sides of a mismatch got their types.
#pragma once

#include "infer/errors/search/trials.hpp"

namespace mgu::infer {

// The constraints that brought in the two parts that differ. A variable has no origin.
struct Origins {
  std::optional<Constraint> has;
  std::optional<Constraint> needs;
};

// `held` are the constraints from `Trials::solve_apart`, which must have been undone since. The heads are
// those of the two parts.
Origins find_origins(Trials& trials, Trials::Sides sides, std::vector<Constraint> held, TypeId has_head,
                     TypeId needs_head);

}  // namespace mgu::infer
