// Reads types in the notation of `unify/` into a table, where `a list`, `List[a]` and `[a]` are one type, and
// the schemes and substitutions that are made of them.
#pragma once

#include "teach/types/table.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {

// The text has no line ends. Each method reads as far as it can, or throws a `unify::ReadError`.
class TypeParser {
 public:
  TypeParser(TypeTable& table, std::string_view text, std::size_t position = 0)
      : table_(table), lexer_(text, position, unify::Notation::Term) {}

  Type type();
  // Its quantified variables are its own, and differ from any others of their names.
  Scheme scheme();

  using NamedBinding = std::pair<std::string, Type>;
  // {'a -> int, 'b ↦ bool} or [int / 'a]. One binding needs no braces.
  std::vector<NamedBinding> substitution();

  unify::Lexer& lexer() { return lexer_; }
  // Takes the next token if it is one of these.
  bool take(std::initializer_list<std::string_view> texts);

 private:
  Type leaf(const std::string& name);
  [[nodiscard]] bool at_variable() const;
  [[nodiscard]] bool at_bare_quantifier() const;
  std::vector<std::string> variable_names();
  NamedBinding binding();

  TypeTable& table_;
  unify::Lexer lexer_;
  std::unordered_map<std::string, Type> bound_;
};

}  // namespace mgu::teach
