#include "teach/types/parser.hpp"

#include <fmt/format.h>

#include "infer/at_exit.hpp"
#include "lang/text/diagnostic.hpp"
#include "lang/text/stack.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using unify::TokenKind;

bool takes_one_argument(std::string_view name) { return is_among(name, {"list", "option", "ref", "array"}); }

// Whether `Hashtbl.t` comes next.
bool at_path(unify::Lexer ahead) {
  const unify::Token module = ahead.take();
  const unify::Token dot = ahead.take();
  return unify::is_capitalised(module.text) && module.text.size() > 2 && dot.is('.') && !dot.spaced &&
         ahead.peek().kind == TokenKind::Name && !ahead.peek().spaced;
}

}  // namespace

bool TypeParser::take(std::initializer_list<std::string_view> texts) {
  if (!is_among(lexer_.peek().text, texts)) return false;
  lexer_.take();
  return true;
}

Type TypeParser::nested(Type (TypeParser::*read)()) {
  constexpr int max_depth = 10'000;
  lang::check_stack({});
  if (depth_ == max_depth) {
    throw lang::Refusal(lang::DiagnosticKind::Limit, {},
                        fmt::format("the limit on the nesting of a type is {}", max_depth));
  }
  ++depth_;
  const infer::AtExit leave([&] { --depth_; });
  return (this->*read)();
}

Type TypeParser::type() {
  const Type from = product();
  return take({"->", "→", "⇒", "=>", "⟶"}) ? table_.function(from, nested(&TypeParser::type)) : from;
}

Type TypeParser::product() {
  std::vector<Type> items{applied()};
  while (take({"*", "×", "∗"})) items.push_back(applied());
  return items.size() == 1 ? items[0] : table_.make(TypeTable::tuple, items);
}

Type TypeParser::applied() {
  Type made = atom();
  while (at_constructor()) made = table_.make(constructor(), {&made, 1});
  return made;
}

Type TypeParser::atom() {
  if (take({"_"})) return table_.fresh();
  if (at_variable()) {
    const std::string name = unify::straightened(lexer_.take().text);
    const auto bound = bound_.find(name);
    return bound == bound_.end() ? table_.variable(name) : bound->second;
  }
  if (lexer_.peek().is('[')) return table_.make("list", arguments());
  if (lexer_.peek().is('(')) {
    const std::vector<Type> items = arguments();
    if (items.size() < 2) return items.empty() ? table_.make("unit") : items[0];
    const bool are_arguments = at_constructor() && !takes_one_argument(lowered(lexer_.peek().text));
    return table_.make(are_arguments ? constructor() : std::string(TypeTable::tuple), items);
  }
  if (!at_constructor()) lexer_.expected("a type");
  const std::string name = constructor();
  const unify::Token& next = lexer_.peek();
  if (next.kind == TokenKind::Open && !next.is('{') && (!next.spaced || takes_one_argument(name)))
    return table_.make(name, arguments());
  return takes_one_argument(name) ? table_.make(name, std::array{nested(&TypeParser::atom)})
                                  : table_.make(name);
}

std::vector<Type> TypeParser::arguments() {
  const unify::Token open = lexer_.take();
  std::vector<Type> items;
  if (!open.is('(') || !lexer_.peek().is(')')) {
    do {
      items.push_back(nested(&TypeParser::type));
    } while (take({","}));
  }
  if (!lexer_.peek().is(unify::closer_of(open))) lexer_.unclosed(open);
  lexer_.take();
  return items;
}

std::string TypeParser::constructor() {
  std::string name;
  while (at_path(lexer_)) {
    name += lexer_.take().text;
    name += lexer_.take().text;
  }
  name += lowered(lexer_.take().text);
  if (name.starts_with("Stdlib.")) name.erase(0, name.find('.') + 1);
  return name == "integer" ? "int" : name == "boolean" ? "bool" : name == "maybe" ? "option" : name;
}

bool TypeParser::at_variable() const {
  const unify::Token& next = lexer_.peek();
  return next.kind == TokenKind::Name && (unify::is_marked(next.text) || unify::is_letter(next.text));
}

// The two words are what may follow the type in a judgment.
bool TypeParser::at_constructor() const {
  return lexer_.peek().kind == TokenKind::Name && !at_variable() &&
         !is_among(lowered(lexer_.peek().text), {"instance", "by"});
}

// One name, or a run of Greek letters such as the αβ of ∀αβ.
std::vector<std::string> TypeParser::variable_names() {
  if (at_variable()) return {unify::straightened(lexer_.take().text)};
  std::vector<std::string> names;
  for (std::string_view rest = lexer_.peek().text; !rest.empty();) {
    const std::string_view before = rest;
    unify::take_character(rest);
    names.emplace_back(before.substr(0, before.size() - rest.size()));
  }
  if (names.empty() || !std::all_of(names.begin(), names.end(), unify::is_marked))
    lexer_.expected("a type variable, or the `.` after the last");
  lexer_.take();
  return names;
}

Scheme TypeParser::scheme() {
  Scheme read{};
  while (take({"∀", "ALL", "All", "all", "forall", "Forall", "FORALL"})) {
    do {
      for (const std::string& name : variable_names())
        read.quantified.push_back(bound_[name] = table_.namesake(name));
      take({","});
    } while (!take({"."}));
  }
  read.type = type();
  bound_ = {};
  return read;
}

std::vector<TypeParser::NamedBinding> TypeParser::substitution() {
  if (take({"∅"})) return {};
  if (!lexer_.peek().is('{')) return {binding()};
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
  if (!take({"->", "→", "↦", "⟼", "|->", ":=", "="})) lexer_.expected("`->`");
  return {std::move(name), type()};
}

}  // namespace mgu::teach
