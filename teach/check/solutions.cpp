#include "teach/check/solutions.hpp"

#include "unify/unifier.hpp"

namespace mgu::teach::checking {

// The fast unifier binds variables for good, so it works on a copy.
std::optional<Type> solved_as(TypeTable& table, const Equations& equations, std::vector<Type> types) {
  std::vector<Type> sides = unify::sides_of(equations);
  types.push_back(table.make("unit"));
  sides.push_back(table.make(TypeTable::tuple, types));
  unify::replace_variables(table.store, sides, [&](Type) { return table.fresh(); });
  unify::Unifier unifier(table.store);
  for (std::size_t index = 0; index + 1 < sides.size(); index += 2) {
    if (!unifier.unifies(sides[index], sides[index + 1])) return std::nullopt;
  }
  return sides.back();
}

bool alike(TypeTable& table, std::optional<Type> one, std::optional<Type> other) {
  return one && other ? unify::are_variants(table.store, *one, *other) : !one && !other;
}

bool same_solutions(TypeTable& table, const Equations& one, const Equations& other,
                    const std::vector<Type>& variables) {
  return alike(table, solved_as(table, one, variables), solved_as(table, other, variables));
}

bool same_solutions(TypeTable& table, const Equations& one, const Equations& other) {
  return same_solutions(table, one, other, variables_in(table, joined(one, other)));
}

Equations as_equations(const unify::Substitution& substitution) {
  Equations equations;
  equations.reserve(substitution.size());
  for (const auto& [variable, type] : substitution) equations.push_back({variable, type});
  return equations;
}

std::vector<Type> variables_in(TypeTable& table, const Equations& equations) {
  return unify::variables_of(table.store, unify::sides_of(equations));
}

std::optional<Type> left_unapplied(TypeTable& table, const unify::Substitution& substitution,
                                   std::span<const Type> types) {
  const std::vector<Type> variables = unify::variables_of(table.store, types);
  table.store.spend_steps(static_cast<std::int64_t>(variables.size() * substitution.size() / 16));
  for (const auto& [variable, type] : substitution) {
    if (variable != type && std::find(variables.begin(), variables.end(), variable) != variables.end())
      return variable;
  }
  return std::nullopt;
}

std::optional<Type> left_unapplied(TypeTable& table, const unify::Substitution& substitution) {
  std::vector<Type> types;
  types.reserve(substitution.size());
  for (const unify::Binding& binding : substitution) types.push_back(binding.term);
  return left_unapplied(table, substitution, types);
}

}  // namespace mgu::teach::checking
