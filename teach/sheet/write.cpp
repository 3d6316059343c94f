// A sheet as the text that students fill in.
#include <fmt/format.h>

#include <set>

#include "lang/text/stack.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

struct KindFacts {
  std::string_view name;
  std::string_view task;
  std::string_view sample;  // for a problem too small to be set
};

// In the order of `Kind`.
constexpr std::array<KindFacts, all_kinds.size()> kinds{{
    {"type", "Give the principal type, or write untypable.", "'a list -> int"},
    {"unify", "Give a most general unifier, or write fail.", "{x -> f(a), y -> b}"},
    {"steps", "Unify by Delete, Decompose, Orient and Eliminate, showing each step.",
     "Unify {(a = x)}\n= Unify {(x = a)} by Orient on (a = x)\n= Unify {} o {x -> a} by Eliminate on (x = "
     "a)\n= {x -> a}\n"
     "Steps that fail end with a line such as one of these:\n"
     "= Fail by Decompose on (a = b)\n= Fail by Eliminate on (x = g(x))"},
    {"derive", "Derive the principal type, showing each judgment and its rule.", ""},
    {"term", "Give a closed term with this principal type, without library names or recursion.",
     "fun x -> [x]"},
}};

const KindFacts& facts(Kind kind) { return kinds.at(static_cast<std::size_t>(kind)); }

std::string prefixed(std::string_view text, std::string_view prefix) {
  std::string lines;
  for (const std::string_view line : lines_of(text))
    lines += fmt::format("{}{}\n", line.empty() ? trimmed(prefix) : prefix, line);
  return lines;
}

std::string text_heading(const Sheet& sheet) {
  std::string text = fmt::format("# mgu sheet, version {}\n", sheet_version);
  const auto add = [&](std::string_view label, std::string_view fact) {
    if (fact.empty()) return;
    std::string line = lang::printable(fact);
    std::replace(line.begin(), line.end(), '\n', ' ');
    text += fmt::format("# {}{}\n", label, line);
  };
  add("", sheet.title());
  add("ID: ", sheet.student.id);
  add("Email: ", sheet.student.email);
  text += "#\n# Each answer may take several lines. Lines that start with # are comments.\n";
  std::set<std::pair<Kind, Method>> sorts;
  for (const Problem& problem : sheet.problems) sorts.emplace(problem.kind, problem.method);
  for (const auto& [kind, method] : sorts) {
    const Problem sort{.kind = kind, .method = method};
    text += fmt::format("#   {:8}{}\n", name_of(kind), task_of(sort));
    text += prefixed(sample_of(sort), "#             ");
  }
  add("", sheet.about_variables);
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
  if (problem.method != Method::Plain) text += fmt::format("{}method: {}\n", indent, name_of(problem.method));
  text += indent + "answer:";
  if (answers == Answers::Blank) return text + '\n';
  const std::string answer = model_answer(problem, look);
  text += answer.ends_with('\n') ? '\n' + prefixed(answer, indent + "  ") : fmt::format(" {}\n", answer);
  return text + prefixed(working(problem, look), "#    ");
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

std::string_view task_of(const Problem& problem) {
  return problem.kind == Kind::Derive ? task_of(problem.method) : task_of(problem.kind);
}

std::string_view sample_of(const Problem& problem) {
  return problem.kind == Kind::Derive ? sample_of(problem.method) : facts(problem.kind).sample;
}

std::string gist_of(const Problem& problem) {
  std::string gist = fmt::format("{}:{}", name_of(problem.kind), problem.question);
  std::erase_if(gist, [](char byte) { return byte <= ' ' || byte > '~' || byte == '\''; });
  return gist;
}

std::string Sheet::title() const { return student.name.empty() ? "" : "Exercises for " + student.name; }

std::string render(const Sheet& sheet, Answers answers, Look look) {
  if (look.format == Format::Latex) return handout(sheet, answers);
  std::string text = text_heading(sheet);
  lang::on_large_stack([&] {
    for (const Problem& problem : sheet.problems) text += text_problem(problem, answers, look);
  });
  return text;
}

}  // namespace mgu::teach
