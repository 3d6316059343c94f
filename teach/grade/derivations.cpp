// Reads a student's derivation, a judgment from each line, and has it checked.
#include <fmt/format.h>

#include "teach/derive/check.hpp"
#include "teach/grade/answer.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using unify::ReadError;
using unify::TokenKind;

constexpr std::size_t nowhere = std::string_view::npos;

std::size_t find_turnstile(std::string_view line, std::size_t from = 0) {
  std::size_t ascii = line.find("|-", from);
  // Not the arrow of an Instance on a line of its own.
  if (ascii != nowhere && line.substr(ascii).starts_with("|->")) ascii = nowhere;
  return std::min(ascii, line.find("⊢", from));
}

// `Rule {x : type} |- expression : type  Instance: {…}`. The rule may stand in brackets, or last after `by`.
class JudgmentReader {
 public:
  JudgmentReader(TermQuestion& question, std::string_view line) : question_(question), line_(line) {}

  Judgment read() {
    std::string rule = leading_rule();
    Assumptions assumptions = environment();
    const std::size_t turnstile = find_turnstile(line_, position_);
    if (turnstile == nowhere || !trimmed(line_.substr(position_, turnstile - position_)).empty())
      parser().lexer().expected("`|-`");
    position_ = turnstile + (line_[turnstile] == '|' ? 2 : std::string_view("⊢").size());
    Expression subject = expression();

    TypeParser rest = parser();
    Judgment judgment{std::move(rule), std::move(assumptions), std::move(subject), rest.type(), {}};
    while (rest.lexer().peek().kind != TokenKind::End) remark(rest, judgment);
    return judgment;
  }

 private:
  TypeParser parser() { return {question_.table, line_, position_}; }

  std::string leading_rule() {
    const std::size_t start = line_.find_first_not_of(" \t0123456789.)-*([");
    const std::size_t end = std::min({line_.find('{'), line_.find("∅"), find_turnstile(line_)});
    if (start >= end || end == nowhere) {
      position_ = end == nowhere ? 0 : end;
      return "";
    }
    position_ = end;
    return std::string(trimmed(line_.substr(start, end - start)));
  }

  Assumptions environment() {
    TypeParser start = parser();
    const bool has_entries = start.take({"{"}) && !start.take({"}"});
    if (!has_entries) start.take({"∅"});
    position_ = start.lexer().position();
    Assumptions assumptions;
    for (bool more = has_entries; more;) {
      const std::string name = assumed_name();
      TypeParser entry = parser();
      assumptions[name] = entry.scheme();
      more = entry.take({",", ";"});
      if (!more && !entry.take({"}"})) entry.lexer().expected("`,` or `}`");
      position_ = entry.lexer().position();
    }
    return assumptions;
  }

  // Up to its colon. An operator stands in parentheses.
  std::string assumed_name() {
    const std::string_view rest = trimmed(line_.substr(position_));
    const std::size_t colon = rest.find(':', rest.starts_with('(') ? rest.find(')') : 0);
    const std::string_view name = trimmed(rest.substr(0, colon));
    const bool is_operator = name.size() > 2 && name.starts_with('(') && name.ends_with(')');
    const std::string_view bare = is_operator ? trimmed(name.substr(1, name.size() - 2)) : name;
    if (colon == nowhere || bare.empty() || bare.find_first_of(" ,{}") != nowhere)
      parser().lexer().expected("a name, a colon and its type");
    position_ = static_cast<std::size_t>(rest.data() - line_.data()) + colon + 1;
    return is_operator ? print_name(bare) : std::string(name);
  }

  // It ends at the last colon, since a type has none. Those of `Instance: {'a := int}` do not count.
  Expression expression() {
    const auto is_of_instance = [&](std::size_t at) {
      const std::string_view rest = trimmed(line_.substr(at + 1));
      return rest.starts_with('=') || rest.starts_with('{') || rest.starts_with("∅") ||
             line_.substr(0, at).ends_with(" Instance");
    };
    std::size_t colon = line_.rfind(':');
    while (colon != nowhere && colon > position_ && is_of_instance(colon))
      colon = line_.rfind(':', colon - 1);
    if (colon == nowhere || colon < position_) throw ReadError("expected `:` and a type", line_.size());
    try {
      const lang::Tree tree = question_.typer.parse(line_.substr(position_, colon - position_));
      Expression read = read_expression(tree, question_.typer.names(), tree.root);
      position_ = colon + 1;
      return read;
    } catch (const lang::Refusal& refusal) {
      throw ReadError(refusal.what(), position_ + refusal.diagnostic.span.begin);
    }
  }

  static void remark(TypeParser& rest, Judgment& judgment) {
    unify::Lexer& lexer = rest.lexer();
    if (rest.take({",", ";", "(", ")", "[", "]"})) return;
    if (!judgment.instance && rest.take({"Instance", "instance", "INSTANCE"})) {
      rest.take({":"});
      judgment.instance = rest.substitution();
      return;
    }
    rest.take({"by", "By"});
    if (!judgment.rule.empty() || lexer.peek().kind != TokenKind::Name)
      lexer.expected("the end of the judgment");
    judgment.rule = lexer.take().text;
    if (rest.take({"Rec", "rec"})) judgment.rule += "Rec";
  }

  TermQuestion& question_;
  std::string_view line_;
  std::size_t position_ = 0;
};

Mark judge_conclusion(TermQuestion& question, Type type) {
  unify::TermStore& store = question.table.store;
  const std::optional<Type> principal = question.typing.type;
  if (!principal || !unify::is_instance_of(store, type, *principal))
    return {Verdict::Wrong, "the term does not have the type in the conclusion"};
  if (unify::is_instance_of(store, *principal, type)) return {Verdict::Correct};
  return {Verdict::NotMostGeneral, "the derivation is valid, but only of an instance of the principal type",
          full_credit / 2};
}

}  // namespace

Mark grade_derivation(TermQuestion& question, const Answer& answer) {
  if (answer.denies()) return grade_type(question, answer);
  const Expression term = read_expression(question.tree, question.typer.names(), question.tree.root);
  std::vector<Passage> lines = answer.passages(
      [](std::string_view line, std::string_view) { return find_turnstile(line) != nowhere; });

  std::vector<Judgment> judgments;
  std::optional<Mark> unreadable;
  for (const Passage& line : lines) {
    if (judgments.size() > size_of(term) || unreadable) break;
    try {
      judgments.push_back(JudgmentReader(question, line.text).read());
    } catch (const ReadError& error) {
      unreadable = answer.unreadable(error, line.offset);
    }
  }

  // Read backwards, a derivation with its premises first has the usual form.
  if (!unreadable && !judgments.empty() && same(judgments.back().expression, term) &&
      !same(judgments.front().expression, term)) {
    lines.resize(judgments.size());
    std::reverse(lines.begin(), lines.end());
    std::reverse(judgments.begin(), judgments.end());
  }

  const Setting setting{[&](const std::string& name) { return question.typer.scheme_of(name); },
                        question.typing.restricts_values};
  const auto [right, fault] = check_derivation(question.table, term, judgments, setting);
  if (!fault && !unreadable) return judge_conclusion(question, judgments.front().type);
  Mark mark{Verdict::Wrong};
  if (unreadable) {
    mark = *unreadable;
  } else if (fault->judgment == lines.size()) {
    mark.feedback = fmt::format("the derivation stops short: {}", fault->reason);
  } else {
    mark.feedback = fmt::format("line {}: {}", answer.line_at(lines[fault->judgment].offset), fault->reason);
  }
  mark.credit = partial_credit(right, size_of(term));
  return mark;
}

}  // namespace mgu::teach
