#include "unify/substitution.hpp"

#include <unordered_map>
#include <unordered_set>

namespace mgu::unify {
namespace {

// Every variable that either substitution mentions.
std::vector<TermId> mentioned(TermStore& store, const Substitution& left, const Substitution& right) {
  std::vector<TermId> terms;
  for (const Substitution* substitution : {&left, &right}) {
    for (const auto& [variable, term] : *substitution) terms.insert(terms.end(), {variable, term});
  }
  return variables_of(store, terms);
}

// For each variable, what the left makes of it beside what the right does.
std::vector<Equation> effects(TermStore& store, const Substitution& left, const Substitution& right,
                              std::span<const TermId> variables) {
  std::vector<TermId> by_left(variables.begin(), variables.end());
  std::vector<TermId> by_right = by_left;
  substitute_all(store, left, by_left);
  substitute_all(store, right, by_right);
  std::vector<Equation> pairs;
  pairs.reserve(variables.size());
  for (std::size_t index = 0; index < variables.size(); ++index) {
    pairs.push_back({by_left[index], by_right[index]});
  }
  return pairs;
}

}  // namespace

void drop_trivial(Substitution& substitution) {
  std::erase_if(substitution, [](const Binding& binding) { return binding.variable == binding.term; });
}

TermId substitute(TermStore& store, const Substitution& substitution, TermId term) {
  substitute_all(store, substitution, {&term, 1});
  return term;
}

void substitute_all(TermStore& store, const Substitution& substitution, std::span<TermId> terms) {
  std::unordered_map<TermId, TermId> values;
  for (const auto& [variable, term] : substitution) {
    store.spend_step();
    values.emplace(variable, term);
  }
  replace_variables(store, terms, [&](TermId variable) {
    const auto found = values.find(variable);
    return found == values.end() ? variable : found->second;
  });
}

Substitution compose(TermStore& store, const Substitution& first, const Substitution& second) {
  std::vector<TermId> terms;
  std::unordered_set<TermId> bound;
  for (const auto& [variable, term] : first) {
    terms.push_back(term);
    bound.insert(variable);
  }
  substitute_all(store, second, terms);

  Substitution composed = first;
  for (std::size_t index = 0; index < terms.size(); ++index) composed[index].term = terms[index];
  for (const Binding& binding : second) {
    if (!bound.contains(binding.variable)) composed.push_back(binding);
  }
  drop_trivial(composed);
  return composed;
}

bool unifies(TermStore& store, const Substitution& substitution, std::span<const Equation> equations) {
  std::vector<TermId> sides = sides_of(equations);
  substitute_all(store, substitution, sides);
  return !first_unequal(store, equations_from(sides));
}

// Each part of the pattern is taken apart once. Whatever it meets later must equal what it met first.
Match match(TermStore& store, std::span<const Equation> equations) {
  Substitution substitution;
  std::unordered_map<TermId, TermId> first_met;
  std::vector<TermId> repeated;
  std::vector<Equation> meetings;
  std::vector<Equation> pending(equations.rbegin(), equations.rend());
  while (!pending.empty()) {
    store.spend_step();
    const TermId pattern = store.expand(pending.back().left);
    const TermId term = store.expand(pending.back().right);
    pending.pop_back();
    if (!store.is_variable(pattern) && !same_constructor(store, pattern, term)) {
      return {{}, MatchFailure{pattern, term}};
    }
    if (const auto [met, is_first] = first_met.emplace(pattern, term); !is_first) {
      repeated.push_back(pattern);
      meetings.push_back({met->second, term});
      continue;
    }
    if (store.is_variable(pattern)) substitution.push_back({pattern, term});
    for (std::size_t place = store.arguments(pattern).size(); place-- > 0;) {
      pending.push_back({store.arguments(pattern)[place], store.arguments(term)[place]});
    }
  }
  if (const auto index = first_unequal(store, meetings)) {
    return {{}, MatchFailure{repeated[*index], meetings[*index].right, meetings[*index].left}};
  }
  drop_trivial(substitution);
  return {std::move(substitution), std::nullopt};
}

bool is_instance_of(TermStore& store, TermId term, TermId pattern) {
  const Equation equation{pattern, term};
  return !match(store, {&equation, 1}).mismatch;
}

bool are_variants(TermStore& store, TermId left, TermId right) {
  return is_instance_of(store, left, right) && is_instance_of(store, right, left);
}

bool is_more_general(TermStore& store, const Substitution& general, const Substitution& specific,
                     std::span<const TermId> variables) {
  return !match(store, effects(store, general, specific, variables)).mismatch;
}

bool is_more_general(TermStore& store, const Substitution& general, const Substitution& specific) {
  return is_more_general(store, general, specific, mentioned(store, general, specific));
}

bool same_substitution(TermStore& store, const Substitution& left, const Substitution& right) {
  return !first_unequal(store, effects(store, left, right, mentioned(store, left, right)));
}

}  // namespace mgu::unify
