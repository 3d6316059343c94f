// A set of equations solved in near-linear time: the fast unifier, then one check for cycles.
#pragma once

#include <optional>
#include <span>

#include "unify/substitution.hpp"
#include "unify/unifier.hpp"

namespace mgu::unify {

enum class SolvedForm : std::uint8_t {
  Applied,     // no bound variable is left in any term
  Triangular,  // bindings refer to each other, and together are no longer than the problem
};

struct Solution {
  Substitution unifier;
  std::optional<Failure> failure;
};

// `variables` are those of the equations. Their order is that of the unifier, and variables made equal take
// the earliest among them. The terms must have no links or aliases, and are left without any.
Solution solve(TermStore& store, std::span<const Equation> equations, std::span<const TermId> variables,
               SolvedForm form = SolvedForm::Applied);

// The verdict alone, for which the order of the variables does not matter.
bool has_unifier(TermStore& store, std::span<const Equation> equations, std::span<const TermId> variables);

}  // namespace mgu::unify
