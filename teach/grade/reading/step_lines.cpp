#include "teach/grade/reading/step_lines.hpp"

#include <utility>

#include "teach/grade/reading/cursor.hpp"
#include "teach/grade/reading/rule_names.hpp"
#include "teach/grade/reading/wording.hpp"

namespace mgu::teach {
namespace {

bool starts_step(std::string_view line, std::string_view before) {
  int depth = 0;
  for (const char byte : before.substr(before.size() - std::min<std::size_t>(before.size(), 4'000)))
    depth += nesting_of(byte);
  if (line.starts_with('=') || opening_word(line) == "unify") return true;
  constexpr auto waiting =
      std::to_array<std::string_view>({" o", "}o", "∘", "◦", "○", "=", ",", "nify", "NIFY", " by", " on"});
  return depth <= 0 && !is_among(opening_word(line), {"o", "on"}) && !line.starts_with("∘") &&
         std::none_of(waiting.begin(), waiting.end(),
                      [&](std::string_view end) { return before.ends_with(end); });
}

// `{…} => {…}` has two steps on one line.
std::vector<Passage> one_for_each_set(const std::vector<Passage>& lines) {
  std::vector<Passage> parts;
  for (const auto& [text, offset] : lines) {
    std::size_t start = 0;
    for (std::size_t end = text.find("} "); end != std::string::npos; end = text.find("} ", end + 1)) {
      const std::string_view next = std::string_view(text).substr(end + 1, 12);
      if (!is_among(trimmed(next.substr(0, next.find('{'))), {"=>", "==>", "->", "⇒", "→", "⟹", "="}) ||
          next.find('{') == std::string_view::npos)
        continue;
      parts.push_back({text.substr(start, end + 1 - start), offset + start});
      start = end + 1;
    }
    parts.push_back({text.substr(start), offset + start});
  }
  return parts;
}

// `3. = Unify {…} o {…} by Orient on (a = x)`. The rule may also come first, or stand in brackets.
class StepReader {
 public:
  StepReader(unify::Workspace& workspace, const Passage& passage)
      : cursor_(workspace, passage.text), line_{.offset = passage.offset} {}

  // A line that ends by saying that its equations fail gives two.
  std::vector<StepLine> read() {
    cursor_.skip_number();
    const std::string_view all = cursor_.rest();
    read_heading();
    const bool is_set_next = line_.says_unify || cursor_.at_substitution();
    if (says_fail_ || (is_denial(all) && (failing_rule_ || !is_set_next)) ||
        (failing_rule_ && cursor_.rest().empty())) {
      line_.form = StepLine::Form::Fail;
      read_failure(all);
      return {line_};
    }
    failing_rule_.reset();
    // Words may lead from the rule to its outcome.
    if (!is_set_next && (!line_.rules.empty() || is_prose(all))) cursor_.skip_to_set();
    if (line_.says_unify || at_terms()) {
      read_state();
      read_reason();
    } else if (!line_.rules.empty()) {
      line_.form = StepLine::Form::Reason;
    } else if (!is_prose(all) && !cursor_.rest().empty()) {
      cursor_.fail("expected equations, a substitution or `Fail`");
    }
    if (!says_fail_) return {line_};
    StepLine failure{.form = StepLine::Form::Fail, .offset = line_.offset};
    if (failing_rule_) failure.rules = {*failing_rule_};
    return {line_, failure};
  }

 private:
  [[nodiscard]] bool at_terms() {
    const std::string_view rest = cursor_.rest();
    if (cursor_.at_substitution()) return true;
    return !starts_as_prose(rest) &&
           (rest.find_first_of("=/>") != std::string_view::npos || rest.find("↦") != std::string_view::npos ||
            rest.find("≐") != std::string_view::npos);
  }

  // All that may come before the equations: signs, a label and a rule.
  void read_heading() {
    while (!line_.says_unify && !says_fail_) {
      const std::string word = cursor_.word();
      if (word == "unify" || word == "unif") {
        line_.says_unify = cursor_.take(word);
      } else if (!cursor_.take_label() && !take_bracketed_rules() && !take_rules(false) && !take_link()) {
        if (word.size() < 2 ||
            !(announces(word) || is_among(word, {"by", "step", "then", "apply", "start", "now"})))
          return;
        cursor_.take(word);
        if (word == "step") cursor_.skip_digits();
      }
    }
  }

  bool take_link() {
    return cursor_.take_any(
        {"=", ">", "-", ":", ",", "→", "⇒", "⟹", "⟶", "⇝", "↝", "~>", "⊢", "•", "≡", "_"});
  }

  bool take_bracketed_rules() {
    const Cursor start = cursor_;
    if (cursor_.take_any({"(", "["})) {
      cursor_.take("by");
      if (take_rules(true)) {
        cursor_.skip_past_bracket();
        return true;
      }
    }
    cursor_ = start;
    return false;
  }

  // `Orient`, `variable elimination`, `Decompose twice and Swap`, and then `on (a = x)`.
  bool take_rules(bool is_reason) {
    bool has_taken = false;
    for (Cursor last = cursor_;; last = cursor_) {
      while (cursor_.take_any(
                 {"the", "rule", "variable", "var", "term", "symbol", "constructor", "function", "u-"}) ||
             (has_taken && cursor_.take_any({",", "+", "&", "-", "and", "then", "twice", "x2"}))) {
      }
      const std::string word = cursor_.word();
      const std::optional<RuleName> name = unification_rule_named(word);
      // "The substitution is" announces the result.
      const bool is_label = word == "substitution" && !is_reason;
      if (has_taken && word == "or") cursor_.fail("this is a second rule, and only one may be given");
      if (is_among(word, {"fail", "fails", "failure"})) {
        says_fail_ = true;
      } else if (!name || is_label) {
        cursor_ = last;
        break;
      } else if (name->fails) {
        if (!failing_rule_) failing_rule_ = name->rule;
      } else {
        line_.rules.push_back(name->rule);
      }
      has_taken = true;
      cursor_.take(word);
    }
    if (!has_taken) return false;
    cursor_.take("rule");
    if (cursor_.take_any({"on", "with", "to", "of", "in"})) line_.on = cursor_.attempt(&Cursor::equation);
    return true;
  }

  void read_state() {
    // The equations and the substitution as a pair.
    const Cursor start = cursor_;
    const bool is_pair =
        cursor_.rest().starts_with("({") && !Cursor(cursor_).attempt(&Cursor::equations) && cursor_.take("(");
    read_both();
    if (is_pair && !cursor_.take(")")) start.fail("this `(` is never closed");
  }

  void read_both() {
    line_.has_brackets = cursor_.at_substitution() || line_.says_unify;
    line_.form = StepLine::Form::State;
    if (line_.says_unify) {
      line_.equations = cursor_.equations();
    } else if (auto equations = cursor_.attempt(&Cursor::equations)) {
      line_.equations = std::move(*equations);
    } else if (auto result = cursor_.attempt(&Cursor::bindings)) {
      line_.form = StepLine::Form::Result;
      line_.substitution = std::move(result);
      return;
    } else {
      cursor_.equations();  // for its error
    }
    if (cursor_.take_composition()) {
      line_.is_composed = true;
      line_.substitution = cursor_.composition();
      return;
    }
    const Cursor end = cursor_;
    cursor_.take_any({";", ",", "|", "with"});
    cursor_.take_label();
    if (cursor_.at_substitution()) line_.substitution = cursor_.attempt(&Cursor::composition);
    if (!line_.substitution) cursor_ = end;
  }

  // Words may follow the rule, and are not judged.
  void read_reason() {
    while (take_link() || cursor_.take_any({";", ".", "//", "#", "%", "—", "–"})) {
    }
    const bool promises_rule = cursor_.take_any({"by", "using", "via"});
    const std::string_view reason = cursor_.rest();
    const bool cites_number = lowered(reason).find("rule ") <= 1;
    if (take_bracketed_rules() || take_rules(true) || reason.empty() || cites_number) {
      while (take_link()) {
      }
      if (cursor_.rest().starts_with('{')) cursor_.expect_end();
      says_fail_ = says_fail_ || ((failing_rule_ || !opens_reason(cursor_.word())) && is_denial(reason));
    } else if (promises_rule && reason.find_first_of("(0123456789") != 0) {
      cursor_.fail("expected Delete, Decompose, Orient or Eliminate");
    } else if (!promises_rule && !is_prose(reason.substr(reason.starts_with('(') ? 1 : 0)) &&
               !is_denial(reason)) {
      cursor_.expect_end();
    } else if (opens_alternative(cursor_.word())) {
      cursor_.fail("this is a second answer, and only one may be given");
    } else {
      says_fail_ = is_denial(reason);
    }
  }

  // The first rule that is named counts, so `Fail by Eliminate (occurs check)` names one.
  void read_failure(std::string_view all) {
    if (line_.rules.empty() && !failing_rule_) {
      while (take_link() || cursor_.take("by")) {
      }
      if (!take_bracketed_rules()) take_rules(true);
    }
    for (const std::string& word : words_of(all)) {
      const std::optional<RuleName> name = unification_rule_named(word);
      if (name && name->fails && !failing_rule_) failing_rule_ = name->rule;
    }
    if (line_.rules.empty() && failing_rule_) line_.rules = {*failing_rule_};
  }

  Cursor cursor_;
  StepLine line_;
  bool says_fail_ = false;
  std::optional<unify::Rule> failing_rule_;
};

// Some write a rule beside the equations that it is about to be used on, or on a line between two sets.
void move_rules_down(std::vector<StepLine>& lines) {
  for (std::size_t index = lines.size() - 1; index > 0; --index) {
    if (lines[index - 1].rules.empty() && lines[index].form == StepLine::Form::Fail) continue;
    if (lines[index].form == StepLine::Form::Fail && !lines[index].rules.empty()) continue;
    lines[index].rules = lines[index - 1].rules;
    lines[index].on = lines[index - 1].on;
  }
  lines.front().rules.clear();
  lines.front().on.reset();
}

}  // namespace

StepLines read_step_lines(unify::Workspace& workspace, std::span<const unify::Equation> problem,
                          const Answer& answer) {
  StepLines read;
  std::vector<StepLine>& lines = read.lines;
  for (const Passage& passage : one_for_each_set(answer.passages(starts_step))) {
    try {
      for (StepLine& line : StepReader(workspace, passage).read()) {
        if (line.form == StepLine::Form::Reason) {
          if (lines.empty())
            lines.push_back({StepLine::Form::State, line.offset, {problem.begin(), problem.end()}});
          if (!lines.back().rules.empty()) continue;
          lines.back().rules = line.rules;
          lines.back().on = line.on;
        } else if (line.form != StepLine::Form::Remark) {
          lines.push_back(std::move(line));
        }
      }
    } catch (unify::ReadError& error) {
      error.offset += passage.offset;
      read.error = error;
      break;
    }
  }
  const bool composes =
      std::any_of(lines.begin(), lines.end(), [](const StepLine& line) { return line.is_composed; });
  for (StepLine& line : lines) line.is_composed = line.is_composed || (composes && line.says_unify);
  if (lines.size() > 1 && !lines.front().rules.empty() &&
      same_set(workspace.store(), lines.front().equations, problem))
    move_rules_down(lines);
  return read;
}

bool same_equation(unify::TermStore& store, unify::Equation one, unify::Equation other) {
  return unify::equal(store, one.left, other.left) && unify::equal(store, one.right, other.right);
}

bool same_set(unify::TermStore& store, std::span<const unify::Equation> one,
              std::span<const unify::Equation> other) {
  const auto within = [&](std::span<const unify::Equation> part, std::span<const unify::Equation> whole) {
    return std::all_of(part.begin(), part.end(), [&](unify::Equation wanted) {
      return std::any_of(whole.begin(), whole.end(),
                         [&](unify::Equation each) { return same_equation(store, each, wanted); });
    });
  };
  return within(one, other) && within(other, one);
}

}  // namespace mgu::teach
