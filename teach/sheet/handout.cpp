// A sheet on paper: a handout with room for the answers, or its key.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "lang/text/stack.hpp"
#include "teach/latex.hpp"
#include "teach/sheet/names_in_latex.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

constexpr Look on_paper{Format::Latex};

// In centimetres.
int room_for(const Problem& problem) {
  constexpr std::array<int, all_kinds.size()> rooms{3, 3, 7, 10, 2};
  return rooms.at(static_cast<std::size_t>(problem.kind)) + (problem.method == Method::Plain ? 0 : 4);
}

// Sheets for a whole class follow each other, so each starts its own pages.
std::string latex_heading(const Sheet& sheet, Answers answers) {
  const Student& student = sheet.student;
  const std::string name =
      latex_name(student.id.empty() ? student.name : fmt::format("{} ({})", student.name, student.id));
  std::string text = fmt::format(
      "\\clearpage\\setcounter{{page}}{{1}}\\def\\studentname{{{}}}\n"
      "\\makeatletter\\def\\@oddfoot{{\\small\\studentname\\hfill\\thepage}}\\makeatother\n"
      "{{\\Large\\bfseries {}{}}}\\par\\medskip\n",
      name, student.name.empty() ? "Types and unification" : "Exercises for \\studentname{}",
      answers == Answers::Worked ? " (answers)" : "");
  if (answers == Answers::Blank && student.name.empty()) text += "Name: \\rule{8cm}{0.4pt}\\par\n";
  if (!sheet.about_variables.empty()) text += latex_prose(sheet.about_variables) + "\\par\n";
  return text;
}

// Equations are set well apart, which the commas inside their terms are not.
std::string latex_question(const Problem& problem) {
  const std::string_view question = problem.question;
  const bool is_flat = problem.notation && lowered(*problem.notation) != "term";
  if (problem.kind == Kind::TypeOf || problem.kind == Kind::Derive || is_flat) return latex_code(question);
  std::vector<std::string> parts;
  int depth = 0;
  for (std::size_t start = 0, end = 0; end <= question.size(); ++end) {
    if (end < question.size()) {
      depth += nesting_of(question[end]);
      const bool parts_equations =
          question[end] == ',' || (question[end] == '\n' && problem.kind != Kind::Term);
      if (!parts_equations || depth != 0) continue;
    }
    const std::string_view part = trimmed(question.substr(start, end - start));
    if (!part.empty()) parts.push_back(unify::formula(std::string(part), Format::Latex));
    start = end + 1;
  }
  return fmt::format("{}", fmt::join(parts, ",\\qquad "));
}

std::string latex_problem(const Problem& problem, Answers answers, bool lists_variables) {
  // What stays on one page, and what may run on.
  std::string together = fmt::format("\\textbf{{{}.}} {}\\par\\smallskip\\hspace*{{2em}}{}\\par\\smallskip\n",
                                     problem.number, latex_prose(task_of(problem)), latex_question(problem));
  std::string before;
  std::string rest;
  if (const std::string variables = lists_variables ? variables_of(problem) : ""; !variables.empty())
    together += fmt::format("The variables are {}.\\par\n", unify::formula(variables, Format::Latex));
  for (const std::string& assumption : problem.assumptions)
    together += fmt::format("Assume {}.\\par\n", latex_code(assumption));
  if (answers == Answers::Blank) {
    together += fmt::format("\\vspace*{{{}cm}}\n", room_for(problem));
  } else if (problem.kind == Kind::Derive) {
    // A derivation may need more than a page, so it only asks to start high on one.
    before = "\\par\\vskip 0pt plus 8cm\\penalty-200\\vskip 0pt plus -8cm\n";
    together += "\\textbf{Answer.}\\par\n";
    rest = fmt::format("\\nopagebreak{{{}}}\\par\n", model_answer(problem, on_paper));
  } else {
    together += fmt::format("\\textbf{{Answer.}} {}\\par\n", model_answer(problem, on_paper));
    rest = fmt::format("{{\\small\n{}}}\n", working(problem, on_paper));
  }
  return before +
         fmt::format(
             "\\par\\bigskip\\begin{{minipage}}{{\\linewidth}}\\raggedright\n{}\\end{{minipage}}\\par\n{}",
             together, rest);
}

}  // namespace

std::string handout(const Sheet& sheet, Answers answers) {
  std::string text = latex_heading(sheet, answers);
  lang::on_large_stack([&] {
    for (const Problem& problem : sheet.problems)
      text += latex_problem(problem, answers, sheet.about_variables.empty());
  });
  return text;
}

}  // namespace mgu::teach
