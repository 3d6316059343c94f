// Checks an edit as its author would: changes the text, parses it, and types it and the phrases after it.
#pragma once

#include "infer/errors/repair/repair.hpp"
#include "infer/errors/search/allowance.hpp"
#include "infer/errors/search/neighbours.hpp"
#include "infer/generate/generator.hpp"
#include "infer/solve/solver.hpp"
#include "lang/parse/parse.hpp"

namespace mgu::infer::errors {

using Edits = std::vector<lang::Edit>;

class EditChecker {
 public:
  EditChecker(Neighbours& neighbours, lang::Dialect dialect, Allowance& allowance);

  // The edits lie in one phrase, up to the failing one. There is an outcome if the text parses, a fault is
  // gone (`target`, if one is given), and there is no new fault anywhere.
  std::optional<Outcome> check(const Edits& edits, std::optional<Span> target);

  // Where the failing phrase has its faults, as it stands.
  [[nodiscard]] const std::vector<Span>& faults() const { return faults_; }
  // The conflicts that a phrase after the failing one has by itself.
  [[nodiscard]] int conflicts_of(std::size_t phrase) const { return later_conflicts_[phrase]; }

 private:
  // Types the phrase and binds its names. `tolerate` sees each fault, and may end the work by saying no.
  using Tolerate = std::function<bool(Span place, bool is_between_types)>;
  bool run(const lang::Tree& tree, NodeId phrase, const Tolerate& tolerate);
  int count_later_conflicts(std::size_t phrase);
  bool passes_earlier(std::size_t edited);

  Neighbours& neighbours_;
  lang::Dialect dialect_;
  Allowance& allowance_;
  Environment& environment_ = neighbours_.environment;
  Generator generator_{environment_};
  Solver solver_{environment_.world};
  Constraints constraints_;
  std::vector<Span> faults_;
  std::vector<int> later_conflicts_;  // by phrase
};

}  // namespace mgu::infer::errors
