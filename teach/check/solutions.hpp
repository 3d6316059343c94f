// Compares sets of equations by what they mean, so that order, orientation and fresh names play no part.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "infer/textbook/types.hpp"
#include "teach/types/table.hpp"

namespace mgu::teach::checking {

using infer::textbook::Equations;

// What the most general unifier makes of these types, as one tuple in variables of its own. Nothing if there
// is no unifier.
std::optional<Type> solved_as(TypeTable& table, const Equations& equations, std::vector<Type> types);

// Whether both are absent, or they differ only by a renaming.
bool alike(TypeTable& table, std::optional<Type> one, std::optional<Type> other);

// Whether the two sets allow these variables the same values.
bool same_solutions(TypeTable& table, const Equations& one, const Equations& other,
                    const std::vector<Type>& variables);
// The same, for all their variables.
bool same_solutions(TypeTable& table, const Equations& one, const Equations& other);

Equations as_equations(const unify::Substitution& substitution);
std::vector<Type> variables_in(TypeTable& table, const Equations& equations);

// One of the variables that the substitution binds and the types still hold, if there is any.
std::optional<Type> left_unapplied(TypeTable& table, const unify::Substitution& substitution,
                                   std::span<const Type> types);
// The same for its own right sides. A most general unifier has none.
std::optional<Type> left_unapplied(TypeTable& table, const unify::Substitution& substitution);

template <class Item>
std::vector<Item> joined(std::vector<Item> items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
  return items;
}

}  // namespace mgu::teach::checking
