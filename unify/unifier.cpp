#include "unify/unifier.hpp"

namespace mgu::unify {

// Most equations of a program only give a value to a variable, and need no worklist.
[[gnu::flatten]] bool Unifier::unifies(TermId left, TermId right) {
  const TermId value = store_.find(left);
  const TermId variable = store_.find(right);
  if (store_.is_variable(variable) && store_.kind(value) != TermKind::Alias)
    return value == variable || bind(variable, value);
  return unify_in_steps(left, right);
}

[[gnu::flatten, gnu::noinline]] bool Unifier::unify_in_steps(TermId left, TermId right) {
  pairs_.clear();
  met_wildcard_ = false;
  bool holds = false;
  while ((holds = compare(left, right))) {
    while (!pairs_.empty() && pairs_.back().arguments_left == 0) {
      if (occurs_check_ == OccursCheck::AtEachBinding && !met_wildcard_)
        merge(pairs_.back().left, pairs_.back().right);
      pairs_.pop_back();
    }
    if (pairs_.empty()) break;
    Pair& pair = pairs_.back();
    left = *pair.left_arguments++;
    right = *pair.right_arguments++;
    --pair.arguments_left;
  }
  for (const TermId term : merged_for_now_) store_.link(term, no_term);
  merged_for_now_.clear();
  return holds;
}

// Settles the two terms at once, or leaves them on the worklist to have their arguments compared.
bool Unifier::compare(TermId written_left, TermId written_right) {
  const TermId left = store_.find(written_left);
  const TermId right = store_.find(written_right);
  const TermId left_meaning = store_.meaning(left);
  const TermId right_meaning = store_.meaning(right);

  if (left_meaning != right_meaning) {
    // A variable is bound to an alias as it was written, so that the alias's name survives.
    if (store_.is_variable(left_meaning) && !store_.is_variable(right)) return bind(left_meaning, right);
    if (store_.is_variable(right_meaning)) return bind(right_meaning, left);
    if (left_meaning == store_.wildcard || right_meaning == store_.wildcard) return absorb(left, right);

    const auto left_arguments = store_.children(left_meaning);
    const auto right_arguments = store_.children(right_meaning);
    if (store_.symbol(left_meaning) != store_.symbol(right_meaning) ||
        left_arguments.size() != right_arguments.size()) {
      failure_ = {Failure::Kind::Clash, left, right};
      return false;
    }
    if (!left_arguments.empty()) {
      store_.spend_steps(static_cast<std::int64_t>(left_arguments.size()));
      pairs_.push_back({left, right, left_arguments.data(), right_arguments.data(), left_arguments.size()});
      // Merging makes sure that no pair is compared twice. It must come first where cycles may exist, and
      // last where each binding is checked, since merging early could hide a variable from that check.
      if (occurs_check_ == OccursCheck::Deferred) store_.link(left_meaning, right_meaning);
      return true;
    }
  }
  if (left_meaning == store_.wildcard) return absorb(left, right);
  if (right != right_meaning) adopt_name(written_left, right);
  if (left != left_meaning) adopt_name(written_right, left);
  return true;
}

// One side means the wildcard, which might have said anything about the variables of either.
[[gnu::noinline]] bool Unifier::absorb(TermId left, TermId right) {
  met_wildcard_ = true;
  store_.begin_walk();
  for (const TermId side : {left, right}) {
    store_.continue_walk(
        side, [&](TermId part) { return store_.level(part) != ground; },
        [&](TermId part) {
          if (store_.is_variable(part)) store_.link(part, store_.wildcard);
        });
  }
  return true;
}

bool Unifier::bind(TermId variable, TermId term) {
  if (store_.is_variable(term)) {
    bind_variables(variable, term);
    return true;
  }
  if (occurs_check_ == OccursCheck::AtEachBinding && occurs_else_lower(variable, term)) {
    return bind_despite_occurrence(variable, term);
  }
  store_.link(variable, term);
  return true;
}

// An alias may mention a variable that its meaning ignores.
[[gnu::noinline]] bool Unifier::bind_despite_occurrence(TermId variable, TermId term) {
  if (const TermId meaning = store_.expand(term); meaning != term) return bind(variable, meaning);
  failure_ = {Failure::Kind::Occurs, variable, term};
  return false;
}

// The survivor is the one with a name, or else the older. It lives as long as either did.
void Unifier::bind_variables(TermId one, TermId other) {
  const bool one_named = store_.symbol(one) != no_symbol;
  const bool other_named = store_.symbol(other) != no_symbol;
  if (one_named != other_named ? other_named : !one_named && other < one) std::swap(one, other);
  if (store_.level(other) < store_.level(one)) store_.set_level(one, store_.level(other));
  store_.link(other, one);
}

// The occurs check. On the way it lowers the term to the needle's level, as it is about to take its place.
bool Unifier::occurs_else_lower(TermId needle, TermId term) {
  return store_.level(term) >= store_.level(needle) && search_and_lower(needle, term);
}

[[gnu::flatten, gnu::noinline]] bool Unifier::search_and_lower(TermId needle, TermId term) {
  const Level level = store_.level(needle);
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
  TermId from = store_.meaning(left);
  TermId to = store_.meaning(right);
  if (from == to) return;
  if (store_.level(from) <= outermost) std::swap(from, to);

  // A term that belongs to no inner scope is shared far and wide, and must keep its spelling.
  if (store_.level(from) <= outermost) {
    merged_for_now_.push_back(from);
  } else if (from == left && right != to && !occurs_else_lower(from, right)) {
    to = right;
  }
  if (store_.level(from) < store_.level(to)) store_.set_level(to, store_.level(from));
  store_.link(from, to);
}

// The shared `int` cannot take the name of `type money = int`, but a variable that was bound to it can.
[[gnu::noinline]] void Unifier::adopt_name(TermId written, TermId alias) {
  const TermId term = store_.find(written);
  if (term != written && store_.is_variable(written) && store_.level(written) > outermost &&
      store_.kind(term) == TermKind::Compound && store_.level(term) == ground &&
      store_.arguments(alias).empty()) {
    store_.link(written, alias);
  }
}

}  // namespace mgu::unify
