// rename, match, generalize and compose. The longer `unify` is in command_unify.cpp.
#include "service/terms/commands.hpp"

#include <fmt/format.h>

#include "service/terms/reporter.hpp"
#include "unify/generalize.hpp"

namespace mgu::service {
namespace {

FailureReport explain(const unify::MatchFailure& failure, unify::Printer& printer) {
  const std::string pattern = printer.abridged(failure.pattern);
  const std::string term = printer.abridged(failure.term);
  if (failure.earlier == unify::no_term) {
    return {"clash", {pattern, term}, fmt::format("the pattern has {} where the term has {}", pattern, term)};
  }
  const std::string earlier = printer.abridged(failure.earlier);
  return {
      "conflict", {earlier, term}, fmt::format("{} would have to be both {} and {}", pattern, earlier, term)};
}

}  // namespace

Report run_rename(const Request& request) {
  Reporter out(request);
  unify::Problem problem = out.workspace.read_problem(request.texts);
  out.note_variables();
  out.workspace.rename_apart(problem.terms);
  out.record_expressions(problem.terms);
  if (!out.wants_text()) return std::move(out.report);
  if (problem.has_equations) {
    for (const unify::Equation& equation : problem.equations()) {
      const auto [left, right] = out.text_of(equation);
      out.write_line(fmt::format("{} = {}", left, right));
    }
    return std::move(out.report);
  }
  // A blank line parts a matrix from its neighbours.
  bool after_matrix = false;
  for (const unify::TermId term : problem.terms) {
    const std::string text = out.budget.spend(out.printer.alone(term));
    const bool is_matrix = text.find('\n') != std::string::npos;
    if ((is_matrix || after_matrix) && !out.report.text.empty()) out.write_line("");
    out.write_line(text);
    after_matrix = is_matrix;
  }
  return std::move(out.report);
}

Report run_match(const Request& request) {
  Reporter out(request);
  const unify::Problem problem = out.workspace.read_problem(request.texts);
  if (!problem.has_equations && problem.terms.size() != 2) {
    throw std::invalid_argument(fmt::format(
        "matching needs two expressions, a pattern and a term, but got {}", problem.terms.size()));
  }
  out.note_variables();
  out.record_expressions(problem.terms);
  unify::Match found = match(out.workspace.store(), problem.equations());
  out.report.ok = !found.mismatch;
  if (!out.report.ok) {
    out.refuse_doubtful_failure([](unify::Workspace& workspace, const unify::Problem& other) {
      return !match(workspace.store(), other.equations()).mismatch;
    });
  }
  if (out.report.ok) {
    out.workspace.sort(found.substitution);
    out.report.substitution = out.write_substitution(found.substitution);
  } else if (out.wants_text()) {
    out.report.failure = explain(*found.mismatch, out.printer);
    out.write_line(fmt::format("no match: {}", out.report.failure->message));
  }
  return std::move(out.report);
}

Report run_generalize(const Request& request) {
  Reporter out(request);
  const unify::Problem problem = out.workspace.read_problem(request.texts);
  if (problem.has_equations) throw std::invalid_argument("generalising needs expressions, not equations");
  out.note_variables();
  // Here an input without variables is the usual one.
  if (out.workspace.variables().empty()) out.report.notes.clear();
  out.record_expressions(problem.terms);
  unify::Generalization found =
      generalize(out.workspace.store(), problem.terms, [&] { return out.workspace.fresh_variable(); });
  out.report.term = out.write_term(found.term);
  for (unify::Substitution& back : found.back) {
    out.workspace.sort(back);
    out.report.back.push_back(out.write_substitution(back));
  }
  return std::move(out.report);
}

Report run_compose(const Request& request) {
  Reporter out(request);
  std::vector<unify::Substitution> parts = out.workspace.read_substitution_problem(request.texts);
  out.note_variables();
  // Neighbours are composed in rounds, so that a long list does not cost its square.
  parts.emplace_back();
  for (std::size_t gap = 1; gap < parts.size(); gap *= 2) {
    for (std::size_t index = 0; index + gap < parts.size(); index += 2 * gap) {
      parts[index] = compose(out.workspace.store(), parts[index], parts[index + gap]);
    }
  }
  out.workspace.sort(parts.front());
  out.report.substitution = out.write_substitution(parts.front());
  return std::move(out.report);
}

}  // namespace mgu::service
