// Pairing the arguments of a call with labelled and optional parameters, by OCaml's rules.
#include <algorithm>
#include <utility>

#include "infer/scope/type_reader.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer {

// The expected type has an arrow for each argument, and ends in a variable for the result. The type of an
// argument `?l:e` is that of e, which is an option if the parameter turns out to be optional.
bool Solver::call(const Constraint& constraint, Type callee) {
  if (constraints_->has_labelled_arguments) {
    if (types_.is_unknown(callee)) suspended_calls_.insert(constraint.reason.parent);
    spell_out(constraint.expected, arguments_);
    if (std::any_of(arguments_.begin(), arguments_.end(),
                    [](const Slot& slot) { return slot.label.is_optional; }))
      return pair_by_label(constraint, callee);
  }
  if (!agrees_in_order(callee, constraint.expected)) return pair_by_label(constraint, callee);
  return equate(constraint, callee, constraint.expected);
}

// Whether each argument has the label of the parameter in its place. Past the known parameters, the call
// itself says what they are, and such arrows are guessed.
[[gnu::flatten]] bool Solver::agrees_in_order(Type callee, Type arguments) {
  for (TypeId wanted{}; types_.is_arrow(wanted = types_.head(arguments));
       arguments = types_.range(arguments)) {
    const TypeId head = types_.head(callee);
    if (head == builtin::unknown) return true;
    if (head != unify::no_symbol && head != wanted) return false;
    if (constraints_->has_labelled_arguments)
      note_guess(arguments, head == unify::no_symbol || is_guessed(callee));
    if (head != unify::no_symbol) callee = types_.range(callee);
  }
  return true;
}

[[gnu::noinline]] void Solver::note_guess(Type arrow, bool is_guess) {
  if (is_guess) {
    guessed_arrows_.insert(store_.expand(arrow));
  } else {
    guessed_arrows_.erase(store_.expand(arrow));
  }
}

// Each parameter takes the first argument with its label. An optional one without any is left to its default
// if an argument without a label is still to come. Any other is omitted, and the result is a function of it.
// But a call that gives all the arguments may leave out all the labels.
bool Solver::pair_by_label(const Constraint& constraint, Type callee) {
  const auto is_plain = [](const Slot& slot) { return slot.label.is_none(); };
  const auto is_required = [](const Slot& slot) { return !slot.label.is_optional; };
  const auto is_named = [](const Slot& slot) { return !slot.label.is_none() && !slot.label.is_optional; };
  const Type result = spell_out(constraint.expected, arguments_);
  const TypeId end = types_.head(spell_out(callee, parameters_));
  const auto required =
      static_cast<std::size_t>(std::count_if(parameters_.begin(), parameters_.end(), is_required));
  const bool may_be_total = end != unify::no_symbol &&
                            std::all_of(arguments_.begin(), arguments_.end(), is_plain) &&
                            std::any_of(parameters_.begin(), parameters_.end(), is_named);
  // An unknown result may be a variable, or have more parameters.
  if (may_be_total && end == builtin::unknown && required <= arguments_.size())
    return equate(constraint, types_.unknown(), constraint.expected) &&
           equate(constraint, callee, types_.unknown());
  const bool is_total = may_be_total && required == arguments_.size();

  omitted_.clear();
  Type rest = callee;
  for (const Slot& parameter : parameters_) {
    if (arguments_.empty() || is_guessed(rest)) break;
    store_.spend_steps(static_cast<std::int64_t>(arguments_.size()));
    const auto argument = std::find_if(arguments_.begin(), arguments_.end(), [&](const Slot& slot) {
      return is_total ? is_required(parameter) : slot.label.name == parameter.label.name;
    });
    if (argument != arguments_.end()) {
      const bool is_option = argument->label.is_optional && parameter.label.is_optional;
      if (!equate(constraint, is_option ? option_of(world_, parameter.type) : parameter.type, argument->type))
        return false;
      arguments_.erase(argument);
    } else if (is_required(parameter) || std::none_of(arguments_.begin(), arguments_.end(), is_plain)) {
      if (rest == callee) suspended_calls_.insert(constraint.reason.parent);
      omitted_.push_back(parameter);
    }
    rest = types_.range(rest);
  }
  if (arguments_.empty()) return equate(constraint, curried(omitted_, rest), result);
  const Type returned = store_.variable(constraint.level);
  return apply_to_rest(constraint, rest, returned) && equate(constraint, curried(omitted_, returned), result);
}

