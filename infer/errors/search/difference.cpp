#include "infer/errors/search/difference.hpp"

#include "infer/at_exit.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer::errors {
namespace {

// Finding the way down is quadratic in the depth, and no message could show a deeper part.
constexpr std::size_t deepest = 40;

std::optional<unify::Failure> unify_or_undo(unify::TermStore& store, Type left, Type right) {
  const auto before = store.checkpoint();
  bool holds = false;
  const AtExit finish([&] { holds ? store.commit(before) : store.rewind(before); });
  const auto failure = unify::Unifier(store).unify(left, right);
  holds = !failure;
  return failure;
}

}  // namespace

std::optional<TypeDifference> find_difference(Types& types, Type has, Type needs) {
  unify::TermStore& store = types.store;
  if (!unify_or_undo(store, has, needs)) return std::nullopt;
  std::vector<std::size_t> path;
  while (path.size() < deepest && types.head(has) == types.head(needs)) {
    const auto left = store.children(store.expand(has));
    const auto right = store.children(store.expand(needs));
    if (left.size() != right.size()) break;
    std::size_t index = 0;
    while (index + 1 < left.size() && !unify_or_undo(store, left[index], right[index])) ++index;
    path.push_back(index);
    has = left[index];
    needs = right[index];
  }
  const bool is_infinite = types.head(has) == unify::no_symbol || types.head(needs) == unify::no_symbol;
  return TypeDifference{std::move(path), store.find(has), store.find(needs), is_infinite};
}

bool would_unify(Types& types, Type left, Type right) {
  const Tentative tentative(types.store);
  return !unify::Unifier(types.store).unify(left, right);
}

std::size_t arity_of(Types& types, Type type) {
  std::size_t count = 0;
  for (; types.is_arrow(types.head(type)); ++count) type = result_after(types, type, 1);
  return count;
}

Type result_after(Types& types, Type type, std::size_t count) {
  while (count-- > 0) type = types.range(types.store.expand(type));
  return type;
}

}  // namespace mgu::infer::errors
