// Where the two sides of a difference got their types.
#pragma once

#include "infer/errors/search/replay.hpp"

namespace mgu::infer::errors {

// The constraints that brought in the two parts that differ. A variable has no origin.
struct Origins {
  std::optional<Constraint> has;
  std::optional<Constraint> needs;
};

// `held` are the constraints from `Replay::solve_apart`, which must have been undone since. The heads are
// those of the two parts.
Origins find_origins(Replay& replay, Sides sides, std::vector<Constraint> held, TypeId has_head,
                     TypeId needs_head);

}  // namespace mgu::infer::errors
