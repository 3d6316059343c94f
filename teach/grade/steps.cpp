// Marks the steps of a unification, in whatever legal order they come.
#include <fmt/format.h>

#include "teach/grade/answer.hpp"
#include "teach/grade/reading/cursor.hpp"
#include "teach/grade/reading/step_lines.hpp"
#include "teach/sheet/question.hpp"

namespace mgu::teach {
namespace {

using unify::Equation;
using unify::Rule;
using unify::Substitution;

// Follows the student's steps. Each method gives what is wrong with a line, or nothing.
class StepChecker {
 public:
  using Objection = std::optional<std::string>;

  explicit StepChecker(EquationsQuestion& question) : question_(question), state_{question.equations} {}

  Objection follow(const StepLine& line) {
    const bool fails = line.form == StepLine::Form::Fail;
    if (has_failed_) return fails ? Objection() : "nothing follows a failure";
    if (Objection objection = fails ? failure(line) : line.rules.empty() ? unnamed(line) : step(line))
      return objection;
    has_failed_ = fails;
    is_finished_ = is_finished_ || fails || line.form == StepLine::Form::Result || is_solved_form(line);
    return std::nullopt;
  }

  [[nodiscard]] bool is_finished() const { return is_finished_; }
  [[nodiscard]] bool has_equations() const { return !state_.equations.empty(); }
  [[nodiscard]] std::size_t steps() const { return steps_; }

  // The share of the way that was gone, if the rest takes the first equation each time.
  int credit() {
    if (steps_ == 0) return 0;
    return partial_credit(steps_, steps_ + unify::solve_by_rules(store_, state_.equations).steps.size() + 1);
  }

 private:
  struct State {
    std::vector<Equation> equations;
    Substitution substitution{};  // of the equations that Eliminate has dropped
    Substitution newest{};
  };

  // The first line, the last, one that only composes the substitution, or a single step.
  Objection unnamed(const StepLine& line) {
    if (shows(line, state_)) return std::nullopt;
    for (const Rule rule : unify::all_rules) {
      if (reaches(line, state_, std::array{rule}, 0)) return std::nullopt;
    }
    if (line.form == StepLine::Form::Result && !unifier_of(state_))
      return "there are equations left to solve";
    if (line.form == StepLine::Form::Result || same_set(store_, line.equations, state_.equations))
      return "this is not the composition of the bindings so far";
    return steps_ == 0 ? "these are not the problem's equations, and no single step gives them"
                       : "no single step gives these equations";
  }

  Objection step(const StepLine& line) {
    if (line.on && line.rules.size() == 1) {
      const std::optional<std::size_t> chosen = place_of(*line.on);
      return chosen ? step_on(line, *chosen) : absence_of(*line.on);
    }
    constexpr int max_repeats = 3;
    for (int repeats = 0; repeats <= max_repeats; ++repeats) {
      if (reaches(line, state_, line.rules, repeats)) return std::nullopt;
    }
    if (state_.equations.size() == 1 && line.rules.size() == 1) return step_on(line, 0);
    return fmt::format("{} gives this on none of the equations", unify::name_of(line.rules.front()));
  }

  Objection step_on(const StepLine& line, std::size_t index) {
    const Rule rule = line.rules.front();
    const unify::RuleOutcome outcome = unify::apply_rule(store_, {state_.equations}, rule, index);
    if (const auto* failure = std::get_if<unify::Failure>(&outcome)) {
      return about(rule, index,
                   failure->kind == unify::Failure::Kind::Clash
                       ? "cannot go on: the constructors differ"
                       : "cannot go on: the variable occurs in the term");
    }
    if (Objection objection = inapplicable(outcome, rule, index)) return objection;
    bool has_equations_right = false;
    for (State& next : successors(state_, rule, index)) {
      if (shows(line, next)) return move_to(std::move(next));
      has_equations_right = has_equations_right || same_set(store_, line.equations, next.equations);
    }
    if (rule != Rule::Eliminate)
      return about(
          rule, index,
          has_equations_right ? "must leave the substitution as it was" : "does not give these equations");
    return about(rule, index,
                 has_equations_right
                     ? "does not give this substitution: the new binding is composed on the left"
                     : "does not give these equations: it drops that one, and replaces the variable in all "
                       "the others");
  }

