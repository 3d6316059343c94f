// The proof that a term has its type, by the rules of UIUC's CS 421.
#pragma once

#include "teach/notation.hpp"
#include "teach/subject.hpp"

namespace mgu::teach {

// The judgment `environment ⊢ expression : type`, and what it follows from.
struct Derivation {
  struct Assumption {
    std::string name;
    SchemeText scheme;
  };

  std::string rule;
  std::vector<Assumption> environment;  // oldest first, without the library and without hidden names
  std::string expression;
  std::string type;
  lang::Span span;
  std::vector<BindingText> instance{};  // for a use of something polymorphic
  std::vector<Derivation> premises{};
};

struct Derived {
  std::optional<Derivation> derivation;  // absent when the report has an error in the subject
  infer::Report report;
};

// For a definition, this derives its right side. The session is left as `explain` leaves it.
Derived derive(infer::Session& session, const Subject& subject);

// {id : ∀'a. 'a -> 'a}
std::string spell(std::span<const Derivation::Assumption> environment, bool ascii);

// An indented tree with the root first, or trees for bussproofs as the body for `latex_page`.
std::string render(const Derivation& derivation, Look look);

}  // namespace mgu::teach
