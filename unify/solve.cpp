#include "unify/solve.hpp"

namespace mgu::unify {
namespace {

// Of variables that are only equal to each other, makes the earliest the one that the others are bound to.
void prefer_earliest(TermStore& store, Substitution& bindings) {
  for (const Binding& binding : bindings) store.image(binding.term) = no_term;
  for (auto& [variable, term] : bindings) {
    if (!store.is_variable(term)) continue;
    if (store.image(term) == no_term) store.image(term) = variable;
    term = store.image(term);
  }
  std::erase_if(bindings, [](const Binding& binding) { return binding.variable == binding.term; });
}

// What the unifier binds each variable to, as written in the problem, up to the first clash.
Solution bind_unchecked(TermStore& store, std::span<const Equation> equations,
                        std::span<const TermId> variables) {
  const RewindGuard guard(store);
  Unifier unifier(store, OccursCheck::Deferred);
  Solution found;
  for (const auto& [left, right] : equations) {
    found.failure = unifier.unify(left, right);
    if (found.failure) break;
  }
  found.unifier.reserve(variables.size());
  for (const TermId variable : variables) found.unifier.push_back({variable, store.find(variable)});
  prefer_earliest(store, found.unifier);
  return found;
}

// Lays bindings over a store, for as long as it lives.
class Linked {
 public:
  Linked(TermStore& store, const Substitution& bindings) : store_(store), bindings_(bindings) {
    for (const auto& [variable, term] : bindings_) store_.link(variable, term);
  }
  Linked(const Linked&) = delete;
  Linked& operator=(const Linked&) = delete;
  ~Linked() {
    for (const Binding& binding : bindings_) store_.link(binding.variable, no_term);
  }

 private:
  TermStore& store_;
  const Substitution& bindings_;
};

// For a walk in which a term has no image until all below it is done.
auto clearing_images(TermStore& store) {
  return [&store](TermId part) {
    store.image(part) = no_term;
    return true;
  };
}

// The occurs check, once for all bindings. An argument that leads back to a term still being visited closes
// a cycle, and the first such is returned as it was written.
std::optional<TermId> find_cycle(TermStore& store, const Substitution& bindings) {
  const Linked linked(store, bindings);
  std::optional<TermId> loop;
  store.begin_walk();
  for (const Binding& binding : bindings) {
    store.continue_walk(binding.term, clearing_images(store), [&](TermId part) {
      for (const TermId argument : store.arguments(part)) {
        if (!loop && store.image(store.find(argument)) == no_term) loop = argument;
      }
      store.image(part) = part;
    });
  }
  return loop;
}

// Applies the bindings to each other and to the clash. An argument that closes a cycle stays as it was
// written.
Solution unfolded(TermStore& store, const Solution& written) {
  const Linked linked(store, written.unifier);
  std::vector<TermId> arguments;
  const auto copy = [&](TermId part) {
    arguments.clear();
    for (const TermId argument : store.arguments(part)) {
      const TermId image = store.image(store.find(argument));
      arguments.push_back(image == no_term ? argument : image);
    }
    const TermId made = with_arguments(store, part, arguments);
    store.image(part) = made;
  };
  const auto unfold = [&](TermId& term) {
    store.continue_walk(term, clearing_images(store), copy);
    term = store.image(store.find(term));
  };
  Solution solution = written;
  store.begin_walk();
  for (Binding& binding : solution.unifier) unfold(binding.term);
  if (solution.failure) {
    unfold(solution.failure->left);
    unfold(solution.failure->right);
  }
  return solution;
}

// One of the variables written in `loop` lies on the cycle, and so occurs in its own unfolded term.
Failure occurs_failure(TermStore& store, const Substitution& applied, TermId loop) {
  const std::vector<TermId> variables = variables_of(store, {&loop, 1});
  std::vector<TermId> terms = variables;
  substitute_all(store, applied, terms);
  std::size_t index = 0;
  while (terms[index] == variables[index] || !occurs(store, variables[index], terms[index])) ++index;
  return {Failure::Kind::Occurs, variables[index], terms[index]};
}

// Writes each compound out once, for the earliest variable bound to it. Elsewhere that variable stands in.
Substitution triangular(TermStore& store, Substitution bindings) {
  const auto has_arguments = [&](TermId term) { return !store.arguments(term).empty(); };
  std::vector<TermId> stand_in(store.size(), no_term);
  const auto stand_in_for = [&](TermId term) -> TermId& { return stand_in[static_cast<std::size_t>(term)]; };
  for (const auto& [variable, term] : bindings) {
    if (store.is_variable(term)) stand_in_for(variable) = term;
    if (has_arguments(term) && stand_in_for(term) == no_term) stand_in_for(term) = variable;
  }

  std::vector<TermId> arguments;
  const auto shorten = [&](TermId part) {
    arguments.clear();
    for (const TermId argument : store.arguments(part)) {
      const TermId name = stand_in_for(argument);
      arguments.push_back(name == no_term ? store.image(argument) : name);
    }
    const TermId copy = with_arguments(store, part, arguments);
    store.image(part) = copy;
  };
  store.begin_walk();
  for (auto& [variable, term] : bindings) {
    if (!has_arguments(term)) continue;
    store.continue_walk(term, every_term, shorten);
    term = stand_in_for(term) == variable ? store.image(term) : stand_in_for(term);
  }
  return bindings;
}

}  // namespace

Solution solve(TermStore& store, std::span<const Equation> equations, std::span<const TermId> variables,
               SolvedForm form) {
  Solution written = bind_unchecked(store, equations, variables);
  // A cycle was made before any clash, which stops the unifier, so it is the first failure.
  if (const auto loop = find_cycle(store, written.unifier)) {
    return {{}, occurs_failure(store, unfolded(store, written).unifier, *loop)};
  }
  if (written.failure) return {{}, unfolded(store, written).failure};
  if (form == SolvedForm::Applied) return unfolded(store, written);
  return {triangular(store, std::move(written.unifier)), std::nullopt};
}

bool has_unifier(TermStore& store, std::span<const Equation> equations, std::span<const TermId> variables) {
  const Solution written = bind_unchecked(store, equations, variables);
  return !written.failure && !find_cycle(store, written.unifier);
}

}  // namespace mgu::unify
