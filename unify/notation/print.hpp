// Terms as text, in the problem's own spelling and with the fewest parentheses.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "unify/problem/workspace.hpp"

namespace mgu::unify {

// A term that is small as a graph can be exponentially long as a text.
struct OutputTooLong : LimitExceeded {
  explicit OutputTooLong(std::size_t limit);
};

inline constexpr std::size_t default_output_limit = 8'000'000;

// A limit on many texts together.
class OutputBudget {
 public:
  explicit OutputBudget(std::size_t limit = default_output_limit) : limit_(limit) {}

  std::string spend(std::string text) {
    spent_ += text.size();
    if (spent_ > limit_) throw OutputTooLong(limit_);
    return text;
  }

  // Refuses terms that are bound to be too long, at the cost of their graph rather than of their text.
  void check_length(TermStore& store, const Substitution& substitution) const;

 private:
  std::size_t limit_;
  std::size_t spent_ = 0;
};

class Printer {
 public:
  // `ascii` respells operators, but not names. A text longer than `limit` bytes throws `OutputTooLong`.
  explicit Printer(const Workspace& workspace, bool ascii = false, std::size_t limit = default_output_limit)
      : store_(workspace.store()),
        vocabulary_(workspace.vocabulary()),
        convention_(workspace.convention()),
        ascii_(ascii),
        limit_(limit) {}

  // For a store whose variables are bound by links, and get their names only as they are printed.
  struct Variables {
    std::function<TermId(TermId)> find;
    std::function<std::string_view(TermId)> name;
  };
  Printer(const TermStore& store, const Vocabulary& vocabulary, const Workspace::Convention& convention,
          Variables variables, std::size_t limit)
      : store_(store),
        vocabulary_(vocabulary),
        convention_(convention),
        variables_(std::move(variables)),
        limit_(limit) {}

  // On one line, fit to stand in an equation or a substitution.
  std::string operator()(TermId term);
  // By itself, where a matrix has a line for each row.
  std::string alone(TermId term);
  // For a message, where a long term is cut short rather than refused.
  std::string abridged(TermId term);

  // The sign of an operator, or else the name of a constructor.
  [[nodiscard]] std::string_view head(TermId term) const;
  [[nodiscard]] bool is_infix(TermId term) const;

 private:
  // A text, or a term that needs parentheses if it is looser than `context`.
  struct Piece {
    std::string_view text;
    TermId term = no_term;
    Precedence context = Precedence::Any;
  };

  // Each turns the pieces into text. The first stops once it has more than `enough` bytes.
  std::string take_text(std::size_t enough);
  std::string flush();
  [[nodiscard]] std::string_view name(TermId term) const;
  [[nodiscard]] Precedence precedence(TermId term) const;
  [[nodiscard]] Spelling spelling(TermId term) const;
  [[nodiscard]] bool has_separator(TermId term) const;
  [[nodiscard]] bool needs_space(TermId left, TermId right) const;

  void add(std::string_view text) { pieces_.push_back({text}); }
  void add(TermId term, Precedence context) {
    pieces_.push_back({{}, variables_.find ? variables_.find(term) : term, context});
  }
  void add_compound(TermId term);
  void add_arguments(TermId term, std::string_view open, std::string_view close);
  void add_infix(TermId term);
  void add_prefix(TermId term);
  void add_postfix(TermId term);
  void add_list(TermId term);
  void add_sequence(TermId term, std::string_view row_end);

  const TermStore& store_;
  const Vocabulary& vocabulary_;
  const Workspace::Convention& convention_;
  Variables variables_;
  bool ascii_ = false;
  std::size_t limit_;
  std::vector<Piece> pieces_;  // a stack, in place of recursion
};

}  // namespace mgu::unify
