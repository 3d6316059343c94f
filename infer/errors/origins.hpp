// Where the two sides of a mismatch got their types.
#pragma once

#include "infer/errors/trials.hpp"

namespace mgu::infer {

struct Origin {
  Constraint constraint;  // the one that brought the type in; for a Link, its context did
  TypeId head;            // of the part that differs
};

struct Origins {
  std::optional<Origin> has;
  std::optional<Origin> needs;
};

// `held` are the constraints from `Trials::solve_apart`, which must have been undone since.
Origins find_origins(Trials& trials, const Site& site, Trials::Sides sides, std::vector<Constraint> held);

}  // namespace mgu::infer
