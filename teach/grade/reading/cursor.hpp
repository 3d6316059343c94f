// A place in a text that holds words between its terms.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>

#include "unify/problem/workspace.hpp"

namespace mgu::teach {

// Whatever reads terms throws a `unify::ReadError` if there are none.
class Cursor {
 public:
  Cursor(unify::Workspace& workspace, std::string_view text) : workspace_(&workspace), text_(text) {}

  std::string_view rest();
  // The next word in lower case, unless it is a name from the problem.
  std::string word();
  // In any case. A word must not run on.
  bool take(std::string_view wanted);
  bool take_any(std::initializer_list<std::string_view> wanted);
  // `σ =` or `S1:` before a brace.
  bool take_label();
  // `1.`, `1)` or `(1)`.
  void skip_number();
  void skip_digits();
  // To the next brace, or else past a colon, if there is one.
  bool skip_to_set();
  // Past the end of the bracket that is open.
  void skip_past_bracket();

  bool take_composition() { return take_any({"o", "∘", "◦", "○"}); }
  bool at_substitution() { return rest().find_first_of("{[") == 0 || rest().starts_with("∅"); }
  // `S o T` applies T first.
  unify::Substitution composition();
  // A composition, or else all the rest as bindings without their braces.
  unify::Substitution bindings();
  // {…}, […], or ({…}) as if Unify were a function.
  std::vector<unify::Equation> equations();
  unify::Equation equation() { return workspace_->read_equation(text_, &position_); }

  // Reads, or stays where it is.
  template <class Result>
  std::optional<Result> attempt(Result (Cursor::*read)()) {
    const std::size_t start = position_;
    try {
      return (this->*read)();
    } catch (const unify::ReadError&) {
      position_ = start;
      return std::nullopt;
    }
  }

  void expect_end();
  [[noreturn]] void fail(const std::string& message) const { throw unify::ReadError(message, position_); }

 private:
  std::vector<unify::Equation> bare_equations() { return workspace_->read_equations(text_, &position_); }

  unify::Workspace* workspace_;
  std::string_view text_;
  std::size_t position_ = 0;
};

// For feedback, where a long term is cut short.
std::string shown(const unify::Workspace& workspace, unify::Equation equation);

}  // namespace mgu::teach
