#include "teach/check/read/judgments.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "teach/check/read/scan.hpp"
#include "teach/check/rule_names.hpp"
#include "teach/grade/answer.hpp"
#include "teach/text.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach::checking {
namespace {

// A rule's name may hold hyphens and arrows, and `Let Rec` has a space.
std::size_t rule_length(std::string_view text) {
  if (lowered(text.substr(0, 7)) == "let rec") return 7;
  return std::min(text.find_first_of(" {[(:,;+"), text.size());
}

Expression parse_expression(const PieceReader& values, Typer& typer, std::string_view text) {
  try {
    const lang::Tree tree = typer.parse(text);
    return read_expression(tree, typer.names(), tree.root);
  } catch (const lang::Refusal& refusal) {
    values.fail(text.substr(std::min<std::size_t>(refusal.diagnostic.span.begin, text.size())),
                refusal.what());
  }
}

// Takes labels and the rule from the front of what stands before the turnstile. An entry's name starts in
// lower case and has a colon after it, which tells `abs : int` from `Abs: x : int`.
std::string take_rule(const PieceReader& values, std::string_view& text) {
  std::string rule;
  while (!text.empty()) {
    const auto held = inside(text.substr(0, group_length(text)), "([");
    const std::size_t length = held ? group_length(text) : rule_length(text);
    const std::string_view word = held.value_or(text.substr(0, length));
    std::string_view rest = trimmed(text.substr(length));
    const bool has_colon = rest.starts_with(':') && !rest.starts_with(":=");
    if (word.empty() || values.is_defined(word) || word.find_first_of(":.") != nowhere) break;
    if (has_colon && (word[0] < 'A' || word[0] > 'Z') && !(held && is_rule_name(word))) {
      const std::string_view next = split_outside(rest.substr(1), {","}).front();
      if (!next.empty() && !next.starts_with('{') && find_outside(next, ":") == nowhere) break;
    }
    const bool is_known = is_rule_name(word);
    const bool is_filler =
        is_among(lowered(word), {"so", "thus", "hence", "therefore", "by", "rule", "step"});
    const bool is_label = is_filler || (!is_known && has_colon);
    const bool starts_environment = rest.empty() || rest.find_first_of(",;+") == 0 || text[length] != ' ';
    if (!is_known && !is_label && (held || starts_environment)) break;
    if (!is_label && !rule.empty()) break;
    if (!is_label) rule = word;
    text = has_colon ? trimmed(rest.substr(1)) : rest;
  }
  return rule;
}

// Where a remark, a rule or an Instance starts after a formula, or the formula's end.
std::size_t remark_start(std::string_view text) {
  for (std::size_t at = 0; (at = find_outside(text, " ", at)) != nowhere; ++at) {
    const std::string_view rest = text.substr(at + 1);
    const std::string_view held = inside(rest.substr(0, group_length(rest)), "([").value_or(rest);
    const std::string_view word = held.substr(0, rule_length(held));
    const bool is_type_word =
        unify::is_known_type(word) || unify::is_container(word) || is_among(lowered(word), {"id", "empty"});
    const bool is_rule = word.size() > 1 && word.size() == held.size() && !is_type_word &&
                         ((word[0] >= 'A' && word[0] <= 'Z') || held.data() != rest.data()) &&
                         is_rule_name(word);
    if (is_rule || rest.starts_with("- ") || rest.starts_with("<-- ") ||
        is_among(lowered(leading_word(held)),
                 {"by", "because", "since", "as", "from", "using", "where", "with", "which", "note", "the",
                  "this", "here", "fresh", "or", "maybe"})) {
      return at;
    }
  }
  return text.size();
}

// What follows the type and the outcome.
void take_remarks(const PieceReader& values, std::string_view text, Pieces& pieces) {
  for (bool may_be_rule = true; !(text = trimmed(text)).empty();) {
    const std::string word = lowered(leading_word(text));
    if (may_be_rule) refuse_alternative(values, text);
    if (text[0] == '/' || (text[0] == '\'' && may_be_rule))
      values.fail(text, "expected the end of the judgment");
    std::size_t length = std::max<std::size_t>(1, rule_length(text));
    if (word == "instance") {
      text = trimmed(text.substr(word.size()));
      if (text.starts_with(':')) text = trimmed(text.substr(1));
      length = text.find_first_of("{[") == 0 ? group_length(text)
                                             : std::min(remark_start(text), find_outside(text, ")"));
      pieces.instance = text.substr(0, length);
    } else if (word == "by" || word == "rule" || word == "the") {
      may_be_rule = may_be_rule || word == "by";
    } else if (!word.empty() || text.starts_with("->") || text.starts_with("→")) {
      length = std::min(length, text.find_first_of(")]."));
      if (may_be_rule && pieces.claim.rule.empty() && is_rule_name(text.substr(0, length)))
        pieces.claim.rule = text.substr(0, length);
      may_be_rule = false;
    } else {
      length = 1;
    }
    text.remove_prefix(length);
  }
}

}  // namespace

void refuse_alternative(const PieceReader& values, std::string_view text) {
  const std::string word = lowered(leading_word(text.substr(text.starts_with('(') ? 1 : 0)));
  if (is_among(word, {"or", "maybe", "alternatively", "perhaps"}))
    values.fail(text, "expected one answer, but found another");
}

