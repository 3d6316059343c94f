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
  const Trial trial(store);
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

// Applies bindings that refer to each other, for as long as it lives. It is also the occurs check: a part
// that leads back to a term whose copy is not finished closes a cycle, and is left as it was written.
class Unfolder {
 public:
  Unfolder(TermStore& store, const Substitution& bindings) : store_(store), bindings_(bindings) {
    for (const auto& [variable, term] : bindings_) store_.link(variable, term);
    store_.begin_walk();
  }
  Unfolder(const Unfolder&) = delete;
  Unfolder& operator=(const Unfolder&) = delete;
  ~Unfolder() {
    for (const Binding& binding : bindings_) store_.link(binding.variable, no_term);
  }

  TermId unfold(TermId term) {
    const auto begin = [&](TermId part) {
      store_.image(part) = no_term;
      return true;
    };
    store_.continue_walk(term, begin, [&](TermId part) { finish(part); });
    return store_.image(store_.find(term));
  }

  // The first part that closed a cycle.
  [[nodiscard]] TermId loop() const { return loop_; }

 private:
  void finish(TermId part) {
    arguments_.clear();
    for (const TermId written : store_.arguments(part)) {
      const TermId copy = store_.image(store_.find(written));
      if (copy == no_term && loop_ == no_term) loop_ = written;
      arguments_.push_back(copy == no_term ? written : copy);
    }
    const TermId copy = with_arguments(store_, part, arguments_);
    store_.image(part) = copy;
  }

  TermStore& store_;
  const Substitution& bindings_;
  std::vector<TermId> arguments_;
  TermId loop_ = no_term;
};

// One of the variables written in `loop` lies on the cycle, and so occurs in its own unfolded term.
Failure occurs_failure(TermStore& store, const Substitution& unfolded, TermId loop) {
  const std::vector<TermId> variables = variables_of(store, {&loop, 1});
  std::vector<TermId> terms = variables;
  substitute_all(store, unfolded, terms);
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
  Solution unfolded = written;
  TermId loop = no_term;
  {
    Unfolder unfolder(store, written.unifier);
    for (Binding& binding : unfolded.unifier) binding.term = unfolder.unfold(binding.term);
    if (auto& clash = unfolded.failure) {
      clash->left = unfolder.unfold(clash->left);
      clash->right = unfolder.unfold(clash->right);
    }
    loop = unfolder.loop();
  }
  // A cycle was made before the clash that stopped the unifier, so it is the first failure.
  if (loop != no_term) return {{}, occurs_failure(store, unfolded.unifier, loop)};
  if (unfolded.failure) return {{}, unfolded.failure};
  if (form == SolvedForm::Triangular) return {triangular(store, std::move(written.unifier)), std::nullopt};
  return unfolded;
}

}  // namespace mgu::unify
