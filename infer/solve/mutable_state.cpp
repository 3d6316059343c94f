#include "infer/solve/mutable_state.hpp"

#include "infer/types/variance.hpp"

namespace mgu::infer {

bool restrict_if_mutable(World& world, const Constraints& constraints) {
  if (world.restricts_values) return false;
  unify::TermStore& store = world.types.store;
  const auto visit = [&](Type part) {
    if (store.kind(part) == unify::TermKind::Compound && is_mutable_cell(world.types, store.symbol(part)))
      world.restricts_values = true;
  };
  store.begin_walk();
  for (const Constraint& constraint : constraints.list) {
    for (const Type side : {constraint.actual, constraint.expected}) {
      if (side != no_type)
        store.continue_walk(
            side, [&](Type) { return !world.restricts_values; }, visit);
    }
  }
  return world.restricts_values;
}

}  // namespace mgu::infer
