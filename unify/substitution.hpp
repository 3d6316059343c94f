// Substitutions as values, and one-way matching, which is how they are compared.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "unify/terms.hpp"

namespace mgu::unify {

struct Binding {
  TermId variable;
  TermId term;
};

// No variable is bound twice. All the bindings apply at once.
using Substitution = std::vector<Binding>;

// Removes each binding `x ↦ x`.
void drop_trivial(Substitution& substitution);

TermId substitute(TermStore& store, const Substitution& substitution, TermId term);
void substitute_all(TermStore& store, const Substitution& substitution, std::span<TermId> terms);

// The substitution that applies `first`, then `second`. It has no binding `x ↦ x`.
Substitution compose(TermStore& store, const Substitution& first, const Substitution& second);

// Whether it makes the sides of each equation the same.
bool unifies(TermStore& store, const Substitution& substitution, std::span<const Equation> equations);

// Why a term is no instance of a pattern.
struct MatchFailure {
  TermId pattern;            // a part of the pattern
  TermId term;               // what it met
  TermId earlier = no_term;  // what it had met before, if that is the trouble
};

struct Match {
  Substitution substitution;
  std::optional<MatchFailure> mismatch;
};

// The substitution that turns each left side into its right side. Variables on the right are constants, even
// those that also stand on the left.
Match match(TermStore& store, std::span<const Equation> equations);

bool is_instance_of(TermStore& store, TermId term, TermId pattern);

// Whether each is an instance of the other, so that they differ only by a renaming.
bool are_variants(TermStore& store, TermId left, TermId right);

// Whether `specific` is `general` followed by some substitution, as far as `variables` can tell.
bool is_more_general(TermStore& store, const Substitution& general, const Substitution& specific,
                     std::span<const TermId> variables);
// The same for all variables.
bool is_more_general(TermStore& store, const Substitution& general, const Substitution& specific);

// Whether they have the same effect on every term.
bool same_substitution(TermStore& store, const Substitution& left, const Substitution& right);

}  // namespace mgu::unify