  Objection failure(const StepLine& line) {
    if (line.rules.empty() && steps_ == 0) return "a failure must name its rule and its equation";
    const std::optional<std::size_t> chosen = line.on ? place_of(*line.on) : std::nullopt;
    if (line.on && !chosen) return absence_of(*line.on);
    for (std::size_t index = 0; index < state_.equations.size(); ++index) {
      if (chosen && index != chosen) continue;
      Equation equation = state_.equations[index];
      // Most books' occurs check looks at both sides.
      if (line.rules.empty() || !chosen) {
        if (store_.is_variable(equation.right)) std::swap(equation.left, equation.right);
      }
      const Rule rule = line.rules.empty() ? unify::rule_for(store_, equation) : line.rules.front();
      const unify::RuleOutcome outcome = unify::apply_rule(store_, {{equation}}, rule, 0);
      if (std::holds_alternative<unify::Failure>(outcome)) return std::nullopt;
      if (chosen) return inapplicable(outcome, rule, index).value_or(about(rule, index, "does not fail"));
    }
    return line.rules.empty()
               ? "none of these equations fails yet"
               : fmt::format("{} fails on none of the equations", unify::name_of(line.rules.front()));
  }

  // Whether the rules in turn, with so many of them used again, lead to the line. If so, it moves there.
  bool reaches(const StepLine& line, const State& from, std::span<const Rule> rules, int repeats) {
    constexpr std::size_t max_tries = 5'000;  // in all, since each one is a guess at what the student did
    if (rules.empty()) return repeats == 0 && shows(line, from) && !move_to(from);
    for (std::size_t index = 0; index < from.equations.size(); ++index) {
      for (const State& next : successors(from, rules.front(), index)) {
        if (reaches(line, next, rules.subspan(1), repeats)) return true;
        if (repeats > 0 && ++tries_ < max_tries && reaches(line, next, rules, repeats - 1)) return true;
      }
    }
    return false;
  }

  // Each way in which a course may write the outcome of the rule, if it applies and does not fail.
  std::vector<State> successors(const State& from, Rule rule, std::size_t index) {
    store_.spend_steps(static_cast<std::int64_t>(10 * from.equations.size()));
    const Equation chosen = from.equations[index];
    // In a set, an equation that stands twice is one equation, and a step uses up both copies.
    std::vector<Equation> set{chosen};
    std::copy_if(from.equations.begin(), from.equations.end(), std::back_inserter(set),
                 [&](Equation other) { return !same_equation(store_, other, chosen); });
    std::vector<State> all;
    const auto add = [&](const std::vector<Equation>& equations, std::size_t place) {
      const unify::RuleOutcome outcome = unify::apply_rule(store_, {equations}, rule, place);
      if (const auto* after = std::get_if<unify::RuleState>(&outcome))
        all.push_back({after->equations, unify::compose(store_, from.substitution, after->eliminated),
                       after->eliminated});
    };
    add(from.equations, index);
    if (set.size() < from.equations.size()) add(set, 0);
    // Martelli and Montanari keep the equation that they eliminate by.
    if (rule == Rule::Eliminate && !all.empty() && from.substitution.empty()) {
      all.push_back({all.back().equations});
      all.back().equations.push_back(chosen);
    }
    return all;
  }

  bool shows(const StepLine& line, const State& state) {
    const auto same = [&](const std::optional<Substitution>& one, const std::optional<Substitution>& other) {
      return one && other && unify::same_substitution(store_, *one, *other);
    };
    if (line.form == StepLine::Form::Result) return same(line.substitution, unifier_of(state));
    if (!same_set(store_, line.equations, state.equations))
      return !line.says_unify && !line.substitution && state.equations.empty() &&
             same(unifier_of({line.equations}), state.substitution);
    if (!line.substitution) return !line.is_composed || state.substitution.empty();
    return same(line.substitution, state.substitution) ||
           (!line.is_composed && same(line.substitution, state.newest));
  }

