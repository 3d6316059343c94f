#include "unify/rules.hpp"

#include <fmt/format.h>

namespace mgu::unify {
namespace {

// Why the rule does not apply, or nothing when it does.
std::optional<std::string_view> objection(TermStore& store, Rule rule, Equation equation) {
  const auto [left, right] = equation;
  switch (rule) {
    case Rule::Delete:
      if (!equal(store, left, right)) return "its two sides are not the same term";
      break;
    case Rule::Decompose:
      if (store.is_variable(left)) return "its left side is a variable";
      if (store.is_variable(right)) return "its right side is a variable";
      break;
    case Rule::Orient:
      if (store.is_variable(left)) return "its left side is a variable already";
      if (!store.is_variable(right)) return "its right side is not a variable";
      break;
    case Rule::Eliminate:
      if (!store.is_variable(left)) return "its left side is not a variable";
      if (left == right) return "its two sides are the same variable";
      break;
  }
  return std::nullopt;
}

RuleState replace_equation(RuleState state, std::size_t index, const std::vector<Equation>& replacement) {
  const auto place = state.equations.erase(state.equations.begin() + static_cast<std::ptrdiff_t>(index));
  state.equations.insert(place, replacement.begin(), replacement.end());
  return state;
}

// f(s1, ..., sn) = f(t1, ..., tn) becomes s1 = t1, ..., sn = tn. Different constructors clash.
RuleOutcome decompose(const TermStore& store, const RuleState& state, std::size_t index) {
  const auto [left, right] = state.equations[index];
  if (!same_constructor(store, left, right)) return Failure{Failure::Kind::Clash, left, right};
  std::vector<Equation> parts;
  for (std::size_t place = 0; place < store.arguments(left).size(); ++place) {
    parts.push_back({store.arguments(left)[place], store.arguments(right)[place]});
  }
  return replace_equation(state, index, parts);
}

// x = t is dropped, and t is put for x in the other equations, unless x occurs in t.
RuleOutcome eliminate(TermStore& store, const RuleState& state, std::size_t index) {
  const auto [variable, term] = state.equations[index];
  if (occurs(store, variable, term)) return Failure{Failure::Kind::Occurs, variable, term};
  RuleState next = replace_equation(state, index, {});
  std::vector<TermId> sides = sides_of(next.equations);
  substitute_all(store, {{variable, term}}, sides);
  next.equations = equations_from(sides);
  next.eliminated.push_back({variable, term});
  return next;
}

}  // namespace

std::string_view name_of(Rule rule) {
  constexpr std::array<std::string_view, 4> names{"Delete", "Decompose", "Orient", "Eliminate"};
  return names.at(static_cast<std::size_t>(rule));
}

RuleOutcome apply_rule(TermStore& store, const RuleState& state, Rule rule, std::size_t index) {
  const Equation equation = state.equations.at(index);
  if (const auto reason = objection(store, rule, equation)) return Inapplicable{*reason};
  if (rule == Rule::Delete) return replace_equation(state, index, {});
  if (rule == Rule::Orient) return replace_equation(state, index, {{equation.right, equation.left}});
  return rule == Rule::Decompose ? decompose(store, state, index) : eliminate(store, state, index);
}

Rule rule_for(TermStore& store, Equation equation) {
  return *std::find_if(all_rules.begin(), all_rules.end(),
                       [&](Rule rule) { return !objection(store, rule, equation); });
}

Substitution composed(TermStore& store, const RuleState& state) {
  Substitution all;
  for (const Binding& binding : state.eliminated) all = compose(store, all, {binding});
  return all;
}

void check_record_size(std::size_t steps, std::size_t terms) {
  if (steps > max_recorded_steps) {
    throw LimitExceeded(fmt::format("the limit on steps shown is {}", max_recorded_steps));
  }
  if (terms > max_recorded_terms) {
    throw LimitExceeded(fmt::format("the limit on terms in the steps shown is {}", max_recorded_terms));
  }
}

RuleTrace solve_by_rules(TermStore& store, std::vector<Equation> problem) {
  RuleTrace trace{problem};
  RuleState state{std::move(problem)};
  std::size_t terms = 0;
  while (!state.equations.empty()) {
    terms += 2 * (state.equations.size() + state.eliminated.size());
    check_record_size(trace.steps.size() + 1, terms);
    const Equation first = state.equations.front();
    const Rule rule = rule_for(store, first);
    RuleOutcome outcome = apply_rule(store, state, rule, 0);
    if (const auto* failure = std::get_if<Failure>(&outcome)) {
      trace.steps.push_back({rule, first, std::nullopt});
      trace.failure = *failure;
      return trace;
    }
    state = std::get<RuleState>(std::move(outcome));
    trace.steps.push_back({rule, first, state});
  }
  trace.unifier = composed(store, state);
  return trace;
}

}  // namespace mgu::unify
