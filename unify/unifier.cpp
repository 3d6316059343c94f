#include "unify/unifier.hpp"

namespace mgu::unify {

std::optional<Failure> Unifier::unify(TermId left, TermId right) {
  tasks_.clear();
  std::optional<Failure> failure = step(left, right);
  while (!failure && !tasks_.empty()) {
    store_.spend_step();
    const Task task = tasks_.back();
    tasks_.pop_back();
    if (task.arguments_done) {
      merge(task.left, task.right);
    } else {
      failure = step(task.left, task.right);
    }
  }
  for (const TermId term : merged_for_now_) store_.link(term, no_term);
  merged_for_now_.clear();
  return failure;
}

std::optional<Failure> Unifier::step(TermId left, TermId right) {
  left = store_.find(left);
  right = store_.find(right);
  if (left == right) return std::nullopt;

  // A variable is bound to an alias as it was written, so that the alias's name survives.
  const TermId left_meaning = store_.expand(left);
  const TermId right_meaning = store_.expand(right);
  if (left_meaning == right_meaning) return std::nullopt;
  if (store_.is_variable(left)) return bind(left, right);
  if (store_.is_variable(right)) return bind(right, left);
  if (store_.is_variable(left_meaning)) return bind(left_meaning, right);
  if (store_.is_variable(right_meaning)) return bind(right_meaning, left);

  const auto left_arguments = store_.children(left_meaning);
  const auto right_arguments = store_.children(right_meaning);
  if (store_.symbol(left_meaning) != store_.symbol(right_meaning) ||
      left_arguments.size() != right_arguments.size()) {
    return Failure{Failure::Kind::Clash, left, right};
  }
  if (left_arguments.empty()) return std::nullopt;

  // Merging makes sure that no pair is compared twice. It must come first where cycles may exist, and last
  // where each binding is checked, since merging early could hide a variable from that check.
  if (occurs_check_ == OccursCheck::Deferred) {
    store_.link(left_meaning, right_meaning);
  } else {
    tasks_.push_back({left, right, true});
  }
  for (std::size_t index = left_arguments.size(); index-- > 0;) {
    tasks_.push_back({left_arguments[index], right_arguments[index], false});
  }
  return std::nullopt;
}

std::optional<Failure> Unifier::bind(TermId variable, TermId term) {
  if (store_.is_variable(term)) {
    bind_variables(variable, term);
    return std::nullopt;
  }
  if (occurs_check_ == OccursCheck::AtEachBinding && occurs_else_lower(variable, term)) {
    // An alias may mention a variable that its meaning ignores.
    const TermId meaning = store_.expand(term);
    if (meaning == term) return Failure{Failure::Kind::Occurs, variable, term};
    return bind(variable, meaning);
  }
  store_.link(variable, term);
  return std::nullopt;
}

// The survivor is the one with a name, or else the older. It lives as long as either did.
void Unifier::bind_variables(TermId left, TermId right) {
  const bool left_named = store_.symbol(left) != no_symbol;
  const bool right_named = store_.symbol(right) != no_symbol;
  if (!right_named && (left_named || left < right)) std::swap(left, right);
  if (store_.level(left) < store_.level(right)) store_.set_level(right, store_.level(left));
  store_.link(left, right);
}

// The occurs check. On the way it lowers the term to the needle's level, as it is about to take its place.
bool Unifier::occurs_else_lower(TermId needle, TermId term) {
  const Level level = store_.level(needle);
  if (store_.level(term) < level) return false;
  bool found = false;
  store_.walk(
      term, [&](TermId part) { return store_.level(part) >= level; },
      [&](TermId part) {
        found = found || part == needle;
        if (store_.level(part) > level) store_.set_level(part, level);
      });
  return found;
}

// Joins two terms whose arguments are already equal. Where one is an alias, its name wins.
void Unifier::merge(TermId left, TermId right) {
  left = store_.find(left);
  right = store_.find(right);
  if (store_.kind(left) == TermKind::Alias && store_.kind(right) != TermKind::Alias) std::swap(left, right);
  TermId from = store_.expand(left);
  TermId to = store_.expand(right);
  if (from == to) return;
  if (store_.level(from) == ground) std::swap(from, to);

  // Ground terms are shared far and wide, and must keep their spelling.
  if (store_.level(from) == ground) {
    store_.link(from, to);
    merged_for_now_.push_back(from);
    return;
  }
  if (from == left && right != to && !occurs_else_lower(from, right)) to = right;
  if (store_.level(from) < store_.level(to)) store_.set_level(to, store_.level(from));
  store_.link(from, to);
}

}  // namespace mgu::unify
