#include "teach/grade/reading/tidy.hpp"

#include <array>
#include <span>
#include <unordered_set>

#include "lang/lex/lexer.hpp"
#include "teach/grade/reading/wording.hpp"
#include "teach/text.hpp"
#include "unify/notation/tokens.hpp"
#include "unify/notation/type_names.hpp"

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

constexpr auto latex = std::to_array<Respelling>({
    {"\\rightarrow", "→"}, {"\\Rightarrow", "⇒"}, {"\\to", "→"}, {"\\mapsto", "↦"}, {"\\times", "×"},
    {"\\circ", "∘"}, {"\\forall", "∀"}, {"\\emptyset", "∅"}, {"\\bot", "⊥"}, {"\\alpha", "α"}, {"\\beta", "β"},
    {"\\gamma", "γ"}, {"\\delta", "δ"}, {"\\sigma", "σ"}, {"\\tau", "τ"}, {"\\theta", "θ"}, {"\\Gamma", "Γ"},
    {"\\lambda", "λ"}, {"\\{", " {"}, {"\\}", " }"}, {"$", " "}});

constexpr auto lambdas = std::to_array<Respelling>({{"\\lambda", "λ"}, {"lambda ", "λ"}});

// What would mean something else in a program.
constexpr auto mathematics = std::to_array<Respelling>({
    {"**", "  "}, {"“", " "}, {"”", " "}, {"\"", " "}, {"-->", " ->"}, {"- >", " ->"}, {"<-", ":="}, {"´", "'"},
    {"⟨", "{"}, {"⟩", "}"}, {" & ", " , "}, {"✓", " "}, {"\n•", "\n "}, {"for all ", "forall  "},
    {"For all ", "forall  "}});
// clang-format on

// Whatever the question itself has keeps its meaning.
std::string respelled(std::string_view text, std::span<const Respelling> respellings,
                      std::string_view question) {
  const auto is_next = [&](const Respelling& each) {
    const std::string_view typed = each.first;
    if (!text.starts_with(typed)) return false;
    // `\total` is no `\to`.
    const bool runs_on = is_ascii_letter(typed.back()) && !opening_word(text.substr(typed.size(), 1)).empty();
    return !runs_on && question.find(typed) == std::string_view::npos;
  };
  std::string plain;
  while (!text.empty()) {
    const auto found = std::find_if(respellings.begin(), respellings.end(), is_next);
    plain += found == respellings.end() ? text.substr(0, 1) : found->second;
    text.remove_prefix(found == respellings.end() ? 1 : found->first.size());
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

// `σ(x) = a` binds x.
void drop_substitution_names(std::string& text, std::string_view question) {
  for (const std::string_view call : {"σ(", "θ(", "S("}) {
    if (question.find(call) != std::string_view::npos) continue;
    for (std::size_t at = text.find(call); at != std::string::npos; at = text.find(call, at + 1)) {
      const std::size_t close = text.find_first_of("(), \n", at + call.size());
      const bool starts_word = at == 0 || !is_ascii_letter(text[at - 1]);
      if (!starts_word || close == std::string::npos || text.compare(close, 3, ") =") != 0) continue;
      text[close] = ' ';
      text.replace(at, call.size(), "  ");
    }
  }
}

// After a whole type, `x` can only be a keyboard's ×.
void read_crosses(std::string& text) {
  for (std::size_t at = text.find(" x "); at != std::string::npos; at = text.find(" x ", at + 1)) {
    const std::size_t start = text.find_last_of(" (>", at - std::min<std::size_t>(at, 1)) + 1;
    const std::string_view word = std::string_view(text).substr(start, at - std::min(at, start));
    if (unify::is_known_type(word) || unify::is_container(word) || unify::is_marked(word)) text[at + 1] = '*';
  }
}

// Calls `visit` with the start and the length of each name.
void for_each_name(std::string_view text, const auto& visit) {
  const auto is_part = [](char byte) {
    return is_ascii_letter(byte) || (byte >= '0' && byte <= '9') || byte == '_' || byte == '\'';
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t start = at;
    while (at < text.size() && is_part(text[at])) ++at;
    if (at > start) visit(start, at - start);
  }
}

// Whether what comes next is in the term of a judgment, and so is neither a type nor a rule.
bool leads_into_term(std::string_view before) {
  constexpr std::size_t reach = 400;
  before.remove_prefix(before.size() - std::min(before.size(), reach));
  before.remove_prefix(before.find_last_of(":\n") + 1);
  constexpr auto turnstiles = std::to_array<std::string_view>({"|-", "⊢", "▷", "\\vdash"});
  return std::any_of(turnstiles.begin(), turnstiles.end(),
                     [&](std::string_view sign) { return before.find(sign) != std::string_view::npos; });
}

}  // namespace

std::string with_letters_apart(std::string_view text, std::string_view question) {
  constexpr std::string_view small_letters = "abcdefghijklmnopqrstuvwxyz";
  std::string bound;
  std::unordered_set<std::string_view> own;
  for_each_name(question,
                [&](std::size_t start, std::size_t length) { own.insert(question.substr(start, length)); });
  for_each_name(text, [&](std::size_t start, std::size_t length) {
    const std::string_view name = text.substr(start, length);
    const bool is_bound = (text.substr(0, start).ends_with("λ") || text.substr(0, start).ends_with('\\')) &&
                          text.substr(start + length).starts_with('.');
    if (!is_bound || (length > 1 && own.contains(name))) return;
    for (const char letter : small_letters) {
      if (name.find(letter) != std::string_view::npos && bound.find(letter) == std::string::npos)
        bound += letter;
    }
  });

  std::string apart;
  std::size_t copied = 0;
  for_each_name(text, [&](std::size_t start, std::size_t length) {
    const std::string_view name = text.substr(start, length);
    if (name.find_first_not_of(bound) != std::string_view::npos || own.contains(name) ||
        lang::is_reserved(name) || (!question.empty() && !leads_into_term(text.substr(0, start))))
      return;
    apart += text.substr(copied, start + 1 - copied);
    for (const char letter : name.substr(1)) apart += {' ', letter};
    copied = start + length;
  });
  return apart.append(text.substr(copied));
}

// Programs have comments of their own, and in a flat notation any sign may be an item.
std::string tidied(const Problem& problem) {
  if (problem.notation && lowered(*problem.notation) != "term") return problem.answer;
  std::string text = respelled(problem.answer, arrows, "") + '\n';
  if (problem.question.find('`') == std::string::npos) read_backquotes(text);
  if (problem.kind == Kind::Term) return respelled(text, lambdas, "");
  const std::string_view own = problem.kind == Kind::TypeOf ? "" : std::string_view(problem.question);
  text = respelled(text, latex, own);
  if (problem.kind == Kind::Derive) return with_letters_apart(text, own);
  if (problem.kind == Kind::TypeOf) {
    read_crosses(text);
  } else {
    if (own.find(" - ") == std::string_view::npos) drop_bullets(text);
    drop_substitution_names(text, own);
  }
  return respelled(without_remarks(text, "(*", "*)"), mathematics, own);
}

}  // namespace mgu::teach
