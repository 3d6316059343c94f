#include "teach/methods/rules.hpp"

namespace mgu::teach {

RuleInstance instantiate_rule(textbook::Types& types, const textbook::Environment& environment,
                              const textbook::Term& term, Type conclusion) {
  using TermForm = textbook::Term::Form;
  RuleInstance rule;
  auto& [patterns, premises, equations] = rule;
  for (const textbook::Term& pattern : term.patterns)
    patterns.push_back(types.type_pattern(environment, pattern));
  while (premises.size() < term.parts.size()) premises.push_back(types.fresh());
  switch (term.form) {
    case TermForm::Function: equations = {{conclusion, types.arrow(patterns[0].type, premises[0])}}; break;
    case TermForm::Application: equations = {{premises[0], types.arrow(premises[1], conclusion)}}; break;
    case TermForm::Tuple: equations = {{conclusion, types.product(premises)}}; break;
    case TermForm::Let:
    case TermForm::LetRec: equations = {{patterns[0].type, premises[0]}, {conclusion, premises[1]}}; break;
    case TermForm::If:
      equations = {{premises[0], types.boolean()}, {conclusion, premises[1]}, {conclusion, premises[2]}};
      break;
    case TermForm::Match:
      for (std::size_t index = 0; index < patterns.size(); ++index)
        equations.insert(equations.end(),
                         {{premises[0], patterns[index].type}, {conclusion, premises[index + 1]}});
      break;
    case TermForm::Name:
    case TermForm::Primitive: {
      Type used_as = conclusion;
      for (auto operand = premises.rbegin(); operand != premises.rend(); ++operand)
        used_as = types.arrow(*operand, used_as);
      equations = {{used_as, types.instantiate(environment, term.name)}};
    }
  }
  return rule;
}

textbook::Environment names_over(const RuleInstance& rule, const textbook::Term& term, std::size_t premise) {
  using TermForm = textbook::Term::Form;
  if (term.form == TermForm::Match)
    return premise == 0 ? textbook::Environment{} : rule.patterns[premise - 1].names;
  if (rule.patterns.empty() || (term.form == TermForm::Let && premise == 0)) return {};
  return rule.patterns[0].names;
}

}  // namespace mgu::teach
