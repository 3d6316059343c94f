// Carries the values of the public interface into a workspace, where the work is done, and back.
#pragma once

#include <mgu/unify.hpp>
#include <unordered_map>

#include "unify/problem/workspace.hpp"

namespace mgu::terms {

struct Term::Node {
  std::string name;
  std::vector<Term> arguments;
  bool is_variable;
  unify::Spelling spelling;
  bool star_is_tuple;

  Node(std::string text, std::vector<Term> parts, bool variable, unify::Spelling spelled = {},
       bool tuple = true);
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;
  ~Node();
};

// The values that were carried in must outlive the bridge.
class Bridge {
 public:
  explicit Bridge(Variables variables = {}) : workspace(unify::Notation::Term, variables) {}

  unify::TermId in(const Term& term);
  std::vector<unify::TermId> in(const std::vector<Term>& terms);
  unify::Substitution in(const std::vector<Binding>& bindings);

  std::vector<Term> out_all(std::span<const unify::TermId> terms);
  Term out(unify::TermId term) { return out_all({&term, 1}).front(); }
  Substitution out(unify::Substitution substitution);

  // Chooses the alphabet of new names from the terms that came in.
  void settle();

  unify::TermStore& store() { return workspace.store(); }

  unify::Workspace workspace;

 private:
  unify::TermId make(const Term::Node& node);

  std::unordered_map<const Term::Node*, unify::TermId> carried_;
  unify::Outline seen_;
};

}  // namespace mgu::terms
