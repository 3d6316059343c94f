// Robinson's algorithm: find the first place where the expressions disagree, bind a variable, repeat.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "unify/substitution.hpp"
#include "unify/unifier.hpp"

namespace mgu::unify {

struct RobinsonStep {
  std::vector<TermId> expressions;  // the set that disagrees, under the substitution before this step
  Equation disagreement;
  std::optional<Binding> binding{};  // none when the step fails
  Substitution so_far{};
};

struct RobinsonTrace {
  std::vector<RobinsonStep> steps;
  std::optional<Failure> failure;
  Substitution unifier;
};

// Of two variables that are made equal, whether the first keeps its name.
using Precedes = std::function<bool(TermId, TermId)>;

// Makes the expressions of each set the same. An equation is a set of two.
RobinsonTrace solve_by_robinson(TermStore& store, std::vector<std::vector<TermId>> sets,
                                const Precedes& precedes);

}  // namespace mgu::unify
