// How schemes and types relate, by matching alone. No scheme shares a quantified variable with another.
#pragma once

#include <unordered_set>

#include "infer/textbook/types.hpp"
#include "teach/types/table.hpp"

namespace mgu::teach {

// Null if the environment lacks the name.
const Scheme* find(const infer::textbook::Environment& environment, std::string_view name);

// What each quantified variable stands for, if the type is an instance of the scheme.
std::optional<std::vector<Type>> instantiation(TypeTable& table, const Scheme& scheme, Type type);

// The variables of the type that the scheme quantifies, if that is all the difference between the two.
std::optional<std::unordered_set<Type>> generalised_variables(TypeTable& table, const Scheme& scheme,
                                                              Type type);

// Up to the names and the order of the quantified variables.
bool same_scheme(TypeTable& table, const Scheme& one, const Scheme& other);

std::vector<Type> free_variables(TypeTable& table, const Scheme& scheme);

// As a call with no labels sees it. A variable that only the optional parameters mention goes with them.
Scheme without_optional_parameters(TypeTable& table, Scheme scheme);

// Those left of an arrow or in a mutable type, which the value restriction holds back.
std::vector<Type> dangerous_variables(TypeTable& table, Type type);

}  // namespace mgu::teach
