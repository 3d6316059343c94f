#include "teach/derive/schemes.hpp"

#include "teach/text.hpp"

namespace mgu::teach {

const Scheme* find(const infer::textbook::Environment& environment, std::string_view name) {
  for (const infer::textbook::Assumption& assumption : environment) {
    if (assumption.name == name) return &assumption.scheme;
  }
  return nullptr;
}

std::vector<Type> free_variables(TypeTable& table, const Scheme& scheme) {
  const std::unordered_set<Type> quantified(scheme.quantified.begin(), scheme.quantified.end());
  std::vector<Type> variables = table.variables_of(scheme.type);
  std::erase_if(variables, [&](Type variable) { return quantified.contains(variable); });
  return variables;
}

std::optional<std::vector<Type>> instantiation(TypeTable& table, const Scheme& scheme, Type type) {
  std::vector<unify::Equation> equations{{scheme.type, type}};
  for (const Type variable : free_variables(table, scheme)) equations.push_back({variable, variable});
  const unify::Match match = unify::match(table.store, equations);
  if (match.mismatch) return std::nullopt;
  std::vector<Type> chosen = scheme.quantified;
  unify::substitute_all(table.store, match.substitution, chosen);
  return chosen;
}

std::optional<std::unordered_set<Type>> generalised_variables(TypeTable& table, const Scheme& scheme,
                                                              Type type) {
  const auto chosen = instantiation(table, scheme, type);
  if (!chosen || !unify::are_variants(table.store, scheme.type, type)) return std::nullopt;
  std::unordered_set<Type> generalised(chosen->begin(), chosen->end());
  // One that the type does not mention stands for itself.
  for (const Type variable : scheme.quantified) generalised.erase(variable);
  return generalised;
}

bool same_scheme(TypeTable& table, const Scheme& one, const Scheme& other) {
  return instantiation(table, one, other.type) && instantiation(table, other, one.type);
}

Scheme without_optional_parameters(TypeTable& table, Scheme scheme) {
  while (table.constructor_of(scheme.type).starts_with('?')) scheme.type = table.argument(scheme.type, 1);
  const std::vector<Type> left = table.variables_of(scheme.type);
  std::erase_if(scheme.quantified,
                [&](Type variable) { return std::find(left.begin(), left.end(), variable) == left.end(); });
  return scheme;
}

std::vector<Type> dangerous_variables(TypeTable& table, Type type) {
  std::vector<Type> parts;
  table.store.walk(type, unify::every_term, [&](Type part) {
    const std::string_view head = table.constructor_of(part);
    if (is_among(head, {TypeTable::tuple, "list", "option", "result"})) return;
    const auto arguments = table.store.arguments(part);
    parts.insert(parts.end(), arguments.begin(),
                 head == TypeTable::arrow ? arguments.begin() + 1 : arguments.end());
  });
  return unify::variables_of(table.store, parts);
}

}  // namespace mgu::teach
