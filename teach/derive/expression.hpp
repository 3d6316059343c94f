// The small language that derivations and exercises speak of: one form for each rule, and all curried.
#pragma once

#include <string>
#include <vector>

#include "lang/syntax/tree.hpp"

namespace mgu::teach {

struct Expression {
  // Beside each form stand its text and its parts. The parts are the premises of its rule, in order.
  enum class Form : std::uint8_t {
    Constant,  // the literal, [] included
    Variable,  // the name
    MonOp,     // the operator's name, such as ~- [operand]
    BinOp,     // the operator's name, or :: or a comma [left, right]
    If,        // [condition, then, else]
    App,       // [function, argument]
    Fun,       // [body], with one binder
    Let,       // [a value for each binder, body]
    LetRec,    // the same
    Tuple,     // [three or more]; a pair is a BinOp
    List,      // [one or more]
  };

  struct Binder {
    std::string name;          // or _
    std::string annotation{};  // the type that is written for it, if any
    lang::NodeId node = lang::no_node;
  };

  Form form;
  std::string text{};
  std::vector<Expression> parts{};
  std::vector<Binder> binders{};
  lang::NodeId node = lang::no_node;  // where it was read from; curried forms share theirs
  lang::Span span{};
  std::string_view literal_type{};  // of a Constant: "int" and so on, and empty for []
};

// Throws a `Refusal` for a form that derivations do not cover, and for a term too large to derive.
Expression read_expression(const lang::Tree& tree, const lang::Names& names, lang::NodeId node);

// In OCaml's syntax, with the fewest parentheses.
std::string print(const Expression& expression);
// A name as it stands alone: `x`, `(+)`.
std::string print_name(std::string_view name);

// Whether they are the same, however they were spelled.
bool same(const Expression& one, const Expression& other);

std::size_t size_of(const Expression& expression);

// The name of the form's rule.
std::string_view rule_of(Expression::Form form);

}  // namespace mgu::teach
