// What the names in a type mean, whichever course or language they come from.
#pragma once

#include <string>
#include <string_view>

namespace mgu::unify {

// OCaml's name for the type: `Integer` is int, and `Maybe` is option. Others are only put in lower case.
std::string standard_type_name(std::string_view name);

// int, Nat and the like, which show that a problem is about types.
bool is_base_type(std::string_view name);
// These, and the rarer ones that could also be a name in a term, such as `Number`.
bool is_known_type(std::string_view name);
// A constructor of one argument, such as `list` or `Maybe`.
bool is_container(std::string_view name);

// The Greek letter that a name such as `alpha` or `tau1` spells, with its index. Empty for other names.
std::string greek_spelled_by(std::string_view name);

// `tx`, `T_f`, `tv1` or `alpha`: no rule takes it for a variable, but some courses mean one.
bool resembles_type_variable(std::string_view name);

}  // namespace mgu::unify
