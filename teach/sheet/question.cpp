#include "teach/sheet/question.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "lang/text/stack.hpp"
#include "teach/check/marking.hpp"
#include "teach/explanation.hpp"
#include "teach/latex.hpp"
#include "teach/text.hpp"
#include "teach/types/parser.hpp"
#include "unify/notation/print.hpp"
#include "unify/problem/doubts.hpp"

namespace mgu::teach {
namespace {

constexpr std::int64_t max_solving_work = 5'000'000;

[[noreturn]] void refuse(const std::string& message) {
  throw lang::Refusal(lang::DiagnosticKind::Syntax, {}, message);
}

unify::Workspace workspace_for(const Problem& problem) {
  const std::string notation = lowered(problem.notation.value_or("term"));
  if (!is_among(notation, {"term", "words", "chars"})) refuse("the notation must be term, words or chars");
  try {
    return unify::Workspace(notation == "term"    ? unify::Notation::Term
                            : notation == "words" ? unify::Notation::Words
                                                  : unify::Notation::Chars,
                            problem.vars);
  } catch (const std::invalid_argument& error) {
    refuse(error.what());
  }
}

std::string steps_of(EquationsQuestion& question, Look look) {
  unify::RuleTrace trace = unify::solve_by_rules(question.workspace.store(), question.equations);
  question.workspace.sort(trace.unifier);
  unify::Printer printer(question.workspace, look.ascii);
  unify::OutputBudget budget;
  const auto print = [&](unify::TermId term) { return budget.spend(printer(term)); };
  return unify::Writer(print, look.ascii).steps(trace, look.format);
}

std::string unifier_of(EquationsQuestion& question, Look look) {
  if (question.solution.failure) return "fail";
  const unify::Writer writer(unify::Printer(question.workspace, look.ascii), look.ascii);
  unify::OutputBudget().check_length(question.workspace.store(), question.solution.unifier);
  return unify::formula(writer.substitution(question.solution.unifier), look.format);
}

std::string explanation_of(std::string_view term, std::span<const std::string> assumptions, Look look) {
  TypeTable table;
  const Explained explained = explain(Typer(table, assumptions).session(), {source_from(term)});
  return explained.explanation ? render(*explained.explanation, look) : "";
}

}  // namespace

TermQuestion::TermQuestion(const Problem& problem)
    : typer(table, problem.assumptions),
      tree(typer.parse(problem.question, lang::Entry::Problem)),
      typing(typer.infer(tree)) {
  if (typing.unbound) throw lang::Refusal(*typing.unbound);
}

EquationsQuestion::EquationsQuestion(const Problem& problem) : workspace(workspace_for(problem)) {
  workspace.store().allow_steps(max_solving_work);
  try {
    equations = workspace.read_problem(problem.question).equations();
  } catch (const unify::ReadError& error) {
    refuse(error.what());
  }
  if (equations.empty()) refuse("there is nothing to unify: it needs an equation, or two terms");
  variables = unify::variables_of(workspace.store(), unify::sides_of(equations));
  solution = workspace.solve(equations);
  if (solution.failure) {
    const std::string list =
        unify::variables_that_would_solve(workspace, std::array{std::string_view(problem.question)},
                                          [](unify::Workspace& other, const unify::Problem& read) {
                                            return other.has_unifier(read.equations());
                                          });
    if (!list.empty())
      refuse(fmt::format("the answer depends on which names are variables; declare them, as in `vars: {}`",
                         list));
  }
  workspace.allow_other_spellings();
}

TypeQuestion::TypeQuestion(const Problem& problem) {
  const std::string line = excerpt(problem.question, std::string::npos);
  try {
    TypeParser parser(table, line);
    type = parser.scheme().type;
    if (parser.lexer().peek().kind != unify::TokenKind::End) parser.lexer().expected("the end of the type");
  } catch (const unify::ReadError& error) {
    refuse(error.what());
  }
}

std::string model_answer(const Problem& problem, Look look) {
  if (problem.kind == Kind::Term) {
    std::string term(trimmed(problem.answer));
    if (look.format == Format::Text) return term;
    return term.empty() ? "Any closed term with this principal type." : latex_code(term);
  }
  if (problem.kind == Kind::Unify || problem.kind == Kind::Steps) {
    EquationsQuestion question(problem);
    return problem.kind == Kind::Steps ? steps_of(question, look) : unifier_of(question, look);
  }
  TermQuestion question(problem);
  if (problem.kind == Kind::Derive) return derivation_key(question, problem.method, look);
  if (!question.typing.type) return "untypable";
  return unify::formula(question.table.print(*question.typing.type), look.format);
}

void fill_in_answers(Sheet& sheet, bool ascii) {
  lang::on_large_stack([&] {
    for (Problem& problem : sheet.problems) problem.answer = model_answer(problem, {.ascii = ascii});
  });
}

std::string first_line(const Problem& problem) {
  std::string line;
  lang::on_large_stack([&] {
    if (problem.kind == Kind::Steps) {
      const EquationsQuestion question(problem);
      line = unify::Writer(unify::Printer(question.workspace, true), true).state({question.equations});
    } else if (problem.kind == Kind::Derive) {
      TermQuestion question(problem);
      line = first_line(question, problem.method);
    }
  });
  return line;
}

std::string variables_of(const Problem& problem) {
  if (problem.kind != Kind::Unify && problem.kind != Kind::Steps) return "";
  EquationsQuestion question(problem);
  std::vector<std::string_view> names;
  for (const unify::TermId variable : question.workspace.variables())
    names.push_back(question.workspace.name(variable));
  return fmt::format("{}", fmt::join(names, ", "));
}

std::string working(const Problem& problem, Look look) {
  std::string text;
  lang::on_large_stack([&] {
    if (problem.kind == Kind::TypeOf) text = explanation_of(problem.question, problem.assumptions, look);
    if (problem.kind == Kind::Term && !trimmed(problem.answer).empty())
      text = explanation_of(problem.answer, {}, look);
    if (problem.kind != Kind::Unify) return;
    EquationsQuestion question(problem);
    text = steps_of(question, look);
    const unify::Substitution by_rules =
        unify::solve_by_rules(question.workspace.store(), question.equations).unifier;
    if (!unify::same_substitution(question.workspace.store(), by_rules, question.solution.unifier))
      text += "This differs from the answer above only by a renaming, and is as good.\n";
  });
  return text;
}

}  // namespace mgu::teach
