#include "teach/grade/answer.hpp"

#include <fmt/format.h>

#include "teach/text.hpp"

namespace mgu::teach {
namespace {

// Puts spaces for each stretch from `open` to `close`, so that all else keeps its line and column.
std::string without_remarks(std::string_view text, std::string_view open, std::string_view close) {
  std::string kept;
  for (std::size_t start = text.find(open); start != std::string_view::npos; start = text.find(open)) {
    const std::size_t end = text.find(close, start + open.size());
    if (end == std::string_view::npos) break;
    kept += text.substr(0, start);
    for (std::string_view remark = text.substr(start, end + close.size() - start); !remark.empty();)
      kept += unify::take_character(remark) == '\n' ? '\n' : ' ';
    text.remove_prefix(end + close.size());
  }
  return kept.append(text);
}

// A word processor makes a dash of the `-` in an arrow, or a Wingdings sign of all of it.
std::string with_plain_arrows(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 3> arrows{
      {{"–>", "->"}, {"—>", "->"}, {"\uF0E0", "→"}}};
  std::string plain;
  for (const char byte : text) {
    plain += byte;
    for (const auto& [typed, meant] : arrows) {
      if (plain.ends_with(typed)) plain.replace(plain.size() - typed.size(), typed.size(), meant);
    }
  }
  return plain;
}

// Programs have comments of their own, and in a flat notation any sign may be an item.
std::string tidied(const Problem& problem) {
  if (problem.notation && lowered(*problem.notation) != "term") return problem.answer;
  std::string text = with_plain_arrows(problem.answer) + '\n';
  if (problem.question.find('`') == std::string::npos) std::replace(text.begin(), text.end(), '`', ' ');
  if (problem.kind == Kind::Term || problem.kind == Kind::Derive) return text;
  text = without_remarks(text, "(*", "*)");
  return problem.kind == Kind::TypeOf ? without_remarks(text, " #", "\n") : text;
}

}  // namespace

Answer::Answer(const Problem& problem)
    : text_(std::string(problem.answer_start.column - 1, ' ') + tidied(problem)),
      first_line_(problem.answer_start.line) {
  text_.erase(text_.find_last_not_of(blanks) + 1);
  if (text_.ends_with(";;")) text_.resize(text_.size() - 2);
  const bool ends_float =
      text_.size() > 1 && text_[text_.size() - 2] >= '0' && text_[text_.size() - 2] <= '9';
  if (text_.ends_with('.') && !ends_float) text_.pop_back();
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

bool is_denial(std::string_view text) {
  const std::string said = lowered(excerpt(text, std::string::npos));
  const std::string first_line = lowered(trimmed(trimmed(text).substr(0, trimmed(text).find('\n'))));
  const auto says = [&](std::string_view phrase) {
    if (!said.starts_with(phrase)) return false;
    const std::string_view rest = trimmed(std::string_view(said).substr(phrase.size()));
    const std::size_t reason = std::min(rest.find_first_not_of(":(,.;! "), rest.size());
    const std::string_view word = rest.substr(reason, rest.find(' ', reason) - reason);
    return word != "or" &&
           (rest.empty() || reason > 0 || first_line == phrase ||
            is_among(word, {"-", "--", "–", "—", "because", "by", "since", "as", "due", "occurs", "clash"}));
  };
  constexpr auto phrases = std::to_array<std::string_view>({"untypable",
                                                            "untypeable",
                                                            "not typable",
                                                            "not typeable",
                                                            "ill-typed",
                                                            "ill typed",
                                                            "not well typed",
                                                            "not well-typed",
                                                            "cannot be typed",
                                                            "no type",
                                                            "type error",
                                                            "fail",
                                                            "fails",
                                                            "failure",
                                                            "no unifier",
                                                            "not unifiable",
                                                            "cannot be unified",
                                                            "does not unify",
                                                            "no mgu",
                                                            "no solution",
                                                            "none",
                                                            "⊥"});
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
