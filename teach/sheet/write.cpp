// A sheet as the text that students fill in, or as a handout.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "lang/text/stack.hpp"
#include "teach/latex.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

struct KindFacts {
  std::string_view name;
  std::string_view task;
  int room;  // for the answer on paper, in centimetres
};

// In the order of `Kind`.
constexpr std::array<KindFacts, all_kinds.size()> kinds{{
    {"type", "Give the principal type, or write untypable.", 3},
    {"unify", "Give a most general unifier, or write fail.", 3},
    {"steps", "Unify by Delete, Decompose, Orient and Eliminate, showing each step.", 7},
    {"derive", "Derive the principal type, showing each judgment and its rule.", 8},
    {"term", "Give a closed term with this principal type, without library names or recursion.", 2},
}};

const KindFacts& facts(Kind kind) { return kinds.at(static_cast<std::size_t>(kind)); }

bool has(const Sheet& sheet, Kind kind) {
  return std::any_of(sheet.problems.begin(), sheet.problems.end(),
                     [&](const Problem& problem) { return problem.kind == kind; });
}

std::string prefixed(std::string_view text, std::string_view prefix) {
  std::string lines;
  for (const std::string_view line : lines_of(text))
    lines += fmt::format("{}{}\n", line.empty() ? trimmed(prefix) : prefix, line);
  return lines;
}

// A first line or two, so that the form of a long answer is plain.
std::string_view sample(Kind kind) {
  switch (kind) {
    case Kind::Unify: return "{x -> f(a), y -> b}";
    case Kind::Steps:
      return "Unify {(a = x)}\n= Unify {(x = a)} by Orient on (a = x)\n"
             "= Unify {} o {x -> a} by Eliminate on (x = a)\n= {x -> a}";
    case Kind::Derive: return "Fun {} |- fun x -> x : 'a -> 'a\n  Var {x : 'a} |- x : 'a";
    default: return {};
  }
}

constexpr std::string_view about_variables = "In equations, the variables are u to z, or 'a, 'b and so on.";

std::string text_heading(const Sheet& sheet) {
  std::string text = fmt::format("# mgu sheet, version {}\n", sheet_version);
  if (!sheet.title.empty()) text += fmt::format("# {}\n", excerpt(sheet.title, std::string::npos));
  text += "#\n# Each answer may take several lines. Lines that start with # are comments.\n";
  for (const Kind kind : all_kinds) {
    if (!has(sheet, kind)) continue;
    text += fmt::format("#   {:8}{}\n", name_of(kind), task_of(kind));
    text += prefixed(sample(kind), "#             ");
  }
  if (has(sheet, Kind::Unify) || has(sheet, Kind::Steps)) text += fmt::format("# {}\n", about_variables);
  return text;
}

std::string text_problem(const Problem& problem, Answers answers, Look look) {
  const std::string number = fmt::format("{}. ", problem.number);
  const std::string indent(number.size(), ' ');
  std::string text = fmt::format("\n{}{}: {}\n", number, name_of(problem.kind), problem.question);
  if (problem.vars) text += fmt::format("{}vars: {}\n", indent, *problem.vars);
  if (problem.notation) text += fmt::format("{}notation: {}\n", indent, *problem.notation);
  for (const std::string& assumption : problem.assumptions)
    text += fmt::format("{}assume: {}\n", indent, assumption);
  text += indent + "answer:";
  if (answers == Answers::Blank) return text + '\n';
  const std::string answer = model_answer(problem, look);
  text += answer.ends_with('\n') ? '\n' + prefixed(answer, indent + "  ") : fmt::format(" {}\n", answer);
  return text + prefixed(working(problem, look), "#    ");
}

std::string latex_heading(const Sheet& sheet, Answers answers) {
  std::string text = fmt::format("{{\\Large\\bfseries {}{}}}\\par\\medskip\n",
                                 latex_prose(sheet.title.empty() ? "Types and unification" : sheet.title),
                                 answers == Answers::Worked ? " (answers)" : "");
  if (answers == Answers::Blank) text += "Name: \\rule{8cm}{0.4pt}\\par\n";
  if (has(sheet, Kind::Unify) || has(sheet, Kind::Steps)) text += latex_prose(about_variables) + "\\par\n";
  return text;
}

// Equations are set well apart, which the commas inside their terms are not.
std::string latex_question(const Problem& problem) {
  const std::string_view question = problem.question;
  if (problem.kind == Kind::TypeOf || problem.kind == Kind::Derive) return latex_code(question);
  std::vector<std::string> parts;
  for (std::size_t start = 0, end = 0, depth = 0; end <= question.size(); ++end) {
    const char next = end < question.size() ? question[end] : '\0';
    if (next == '(') ++depth;
    if (next == ')') --depth;
    if (end < question.size() && (next != ',' || depth != 0)) continue;
    parts.push_back(unify::formula(std::string(question.substr(start, end - start)), Format::Latex));
    start = end + 1;
  }
  return fmt::format("{}", fmt::join(parts, ",\\qquad "));
}

std::string latex_problem(const Problem& problem, Answers answers, Look look) {
  // What stays on one page, and what may run on.
  std::string together = fmt::format("\\textbf{{{}.}} {}\\par\\smallskip\\hspace*{{2em}}{}\\par\\smallskip\n",
                                     problem.number, task_of(problem.kind), latex_question(problem));
  std::string rest;
  if (problem.vars) together += fmt::format("The variables are {}.\\par\n", latex_code(*problem.vars));
  for (const std::string& assumption : problem.assumptions)
    together += fmt::format("Assume {}.\\par\n", latex_code(assumption));
  if (answers == Answers::Blank) {
    together += fmt::format("\\vspace*{{{}cm}}\n", facts(problem.kind).room);
  } else {
    together += fmt::format("\\textbf{{Answer.}} {}\\par\n", model_answer(problem, look));
    rest = fmt::format("{{\\small\n{}}}\n", working(problem, look));
  }
  return fmt::format(
      "\\par\\bigskip\\begin{{minipage}}{{\\linewidth}}\\raggedright\n{}\\end{{minipage}}\\par\n{}", together,
      rest);
}

}  // namespace

std::string_view name_of(Kind kind) { return facts(kind).name; }
std::string_view task_of(Kind kind) { return facts(kind).task; }

std::optional<Kind> kind_named(std::string_view name) {
  for (const Kind kind : all_kinds) {
    if (name_of(kind) == lowered(name)) return kind;
  }
  return std::nullopt;
}

std::string render(const Sheet& sheet, Answers answers, Look look) {
  const bool is_text = look.format == Format::Text;
  std::string text = is_text ? text_heading(sheet) : latex_heading(sheet, answers);
  lang::on_large_stack([&] {
    for (const Problem& problem : sheet.problems)
      text += is_text ? text_problem(problem, answers, look) : latex_problem(problem, answers, look);
  });
  return text;
}

}  // namespace mgu::teach
