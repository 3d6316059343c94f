// The fast unifier: union-find over shared terms, driven by a worklist.
#pragma once

#include <optional>

#include "unify/store.hpp"

namespace mgu::unify {

// Why two terms have no unifier, with the subterms at fault.
struct Failure {
  enum class Kind : std::uint8_t {
    Clash,   // `left` and `right` have different constructors
    Occurs,  // the variable `left` would have to equal `right`, which contains it
  };
  Kind kind;
  TermId left;
  TermId right;
};

enum class OccursCheck : std::uint8_t {
  // Finds the very equation that fails, and keeps levels right. Levels make it cheap on real programs.
  AtEachBinding,
  // Near-linear on any input. The caller looks for a cycle once, after the last equation.
  Deferred,
};

class Unifier {
 public:
  explicit Unifier(TermStore& store, OccursCheck occurs_check = OccursCheck::AtEachBinding)
      : store_(store), occurs_check_(occurs_check) {}

  // Extends the store's substitution so that the terms are equal. After a failure the bindings made on the
  // way remain; a checkpoint taken before can undo them.
  std::optional<Failure> unify(TermId left, TermId right) {
    if (unifies(left, right)) return std::nullopt;
    return failure_;
  }
  // The same, for a caller in a tight loop. After a failure, `failure` says why.
  bool unifies(TermId left, TermId right);
  [[nodiscard]] const Failure& failure() const { return failure_; }

 private:
  // Two terms with the same constructor. No term is made while unifying, so the pointers last.
  struct Pair {
    TermId left;
    TermId right;
    const TermId* left_arguments;
    const TermId* right_arguments;
    std::size_t arguments_left;
  };

  bool unify_in_steps(TermId left, TermId right);
  bool compare(TermId written_left, TermId written_right);
  bool absorb(TermId left, TermId right);
  bool bind(TermId variable, TermId term);
  bool bind_despite_occurrence(TermId variable, TermId term);
  void bind_variables(TermId one, TermId other);
  bool occurs_else_lower(TermId needle, TermId term);
  bool search_and_lower(TermId needle, TermId term);
  void merge(TermId left, TermId right);
  void adopt_name(TermId written, TermId alias);

  TermStore& store_;
  OccursCheck occurs_check_;
  Buffer<Pair> pairs_;  // the worklist
  Buffer<TermId> merged_for_now_;
  bool met_wildcard_ = false;  // so terms that unify need not be equal, and must not be merged
  Failure failure_{};
};

}  // namespace mgu::unify