// The arguments that no known parameter took go to what remains of the callee, in the order that they have.
bool Solver::apply_to_rest(const Constraint& constraint, Type rest, Type result) {
  for (Slot& argument : arguments_) {
    if (!argument.label.is_optional) continue;
    const Type given = std::exchange(argument.type, store_.variable(constraint.level));
    if (!equate(constraint, option_of(world_, argument.type), given)) return false;
  }
  const Type wanted = curried(arguments_, result);
  if (agrees_in_order(rest, wanted)) return equate(constraint, rest, wanted);

  Fault fault{.node = constraint.node, .call = constraint.reason.parent};
  for (const Slot& parameter : parameters_) {
    if (!parameter.label.is_none()) fault.labels.push_back(parameter.label);
  }
  const auto labelled = std::find_if(arguments_.begin(), arguments_.end(),
                                     [](const Slot& slot) { return !slot.label.is_none(); });
  if (is_guessed(rest)) {
    fault.kind = Fault::Kind::LabelOrder;
  } else if (labelled != arguments_.end() && !parameters_.empty()) {
    fault.kind = Fault::Kind::NoSuchLabel;
    fault.label = labelled->label;
  } else if (!omitted_.empty()) {
    fault.kind = Fault::Kind::LabelMissing;
    fault.label = omitted_.front().label;
  } else {
    return equate(constraint, rest, wanted);
  }
  return refuse(std::move(fault));
}

// Where a plain function is expected, one that starts with optional parameters does without them, provided
// that one of the two goes on to a known result with no further label.
Type Solver::without_optionals(Type actual, Type expected) {
  if (!types_.label_of(types_.head(actual)).is_optional || types_.head(expected) != builtin::arrow)
    return actual;
  const auto has_no_labels = [&](Type function) {
    while (types_.head(function) == builtin::arrow) function = types_.range(function);
    return types_.head(function) != unify::no_symbol && !types_.is_arrow(types_.head(function));
  };
  Type rest = actual;
  while (types_.label_of(types_.head(rest)).is_optional) rest = types_.range(rest);
  const TypeId head = types_.head(rest);
  if (head == builtin::unknown) return rest;
  if (head != builtin::arrow && head != unify::no_symbol) return actual;
  return has_no_labels(rest) || has_no_labels(expected) ? rest : actual;
}

// Lists the parameters of a function type, and gives what follows them.
Type Solver::spell_out(Type function, std::vector<Slot>& slots) {
  for (slots.clear(); types_.is_arrow(types_.head(function)); function = types_.range(function)) {
    store_.spend_step();
    slots.push_back({types_.label_of(types_.head(function)), types_.domain(function)});
  }
  return function;
}

Type Solver::curried(std::span<const Slot> slots, Type result) {
  for (auto slot = slots.rbegin(); slot != slots.rend(); ++slot)
    result = types_.arrow(slot->label, slot->type, result);
  return result;
}

bool Solver::is_guessed(Type arrow) {
  return !guessed_arrows_.empty() && guessed_arrows_.contains(store_.expand(arrow));
}

// A guessed arrow that meets one from a definition or an annotation is a guess no longer.
void Solver::confirm_guesses(Type one, Type other) {
  if (types_.head(one) == unify::no_symbol || types_.head(other) == unify::no_symbol) return;
  store_.begin_walk();
  for (const Type side : {one, other}) {
    store_.continue_walk(
        side, [&](Type part) { return store_.level(part) != unify::ground; },
        [&](Type part) { guessed_arrows_.erase(part); });
  }
}

}  // namespace mgu::infer
