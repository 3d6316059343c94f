#include "teach/grade/answer.hpp"

#include <fmt/format.h>

#include "teach/grade/reading/clauses.hpp"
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

using Respelling = std::pair<std::string_view, std::string_view>;

// clang-format off
// A word processor makes a dash of the `-` in an arrow, or a Wingdings sign of all of it.
constexpr auto arrows = std::to_array<Respelling>({
    {"–>", "->"}, {"—>", "->"}, {"−>", "->"}, {"\uF0E0", "→"}, {"-&gt;", "->"}, {"\u00A0", " "}});

// What would mean something else in a program.
constexpr auto mathematics = std::to_array<Respelling>({
    {"\\rightarrow", "→"}, {"\\Rightarrow", "⇒"}, {"\\to", "→"}, {"\\mapsto", "↦"}, {"\\times", "×"},
    {"\\circ", "∘"}, {"\\forall", "∀"}, {"\\emptyset", "∅"}, {"\\bot", "⊥"}, {"\\alpha", "α"}, {"\\beta", "β"},
    {"\\gamma", "γ"}, {"\\delta", "δ"}, {"\\sigma", "σ"}, {"\\tau", "τ"}, {"\\theta", "θ"}, {"\\{", " {"},
    {"\\}", " }"}, {"$", " "}, {"**", "  "}, {"“", " "}, {"”", " "}, {"\"", " "}, {"-->", " ->"}, {"- >", " ->"},
    {"<-", ":="}, {"´", "'"}, {"✓", " "}, {"\n•", "\n "}, {"for all ", "forall  "}, {"For all ", "forall  "}});
// clang-format on

// Whatever the question itself has keeps its meaning.
std::string respelled(std::string_view text, std::span<const Respelling> respellings,
                      std::string_view question) {
  std::string plain;
  for (const char byte : text) {
    plain += byte;
    for (const auto& [typed, meant] : respellings) {
      if (byte == typed.back() && plain.ends_with(typed) && question.find(typed) == std::string_view::npos)
        plain.replace(plain.size() - typed.size(), typed.size(), meant);
    }
  }
  return plain;
}

// Backquotes fence an answer, but in `a -> `a they are mistaken for quotes.
void read_backquotes(std::string& text) {
  bool is_fenced = false;
  for (std::size_t at = 0; at + 1 < text.size(); ++at) {
    if (text[at] == '`' && at > 0 && !is_ascii_letter(text[at + 1])) is_fenced = true;
  }
  std::replace(text.begin(), text.end(), '`', is_fenced ? ' ' : '\'');
}

void drop_bullets(std::string& text) {
  for (const std::string_view line : lines_of(text)) {
    if (trimmed(line).starts_with("- ") || trimmed(line).starts_with("* "))
      text[static_cast<std::size_t>(trimmed(line).data() - text.data())] = ' ';
  }
}

// Programs have comments of their own, and in a flat notation any sign may be an item.
std::string tidied(const Problem& problem) {
  if (problem.notation && lowered(*problem.notation) != "term") return problem.answer;
  std::string text = respelled(problem.answer, arrows, "") + '\n';
  if (problem.question.find('`') == std::string::npos) read_backquotes(text);
  if (problem.kind == Kind::Term) return respelled(text, std::array{Respelling{"lambda ", "λ"}}, "");
  if (problem.kind == Kind::Derive) return text;
  if (problem.kind != Kind::TypeOf && problem.question.find(" - ") == std::string::npos) drop_bullets(text);
  return respelled(without_remarks(text, "(*", "*)"), mathematics,
                   problem.kind == Kind::TypeOf ? "" : std::string_view(problem.question));
}

}  // namespace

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
