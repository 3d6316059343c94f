#include "infer/solve/solver.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "infer/solve/format_string.hpp"

namespace mgu::infer {

void Solver::start(const lang::Tree& tree, const Constraints& constraints) {
  tree_ = &tree;
  hidden_exceptions_ = &constraints.hidden_exceptions;
  values_.start(tree, constraints.raises);
  met_inline_record_ = false;
  if (choices != nullptr) choices->clear();
}

const Constraint* Solver::solve_all(const lang::Tree& tree, const Constraints& constraints) {
  start(tree, constraints);
  for (const Constraint& constraint : constraints.list) {
    if (!solve(constraint)) return &constraint;
  }
  return nullptr;
}

bool Solver::solve(const Constraint& constraint) {
  switch (constraint.kind) {
    case ConstraintKind::Equal:
    case ConstraintKind::Instance: {
      const bool is_scheme = constraint.kind == ConstraintKind::Instance;
      const Type actual =
          is_scheme ? types_.instantiate(constraint.actual, constraint.level) : constraint.actual;
      return (!met_inline_record_ || keeps_inline_record(constraint, actual)) &&
             equate(constraint, actual, constraint.expected);
    }
    case ConstraintKind::Link: return equate(constraint, constraint.actual, constraint.expected);
    case ConstraintKind::Restrict:
      if (world_.restricts_values && !values_.is_value(constraint.node))
        restrict(constraint.actual, constraint.level);
      return true;
    case ConstraintKind::Generalize: generalize(constraint.actual, constraint.level); return true;
    case ConstraintKind::Rigid: return rigid(constraint);
    case ConstraintKind::StringOrFormat: return text(constraint);
    case ConstraintKind::Constructor:
    case ConstraintKind::ConstructorPattern: return constructor(constraint);
    case ConstraintKind::Record:
    case ConstraintKind::RecordPattern: return record(constraint);
    case ConstraintKind::Field: return field(constraint);
    case ConstraintKind::Update: return update(constraint);
    case ConstraintKind::SameHead: return same_head(constraint);
  }
  return true;
}

bool Solver::equate(const Constraint& constraint, Type actual, Type expected) {
  if (undo_clashes || on_equation) return equate_observed(constraint, actual, expected);
  return unifier_.unifies(actual, expected) || fail(actual, expected);
}

[[gnu::noinline]] bool Solver::fail(Type actual, Type expected) {
  conflict_ = {unifier_.failure(), actual, expected};
  return false;
}

[[gnu::noinline]] bool Solver::equate_observed(const Constraint& constraint, Type actual, Type expected) {
  if (on_equation) on_equation(constraint, actual, expected);
  const auto before = store_.checkpoint();
  const bool holds = unifier_.unifies(actual, expected);
  if (!holds && undo_clashes && unifier_.failure().kind == unify::Failure::Kind::Clash) {
    store_.rewind(before);
  } else {
    store_.commit(before);
  }
  return holds || fail(actual, expected);
}

bool Solver::refuse(lang::DiagnosticKind kind, lang::NodeId node, std::string message) {
  conflict_ = {.problem = {kind, (*tree_)[node].span, std::move(message)}};
  return false;
}

// Unification lowers a variable as soon as it meets an outer one. So a variable that is still deeper than
// `level` is free nowhere in the environment, and no environment has to be searched.
void Solver::generalize(Type type, Level level) {
  store_.walk(
      type, [&](Type part) { return store_.level(part) > level && store_.level(part) != unify::generic; },
      [&](Type part) {
        Level highest = store_.is_variable(part) ? unify::generic : unify::ground;
        for (const Type child : store_.children(part))
          highest = std::max(highest, store_.level(store_.find(child)));
        store_.set_level(part, highest);
      });
}

// The relaxed value restriction: a variable left of an arrow or inside a mutable type is kept from being
// generalised, by lowering it. One that only describes what the value holds, as in `'a list`, is safe.
void Solver::restrict(Type type, Level level) {
  const auto is_deep = [&](Type part) { return store_.level(part) > level; };
  weak_parts_.clear();
  store_.walk(type, is_deep, [&](Type part) {
    if (store_.kind(part) != unify::TermKind::Compound || store_.symbol(part) == builtin::tuple) return;
    const auto arguments = store_.children(part);
    if (store_.symbol(part) == builtin::arrow) return weak_parts_.push_back(arguments[0]);
    const auto& variance = types_[store_.symbol(part)].variance;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      if (variance[index].negative) weak_parts_.push_back(arguments[index]);
    }
  });
  for (const Type weak : weak_parts_)
    store_.walk(weak, is_deep, [&](Type part) { store_.set_level(part, level); });
}

bool Solver::rigid(const Constraint& constraint) {
  std::unordered_set<Type> seen;
  for (const Type promised : store_.children(constraint.actual)) {
    const Type now = store_.expand(promised);
    if (store_.is_variable(now) && store_.level(now) > constraint.level && seen.insert(now).second) continue;
    return refuse(
        lang::DiagnosticKind::Type, constraint.node,
        fmt::format("this is less general than its annotation: it does not work for every type `'{}`",
                    world_.names.text(Name{static_cast<std::uint32_t>(store_.symbol(promised))})));
  }
  return true;
}

bool Solver::text(const Constraint& constraint) {
  if (types_.head(constraint.expected) != builtin::format)
    return equate(constraint, constraint.actual, constraint.expected);
  const FormatType format =
      format_type(types_, lang::string_value(*tree_, constraint.node), constraint.level);
  if (format.type == no_type) return refuse(lang::DiagnosticKind::Type, constraint.node, format.fault);
  return equate(constraint, format.type, constraint.expected);
}

}  // namespace mgu::infer
