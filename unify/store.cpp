#include "unify/store.hpp"

#include <fmt/format.h>

namespace mgu::unify {

[[gnu::noinline]] void TermStore::record(TermId term) {
  trail_.push_back({term, at(term).link, at(term).level});
}

[[gnu::noinline]] TermId TermStore::find_and_compress(TermId term) {
  TermId root = term;
  while (at(root).link != no_term) root = at(root).link;
  while (term != root) {
    const TermId next = at(term).link;
    if (next != root) link(term, root);
    term = next;
  }
  return root;
}

[[gnu::noinline]] TermId TermStore::meaning_of_alias(TermId alias) {
  while (kind(alias) == TermKind::Alias) alias = find(children(alias).back());
  return alias;
}

TermStore::Checkpoint TermStore::checkpoint() {
  const Checkpoint now{static_cast<std::uint32_t>(nodes_.size()),
                       static_cast<std::uint32_t>(children_.size()),
                       static_cast<std::uint32_t>(trail_.size()), checkpoint_terms_};
  checkpoint_terms_ = now.terms;
  return now;
}

void TermStore::rewind(const Checkpoint& checkpoint) {
  for (; trail_.size() > checkpoint.changes; trail_.pop_back()) {
    const Change& undone = trail_.back();
    at(undone.term).link = undone.link;
    at(undone.term).level = undone.level;
  }
  nodes_.truncate(checkpoint.terms);
  children_.truncate(checkpoint.children);
  checkpoint_terms_ = checkpoint.outer_terms;
}

void TermStore::commit(const Checkpoint& checkpoint) {
  checkpoint_terms_ = checkpoint.outer_terms;
  // An outer checkpoint needs only the changes to terms that are older than itself.
  const auto needless = [&](const Change& made) {
    return static_cast<std::uint32_t>(made.term) >= checkpoint_terms_;
  };
  const Change* const end = std::remove_if(trail_.begin() + checkpoint.changes, trail_.end(), needless);
  trail_.truncate(static_cast<std::size_t>(end - trail_.begin()));
}

void TermStore::commit_only(const Checkpoint& checkpoint, std::span<TermId> roots) {
  const auto is_new = [&](TermId term) { return static_cast<std::uint32_t>(term) >= checkpoint.terms; };
  const auto moved = [&](TermId term) {
    term = find(term);
    return is_new(term) ? image(term) : term;
  };
  const auto keep = [&](TermId term) {
    Node node = at(term);
    node.first_child = static_cast<std::uint32_t>(checkpoint.children + kept_children_.size());
    for (const TermId child : children(term)) kept_children_.push_back(moved(child));
    image(term) = TermId{static_cast<std::uint32_t>(checkpoint.terms + kept_nodes_.size())};
    kept_nodes_.push_back(node);
  };

  kept_nodes_.clear();
  kept_children_.clear();
  begin_walk();
  for (TermId& root : roots) {
    continue_walk(root, is_new, keep);
    root = moved(root);
  }
  // An older term that was linked to a newer one keeps it alive too.
  std::vector<std::pair<TermId, TermId>> relinks;
  for (std::size_t index = checkpoint.changes; index < trail_.size(); ++index) {
    const TermId term = trail_[index].term;
    if (is_new(term) || at(term).link == no_term) continue;
    continue_walk(term, is_new, keep);
    relinks.emplace_back(term, moved(term));
  }
  for (const auto& [term, target] : relinks) at(term).link = target;

  nodes_.truncate(checkpoint.terms);
  nodes_.append(kept_nodes_);
  children_.truncate(checkpoint.children);
  children_.append(kept_children_);
  commit(checkpoint);
}

std::vector<TermId> TermStore::bound_since(const Checkpoint& checkpoint) const {
  std::vector<TermId> bound;
  for (std::size_t index = checkpoint.changes; index < trail_.size(); ++index) {
    const Change& made = trail_[index];
    if (static_cast<std::uint32_t>(made.term) < checkpoint.terms && is_variable(made.term) &&
        made.link == no_term && at(made.term).link != no_term) {
      bound.push_back(made.term);
    }
  }
  return bound;
}

[[gnu::noinline]] void TermStore::out_of_terms() {
  throw LimitExceeded(fmt::format("the limit on size is {} nodes", max_terms));
}

[[gnu::noinline]] void TermStore::out_of_steps() {
  throw LimitExceeded("the limit on unification steps was reached");
}

}  // namespace mgu::unify
