#include "unify/robinson.hpp"

#include "unify/rules.hpp"

namespace mgu::unify {
namespace {

// The leftmost place where the terms are not all alike. Their equal parts must be shared.
std::optional<Equation> first_disagreement(const TermStore& store, std::vector<TermId> terms) {
  while (true) {
    if (std::adjacent_find(terms.begin(), terms.end(), std::not_equal_to{}) == terms.end()) return {};
    const TermId first = terms.front();
    for (const TermId other : terms) {
      if (other != first && !same_constructor(store, first, other)) return Equation{first, other};
    }
    std::size_t place = 0;
    const auto agrees = [&](TermId other) {
      return store.arguments(other)[place] == store.arguments(first)[place];
    };
    while (std::all_of(terms.begin(), terms.end(), agrees)) ++place;
    for (TermId& term : terms) term = store.arguments(term)[place];
  }
}

// The pair with the variable to be bound, if there is one, on the left.
Equation oriented(const TermStore& store, Equation pair, const Precedes& precedes) {
  const auto [left, right] = pair;
  const bool swap = store.is_variable(right) && (!store.is_variable(left) || precedes(left, right));
  return swap ? Equation{right, left} : pair;
}

std::optional<Failure> failure_of(TermStore& store, TermId variable, TermId term) {
  if (!store.is_variable(variable)) return Failure{Failure::Kind::Clash, variable, term};
  if (occurs(store, variable, term)) return Failure{Failure::Kind::Occurs, variable, term};
  return std::nullopt;
}

}  // namespace

RobinsonTrace solve_by_robinson(TermStore& store, std::vector<std::vector<TermId>> sets,
                                const Precedes& precedes) {
  RobinsonTrace trace;
  std::size_t terms = 0;
  for (std::vector<TermId>& expressions : sets) {
    while (true) {
      substitute_all(store, trace.unifier, expressions);
      share_equal_parts(store, expressions);
      const std::optional<Equation> pair = first_disagreement(store, expressions);
      if (!pair) break;

      terms += expressions.size() + 2 * trace.unifier.size();
      check_record_size(trace.steps.size() + 1, terms);
      RobinsonStep& step = trace.steps.emplace_back(RobinsonStep{expressions, *pair});
      const auto [variable, term] = oriented(store, *pair, precedes);
      trace.failure = failure_of(store, variable, term);
      if (trace.failure) return trace;
      step.binding = {variable, term};
      step.so_far = trace.unifier = compose(store, trace.unifier, {{variable, term}});
    }
  }
  return trace;
}

}  // namespace mgu::unify
