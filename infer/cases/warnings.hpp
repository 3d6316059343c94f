// Warns of the missing and the unused cases in a well-typed phrase.
#pragma once

#include <vector>

#include "infer/cases/coverage.hpp"
#include "infer/scope/world.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

class CaseChecker {
 public:
  CaseChecker(World& world, std::vector<lang::Diagnostic>& diagnostics)
      : world_(world), diagnostics_(diagnostics) {}

  // `matches` are those that the generator listed in the phrase's constraints.
  void check(const lang::Tree& tree, lang::Nodes matches, const Choices& choices);

 private:
  void check_match(lang::NodeId node);
  void check_cases(lang::NodeId owner, lang::Nodes list);
  void check_alone(lang::NodeId pattern);
  bool explore(lang::NodeId place);
  void warn_of_missing(lang::NodeId owner);
  void warn_of_unused(lang::Nodes list);
  lang::Diagnostic& warn(lang::DiagnosticKind kind, lang::Span span, std::string message);

  World& world_;
  std::vector<lang::Diagnostic>& diagnostics_;
  const lang::Tree* tree_ = nullptr;
  const Choices* choices_ = nullptr;
  cases::Patterns patterns_{world_.types};
  cases::Coverage coverage_{world_.types, patterns_};
  std::vector<cases::Arm> arms_;
};

}  // namespace mgu::infer
