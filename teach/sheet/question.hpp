// A problem, read and solved. Reading a faulty one throws a `Refusal`. Use these on a large stack.
#pragma once

#include "teach/sheet.hpp"
#include "teach/types/typer.hpp"
#include "unify/problem/workspace.hpp"

namespace mgu::teach {

// Of `type` and `derive`.
struct TermQuestion {
  explicit TermQuestion(const Problem& problem);

  TypeTable table;
  Typer typer;
  lang::Tree tree;
  Typing typing;
};

// Of `unify` and `steps`.
struct EquationsQuestion {
  explicit EquationsQuestion(const Problem& problem);

  unify::Workspace workspace;
  std::vector<unify::Equation> equations;
  std::vector<unify::TermId> variables;
  unify::Solution solution;
};

// Of `term`.
struct TypeQuestion {
  explicit TypeQuestion(const Problem& problem);

  TypeTable table;
  Type type;
};

// A right answer. There is no search for terms, so that of a `term` problem is the one it came with.
std::string model_answer(const Problem& problem, Look look);

// The body of a LaTeX page.
std::string handout(const Sheet& sheet, Answers answers);

}  // namespace mgu::teach
