#include "teach/grade/answer.hpp"

#include <fmt/core.h>

#include "teach/text.hpp"

namespace mgu::teach {

Answer::Answer(const Problem& problem)
    : text_(std::string(problem.answer_start.column - 1, ' ') + problem.answer),
      first_line_(problem.answer_start.line) {
  text_.erase(text_.find_last_not_of(blanks) + 1);
  if (text_.ends_with(";;")) text_.resize(text_.size() - 2);
  const bool ends_float =
      text_.size() > 1 && text_[text_.size() - 2] >= '0' && text_[text_.size() - 2] <= '9';
  if (text_.ends_with('.') && !ends_float) text_.pop_back();
}

std::vector<Passage> Answer::passages(const std::function<bool(std::string_view)>& starts) const {
  std::vector<Passage> found;
  for (const std::string_view line : lines_of(text_)) {
    if (trimmed(line).empty()) continue;
    const auto offset = static_cast<std::size_t>(line.data() - text_.data());
    if (found.empty() || starts(trimmed(line))) found.push_back({"", offset});
    found.back().text.resize(offset - found.back().offset, ' ');
    found.back().text += line;
  }
  return found;
}

Passage Answer::whole() const {
  const std::vector<Passage> found = passages([](std::string_view) { return false; });
  return found.empty() ? Passage{"", 0} : found.front();
}

bool Answer::denies() const {
  const std::string said = lowered(excerpt(text_, std::string::npos));
  const auto says = [&](std::string_view phrase) {
    if (!said.starts_with(phrase)) return false;
    const std::string_view rest = trimmed(std::string_view(said).substr(phrase.size()));
    const std::string_view word = rest.substr(0, rest.find(' '));
    return rest.empty() || rest.find_first_of(":(,.;!") == 0 ||
           is_among(word, {"-", "--", "–", "—", "because", "by", "since", "as"});
  };
  constexpr auto phrases =
      std::to_array<std::string_view>({"untypable", "untypeable", "not typable", "not typeable", "ill-typed",
                                       "ill typed", "no type", "type error", "fail", "fails", "failure",
                                       "no unifier", "not unifiable", "no mgu", "no solution", "none", "⊥"});
  return std::any_of(phrases.begin(), phrases.end(), says);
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
