#include "teach/grade/answer.hpp"

#include <fmt/format.h>

#include "teach/grade/reading/clauses.hpp"
#include "teach/grade/reading/tidy.hpp"
#include "teach/text.hpp"

namespace mgu::teach {

Answer::Answer(const Problem& problem)
    : question_(problem.question),
      text_(std::string(problem.answer_start.column - 1, ' ') + tidied(problem)),
      first_line_(problem.answer_start.line) {
  text_.erase(text_.find_last_not_of(blanks) + 1);
  // In a derivation, `?` stands for what is still to be found.
  text_.erase(text_.find_last_not_of(problem.kind == Kind::Derive ? ";" : ";!?") + 1);
  const bool ends_float =
      text_.size() > 1 && text_[text_.size() - 2] >= '0' && text_[text_.size() - 2] <= '9';
  if (text_.ends_with('.') && !ends_float) text_.pop_back();
  // Prolog, asked for a second solution.
  const std::size_t more = text_.rfind(" ;");
  if (more != std::string::npos && trimmed(std::string_view(text_).substr(more + 2)) == "false")
    text_.resize(more);
}

std::vector<Passage> Answer::passages(const Starts& starts) const {
  std::vector<Passage> found;
  for (const std::string_view line : lines_of(text_)) {
    if (trimmed(line).empty()) continue;
    const auto offset = static_cast<std::size_t>(line.data() - text_.data());
    if (found.empty() || starts(trimmed(line), trimmed(found.back().text))) found.push_back({"", offset});
    found.back().text.resize(offset - found.back().offset, ' ');
    found.back().text += line;
  }
  return found;
}

Passage Answer::whole() const {
  const std::vector<Passage> found = passages([](std::string_view, std::string_view) { return false; });
  return found.empty() ? Passage{"", 0} : found.front();
}

bool Answer::denies() const {
  for (const Clause& clause : clauses_of(text_)) {
    if (clause.text.find("|-") != std::string_view::npos || clause.text.find("⊢") != std::string_view::npos)
      break;
    if (is_denial(clause.text)) return true;
    if (!is_prose(clause.text)) break;
  }
  return false;
}

std::size_t Answer::line_at(std::size_t offset) const {
  return first_line_ + unify::place_of(text_, offset).line - 1;
}

Mark Answer::unreadable(const unify::ReadError& error, std::size_t base) const {
  const std::size_t offset = base + error.offset;
  return {Verdict::Unreadable, fmt::format("reading stopped at line {}, column {}: {}", line_at(offset),
                                           unify::place_of(text_, offset).column, error.what())};
}

int partial_credit(std::size_t right, std::size_t all) {
  return std::min(full_credit - 1, static_cast<int>(right * full_credit / all));
}

}  // namespace mgu::teach
