// Anti-unification: the most specific term of which each given term is an instance.
#pragma once

#include <functional>
#include <vector>

#include "unify/substitution.hpp"

namespace mgu::unify {

struct Generalization {
  TermId term = no_term;
  std::vector<Substitution> back;  // to each of the given terms
};

// There must be at least one term. `fresh` makes a variable that none of them uses.
Generalization generalize(TermStore& store, std::vector<TermId> terms, const std::function<TermId()>& fresh);

}  // namespace mgu::unify
