// One problem and all that is read or made in its terms.
//
// The problem is read first, and settles the rule for variables and the spelling. Answers to it are then
// read by the same rule, and share its variables and constructors.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "unify/notation/problem_parser.hpp"
#include "unify/notation/variables.hpp"
#include "unify/problem/synonyms.hpp"
#include "unify/solve.hpp"

namespace mgu::unify {

struct Problem {
  // Each expression, or each side of each equation.
  std::vector<TermId> terms;
  bool has_equations = true;

  // For expressions, the first is equal to each of the others.
  [[nodiscard]] std::vector<Equation> equations() const;
};

// Whatever reads throws `ReadError` for a malformed text.
class Workspace {
 public:
  // `declared` is a list such as "x,y,A-F". Throws `std::invalid_argument` if it is malformed.
  explicit Workspace(Notation notation = Notation::Term, std::optional<std::string_view> declared = {});

  Problem read_problem(std::span<const std::string_view> texts);
  Problem read_problem(std::string_view text) { return read_problem({&text, 1}); }
  // A problem that consists of substitutions, in the order in which they apply: in `S o T` that is T first.
  // What they bind with an arrow is a variable by any rule.
  std::vector<Substitution> read_substitution_problem(std::span<const std::string_view> texts);

  // Each of these reads the whole text. Given a position, it reads from there as far as it can, and moves
  // the position. A word such as `by` then ends a term, where others are postfix constructors.
  TermId read_term(std::string_view text, std::size_t* position = nullptr);
  Equation read_equation(std::string_view text, std::size_t* position = nullptr);
  std::vector<Equation> read_equations(std::string_view text, std::size_t* position = nullptr);
  Substitution read_substitution(std::string_view text, std::size_t* position = nullptr);

  // After the problem: lets answers use synonyms for its names.
  void allow_other_spellings();
  // After that: whether the problem has this very name.
  [[nodiscard]] bool has_name(std::string_view name) const { return synonyms_ && synonyms_->is_own(name); }

  // The variable of this name, whatever the rule says of it.
  TermId variable(std::string_view name);
  // The first name of the pool that nothing uses.
  TermId fresh_variable();
  // Gives each term new names for the variables that an earlier one uses. Says whether there were any.
  bool rename_apart(std::span<TermId> terms);

  // The order of variables: as declared, or else alphabetical.
  void sort(std::vector<TermId>& variables) const;
  void sort(Substitution& substitution) const;
  [[nodiscard]] bool precedes(TermId left, TermId right) const;
  // All there are so far, in order.
  [[nodiscard]] const std::vector<TermId>& variables();

  // The most general unifier, its variables in order.
  Solution solve(std::span<const Equation> equations, SolvedForm form = SolvedForm::Applied);

  bool has_unifier(std::span<const Equation> equations);

  TermStore& store() { return store_; }
  [[nodiscard]] const TermStore& store() const { return store_; }
  Vocabulary& vocabulary() { return vocabulary_; }
  [[nodiscard]] const Vocabulary& vocabulary() const { return vocabulary_; }
  [[nodiscard]] std::string_view name(TermId term) const { return vocabulary_.name(store_.symbol(term)); }

  // What the problem settles.
  struct Convention {
    Notation notation = Notation::Term;
    VariableRule rule = VariableRule::LastLetters;
    bool about_types = false;
    Symbol list = no_symbol;     // in a problem that writes both `a list` and `[a]`, the one symbol for them
    bool star_is_tuple = false;  // rather than a product that groups to the left
    bool spaced_groups = true;
    bool has_pairs = false;
    SlashOrder slash_order = SlashOrder::VariableLast;
  };
  // Reading a problem does this. Terms that were built instead need it before any name is made.
  void settle(const Outline& outline);
  Convention& convention() { return convention_; }
  [[nodiscard]] const Convention& convention() const { return convention_; }

 private:
  [[nodiscard]] Symbol meaning_of(Symbol written) const;
  TermId leaf(Symbol symbol);
  TermId compound(Symbol symbol, std::span<const TermId> arguments);
  TermId new_variable(Symbol symbol);
  TermId first_unused(std::span<const std::string> pool, std::size_t& next);
  std::vector<TermId> build(const Outline& outline);
  std::vector<Substitution> read_substitutions(std::span<const std::string_view> texts, SlashOrder order);
  Substitution bind(std::span<const Outline::Bound> names, std::span<const TermId> terms);
  template <class Parse>
  Outline outline_of(std::string_view text, std::size_t* position, Parse parse);

  TermStore store_;
  Vocabulary vocabulary_;
  Convention convention_;
  std::optional<Synonyms> synonyms_;
  std::vector<TermId> variables_;
  std::size_t sorted_variables_ = 0;
  std::vector<std::string> pool_;
  std::size_t next_fresh_ = 0;
  std::size_t next_anonymous_ = 1;
};

}  // namespace mgu::unify
