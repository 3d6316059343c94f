#include "teach/check/read/lines.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "teach/check/read/scan.hpp"
#include "teach/check/rule_names.hpp"
#include "teach/text.hpp"

namespace mgu::teach::checking {
namespace {

// No spelling is longer than the sign that it replaces.
// clang-format off
constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"|->", ":="}, {"↦", ":="}, {"⇨", ":="}, {"⟼", ":="}, {"≔", ":="}, {"::", ":"},
    {"⊢", "|-"}, {"|--", "|-"}, {"|=", "|-"}, {"⊨", "|-"}, {"⊦", "|-"}, {"▷", "|-"}, {"⊳", "|-"},
    {"|–", "|-"}, {"|—", "|-"}, {"|−", "|-"}, {"\\vdash", "|-"},
    {"⊣", "-|"}, {"–|", "-|"}, {"—|", "-|"}, {"\\dashv", "-|"}, {"∣", "|"},
    {"∘", " o "}, {"◦", " o "}, {"○", " o "}, {"∪", "+"}, {"⊕", "+"}, {"∧", ","}, {"∅", "{}"}, {"Ø", "{}"},
    {"≐", "="}, {"≟", "="}, {"≜", "="}, {"≡", "="}, {"=?", "="}, {"∴", "so"},
    {"\t", ""}, {"\r", ""}, {"\u00A0", ""}, {"│", ""}, {"├", ""}, {"└", ""}, {"─", ""}, {"•", ""}, {"✓", ""},
});
// clang-format on

bool may_be_code(std::string_view sign, std::string_view term) {
  if (sign == "::") return term.find(sign) != nowhere || term.find('[') != nowhere;
  return sign[0] == '|' && term.find(sign) != nowhere;
}

void blank(std::string& text, std::size_t at, std::size_t length) {
  for (std::size_t index = at; index < at + length; ++index) text[index] = text[index] == '\n' ? '\n' : ' ';
}

// Of the remark that starts at this place, or 0.
std::size_t remark_length(std::string_view text, std::size_t at, std::string_view term) {
  const std::string_view rest = text.substr(at);
  if (rest.starts_with("(*") && !rest.starts_with("(*)"))
    return std::min(rest.find("*)"), rest.size() - 2) + 2;
  if (at > 0 && text[at - 1] != ' ' && text[at - 1] != '\n') return 0;
  for (const std::string_view sign : {"#", "//", "--", "%", "___", "==="}) {
    if (rest.starts_with(sign) && !rest.starts_with("-->") && term.find(sign) == nowhere)
      return std::min(rest.find('\n'), rest.size());
  }
  return 0;
}

// Of `1.`, `(2)`, `-` or the like.
std::size_t numbering_length(std::string_view line) {
  if (line.starts_with("- ") || line.starts_with("* ") || line.starts_with("> ")) return 1;
  if (line.starts_with("| ") && is_judgment(line)) return 1;
  // A branch of a drawn tree. The `|--` has become `|- ` by now.
  if ((line.starts_with("+--") || line.starts_with("|- ")) && is_judgment(line.substr(3)) &&
      is_rule_name(leading_word(trimmed(line.substr(3)))))
    return 3;
  const std::size_t open = line.starts_with('(') || line.starts_with('[') ? 1 : 0;
  const std::size_t end = line.find_first_not_of("0123456789.", open);
  if (end == open || end == nowhere) return 0;
  if (line.find_first_of(")]:", end) == end) return end + 1;
  return line[end] == ' ' && (line[end - 1] == '.' || is_judgment(line)) ? end : 0;
}

bool starts_with_any(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::any_of(starts.begin(), starts.end(),
                     [&](std::string_view start) { return text.starts_with(start); });
}

bool continues(std::string_view before, std::string_view line) {
  if (find_call(line) != nowhere) return false;
  if (is_judgment(line)) {
    return !is_judgment(before) && find_outside(before, "=") == nowhere &&
           (has_open_bracket(before) || before.ends_with(','));
  }
  const std::initializer_list<std::string_view> joints{",", ";", "->", "→", "-|", "|", "+", "*"};
  if (has_open_bracket(before) || starts_with_any(line, joints) || before.ends_with('=') ||
      before.ends_with(" o") || std::any_of(joints.begin(), joints.end(), [&](std::string_view joint) {
        return before.ends_with(joint);
      })) {
    return true;
  }
  if (is_judgment(before)) {
    return before.ends_with(':') || find_outside(before, ":", before.find("|-")) == nowhere ||
           starts_with_any(lowered(line), {":", "in ", "then ", "else ", "instance", "(instance", "by "});
  }
  // In Algorithm W, `= (S, t)` is the result of a call. All else that starts so carries on a calculation.
  if (!line.starts_with('=')) return line.starts_with("o ");
  const std::string_view last = split_outside(before, {"="}).back();
  const auto pair = inside(split_outside(line.substr(1), {"="}).front(), "(");
  const bool is_result =
      (pair && find_outside(*pair, ",") != nowhere) || lowered(line).find("fail") != nowhere;
  return !is_result || (unify_length(last) > 0 && !pair);
}

}  // namespace

std::string tidy_working(std::string_view answer, std::string_view term) {
  std::string text(answer);
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = std::string_view(text).substr(at);
    const auto known = std::find_if(spellings.begin(), spellings.end(), [&](const auto& each) {
      return rest.starts_with(each.first) && !may_be_code(each.first, term);
    });
    if (known != spellings.end()) {
      blank(text, at, known->first.size());
      text.replace(at, known->second.size(), known->second);
    }
    blank(text, at, remark_length(text, at, term));
    at += std::max<std::size_t>(1, literal_length(rest));
  }

  std::string_view before;
  std::size_t joined = 0;
  constexpr std::size_t max_joined = 200;  // each join looks at the whole passage again
  for (std::string_view line : lines_of(text)) {
    const auto offset = [&](std::string_view part) {
      return static_cast<std::size_t>(part.data() - text.data());
    };
    line = trimmed(line);
    for (std::size_t length = 0, count = 0; count < 64 && (length = numbering_length(line)) > 0; ++count) {
      blank(text, offset(line), length);
      line = trimmed(line);
    }
    if (line.empty()) continue;
    if (before.empty() || joined == max_joined || !continues(before, line)) {
      before = line;
      joined = 0;
      continue;
    }
    ++joined;
    for (std::size_t at = offset(before) + before.size(); at < offset(line); ++at) text[at] = ' ';
    before = std::string_view(text).substr(offset(before), offset(line) + line.size() - offset(before));
  }
  return text;
}

bool is_judgment(std::string_view line) { return line.find("|-") != nowhere; }

std::size_t find_call(std::string_view line) {
  for (const std::string_view call : {"W(", "W (", "w("}) {
    const std::size_t at = find_outside(line, call);
    if (at != nowhere && (at == 0 || word_length(line.substr(at - 1, 1)) == 0) &&
        !is_judgment(line.substr(0, at)))
      return at;
  }
  return nowhere;
}

std::size_t unify_length(std::string_view text) {
  const std::size_t length = word_length(text);
  const bool is_word = is_among(lowered(text.substr(0, length)), {"unify", "mgu", "unif", "solve"});
  return is_word && !trimmed(text.substr(length)).empty() ? length : 0;
}

}  // namespace mgu::teach::checking
