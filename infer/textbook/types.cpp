#include "infer/textbook/types.hpp"

#include <algorithm>

#include "unify/rules.hpp"

namespace mgu::infer::textbook {
namespace {

bool contains(const std::vector<Type>& variables, Type variable) {
  return std::find(variables.begin(), variables.end(), variable) != variables.end();
}

}  // namespace

Environment operator+(Environment environment, const Environment& more) {
  for (const Assumption& newer : more) {
    std::erase_if(environment, [&](const Assumption& older) { return older.name == newer.name; });
    environment.push_back(newer);
  }
  return environment;
}

Type Types::apply(const Substitution& substitution, Type type) {
  return unify::substitute(store, substitution, type);
}

// A quantified variable is out of a substitution's reach.
Scheme Types::apply(Substitution substitution, const Scheme& scheme) {
  std::erase_if(substitution,
                [&](unify::Binding each) { return contains(scheme.quantified, each.variable); });
  return {scheme.quantified, apply(substitution, scheme.type)};
}

Environment Types::apply(const Substitution& substitution, Environment environment) {
  for (Assumption& assumption : environment) assumption.scheme = apply(substitution, assumption.scheme);
  return environment;
}

Substitution Types::after(const Substitution& second, const Substitution& first) {
  return unify::compose(store, first, second);
}

std::vector<Type> Types::free_variables(const Scheme& scheme) {
  std::vector<Type> variables = unify::variables_of(store, {&scheme.type, 1});
  std::erase_if(variables, [&](Type variable) { return contains(scheme.quantified, variable); });
  return variables;
}

std::vector<Type> Types::free_variables(const Environment& environment) {
  std::vector<Type> variables;
  for (const Assumption& assumption : environment) {
    for (const Type variable : free_variables(assumption.scheme)) variables.push_back(variable);
  }
  return variables;
}

Type Types::instantiate(const Environment& environment, const std::string& name) {
  const auto has_name = [&](const Assumption& assumption) { return assumption.name == name; };
  const Scheme& scheme = std::find_if(environment.begin(), environment.end(), has_name)->scheme;
  Substitution renaming;
  for (const Type variable : scheme.quantified) renaming.push_back({variable, fresh()});
  return apply(renaming, scheme.type);
}

// A variable that is free in Γ stands for one type that is not known yet, and not for every type.
Environment Types::generalize(const Environment& environment, Environment names) {
  const std::vector<Type> held = free_variables(environment);
  for (Assumption& assumption : names) {
    std::vector<Type> variables = free_variables(assumption.scheme);
    std::erase_if(variables, [&](Type variable) { return contains(held, variable); });
    assumption.scheme.quantified = variables;
  }
  return names;
}

// A primitive with n operands has a type of the form τ1 → … → τn → τ.
Type Types::operate(const Environment& environment, const std::string& name, std::span<const Type> operands,
                    Equations& equations) {
  Type rest = instantiate(environment, name);
  for (const Type operand : operands) {
    equations.push_back({operand, store.arguments(rest)[0]});
    rest = store.arguments(rest)[1];
  }
  return rest;
}

// A pattern is typed as the term that it looks like, with a fresh variable for each name.
Pattern Types::type_pattern(const Environment& environment, const Term& pattern, std::optional<Type> known) {
  if (pattern.form == Term::Form::Name) {
    if (!pattern.annotation.empty()) known = instantiate(environment, pattern.annotation);
    const Type type = known ? *known : fresh();
    return {type, pattern.name == "_" ? Environment{} : Environment{{pattern.name, {{}, type}}}};
  }
  std::vector<Type> parts;
  Environment names;
  for (const Term& part : pattern.parts) {
    const Pattern typed = type_pattern(environment, part);
    parts.push_back(typed.type);
    names = names + typed.names;
  }
  if (pattern.form == Term::Form::Tuple) return {product(parts), names};
  Equations equations;
  const Type type = operate(environment, pattern.name, parts, equations);
  const Substitution solution = unify::solve_by_rules(store, equations).unifier;
  return {apply(solution, type), apply(solution, names)};
}

}  // namespace mgu::infer::textbook
