// Reads the steps of a unification, as CS 421 writes them or as a set that is rewritten into solved form.
#pragma once

#include <optional>
#include <vector>

#include "teach/grade/answer.hpp"
#include "unify/problem/workspace.hpp"
#include "unify/rules.hpp"

namespace mgu::teach {

// One line of steps, as it was written.
struct StepLine {
  enum class Form : std::uint8_t {
    State,   // equations, and perhaps the bindings so far
    Result,  // a substitution alone
    Fail,
    Reason,  // only the name of a rule
    Remark,
  };
  Form form = Form::Remark;
  std::size_t offset = 0;  // in the answer
  std::vector<unify::Equation> equations{};
  std::optional<unify::Substitution> substitution{};
  std::vector<unify::Rule>
      rules{};  // those that it names; a clash is Decompose, and the occurs check Eliminate
  std::optional<unify::Equation> on{};

  bool says_unify = false;    // as in CS 421, whose steps end with the substitution
  bool is_composed = false;   // these steps compose with `o`, so the line must hold every binding so far
  bool has_brackets = false;  // without them, the line may be only a part of a set
};

struct StepLines {
  std::vector<StepLine> lines;            // States, Results and Fails, each with the rule that leads to it
  std::optional<unify::ReadError> error;  // in the line after these
};

StepLines read_step_lines(unify::Workspace& workspace, std::span<const unify::Equation> problem,
                          const Answer& answer);

bool same_equation(unify::TermStore& store, unify::Equation one, unify::Equation other);
bool same_set(unify::TermStore& store, std::span<const unify::Equation> one,
              std::span<const unify::Equation> other);

}  // namespace mgu::teach
