// Marks the steps of a unification, in whatever legal order they come.
#include "teach/grade/answer.hpp"
#include "teach/grade/cursor.hpp"
#include "teach/sheet/question.hpp"

namespace mgu::teach {
namespace {

using unify::Equation;
using unify::ReadError;
using unify::Substitution;

// One line of steps, as it was written.
struct Line {
  enum class Form : std::uint8_t { State, Result, Fail };
  Form form = Form::State;
  std::vector<Equation> equations;
  Substitution substitution;
  std::optional<unify::Rule> rule;
  std::optional<Equation> on;
};

// What `mgu unify` prints after its steps, or a student's words to that effect.
bool is_afterword(std::string_view text) {
  const std::string said = lowered(trimmed(text));
  return said.starts_with("note:") || (said.starts_with("no") && is_denial(said));
}

bool starts_line(unify::Workspace& workspace, std::string_view text, std::string_view before) {
  Cursor cursor(workspace, text);
  cursor.skip_number();
  if (cursor.take("=") || cursor.take("unify") || cursor.take("fail") || is_afterword(text)) return true;
  // The last line may lack its `=`, but a substitution also continues a line that waits for one.
  constexpr auto waiting = std::to_array<std::string_view>({" o", "}o", "∘", "◦", "○", "=", "nify", "NIFY"});
  return cursor.rest().starts_with('{') &&
         std::none_of(waiting.begin(), waiting.end(),
                      [&](std::string_view end) { return before.ends_with(end); });
}

// `by Orient on (a = x)`. It may stand in brackets, and then needs no `by`.
void read_reason(Cursor& cursor, Line& line) {
  const std::string_view closer = cursor.take("(") ? ")" : cursor.take("[") ? "]" : "";
  if (!cursor.take("by") && closer.empty()) return;
  for (const unify::Rule rule : unify::all_rules) {
    if (!line.rule && cursor.take(unify::name_of(rule))) line.rule = rule;
  }
  if (!line.rule) cursor.fail("expected Delete, Decompose, Orient or Eliminate");
  cursor.take("rule");
  if (cursor.take("on") || cursor.take("with")) line.on = cursor.equation();
  if (!closer.empty() && !cursor.take(closer)) cursor.fail(fmt::format("expected `{}`", closer));
}

Line read_line(unify::Workspace& workspace, std::string_view text) {
  Cursor cursor(workspace, text);
  Line line;
  cursor.skip_number();
  cursor.take("=");
  if (cursor.take("fail")) {
    line.form = Line::Form::Fail;
  } else if (cursor.take("unify")) {
    line.equations = cursor.equations();
    if (cursor.take_composition()) line.substitution = cursor.composition();
  } else if (cursor.at_substitution()) {
    line.form = Line::Form::Result;
    line.substitution = cursor.composition();
  } else {
    cursor.fail("expected `Unify`, `Fail` or a substitution");
  }
  cursor.take(",");
  read_reason(cursor, line);
  const bool says_why = line.form == Line::Form::Fail && line.rule && cursor.rest().find_first_of("(,:") == 0;
  if (!says_why) cursor.expect_end();
  return line;
}

// Follows the student's steps. Each method gives what is wrong with a line, or nothing.
class StepChecker {
 public:
  using Objection = std::optional<std::string>;

  explicit StepChecker(EquationsQuestion& question) : question_(question), equations_(question.equations) {}

  Objection follow(const Line& line) {
    if (has_failed_) return "nothing follows a failure";
    if (Objection objection = line.rule ? step(line) : restatement(line)) return objection;
    if (line.rule) ++steps_;
    has_failed_ = line.form == Line::Form::Fail;
    is_finished_ = line.form != Line::Form::State;
    equations_ = line.equations;
    substitution_ = line.substitution;
    return std::nullopt;
  }

  [[nodiscard]] bool is_finished() const { return is_finished_; }
  [[nodiscard]] bool has_failed() const { return has_failed_; }
  [[nodiscard]] bool has_equations() const { return !equations_.empty(); }
  [[nodiscard]] std::size_t steps() const { return steps_; }

  // The share of the way that was gone, if the rest takes the first equation each time.
  int credit() {
    if (steps_ == 0) return 0;
    return partial_credit(steps_, steps_ + unify::solve_by_rules(store_, equations_).steps.size() + 1);
  }

 private:
  // The first line, the last, or one that only composes the substitution.
  Objection restatement(const Line& line) {
    if (line.form == Line::Form::Fail) return "a failure must name its rule and its equation";
    if (!same_set(line.equations, equations_)) {
      if (line.form == Line::Form::Result) return "there are equations left to solve";
      return steps_ == 0 && line.substitution.empty()
                 ? "these are not the problem's equations, and no rule is named"
                 : "the equations change, but no rule is named";
    }
    if (unify::same_substitution(store_, line.substitution, substitution_)) return std::nullopt;
    return "this is not the composition of the bindings so far";
  }

