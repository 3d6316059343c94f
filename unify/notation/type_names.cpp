#include "unify/notation/type_names.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

namespace mgu::unify {
namespace {

using NamePair = std::pair<std::string_view, std::string_view>;

// clang-format off
constexpr auto other_type_names = std::to_array<NamePair>({
    {"integer", "int"}, {"boolean", "bool"}, {"maybe", "option"}, {"real", "float"}, {"double", "float"},
    {"str", "string"}, {"ℤ", "int"}, {"𝔹", "bool"}, {"ℕ", "nat"}});

constexpr auto greek_names = std::to_array<NamePair>({
    {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"}, {"zeta", "ζ"},
    {"eta", "η"}, {"theta", "θ"}, {"rho", "ρ"}, {"sigma", "σ"}, {"tau", "τ"}, {"omega", "ω"}});
// clang-format on

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

}  // namespace

std::string standard_type_name(std::string_view name) {
  std::string standard(name);
  for (char& byte : standard) {
    if (byte >= 'A' && byte <= 'Z') byte = static_cast<char>(byte - 'A' + 'a');
  }
  for (const auto& [other, own] : other_type_names) {
    if (standard == other) return std::string(own);
  }
  return standard;
}

bool is_base_type(std::string_view name) {
  return is_one_of(name, {"int", "bool", "float", "string", "char", "unit", "nat", "Int", "Bool", "Nat",
                          "String", "Unit"});
}

bool is_known_type(std::string_view name) {
  const std::string standard = standard_type_name(name);
  return is_base_type(standard) || is_one_of(standard, {"number", "num", "void", "symbol", "text", "top"});
}

bool is_container(std::string_view name) {
  return is_one_of(
      name, {"list", "option", "ref", "array", "maybe", "List", "Option", "Ref", "Array", "Maybe", "LIST"});
}

std::string greek_spelled_by(std::string_view name) {
  const std::size_t index = name.find_last_not_of("0123456789_'") + 1;
  for (const auto& [word, letter] : greek_names) {
    if (name.substr(0, index) == word) return std::string(letter).append(name.substr(index));
  }
  return {};
}

bool resembles_type_variable(std::string_view name) {
  if (!greek_spelled_by(name).empty()) return true;
  if (name.find_first_of("tT") != 0 || name.size() < 2) return false;
  // One more letter, or a subscript such as that of `t_result`.
  return name[1] == '_' || name.find_last_not_of("0123456789_'") == 1;
}

}  // namespace mgu::unify
