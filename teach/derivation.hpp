// How a term gets its type, written out by one of the methods that courses teach.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "teach/methods/method.hpp"
#include "teach/notation.hpp"
#include "teach/subject.hpp"

namespace mgu::teach {

struct Derivation {
  struct Assumption {
    std::string name;
    SchemeText scheme;
  };

  struct Equation {
    std::string left;
    std::string right;

    friend bool operator==(const Equation&, const Equation&) = default;
  };

  struct Unification {
    std::vector<Equation> equations;
    std::vector<BindingText> steps{};  // each as it was found, and so to be applied in turn
    std::vector<BindingText> unifier{};
    std::optional<unify::Failure::Kind> failure{};
    Equation culprit{};  // of the failure
  };

  // The judgment `environment ⊢ expression : type`, and what it follows from.
  struct Node {
    std::string rule;
    std::vector<Assumption> environment;  // oldest first, without the library and without hidden names
    std::string expression;
    std::string type;  // empty if the method would have found it only after a failure
    lang::Span span;
    bool is_finished = true;
    std::vector<BindingText> instance{};       // Plain: for a use of something polymorphic
    std::vector<Equation> constraints{};       // Constraints: all from here up. Equations: this rule's own.
    std::vector<BindingText> substitution{};   // Substitution and W
    std::optional<Unification> unification{};  // what the rule itself had to solve
    std::vector<Node> premises{};
  };

  Method method;
  Node root;
  std::string type;                      // empty if there is none
  std::optional<Unification> solving{};  // of all the equations, in the methods that keep them to the end

  // The one that failed, if any.
  [[nodiscard]] const Unification* failure() const;
};

struct Derived {
  // After an error in the subject it is absent, unless the method can show its work up to the failure.
  std::optional<Derivation> derivation;
  infer::Report report;
  Method method = Method::Plain;
};

// For a definition, this derives its right side. The session is left as `explain` leaves it.
Derived derive(infer::Session& session, const Subject& subject, Method method = Method::Plain);

// Lines that a student could have typed, or the body for `latex_page`.
std::string render(const Derivation& derivation, Look look);

// The first line of that text, with `?` for all that has to be found.
std::string opening_line(const Derivation& derivation, bool ascii);

}  // namespace mgu::teach
