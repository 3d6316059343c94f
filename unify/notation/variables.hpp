// Which names are variables, in what order they come, and where new ones come from.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "unify/notation/outline.hpp"

namespace mgu::unify {

// Without a declaration, the first of the other rules that finds any variable decides.
enum class VariableRule : std::uint8_t {
  Declared,
  Marked,
  Letters,
  Capitalised,
  CapitalisedTypes,
  LastLetters
};

bool takes_for_variable(VariableRule rule, std::string_view name);

VariableRule guess_rule(const Vocabulary& vocabulary, const Outline& outline);

// Whether an arrow, or a name such as `int` or `List[...]`, shows that a problem is about types.
bool is_about_types(const Vocabulary& vocabulary, const Outline& outline);

struct DeclaredName {
  std::string name;
  bool from_range;
};

// Reads a list such as `x,y,A-F`. Throws `std::invalid_argument`.
std::vector<DeclaredName> read_declaration(std::string_view list);

// The alphabet that a variable's name is from.
std::vector<std::string> alphabet_of(std::string_view name, VariableRule rule);

// Appends a text whose bytes sort as the names should: alphabetically, and t7 before t10.
void append_sort_key(std::string& keys, std::string_view name);

}  // namespace mgu::unify
