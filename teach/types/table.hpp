// Types as plain terms, apart from the checker's: no levels, no abbreviations, and a name for each variable.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "infer/print/style.hpp"
#include "infer/textbook/types.hpp"
#include "teach/notation.hpp"
#include "unify/notation/vocabulary.hpp"
#include "unify/substitution.hpp"

namespace mgu::teach {

using infer::textbook::Scheme;
using infer::textbook::Type;

class TypeTable {
 public:
  static constexpr std::string_view arrow = "->";
  static constexpr std::string_view tuple = "*";

  explicit TypeTable(infer::Style style = infer::Style::OCaml);

  unify::TermStore store;

  Type make(std::string_view constructor, std::span<const Type> arguments = {});
  Type function(Type from, Type to) { return make(arrow, std::array{from, to}); }
  // `label:from -> to`, where the label may start with `?`. Each label makes a constructor of its own.
  Type function(std::string_view label, Type from, Type to) {
    return make(std::string(label) + ':', std::array{from, to});
  }
  [[nodiscard]] bool is_labelled(Type type) const { return constructor_of(type).ends_with(':'); }
  // It takes the first free name when it is first printed, so names run in the order of reading.
  Type fresh() { return store.variable(); }
  // The one variable of this name.
  Type variable(const std::string& name);
  // A new variable that prints as this name, as a quantifier's does.
  Type namesake(std::string name);
  [[nodiscard]] bool has_variable(const std::string& name) const { return variables_.contains(name); }

  // Empty for a variable. It lasts until a new constructor is made.
  [[nodiscard]] std::string_view constructor_of(Type type) const;
  [[nodiscard]] Type argument(Type type, std::size_t index) const { return store.arguments(type)[index]; }
  std::vector<Type> variables_of(Type type) { return unify::variables_of(store, {&type, 1}); }

  // These throw a `Refusal` of kind Limit once one type, or all that was printed, is too long to read.
  std::string print(Type type);
  SchemeText print(const Scheme& scheme);
  std::vector<BindingText> print(const unify::Substitution& substitution);

 private:
  Type with_plain_arrows(Type type);
  const std::string& name_of(Type variable);

  infer::Style style_;
  unify::Vocabulary constructors_;
  std::unordered_map<std::string, Type> variables_;
  std::unordered_map<Type, std::string> names_;
  std::size_t next_name_ = 0;
  std::size_t printed_ = 0;
};

}  // namespace mgu::teach
