// Unification by four rules that rewrite a set of equations, one step at a time.
//
// The terms may live in any store, and are read as they were written: without its links or aliases.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "unify/substitution.hpp"
#include "unify/unifier.hpp"

namespace mgu::unify {

enum class Rule : std::uint8_t { Delete, Decompose, Orient, Eliminate };
inline constexpr std::array all_rules{Rule::Delete, Rule::Decompose, Rule::Orient, Rule::Eliminate};

std::string_view name_of(Rule rule);

// `Unify {equations} o {newest} o ... o {oldest}`.
struct RuleState {
  std::vector<Equation> equations;
  std::vector<Binding> eliminated{};  // oldest first
};

struct Inapplicable {
  std::string_view reason;  // such as "its two sides are not the same term"
};

// The next state, or the proof that there is no unifier, or why this rule is not for this equation.
using RuleOutcome = std::variant<RuleState, Failure, Inapplicable>;

// Applies the rule to `state.equations[index]`. What it makes of the equation takes that one's place.
RuleOutcome apply_rule(TermStore& store, const RuleState& state, Rule rule, std::size_t index);

// The first rule that applies. There always is one.
Rule rule_for(TermStore& store, Equation equation);

// The eliminated bindings as one substitution.
Substitution composed(TermStore& store, const RuleState& state);

struct RuleStep {
  Rule rule;
  Equation equation;
  std::optional<RuleState> after;  // none when the step fails
};

struct RuleTrace {
  std::vector<Equation> problem;
  std::vector<RuleStep> steps{};
  std::optional<Failure> failure{};
  Substitution unifier{};  // in order of elimination
};

// The textbook algorithms throw `LimitExceeded` rather than record more steps, or more terms in all steps.
inline constexpr std::size_t max_recorded_steps = 2'000;
inline constexpr std::size_t max_recorded_terms = 2'000'000;
void check_record_size(std::size_t steps, std::size_t terms);

// Takes the first equation each time.
RuleTrace solve_by_rules(TermStore& store, std::vector<Equation> problem);

}  // namespace mgu::unify
