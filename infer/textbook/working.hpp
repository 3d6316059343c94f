// The two algorithms, and the notes that they leave of their work.
#pragma once

#include <optional>
#include <vector>

#include "infer/textbook/types.hpp"
#include "unify/rules.hpp"

namespace mgu::infer::textbook {

// What an algorithm finds for a term: its type, provided that the equations hold or the substitution is made.
struct Result {
  Type type;
  Equations constraints{};
  Substitution substitution{};
};

// One call of an algorithm, and the calls that it made.
struct Judgment {
  Environment environment;
  const Term* term;
  std::optional<Result> result{};                // absent if unification failed on the way
  std::vector<unify::RuleTrace> unifications{};  // those that this call asked for itself
  std::vector<Judgment> premises{};
};

struct Working {
  Judgment root;
  std::optional<Type> type{};  // the principal type, if the term has any
};

// Each takes a term whose free names are all in the environment. The working points into the term.
Working infer_by_constraints(Types& types, const Environment& environment, const Term& term);
Working infer_by_algorithm_w(Types& types, const Environment& environment, const Term& term);

// Takes the notes, so that an algorithm need only state its rules.
class Notebook {
 public:
  explicit Notebook(Types& types) : types_(types) {}

  // Notes a call, and what `rule` makes of it.
  template <class Rule>
  Result call(const Environment& environment, const Term& term, Rule rule) {
    Judgment* const caller = current_;
    current_ = &caller->premises.emplace_back(Judgment{environment, &term});
    const Result result = rule();
    current_->result = result;
    current_ = caller;
    return result;
  }

  // The most general unifier, by Delete, Decompose, Orient and Eliminate. If there is none, the work ends.
  Substitution unify(const Equations& equations) {
    Judgment& judgment = current_ == &cover_ ? cover_.premises.back() : *current_;
    const auto& trace = judgment.unifications.emplace_back(unify::solve_by_rules(types_.store, equations));
    if (trace.failure) throw NoUnifier{};
    return trace.unifier;
  }

  // Runs an algorithm that makes one outermost call, and keeps its notes even if it fails.
  template <class Algorithm>
  Working run(Algorithm algorithm) {
    try {
      const Type type = algorithm();
      return {std::move(cover_.premises.back()), type};
    } catch (const NoUnifier&) {
      return {std::move(cover_.premises.back())};
    }
  }

 private:
  struct NoUnifier {};

  Types& types_;
  Judgment cover_{{}, nullptr};  // its one premise is the outermost call
  Judgment* current_ = &cover_;
};

}  // namespace mgu::infer::textbook