  Objection step(const Line& line) {
    if (line.on) {
      const auto chosen = find(equations_, *line.on);
      if (chosen != equations_.end())
        return apply(line, static_cast<std::size_t>(chosen - equations_.begin()));
      const bool is_reversed = find(equations_, {line.on->right, line.on->left}) != equations_.end();
      return fmt::format("{} is not among the equations{}", shown(question_.workspace, *line.on),
                         is_reversed ? "; only Orient turns one round" : "");
    }
    for (std::size_t index = 0; index < equations_.size(); ++index) {
      if (!apply(line, index)) return std::nullopt;
    }
    return fmt::format("{} gives this on none of the equations", unify::name_of(*line.rule));
  }

  Objection apply(const Line& line, std::size_t index) {
    const Equation chosen = equations_[index];
    const auto object = [&](std::string_view how) {
      return fmt::format("{} on {} {}", unify::name_of(*line.rule), shown(question_.workspace, chosen), how);
    };
    store_.spend_steps(static_cast<std::int64_t>(equations_.size()));
    const unify::RuleOutcome outcome = unify::apply_rule(store_, {equations_}, *line.rule, index);
    if (const auto* refusal = std::get_if<unify::Inapplicable>(&outcome)) {
      return object(fmt::format("does not apply, as {}; {} does", refusal->reason,
                                unify::name_of(unify::rule_for(store_, chosen))));
    }
    if (const auto* failure = std::get_if<unify::Failure>(&outcome)) {
      if (line.form == Line::Form::Fail) return std::nullopt;
      return object(failure->kind == unify::Failure::Kind::Clash
                        ? "cannot go on: the constructors differ"
                        : "cannot go on: the variable occurs in the term");
    }
    if (line.form == Line::Form::Fail) return object("does not fail");

    const auto& after = std::get<unify::RuleState>(outcome);
    if (!same_set(line.equations, after.equations) &&
        !same_set(line.equations, without_copies(line, index))) {
      return object(after.eliminated.empty()
                        ? "does not give these equations"
                        : "does not give these equations: it drops that one, and replaces "
                          "the variable in all the others");
    }
    if (unify::same_substitution(store_, line.substitution,
                                 unify::compose(store_, substitution_, after.eliminated)))
      return std::nullopt;
    return object(after.eliminated.empty()
                      ? "must leave the substitution as it was"
                      : "does not give this substitution: the new binding is composed on the left");
  }

  // In a set, an equation that stands twice is one equation, and a step uses up both copies.
  std::vector<Equation> without_copies(const Line& line, std::size_t index) {
    std::vector<Equation> set{equations_[index]};
    std::copy_if(equations_.begin(), equations_.end(), std::back_inserter(set),
                 [&](Equation other) { return !same(other, equations_[index]); });
    return std::get<unify::RuleState>(unify::apply_rule(store_, {set}, *line.rule, 0)).equations;
  }

  bool same(Equation one, Equation other) {
    return unify::equal(store_, one.left, other.left) && unify::equal(store_, one.right, other.right);
  }
  std::vector<Equation>::const_iterator find(const std::vector<Equation>& set, Equation wanted) {
    return std::find_if(set.begin(), set.end(), [&](Equation each) { return same(each, wanted); });
  }
  bool same_set(const std::vector<Equation>& one, const std::vector<Equation>& other) {
    const auto within = [&](const std::vector<Equation>& part, const std::vector<Equation>& whole) {
      return std::all_of(part.begin(), part.end(),
                         [&](Equation each) { return find(whole, each) != whole.end(); });
    };
    return within(one, other) && within(other, one);
  }

  EquationsQuestion& question_;
  unify::TermStore& store_ = question_.workspace.store();
  std::vector<Equation> equations_;
  Substitution substitution_;
  std::size_t steps_ = 0;
  bool is_finished_ = false;
  bool has_failed_ = false;
};

}  // namespace

Mark grade_steps(EquationsQuestion& question, const Answer& answer) {
  StepChecker checker(question);
  const auto starts = [&](std::string_view text, std::string_view before) {
    return starts_line(question.workspace, text, before);
  };
  for (const Passage& passage : answer.passages(starts)) {
    if (checker.is_finished() && is_afterword(passage.text) &&
        (checker.has_failed() || !is_denial(passage.text)))
      continue;
    try {
      const Line line = read_line(question.workspace, passage.text);
      const auto objection = checker.follow(line);
      if (!objection) continue;
      const std::string step = line.rule ? fmt::format("step {}, on ", checker.steps() + 1) : "";
      return {Verdict::Wrong, fmt::format("{}line {}: {}", step, answer.line_at(passage.offset), *objection),
              checker.credit()};
    } catch (const ReadError& error) {
      Mark mark = answer.unreadable(error, passage.offset);
      mark.credit = checker.credit();
      return mark;
    }
  }
  if (checker.is_finished()) return {Verdict::Correct};
  return {Verdict::Wrong,
          checker.has_equations() ? "the steps are right so far, but there are equations left to solve"
                                  : "the steps are right, but the last line, with the unifier, is missing",
          checker.credit()};
}

}  // namespace mgu::teach
