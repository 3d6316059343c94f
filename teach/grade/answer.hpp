// A student's answer, and the graders of each kind.
#pragma once

#include <functional>

#include "teach/grade/reading/wording.hpp"
#include "teach/marks.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {

// Some lines of an answer, joined by spaces.
struct Passage {
  std::string text;
  std::size_t offset;  // in the answer
};

class Answer {
 public:
  explicit Answer(const Problem& problem);

  // Its first line is indented as on the sheet. Remarks, backquotes and a last full stop or `;;` are gone.
  [[nodiscard]] const std::string& text() const { return text_; }
  // The lines that are not blank. Each joins the passage before it, unless it `starts` a new one.
  using Starts = std::function<bool(std::string_view line, std::string_view before)>;
  [[nodiscard]] std::vector<Passage> passages(const Starts& starts) const;
  [[nodiscard]] Passage whole() const;

  // Whether it starts by saying that there is no type, or no unifier. `grade_type` sees if it then hedges.
  [[nodiscard]] bool denies() const;
  [[nodiscard]] std::string_view question() const { return question_; }

  // On the sheet.
  [[nodiscard]] std::size_t line_at(std::size_t offset) const;
  // The error's offset counts from `base`.
  [[nodiscard]] Mark unreadable(const unify::ReadError& error, std::size_t base = 0) const;

 private:
  std::string question_;
  std::string text_;
  std::size_t first_line_;
};

// For `right` out of `all` parts of an answer that is not correct, so never full.
int partial_credit(std::size_t right, std::size_t all);

struct TermQuestion;
struct EquationsQuestion;
struct TypeQuestion;

// These may throw at a limit.
Mark grade_type(TermQuestion& question, const Answer& answer);
Mark grade_term(TypeQuestion& question, const Answer& answer);
Mark grade_unifier(EquationsQuestion& question, const Answer& answer);
Mark grade_steps(EquationsQuestion& question, const Answer& answer);

}  // namespace mgu::teach