  // When each equation binds a variable that stands nowhere else.
  std::optional<Substitution> unifier_of(const State& state) {
    Substitution solved;
    for (const auto& [left, right] : state.equations) {
      if (!store_.is_variable(left)) return std::nullopt;
      for (const Equation other : state.equations) {
        const bool is_bound_twice = other.left == left && !unify::equal(store_, other.right, right);
        if (is_bound_twice || unify::occurs(store_, left, other.right)) return std::nullopt;
      }
      solved.push_back({left, right});
    }
    return unify::compose(store_, state.substitution, solved);
  }

  // The line shows the state. Outside CS 421, a set in solved form is the unifier.
  bool is_solved_form(const StepLine& line) {
    if (line.says_unify || !unifier_of(state_)) return false;
    const auto written = unifier_of({line.equations, line.substitution.value_or(Substitution())});
    return written && unify::same_substitution(store_, *written, *unifier_of(state_));
  }

  Objection move_to(State next) {
    if (!same_set(store_, next.equations, state_.equations) ||
        next.equations.size() < state_.equations.size())
      ++steps_;
    state_ = std::move(next);
    return std::nullopt;
  }

  std::optional<std::size_t> place_of(Equation wanted) {
    for (std::size_t index = 0; index < state_.equations.size(); ++index) {
      if (same_equation(store_, state_.equations[index], wanted)) return index;
    }
    return std::nullopt;
  }

  std::string absence_of(Equation wanted) {
    return fmt::format("{} is not among the equations{}", shown(question_.workspace, wanted),
                       place_of({wanted.right, wanted.left}) ? "; only Orient turns one round" : "");
  }

  Objection inapplicable(const unify::RuleOutcome& outcome, Rule rule, std::size_t index) {
    const auto* refusal = std::get_if<unify::Inapplicable>(&outcome);
    if (refusal == nullptr) return std::nullopt;
    return about(rule, index,
                 fmt::format("does not apply, as {}; {} does", refusal->reason,
                             unify::name_of(unify::rule_for(store_, state_.equations[index]))));
  }

  std::string about(Rule rule, std::size_t index, std::string_view what) {
    return fmt::format("{} on {} {}", unify::name_of(rule),
                       shown(question_.workspace, state_.equations[index]), what);
  }

  EquationsQuestion& question_;
  unify::TermStore& store_ = question_.workspace.store();
  State state_;
  std::size_t steps_ = 0;
  std::size_t tries_ = 0;
  bool is_finished_ = false;
  bool has_failed_ = false;
};

}  // namespace

Mark grade_steps(EquationsQuestion& question, const Answer& answer) {
  const auto [lines, error] = read_step_lines(question.workspace, question.equations, answer);
  StepChecker checker(question);
  std::vector<LineMark> marks;
  const auto stop = [&](Verdict verdict, std::string feedback) {
    return Mark{
        .verdict = verdict, .feedback = std::move(feedback), .credit = checker.credit(), .lines = marks};
  };
  for (const StepLine& line : lines) {
    const std::size_t number = answer.line_at(line.offset);
    const bool was_finished = checker.is_finished();
    const StepChecker::Objection objection = checker.follow(line);
    // A loose equation may be a part of a set, and a second ending is a second answer.
    const bool is_unclear =
        was_finished || (line.form != StepLine::Form::Fail && !line.has_brackets && line.rules.empty());
    const Verdict verdict = !objection ? Verdict::Correct : is_unclear ? Verdict::Unreadable : Verdict::Wrong;
    marks.push_back({number, verdict, objection.value_or("")});
    if (!objection) continue;
    const std::string step = line.rules.empty() ? "" : fmt::format("step {}, on ", checker.steps() + 1);
    return stop(verdict, fmt::format("{}line {}: {}", step, number, *objection));
  }
  if (error) {
    marks.push_back({answer.line_at(error->offset), Verdict::Unreadable, error->what()});
    return stop(Verdict::Unreadable, answer.unreadable(*error).feedback);
  }
  if (lines.empty())
    return stop(Verdict::Unreadable, "no step was found; each line holds the equations after one");
  if (checker.is_finished()) return stop(Verdict::Correct, "");
  return stop(Verdict::Wrong, checker.has_equations()
                                  ? "the steps are right so far, but there are equations left to solve"
                                  : "the steps are right, but the last line, with the unifier, is missing");
}

}  // namespace mgu::teach
