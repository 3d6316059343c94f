#include "infer/errors/search/replay.hpp"

#include <algorithm>

#include "infer/generate/generator.hpp"

namespace mgu::infer::errors {
namespace {

bool chooses(ConstraintKind kind) {
  return kind >= ConstraintKind::StringOrFormat && kind <= ConstraintKind::Field;
}

}  // namespace

Replay::Replay(Neighbours& around, std::vector<std::size_t> earlier_phrases, Settled& settled,
               Allowance& work)
    : neighbours(around), allowance(work), earlier(std::move(earlier_phrases)), settled_(settled) {
  solver.start(constraints);
}

Constraints Replay::generate() {
  Constraints all;
  Generator generator(environment);
  const LocalScope local(environment.scope);
  const std::size_t first = earlier.empty() ? neighbours.failing() : earlier.front();
  neighbours.step_back_to(first);
  for (std::size_t index = first; index < neighbours.failing(); ++index) {
    if (std::binary_search(earlier.begin(), earlier.end(), index)) {
      generator.append(tree, neighbours.node(index), all, Tracing::Detachable);
      neighbours.bind(all.defined);
    } else {
      neighbours.step_over(index);
    }
  }
  generator.append(tree, phrase, all, Tracing::Detachable);
  allowance.spend(all.list.size());
  return all;
}

bool Replay::solve(const Constraint& constraint) {
  allowance.spend(1);
  // The failing `let` has no uses to serve, and would only turn variables into weak ones.
  const bool ends_phrase =
      constraint.level == unify::outermost && !is_claim(constraint) && !is_earlier(constraint.node);
  if (ends_phrase || is_silenced(constraint)) return true;
  return chooses(constraint.kind) ? solve_choice(constraint) : solver.solve(constraint);
}

// A format, a constructor or a field keeps its meaning when the context that decided it is left out.
bool Replay::solve_choice(const Constraint& constraint) {
  const TypeId known = world.types.head(constraint.expected);
  if (known == unify::no_symbol) {
    if (const auto chosen = settled_.choices.find(constraint.node); chosen != settled_.choices.end())
      unify::Unifier(store).unify(constraint.expected,
                                  world.types.fresh_instance(chosen->second, constraint.level));
    return solver.solve(constraint);
  }
  const bool holds = solver.solve(constraint);
  const bool has_chosen =
      constraint.kind == ConstraintKind::StringOrFormat ? known == builtin::format : holds;
  if (has_chosen && known != builtin::unknown) settled_.choices.emplace(constraint.node, known);
  return holds;
}

std::size_t Replay::solve_until_conflict(ConstraintList part) {
  std::size_t index = 0;
  while (index < part.size() && solve(part[index])) ++index;
  return index;
}

int Replay::count_conflicts(ConstraintList part) {
  int count = 0;
  for (const Constraint& constraint : part) count += solve(constraint) ? 0 : 1;
  return count;
}

Sides Replay::fresh_sides(const Site& site) {
  const Level level = is_earlier(site.node) ? unify::outermost : unify::outermost + 1;
  return {store.variable(level), store.variable(level)};
}

int Replay::solve_apart(const Site& site, Sides sides, std::span<const std::size_t> slice,
                        std::vector<Constraint>* held) {
  int count = 0;
  const auto attempt = [&](const Constraint& constraint) {
    if (!solve(constraint)) {
      ++count;
    } else if (held != nullptr) {
      held->push_back(constraint);
    }
  };
  const std::size_t end = slice.empty() ? list().size() : slice.back() + 1;
  for (std::size_t index = 0; index < end; ++index) {
    const Constraint& constraint = list()[index];
    if (index == site.first) {
      attempt({ConstraintKind::Link, site.node, site.own, sides.has, {}, constraint.level});
      attempt({ConstraintKind::Link, site.node, sides.needs, site.expected.type, constraint.reason,
               constraint.level});
    } else if (slice.empty() || !is_claim(constraint) ||
               std::binary_search(slice.begin(), slice.end(), index)) {
      attempt(constraint);
    }
  }
  return count;
}

std::size_t Replay::first_conflict() {
  const Tentative tentative(store);
  return solve_until_conflict(list());
}

int Replay::conflicts() {
  const Tentative tentative(store);
  return count_conflicts(list());
}

int Replay::conflicts_with_hole(const Site& site) {
  const Tentative tentative(store);
  const int before = count_conflicts(list().first(site.first));
  return before + count_conflicts(list().subspan(site.end));
}

}  // namespace mgu::infer::errors
