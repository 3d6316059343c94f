// Checks one top-level `let` or expression: generate, solve, and keep only the resulting schemes.
#pragma once

#include "infer/cases/warnings.hpp"
#include "infer/generate/generator.hpp"
#include "infer/modules/loader.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer {

class DefinitionChecker {
 public:
  DefinitionChecker(Loader& loader, Environment& environment)
      : loader_(loader), environment_(environment), generator_(environment), solver_(environment.world) {
    solver_.choices = &choices_;
  }

  // The values that the phrase defines, not yet bound. They last until the next call. After an error, which
  // goes to the loader's diagnostics, they are doubtful and have any type.
  std::span<const Item> check(lang::Tree& tree, lang::NodeId phrase);
  // Has each module read that the phrase names, so that it can be generated inside a checkpoint, and
  // settles whether the value restriction holds for it.
  void prepare(const lang::Tree& tree, lang::NodeId phrase);

 private:
  enum class Outcome : std::uint8_t { WellTyped, IllTyped, NeedsRestriction };

  unify::TermStore::Checkpoint generate(const lang::Tree& tree, lang::NodeId phrase);
  Outcome attempt(const lang::Tree& tree, lang::NodeId phrase);
  bool keeps_types_in_scope(const unify::TermStore::Checkpoint& before, lang::Span span);

  Loader& loader_;
  Environment& environment_;
  Generator generator_;
  Solver solver_;
  Constraints constraints_;
  Choices choices_;
  CaseChecker cases_{environment_.world, loader_.diagnostics};
  std::size_t modules_before_ = 0;
  std::optional<lang::Diagnostic> escape_;
  std::vector<Type> schemes_;
  std::vector<Item> defined_;
};

}  // namespace mgu::infer