std::string_view without_remark(const PieceReader& values, std::string_view text) {
  const std::size_t end = remark_start(text);
  refuse_alternative(values, trimmed(text.substr(end)));
  text = trimmed(text.substr(0, end));
  return text.ends_with(',') || text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

Pieces split_judgment(PieceReader& values, Typer& typer, std::string_view line) {
  const std::size_t turnstile = find_outside(line, "|-");
  if (turnstile == nowhere) values.fail(line, "a bracket is not closed before `|-`");
  std::string_view environment = trimmed(line.substr(0, turnstile));
  std::string rule = take_rule(values, environment);

  // The colon of an annotation, as in `λx:int. x`, leaves no expression before it.
  const std::string_view body = line.substr(turnstile + 2);
  std::size_t colon = find_outside(body, ":");
  if (colon == nowhere) values.fail(body.substr(body.size()), "expected `:` and a type");
  std::optional<Expression> expression;
  for (int tries = 1; !expression; ++tries) {
    constexpr int max_annotations = 40;
    try {
      expression = parse_expression(values, typer, body.substr(0, colon));
    } catch (const unify::ReadError&) {
      colon = find_outside(body, ":", colon + 1);
      if (colon == nowhere || tries == max_annotations) throw;
    }
  }

  Pieces pieces{{values.offset_of(line), *std::move(expression), std::move(rule)}, environment};
  std::string_view rest = trimmed(body.substr(colon + 1));
  if (rest.starts_with("∀") || is_among(lowered(leading_word(rest)), {"all", "forall"})) {
    const std::size_t dot = std::min(rest.find('.'), rest.size() - 1) + 1;
    pieces.scheme = rest.substr(0, dot + type_length(rest.substr(dot)));
    return pieces;
  }
  pieces.type = rest.substr(0, type_length(rest));
  if (pieces.type.empty()) values.fail(rest, "expected a type");
  rest = trimmed(rest.substr(pieces.type.size()));
  const std::size_t sign = rest.starts_with("-|") ? 2 : rest.find_first_of("|,;") == 0 ? 1 : 0;
  const bool is_marked = sign == 2 || rest.starts_with('|');
  if (is_marked || (lowered(rest).find("instance") == nowhere &&
                    rest.substr(0, remark_start(rest)).find('=') != nowhere)) {
    rest.remove_prefix(sign);
    // TAPL's subscript lists the fresh variables.
    const std::size_t group = group_length(rest);
    if (rest.starts_with('_')) {
      rest.remove_prefix(std::max(1 + group_length(rest.substr(1)), word_length(rest)));
    } else if (group > 0 && rest.substr(0, group).find_first_of("=:/>") == nowhere &&
               group < remark_start(rest)) {
      rest.remove_prefix(group);
    }
    pieces.outcome = without_remark(values, rest);
    rest.remove_prefix(remark_start(rest));
  }
  take_remarks(values, rest, pieces);
  return pieces;
}

std::vector<std::string_view> judgments_in(std::string_view line) {
  std::vector<std::string_view> judgments;
  for (std::size_t turnstile = find_outside(line, "|-"); turnstile != nowhere;
       turnstile = find_outside(line, "|-")) {
    const std::size_t next = find_outside(line, "|-", turnstile + 2);
    const std::size_t colon = find_outside(line, ":", turnstile);
    if (next == nowhere || colon > next) break;
    // The widest gap between the two parts them.
    std::size_t gap = nowhere;
    for (std::string spaces = "  ";
         spaces.size() < 40 && find_outside(line.substr(0, next), spaces, colon) != nowhere; spaces += ' ')
      gap = find_outside(line.substr(0, next), spaces, colon);
    if (gap == nowhere) break;
    judgments.push_back(line.substr(0, gap));
    line = trimmed(line.substr(gap));
  }
  judgments.push_back(line);
  return judgments;
}

std::optional<std::string_view> result_in(std::string_view line) {
  if (line.starts_with('=') && !line.starts_with("=>")) return trimmed(line.substr(1));
  if (is_among(lowered(leading_word(line)), {"return", "returns", "result", "gives"}))
    line.remove_prefix(word_length(line));
  line = trimmed(line.substr(std::min(line.find_first_not_of(" :=->"), line.size())));
  const auto pair = inside(line, "(");
  return pair && find_outside(*pair, ",") != nowhere ? std::optional(line) : std::nullopt;
}

Pieces split_call(PieceReader& values, Typer& typer, std::string_view& line) {
  const std::string_view group = trimmed(line.substr(1));
  const auto held = inside(group.substr(0, group_length(group)), "(");
  if (!held) values.fail(group, "this bracket is not closed");
  const std::string_view text = split_outside(*held, {","}).back();
  const std::string_view environment = held->substr(0, static_cast<std::size_t>(text.data() - held->data()));
  Pieces pieces{{values.offset_of(line), parse_expression(values, typer, text)}, trimmed(environment)};
  line = trimmed(group.substr(group_length(group)));
  return pieces;
}

void split_result(PieceReader& values, std::string_view text, Pieces& call) {
  const std::string_view result = without_remark(values, split_outside(text, {"="}).back());
  if (is_denial(result) || result == "?") {
    call.type = result == "?" ? result : "fail";
    return;
  }
  const auto held = inside(result.substr(0, group_length(result)), "([");
  const std::vector<std::string_view> halves = split_outside(held.value_or(result), {","});
  if (halves.size() != 2) values.fail(result, "expected a substitution and a type, as in `(I, int)`");
  // Some books put the type first.
  const bool is_type_first = halves[1].starts_with('{') || halves[1] == "[]" ||
                             (halves[1] == "I" && halves[0] != "I") ||
                             (values.is_defined(halves[1]) && !values.is_defined(halves[0]) &&
                              !halves[0].starts_with('{') && halves[0] != "I");
  call.outcome = halves[is_type_first ? 1 : 0];
  call.type = halves[is_type_first ? 0 : 1];
}

}  // namespace mgu::teach::checking
