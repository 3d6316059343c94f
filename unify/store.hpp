// First-order terms as a shared graph, with a triangular substitution laid over it.
//
// A term never changes once it is made. Binding a variable, or learning that two terms are equal, only
// sets a link, so `arguments` reads a term as it was written and `find` reads it under the substitution.
#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <span>
#include <stdexcept>
#include <utility>
#include <vector>

#include "base/buffer.hpp"

namespace mgu::unify {

enum class TermId : std::uint32_t {};
inline constexpr TermId no_term{std::numeric_limits<std::uint32_t>::max()};

// A constructor, or the name of a variable. What it stands for is the caller's business.
enum class Symbol : std::uint32_t {};
inline constexpr Symbol no_symbol{std::numeric_limits<std::uint32_t>::max()};

// How deep in nested scopes a variable lives. Invariant: no variable in a term has a higher level than the
// term, so a walk that looks for deep variables can stop early. A caller without scopes uses `outermost`.
using Level = std::uint32_t;
inline constexpr Level ground = 0;
inline constexpr Level outermost = 1;
inline constexpr Level generic = std::numeric_limits<Level>::max();

enum class TermKind : std::uint8_t {
  Variable,
  Compound,  // a constructor and its arguments; a constant has none
  Alias,     // written like a compound, but equal to another term, its meaning
};

// Thrown when a store outgrows its limit on terms or on work. The message names the limit.
struct LimitExceeded : std::runtime_error {
  using std::runtime_error::runtime_error;
};

class TermStore {
 public:
  static constexpr std::size_t max_terms = 8'000'000;

  // A constant that unifies with every term, if the caller wants one. Each variable that it meets becomes it.
  TermId wildcard = no_term;

  TermId variable(Level level = outermost, Symbol name = no_symbol) {
    return add(TermKind::Variable, name, level, 0);
  }

  // `arguments` must not point into this store.
  TermId compound(Symbol symbol, std::span<const TermId> arguments = {}) {
    return make(TermKind::Compound, symbol, arguments);
  }
  [[gnu::flatten]] TermId compound(Symbol symbol, std::initializer_list<TermId> arguments) {
    return make(TermKind::Compound, symbol, {arguments.begin(), arguments.size()});
  }

  // A compound, or an alias whose last child is its meaning.
  TermId make(TermKind kind, Symbol symbol, std::span<const TermId> children) {
    Level highest = ground;
    for (const TermId child : children) highest = std::max(highest, level(find(child)));
    const TermId term = add(kind, symbol, highest, static_cast<std::uint32_t>(children.size()));
    children_.append(children);
    return term;
  }

  // The term as written. A span lasts until the next term is made.
  [[nodiscard]] TermKind kind(TermId term) const { return at(term).kind; }
  [[nodiscard]] bool is_variable(TermId term) const { return kind(term) == TermKind::Variable; }
  [[nodiscard]] Symbol symbol(TermId term) const { return at(term).symbol; }
  [[nodiscard]] Level level(TermId term) const { return at(term).level; }
  [[nodiscard]] std::span<const TermId> children(TermId term) const {
    return {children_.begin() + at(term).first_child, at(term).child_count};
  }
  [[nodiscard]] std::span<const TermId> arguments(TermId term) const {
    const auto all = children(term);
    return kind(term) == TermKind::Alias ? all.first(all.size() - 1) : all;
  }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

  // The term that stands for this one under the substitution.
  [[gnu::always_inline]] TermId find(TermId term) {
    const TermId next = at(term).link;
    if (next == no_term) return term;
    return at(next).link == no_term ? next : find_and_compress(term);
  }

  // Like `find`, and also looks through aliases.
  [[gnu::always_inline]] TermId expand(TermId term) { return meaning(find(term)); }
  // The same, for a term that `find` gave.
  [[gnu::always_inline]] TermId meaning(TermId found) {
    return kind(found) == TermKind::Alias ? meaning_of_alias(found) : found;
  }

  void link(TermId from, TermId to) { change(from).link = to; }
  void set_level(TermId term, Level level) { change(term).level = level; }

  // A state to come back to. Checkpoints nest, and each ends with one `rewind` or `commit`.
  struct Checkpoint {
    std::uint32_t terms;
    std::uint32_t children;
    std::uint32_t changes;
    std::uint32_t outer_terms;
  };
  Checkpoint checkpoint();
  // Drops the terms made since, and undoes every link and level.
  void rewind(const Checkpoint& checkpoint);
  void commit(const Checkpoint& checkpoint);
  // Commits, but frees the newer terms that `roots` do not reach. Only `roots` are told their new ids.
  void commit_only(const Checkpoint& checkpoint, std::span<TermId> roots);
  // The variables older than the checkpoint that were bound after it.
  [[nodiscard]] std::vector<TermId> bound_since(const Checkpoint& checkpoint) const;

