#include <fmt/format.h>

#include "service/terms/commands.hpp"
#include "service/terms/reporter.hpp"
#include "unify/notation/boxes.hpp"
#include "unify/notation/latex.hpp"

namespace mgu::service {
namespace {

// The textbook algorithms copy terms at each step, so their work has a limit of its own.
constexpr std::int64_t max_textbook_work = 20'000'000;

class UnifyCommand {
 public:
  explicit UnifyCommand(const Request& request)
      : request_(request), out_(request), workspace_(out_.workspace), store_(workspace_.store()) {}

  Report run() {
    problem_ = workspace_.read_problem(request_.texts);
    out_.note_variables();
    if (request_.distinguish) distinguish();
    out_.record_expressions(problem_.terms);
    if (!out_.wants_text()) {
      out_.report.ok = workspace_.has_unifier(problem_.equations());
      if (!out_.report.ok) refuse_doubtful_failure();
      return std::move(out_.report);
    }

    const unify::Solution solution = solve();
    out_.report.ok = !solution.failure;
    if (solution.failure) {
      refuse_doubtful_failure();
      write_failure(*solution.failure);
      suggest_renaming();
    } else {
      write_answer(solution.unifier);
    }
    if (out_.format == unify::Format::Latex) out_.report.text = unify::latex_document(out_.report.text);
    return std::move(out_.report);
  }

 private:
  void refuse_doubtful_failure() {
    out_.refuse_doubtful_failure([&](unify::Workspace& workspace, unify::Problem problem) {
      if (request_.distinguish) workspace.rename_apart(problem.terms);
      return workspace.has_unifier(problem.equations());
    });
  }

  void distinguish() {
    const bool renamed = workspace_.rename_apart(problem_.terms);
    if (!renamed || !out_.wants_text()) return;
    out_.report.notes.push_back(
        fmt::format("renamed apart: {}", abridged_list(problem_.terms, out_.printer)));
  }

  unify::Solution solve() {
    if (request_.algorithm == Algorithm::Fast) {
      return workspace_.solve(problem_.equations(), request_.triangular ? unify::SolvedForm::Triangular
                                                                        : unify::SolvedForm::Applied);
    }
    const std::int64_t allowed = store_.steps_left();
    store_.allow_steps(max_textbook_work);
    unify::Solution solution = request_.algorithm == Algorithm::Rules ? show_rules() : show_robinson();
    store_.allow_steps(allowed);
    return solution;
  }

  unify::Solution show_rules() {
    unify::RuleTrace trace = solve_by_rules(store_, problem_.equations());
    workspace_.sort(trace.unifier);
    out_.report.text += out_.writer.steps(trace, out_.format);
    if (out_.wants_data()) {
      auto& steps = out_.report.rule_steps.emplace();
      for (const unify::RuleStep& step : trace.steps) {
        const unify::RuleState after = step.after.value_or(unify::RuleState{});
        steps.push_back({std::string(name_of(step.rule)), out_.text_of(step.equation), !step.after,
                         out_.texts_of(after.equations), out_.texts_of(after.eliminated),
                         out_.writer.step(step)});
      }
    }
    return {std::move(trace.unifier), trace.failure};
  }

  unify::Solution show_robinson() {
    std::vector<std::vector<unify::TermId>> sets;
    if (problem_.has_equations) {
      for (const auto& [left, right] : problem_.equations()) sets.push_back({left, right});
    } else {
      sets.push_back(problem_.terms);
    }
    unify::RobinsonTrace trace = solve_by_robinson(
        store_, sets,
        [&](unify::TermId left, unify::TermId right) { return workspace_.precedes(left, right); });
    workspace_.sort(trace.unifier);
    for (unify::RobinsonStep& step : trace.steps) workspace_.sort(step.so_far);
    out_.report.text += out_.writer.steps(trace, out_.format);
    if (out_.wants_data()) {
      auto& steps = out_.report.robinson_steps.emplace();
      for (const auto& [expressions, pair, binding, so_far] : trace.steps) {
        steps.push_back({out_.texts_of_terms(expressions), out_.text_of(pair),
                         binding ? std::optional(out_.text_of(*binding)) : std::nullopt,
                         out_.texts_of(so_far)});
      }
    }
    return {std::move(trace.unifier), trace.failure};
  }

  void write_answer(const unify::Substitution& unifier) {
    if (!request_.triangular) out_.budget.check_length(store_, unifier);
    if (!problem_.has_equations) write_instance(unifier);
    if (request_.boxes && problem_.has_equations && !unifier.empty()) {
      for (const auto& [variable, term] : unifier) {
        write_boxes(term, fmt::format("{} {} ", workspace_.name(variable), out_.writer.maps_to()));
      }
      out_.report.substitution = out_.texts_of(unifier);
    } else if (request_.algorithm == Algorithm::Rules && problem_.has_equations) {
      // The steps end with it.
      out_.report.substitution = out_.texts_of(unifier);
    } else {
      out_.report.substitution = out_.write_substitution(unifier);
    }
  }

  // Triangular bindings are left for the reader to apply.
  void write_instance(const unify::Substitution& unifier) {
    const unify::TermId first = problem_.terms.front();
    const unify::TermId instance = request_.triangular ? first : substitute(store_, unifier, first);
    if (request_.boxes) {
      write_boxes(instance, "");
      out_.report.term = out_.writer.term(instance);
    } else {
      out_.report.term = out_.write_term(instance);
    }
  }

  void write_boxes(unify::TermId term, std::string_view label) {
    out_.report.text += out_.budget.spend(draw_boxes(workspace_, term, request_.ascii, label));
  }

  // The verdict stands even when the terms at fault are too long to show in full.
  void write_failure(const unify::Failure& failure) {
    const unify::Writer brief([&](unify::TermId term) { return out_.printer.abridged(term); });
    out_.write_line(fmt::format("no unifier: {}", brief.failure(failure, out_.format)));
    out_.report.failure = {failure.kind == unify::Failure::Kind::Clash ? "clash" : "occurs",
                           {brief.term(failure.left), brief.term(failure.right)},
                           brief.failure(failure)};
  }

  void suggest_renaming() {
    if (request_.distinguish) return;
    try {
      workspace_.rename_apart(problem_.terms);
      out_.report.renaming_helps = workspace_.has_unifier(problem_.equations());
    } catch (const unify::LimitExceeded&) {
      return;  // the verdict stands without the advice
    }
    if (!out_.report.renaming_helps) return;
    out_.report.notes.push_back(
        fmt::format("the {} share variables, and would unify if renamed apart; --distinguish does that",
                    problem_.has_equations ? "sides" : "expressions"));
  }

  const Request& request_;
  Reporter out_;
  unify::Workspace& workspace_;
  unify::TermStore& store_;
  unify::Problem problem_;
};

}  // namespace

Report run_unify(const Request& request) {
  const bool has_steps = request.algorithm != Algorithm::Fast;
  if (request.triangular && has_steps) {
    throw std::invalid_argument(
        "--triangular does not go with --steps, which applies each binding as it is made");
  }
  if (request.boxes && request.output == Output::Latex) {
    throw std::invalid_argument("--boxes draws text, so it does not go with --format latex");
  }
  try {
    return UnifyCommand(request).run();
  } catch (const unify::LimitExceeded& error) {
    if (request.triangular || (!has_steps && dynamic_cast<const unify::OutputTooLong*>(&error) == nullptr))
      throw;
    throw unify::LimitExceeded(
        fmt::format("{}; {}--triangular gives the unifier as short bindings that refer to each other",
                    error.what(), has_steps ? "without --steps, " : ""));
  }
}

}  // namespace mgu::service
