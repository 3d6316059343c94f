// Each typing rule as equations between variables, and the two methods that work from the root down.
#pragma once

#include <unordered_map>

#include "infer/textbook/working.hpp"
#include "teach/methods/lowering.hpp"

namespace mgu::teach {

// What a rule asks of the type of its conclusion and of the types of its premises.
struct RuleInstance {
  std::vector<textbook::Pattern> patterns;
  std::vector<Type> premises;  // a fresh variable for each
  textbook::Equations equations;
};

RuleInstance instantiate_rule(textbook::Types& types, const textbook::Environment& environment,
                              const textbook::Term& term, Type conclusion);

// The names that a premise sees beyond those of the conclusion. The body of a `let` sees them generalised.
textbook::Environment names_over(const RuleInstance& rule, const textbook::Term& term, std::size_t premise);

inline bool is_let(const textbook::Term& term) {
  return term.form == textbook::Term::Form::Let || term.form == textbook::Term::Form::LetRec;
}

// In these two methods a judgment has its type before it has a result, and so even after a failure.
using HandedDown = std::unordered_map<const textbook::Term*, Type>;

// Each result holds the equations of its own rule alone.
textbook::Working infer_by_equations(textbook::Types& types, const textbook::Environment& environment,
                                     const textbook::Term& term, HandedDown& handed_down);
textbook::Working infer_by_substitution(textbook::Types& types, const textbook::Environment& environment,
                                        const textbook::Term& term, HandedDown& handed_down);

}  // namespace mgu::teach
