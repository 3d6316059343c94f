#include "infer/definition.hpp"

#include <fmt/format.h>

#include "infer/at_exit.hpp"
#include "infer/errors/diagnose.hpp"
#include "infer/solve/mutable_state.hpp"

namespace mgu::infer {

// Leaves a checkpoint open, taken just before the constraints were made.
unify::TermStore::Checkpoint DefinitionChecker::generate(const lang::Tree& tree, lang::NodeId phrase) {
  unify::TermStore& store = environment_.world.types.store;
  for (;; loader_.read_postponed()) {
    const auto before = store.checkpoint();
    modules_before_ = environment_.world.module_count();
    try {
      loader_.inside_definition = true;
      const AtExit finish([&] { loader_.inside_definition = false; });
      generator_.generate(tree, phrase, constraints_);
      if (!loader_.has_postponed()) return before;
      store.rewind(before);
    } catch (...) {
      store.rewind(before);
      if (!loader_.has_postponed()) throw;
    }
  }
}

void DefinitionChecker::prepare(const lang::Tree& tree, lang::NodeId phrase) {
  World& world = environment_.world;
  const auto before = generate(tree, phrase);
  const AtExit undo([&] { world.types.store.rewind(before); });
  if (world.restricts_values) return;
  if (constraints_.problems.empty()) solver_.solve_all(constraints_);
  restrict_if_mutable(world, constraints_);
}

std::span<const Item> DefinitionChecker::check(lang::Tree& tree, lang::NodeId phrase) {
  Outcome outcome = attempt(tree, phrase);
  if (outcome == Outcome::NeedsRestriction) outcome = attempt(tree, phrase);
  const bool is_well_typed = outcome == Outcome::WellTyped;
  defined_.clear();
  for (std::size_t index = 0; index < constraints_.defined.size(); ++index) {
    const Binder& binder = constraints_.defined[index];
    const Type scheme = is_well_typed ? schemes_[index] : environment_.world.types.unknown();
    defined_.push_back(Item::of(Sort::Value, binder.name, scheme, binder.node));
    defined_.back().rests_on_error = !is_well_typed || constraints_.rests_on_error;
  }
  if (escape_) {
    loader_.diagnostics.push_back(*std::exchange(escape_, std::nullopt));
  } else if (is_well_typed) {
    if (loader_.options.warns_of_cases) cases_.check(tree, constraints_.matches, choices_);
  } else {
    diagnose(loader_, environment_, tree, phrase);
  }
  return defined_;
}

// The heart of it all. Of the many types made on the way, only the resulting schemes are kept.
DefinitionChecker::Outcome DefinitionChecker::attempt(const lang::Tree& tree, lang::NodeId phrase) {
  World& world = environment_.world;
  unify::TermStore& store = world.types.store;
  const auto before = generate(tree, phrase);
  bool is_kept = false;
  const AtExit undo([&] {
    if (!is_kept) store.rewind(before);
  });
  const bool holds = constraints_.problems.empty() && solver_.solve_all(constraints_) == nullptr;
  if (restrict_if_mutable(world, constraints_)) return Outcome::NeedsRestriction;
  if (!holds || !keeps_types_in_scope(before, tree[phrase].span)) return Outcome::IllTyped;

  schemes_.clear();
  for (const Binder& binder : constraints_.defined) schemes_.push_back(binder.type);
  // A module that was made inside, such as Set.Make(Int), outlives the phrase and needs its types.
  if (world.module_count() > modules_before_) {
    store.commit(before);
  } else {
    store.commit_only(before, schemes_);
  }
  is_kept = true;
  return Outcome::WellTyped;
}

// A weak variable stands for a type that existed when its own definition was made.
bool DefinitionChecker::keeps_types_in_scope(const unify::TermStore::Checkpoint& before, lang::Span span) {
  World& world = environment_.world;
  unify::TermStore& store = world.types.store;
  for (const Type weak : store.bound_since(before)) {
    const auto check = [&](Type part) {
      if (store.is_variable(part)) return;
      const TypeDeclaration& type = world.types[store.symbol(part)];
      if (!world.is_younger(type, weak, environment_.current_module)) return;
      // A later abbreviation does no harm once it is spelled out.
      if (store.kind(part) == unify::TermKind::Alias) return store.link(part, store.children(part).back());
      escape_ = {lang::DiagnosticKind::Type, span,
                 fmt::format("this would give an earlier value a type that mentions `{}`, which is declared "
                             "after that value",
                             world.names.text(type.name))};
    };
    store.walk(
        weak, [](Type) { return true; }, check);
  }
  return !escape_;
}

}  // namespace mgu::infer
