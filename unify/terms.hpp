// Questions about terms, for any store. None recurses, and each costs the size of the shared graph.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "unify/store.hpp"

namespace mgu::unify {

struct Equation {
  TermId left;
  TermId right;
};

// Left, right, left, right and so on.
std::vector<TermId> sides_of(std::span<const Equation> equations);
std::vector<Equation> equations_from(std::span<const TermId> sides);

// For a walk that skips nothing.
inline constexpr auto every_term = [](TermId /*term*/) { return true; };

// Undoes all that happens to a store during its own life.
class RewindGuard {
 public:
  explicit RewindGuard(TermStore& store) : store_(store), checkpoint_(store.checkpoint()) {}
  RewindGuard(const RewindGuard&) = delete;
  RewindGuard& operator=(const RewindGuard&) = delete;
  ~RewindGuard() { store_.rewind(checkpoint_); }

 private:
  TermStore& store_;
  TermStore::Checkpoint checkpoint_;
};

// Whether both are compounds, with one symbol and one arity.
bool same_constructor(const TermStore& store, TermId left, TermId right);

// The index of the first equation whose sides are different terms.
std::optional<std::size_t> first_unequal(TermStore& store, std::span<const Equation> equations);
bool equal(TermStore& store, TermId left, TermId right);

bool occurs(TermStore& store, TermId variable, TermId term);

// Each once, in order of appearance.
std::vector<TermId> variables_of(TermStore& store, std::span<const TermId> terms);

// The compound with other arguments, or the compound itself when they are its own.
TermId with_arguments(TermStore& store, TermId compound, std::span<const TermId> arguments);

// Puts `replace(variable)` for each variable of the terms, follows links and expands aliases.
template <class Replace>
void replace_variables(TermStore& store, std::span<TermId> terms, Replace replace) {
  std::vector<TermId> arguments;
  const auto copy_of = [&](TermId part) { return store.image(store.find(part)); };
  const auto copy = [&](TermId part) -> TermId {
    if (store.is_variable(part)) return replace(part);
    if (store.kind(part) == TermKind::Alias) return copy_of(store.children(part).back());
    arguments.clear();
    for (const TermId argument : store.arguments(part)) arguments.push_back(copy_of(argument));
    return with_arguments(store, part, arguments);
  };
  store.begin_walk();
  for (TermId& term : terms) {
    store.continue_walk(term, every_term, [&](TermId part) {
      const TermId made = copy(part);
      store.image(part) = made;
    });
    term = copy_of(term);
  }
}

// Rewrites the terms so that equal parts of them are one and the same.
void share_equal_parts(TermStore& store, std::span<TermId> terms);

}  // namespace mgu::unify
