#include "teach/types/parser.hpp"

#include <fmt/format.h>

#include "lang/text/diagnostic.hpp"
#include "teach/text.hpp"
#include "unify/notation/outline.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach {
namespace {

using unify::TokenKind;

bool is_type_variable(std::string_view name) {
  return unify::is_marked(name) || unify::is_letter(name) || unify::resembles_type_variable(name);
}

// A module keeps its capital.
std::string constructor_named(std::string_view name) {
  if (name.starts_with("Stdlib.")) name.remove_prefix(name.find('.') + 1);
  const std::size_t last = name.rfind('.') + 1;
  const std::string standard = unify::standard_type_name(name.substr(last));
  // The numbers of TAPL and of Scheme courses are the language's int.
  if (last == 0 && is_among(standard, {"nat", "num", "number"})) return "int";
  return fmt::format("{}{}", name.substr(0, last), standard);
}

Type compound(TypeTable& table, std::string_view name, std::span<const Type> arguments) {
  if (name == "()") return table.make("unit");
  const std::string standard = arguments.size() > 1 ? unify::standard_type_name(name) : "";
  if (arguments.size() == 2 && is_among(standard, {"fun", "arrow"}))
    return table.make(TypeTable::arrow, arguments);
  if (is_among(standard, {",", "pair", "tuple"})) return table.make(TypeTable::tuple, arguments);
  if (name == "[|]") return table.make("list", arguments.first(1));
  if (arguments.size() > 1 && unify::is_container(name))
    return table.make(constructor_named(name), std::array{table.make(TypeTable::tuple, arguments)});
  return table.make(constructor_named(name), arguments);
}

}  // namespace

bool TypeParser::take(std::initializer_list<std::string_view> texts) {
  if (!is_among(lexer_.peek().text, texts)) return false;
  lexer_.take();
  return true;
}

Type TypeParser::type() {
  unify::Vocabulary vocabulary;
  unify::Outline outline;
  unify::Reading reading{lexer_, vocabulary, outline, unify::Surroundings::TypeAmongWords};
  unify::parse_term(reading);
  lexer_ = reading.lexer;

  // Those who are handed the type may recurse on it.
  constexpr std::size_t max_parts = 20'000;
  if (outline.items.size() > max_parts) {
    throw lang::Refusal(lang::DiagnosticKind::Limit, {},
                        fmt::format("the limit on the parts of a type is {}", max_parts));
  }
  std::vector<Type> stack;
  for (const auto& [symbol, arity] : outline.items) {
    const std::string name(vocabulary.name(symbol));
    const Type made = arity == 0 ? leaf(name) : compound(table_, name, std::span(stack).last(arity));
    stack.resize(stack.size() - arity);
    stack.push_back(made);
  }
  return stack.back();
}

Type TypeParser::leaf(const std::string& name) {
  if (name == "_") return table_.fresh();
  if (!is_type_variable(name)) return compound(table_, name, {});
  const auto bound = bound_.find(name);
  return bound == bound_.end() ? table_.variable(name) : bound->second;
}

bool TypeParser::at_variable() const {
  return lexer_.peek().kind == TokenKind::Name && is_type_variable(lexer_.peek().text);
}

// One name, or a run of Greek letters such as the αβ of ∀αβ.
std::vector<std::string> TypeParser::variable_names() {
  if (at_variable()) return {unify::straightened(lexer_.take().text)};
  std::vector<std::string> names;
  for (std::string_view rest = lexer_.peek().text; !rest.empty();) {
    const std::string_view before = rest;
    unify::take_character(rest);
    names.push_back(unify::straightened(before.substr(0, before.size() - rest.size())));
  }
  if (names.empty() || !std::all_of(names.begin(), names.end(), unify::is_marked))
    lexer_.expected("a type variable, or the `.` after the last");
  lexer_.take();
  return names;
}

// Cornell's `'a 'b . t` has no sign before its variables.
bool TypeParser::at_bare_quantifier() const {
  unify::Lexer ahead = lexer_;
  while (ahead.peek().kind == TokenKind::Name && is_type_variable(ahead.peek().text)) ahead.take();
  if (!at_variable() || !ahead.take().is('.')) return false;
  const unify::Token& body = ahead.peek();
  return body.is('(') || body.is('[') || unify::is_known_type(body.text) ||
         (body.kind == TokenKind::Name && is_type_variable(body.text));
}

Scheme TypeParser::scheme() {
  Scheme read{};
  while (take({"∀", "ALL", "All", "all", "forall", "Forall", "FORALL"}) || at_bare_quantifier()) {
    do {
      for (const std::string& name : variable_names())
        read.quantified.push_back(bound_[name] = table_.namesake(name));
      take({","});
    } while (!take({".", ":", "·"}));
  }
  read.type = type();
  bound_ = {};
  return read;
}

std::vector<TypeParser::NamedBinding> TypeParser::substitution() {
  if (take({"∅"})) return {};
  if (!lexer_.peek().is('{') && !lexer_.peek().is('[')) return {binding()};
  const unify::Token open = lexer_.take();
  std::vector<NamedBinding> bindings;
  while (!lexer_.peek().is(unify::closer_of(open))) {
    if (!bindings.empty() && !take({",", ";"})) lexer_.unclosed(open);
    bindings.push_back(binding());
  }
  lexer_.take();
  return bindings;
}

TypeParser::NamedBinding TypeParser::binding() {
  const unify::Lexer start = lexer_;
  const auto variable = [&] {
    if (!at_variable()) lexer_.expected("a type variable");
    return unify::straightened(lexer_.take().text);
  };
  const Type first = type();
  if (take({"/"})) return {variable(), first};
  lexer_ = start;
  std::string name = variable();
  if (!unify::binds(lexer_.peek())) lexer_.expected("`->`");
  lexer_.take();
  return {std::move(name), type()};
}

}  // namespace mgu::teach