  // Visits the graph below `root` under the substitution, children first, each term once and without
  // recursion. `enter` says whether a term not yet visited is worth it. `leave` may make terms, but starts no
  // walk.
  template <class Enter, class Leave>
  void walk(TermId root, Enter enter, Leave leave) {
    begin_walk();
    continue_walk(root, enter, leave);
  }
  // One walk over several roots: `begin_walk`, then `continue_walk` for each.
  void begin_walk() { ++walk_number_; }
  template <class Enter, class Leave>
  void continue_walk(TermId root, Enter enter, Leave leave);

  // For a caller that walks in its own order, after `begin_walk`.
  bool first_visit(TermId term) {
    spend_step();
    return std::exchange(at(term).last_walk, walk_number_) != walk_number_;
  }

  // A note that a walk may leave on a term, such as its copy.
  TermId& image(TermId term) { return at(term).image; }

  // Walks and unifications pay for each step, so that no input keeps them busy for long.
  void allow_steps(std::int64_t steps) { steps_left_ = steps; }
  [[nodiscard]] std::int64_t steps_left() const { return steps_left_; }
  void spend_step() { spend_steps(1); }
  void spend_steps(std::int64_t steps) {
    steps_left_ -= steps;
    if (steps_left_ < 0) out_of_steps();
  }

 private:
  struct Node {
    TermId link;
    Symbol symbol;
    Level level;
    std::uint32_t first_child;
    std::uint32_t child_count;
    std::uint32_t last_walk;
    TermId image;
    TermKind kind;
  };
  struct Change {
    TermId term;
    TermId link;
    Level level;
  };
  struct Visit {
    TermId term;
    std::uint32_t next_child;
    std::uint32_t end;
  };

  Node& at(TermId term) { return nodes_[static_cast<std::size_t>(term)]; }
  [[nodiscard]] const Node& at(TermId term) const { return nodes_[static_cast<std::size_t>(term)]; }

  [[gnu::always_inline]] TermId add(TermKind kind, Symbol symbol, Level level, std::uint32_t child_count) {
    const std::size_t index = nodes_.size();
    if (index == max_terms) out_of_terms();
    nodes_.push_back({no_term, symbol, level, static_cast<std::uint32_t>(children_.size()), child_count, 0,
                      no_term, kind});
    return TermId{static_cast<std::uint32_t>(index)};
  }

  // A term newer than the last checkpoint vanishes on a rewind, so its changes need no record.
  Node& change(TermId term) {
    Node& node = at(term);
    if (static_cast<std::uint32_t>(term) < checkpoint_terms_) record(term);
    return node;
  }

  void record(TermId term);
  TermId find_and_compress(TermId term);
  TermId meaning_of_alias(TermId alias);
  [[noreturn]] static void out_of_terms();
  [[noreturn]] static void out_of_steps();

  Buffer<Node> nodes_;
  Buffer<TermId> children_;
  Buffer<Change> trail_;
  std::uint32_t checkpoint_terms_ = 0;
  std::uint32_t walk_number_ = 0;
  std::int64_t steps_left_ = std::numeric_limits<std::int64_t>::max();

  // Scratch space, kept to spare allocations.
  Buffer<Visit> visits_;
  Buffer<Node> kept_nodes_;
  Buffer<TermId> kept_children_;
};

// Whatever happens to the store while this object lives is undone.
class Tentative {
 public:
  explicit Tentative(TermStore& store) : store_(store), before_(store.checkpoint()) {}
  Tentative(const Tentative&) = delete;
  Tentative& operator=(const Tentative&) = delete;
  ~Tentative() { store_.rewind(before_); }

 private:
  TermStore& store_;
  TermStore::Checkpoint before_;
};

template <class Enter, class Leave>
void TermStore::continue_walk(TermId root, Enter enter, Leave leave) {
  const auto is_to_visit = [&](TermId term) {
    if (at(term).last_walk == walk_number_ || !enter(term)) return false;
    at(term).last_walk = walk_number_;
    return true;
  };
  const auto start = [&](TermId term) {
    spend_steps(at(term).child_count);
    return Visit{term, at(term).first_child, at(term).first_child + at(term).child_count};
  };

  root = find(root);
  if (!is_to_visit(root)) return;
  visits_.clear();
  Visit visit = start(root);
  while (true) {
    if (visit.next_child == visit.end) {
      leave(visit.term);
      if (visits_.empty()) return;
      visit = visits_.back();
      visits_.pop_back();
    } else if (const TermId child = find(children_[visit.next_child++]); !is_to_visit(child)) {
      // Seen before, or of no interest.
    } else if (at(child).child_count == 0) {
      leave(child);
    } else {
      visits_.push_back(visit);
      visit = start(child);
    }
  }
}

}  // namespace mgu::unify
