// The ways in which courses write down how a term gets its type. docs/studying.md shows each.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace mgu::teach {

enum class Method : std::uint8_t {
  Plain,         // a proof that the term has its type, which does not show how the type was found
  Constraints,   // equations, gathered from the leaves up and solved at the end
  Equations,     // a variable at every node, and an equation for every rule
  Substitution,  // a type goes in, and a substitution comes out
  W,             // Damas and Milner's Algorithm W
};
inline constexpr std::array all_methods{Method::Plain, Method::Constraints, Method::Equations,
                                        Method::Substitution, Method::W};

// "plain", "constraints" and so on.
std::string_view name_of(Method method);
// In any case.
std::optional<Method> method_named(std::string_view name);
// What a student is to write for a `derive` problem, as a sentence.
std::string_view task_of(Method method);
// The answer for `fun x -> x`, which shows the form.
std::string_view sample_of(Method method);

}  // namespace mgu::teach
