// Every step from a term to its type.
#pragma once

#include "teach/notation.hpp"
#include "teach/subject.hpp"

namespace mgu::teach {

struct Explanation {
  // A scheme, renamed apart for one use of it.
  struct Instantiation {
    SchemeText scheme;
    std::vector<BindingText> renaming;
  };

  // A subexpression or a pattern, with the type that it is given before anything is solved.
  struct Part {
    lang::Span span;
    std::string source;
    std::string type;
    std::optional<Instantiation> instantiation{};
  };

  // One that comes of another by unification has that one's number.
  struct Equation {
    std::size_t number;  // from 1, across all rounds
    std::string left;
    std::string right;
  };

  struct Constraint {
    Equation equation;
    std::string rule;    // "App", "If" and so on
    std::string reason;  // "a condition is a bool"
    lang::Span span;
    std::string source;
  };

  struct Step {
    unify::Rule rule;
    Equation equation;                     // as it stands by now
    std::vector<Equation> replacements{};  // from Decompose and Orient
    std::optional<BindingText> binding{};  // from Eliminate
    std::optional<unify::Failure::Kind> failure{};
    // The state after the step, with `Detail::States`.
    std::vector<Equation> remaining{};
    std::vector<BindingText> substitution{};
  };

  // All the steps that come of one constraint.
  struct FoldedStep {
    Equation equation;  // as it stands by now
    std::vector<BindingText> bindings{};
    std::optional<unify::Failure::Kind> failure{};
  };

  struct Generalisation {
    lang::Span span;
    std::string name;
    SchemeText scheme;
    std::vector<std::string> in_environment{};  // the variables left alone because the environment has them
    std::vector<std::string> weak{};            // and those left alone by the value restriction
  };

  // A `let` must know its right side's type before it can generalise, so the work falls into rounds.
  struct Round {
    std::vector<Part> parts;
    std::vector<Constraint> constraints;
    std::vector<Step> steps;
    std::vector<FoldedStep> folded;
    std::vector<BindingText> solution;  // what this round's steps come to, unless one fails
    std::vector<Generalisation> generalisations;
  };

  std::string source;
  std::vector<Round> rounds;
  std::string found;     // the type of an expression, in the variables of the rounds
  std::string type;      // as `mgu type` prints it, or `mgu check` for a definition; empty when there is none
  std::string obstacle;  // what is wrong, when it is not an equation

  [[nodiscard]] const Constraint& constraint(std::size_t number) const;
};

// The states are what a stepper shows. Together they grow with the square of the term.
enum class Detail : std::uint8_t { Steps, States };

struct Explained {
  // Absent when there are no constraints to show: after a syntax error or an unbound name, or at a limit.
  std::optional<Explanation> explanation;
  infer::Report report;  // the checker's own
};

// An expression leaves the session as it was. A program's definitions, up to the subject, stay in it.
Explained explain(infer::Session& session, const Subject& subject, Detail detail = Detail::Steps);

enum class Solving : std::uint8_t { EachStep, Folded };

// LaTeX is the body for `latex_page`.
std::string render(const Explanation& explanation, Look look, Solving solving = Solving::EachStep);

}  // namespace mgu::teach
