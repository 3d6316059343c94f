#include "infer/errors/search/trials.hpp"

namespace mgu::infer {

namespace {

bool chooses(ConstraintKind kind) {
  return kind >= ConstraintKind::StringOrFormat && kind <= ConstraintKind::Field;
}

}  // namespace

Trials::Trials(Environment& around, lang::Tree& syntax, lang::NodeId definition)
    : environment(around), tree(syntax), phrase(definition) {
  generator_.generate(tree, phrase, constraints_, Tracing::Detachable);
  solver.start(constraints_);
}

bool Trials::solve(Solver& with, const Constraint& constraint) {
  ++work_;
  // The outermost `let` has no uses to serve, and would only turn variables into weak ones.
  const bool ends_phrase = constraint.level == unify::outermost && !is_claim(constraint);
  if (ends_phrase || is_silenced(constraint)) return true;
  return chooses(constraint.kind) ? solve_choice(with, constraint) : with.solve(constraint);
}

// A format, a constructor or a field keeps its meaning when a trial takes away the context that decided it.
bool Trials::solve_choice(Solver& with, const Constraint& constraint) {
  const TypeId known = world.types.head(constraint.expected);
  if (known == unify::no_symbol) {
    if (const auto chosen = choices_.find(constraint.node); chosen != choices_.end())
      unify::Unifier(store).unify(constraint.expected,
                                  world.types.fresh_instance(chosen->second, constraint.level));
    return with.solve(constraint);
  }
  const bool holds = with.solve(constraint);
  const bool has_chosen =
      constraint.kind == ConstraintKind::StringOrFormat ? known == builtin::format : holds;
  if (has_chosen && &with == &solver) choices_.emplace(constraint.node, known);
  return holds;
}

std::size_t Trials::solve_until_conflict(ConstraintList part) {
  std::size_t index = 0;
  while (index < part.size() && solve(part[index])) ++index;
  return index;
}

int Trials::count_conflicts(Solver& with, ConstraintList part) {
  int count = 0;
  for (const Constraint& constraint : part) count += solve(with, constraint) ? 0 : 1;
  return count;
}

Trials::Sides Trials::fresh_sides() {
  return {store.variable(unify::outermost + 1), store.variable(unify::outermost + 1)};
}

int Trials::solve_apart(const Site& site, Sides sides, std::span<const std::size_t> slice,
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

std::size_t Trials::first_conflict() {
  const Tentative tentative(store);
  return solve_until_conflict(list());
}

int Trials::conflicts() {
  const Tentative tentative(store);
  return count_conflicts(solver, list());
}

int Trials::conflicts_with_hole(const Site& site) {
  const Tentative tentative(store);
  const int before = count_conflicts(solver, list().first(site.first));
  return before + count_conflicts(solver, list().subspan(site.end));
}

int Trials::conflicts_after_edit() {
  const Tentative tentative(store);
  generator_.generate(tree, phrase, edited_);
  work_ += edited_.list.size();
  edit_solver_.start(edited_);
  return count_conflicts(edit_solver_, edited_.list) + static_cast<int>(edited_.problems.size()) -
         static_cast<int>(constraints_.problems.size());
}

}  // namespace mgu::infer
