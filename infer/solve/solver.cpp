#include "infer/solve/solver.hpp"

#include <algorithm>
#include <utility>

#include "infer/solve/format_string.hpp"

namespace mgu::infer {

void Solver::start(const Constraints& constraints) {
  constraints_ = &constraints;
  met_inline_record_ = false;
  if (!mutable_records_.empty()) mutable_records_ = {};
  if (!suspended_calls_.empty()) suspended_calls_ = {};
  if (!guessed_arrows_.empty()) guessed_arrows_ = {};
  if (choices != nullptr) choices->clear();
}

const Constraint* Solver::solve_all(const Constraints& constraints) {
  start(constraints);
  for (const Constraint& constraint : constraints.list) {
    if (!solve(constraint)) return &constraint;
  }
  return nullptr;
}

bool Solver::solve(const Constraint& constraint) {
  switch (constraint.kind) {
    case ConstraintKind::Equal: return fit(constraint, constraint.actual);
    case ConstraintKind::Instance:
      return fit(constraint, types_.instantiate(constraint.actual, constraint.level));
    case ConstraintKind::Link: return equate(constraint, constraint.actual, constraint.expected);
    case ConstraintKind::Restrict:
      if (world_.restricts_values && (constraint.detail == no_detail || !provisos_hold(constraint.detail)))
        restrict(constraint.actual, constraint.level);
      return true;
    case ConstraintKind::Generalize: generalize(constraint.actual, constraint.level); return true;
    case ConstraintKind::Rigid: return rigid(constraint);
    case ConstraintKind::StringOrFormat: return string_or_format(constraint);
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

// Just an equation, in a program with neither labels nor inline records.
bool Solver::fit(const Constraint& constraint, Type actual) {
  if (met_inline_record_ && !keeps_inline_record(constraint, actual)) return false;
  if (types_.has_labels()) {
    if (constraint.reason.fit == Fit::Call) return call(constraint, actual);
    if (constraint.reason.fit == Fit::Argument) actual = without_optionals(actual, constraint.expected);
  }
  return equate(constraint, actual, constraint.expected);
}

bool Solver::equate(const Constraint& constraint, Type actual, Type expected) {
  if (!guessed_arrows_.empty() && constraint.reason.fit != Fit::Call) confirm_guesses(actual, expected);
  if (undo_clashes || on_equation) return equate_observed(constraint, actual, expected);
  return unifier_.unifies(actual, expected) || fail(actual, expected);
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

[[gnu::noinline]] bool Solver::fail(Type actual, Type expected) {
  conflict_ = {unifier_.failure(), actual, expected};
  return false;
}

bool Solver::refuse(Fault fault) {
  conflict_ = {.fault = std::move(fault)};
  return false;
}

// Unification lowers a variable as soon as it meets an outer one. So a variable that is still deeper than
// `level` is free nowhere in the environment, and no environment has to be searched.
[[gnu::flatten]] void Solver::generalize(Type type, Level level) {
  store_.walk(
      type, [&](Type part) { return store_.level(part) > level && store_.level(part) != unify::generic; },
      [&](Type part) {
        Level highest = store_.is_variable(part) ? unify::generic : unify::ground;
        for (const Type child : store_.children(part))
          highest = std::max(highest, store_.level(store_.find(child)));
        store_.set_level(part, highest);
      });
}

bool Solver::provisos_hold(std::size_t first) const {
  for (std::size_t index = first;; ++index) {
    const auto [kind, node] = constraints_->provisos[index];
    if (kind == Proviso::Kind::End) return true;
    if (kind == Proviso::Kind::Immutable ? mutable_records_.contains(node) : !suspended_calls_.contains(node))
      return false;
  }
}

// The relaxed value restriction: a variable left of an arrow or inside a mutable type is kept from being
// generalised, by lowering it. One that only describes what the value holds, as in `'a list`, is safe.
void Solver::restrict(Type type, Level level) {
  const auto is_deep = [&](Type part) { return store_.level(part) > level; };
  weak_parts_.clear();
  store_.walk(type, is_deep, [&](Type part) {
    if (types_.is_unknown(part)) return weak_parts_.push_back(part);
    if (store_.kind(part) != unify::TermKind::Compound || store_.symbol(part) == builtin::tuple) return;
    const auto arguments = store_.children(part);
    if (store_.symbol(part) == builtin::arrow) return weak_parts_.push_back(arguments[0]);
    const auto& variance = types_[store_.symbol(part)].variance;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      if (variance[index].negative) weak_parts_.push_back(arguments[index]);
    }
  });
  for (const Type weak : weak_parts_) {
    // Whether the 'a of an unknown `'a Z.t` is safe is unknown too.
    if (types_.is_unknown(weak)) unifier_.unifies(weak, types_.unknown());
    store_.walk(weak, is_deep, [&](Type part) { store_.set_level(part, level); });
  }
}

bool Solver::rigid(const Constraint& constraint) {
  std::unordered_set<Type> seen;
  for (const Type declared : store_.children(store_.find(constraint.actual))) {
    const Type now = store_.expand(declared);
    if (types_.is_unknown(now)) continue;
    if (store_.is_variable(now) && store_.level(now) > constraint.level && seen.insert(now).second) continue;
    return refuse({Fault::Kind::LessGeneral, constraint.node,
                   Name{static_cast<std::uint32_t>(store_.symbol(declared))}});
  }
  return true;
}

bool Solver::string_or_format(const Constraint& constraint) {
  if (types_.head(constraint.expected) != builtin::format)
    return equate(constraint, constraint.actual, constraint.expected);
  FormatType format = format_type(types_, constraints_->string_at(constraint.node), constraint.level);
  if (format.type != no_type) return equate(constraint, format.type, constraint.expected);
  format.fault.node = constraint.node;
  return refuse(std::move(format.fault));
}

}  // namespace mgu::infer
