// Reading and quoting the answers that hold terms.
#pragma once

#include <fmt/format.h>

#include "teach/notation.hpp"
#include "teach/text.hpp"
#include "unify/notation/print.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {

// A place in a text that holds words between its terms.
class Cursor {
 public:
  Cursor(unify::Workspace& workspace, std::string_view text) : workspace_(workspace), text_(text) {}

  // In any case. A word must not run on.
  bool take(std::string_view word) {
    const std::string_view next = rest();
    const bool runs_on =
        is_ascii_letter(word.back()) && next.size() > word.size() && is_ascii_letter(next[word.size()]);
    if (runs_on || lowered(next.substr(0, word.size())) != lowered(word)) return false;
    position_ += word.size();
    return true;
  }
  bool take_composition() { return take("o") || take("∘") || take("◦") || take("○"); }
  bool at_substitution() { return rest().find_first_of("{[") == 0 || rest().starts_with("∅"); }

  // `S o T` applies T first.
  unify::Substitution composition() {
    constexpr int max_factors = 500;
    unify::Substitution all = workspace_.read_substitution(text_, &position_);
    for (int factors = 1; take_composition(); ++factors) {
      if (factors == max_factors)
        fail(fmt::format("the limit on a composition is {} substitutions", max_factors));
      all = unify::compose(workspace_.store(), workspace_.read_substitution(text_, &position_), all);
    }
    return all;
  }
  // {…}, or ({…}) as if Unify were a function.
  std::vector<unify::Equation> equations() {
    const bool is_argument = rest().starts_with("({") && take("(");
    std::vector<unify::Equation> read = workspace_.read_equations(text_, &position_);
    if (is_argument && !take(")")) fail("expected `)`");
    return read;
  }
  unify::Equation equation() { return workspace_.read_equation(text_, &position_); }

  // `1.`, `1)` or `(1)`.
  void skip_number() {
    const std::size_t open = rest().starts_with('(') ? 1 : 0;
    const std::size_t end = rest().find_first_not_of("0123456789", open);
    if (end != open && end != std::string_view::npos && rest().find_first_of(".)") == end)
      position_ += end + 1;
  }

  std::string_view rest() {
    position_ = std::min(text_.find_first_not_of(blanks, position_), text_.size());
    while (text_.substr(position_).starts_with("\u00A0")) position_ += 2;
    return text_.substr(position_);
  }
  void expect_end() {
    if (!rest().empty()) fail(fmt::format("expected the end, but found `{}`", excerpt(rest(), 24)));
  }
  [[noreturn]] void fail(const std::string& message) const { throw unify::ReadError(message, position_); }

 private:
  unify::Workspace& workspace_;
  std::string_view text_;
  std::size_t position_ = 0;
};

// For feedback, where a long term is cut short.
inline std::string shown(const unify::Workspace& workspace, unify::Equation equation) {
  unify::Printer printer(workspace);
  return fmt::format("({} = {})", printer.abridged(equation.left), printer.abridged(equation.right));
}

}  // namespace mgu::teach
