// The small language that derivations and exercises speak of: one form for each rule, and all curried.
#pragma once

#include <span>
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
    Match,     // [what is matched, a body for each binder]
  };

  // A pattern, which is most often one name.
  struct Binder {
    enum class Shape : std::uint8_t { Name, Literal, Tuple, Cons, List };

    std::string name;          // or _, or the literal
    std::string annotation{};  // the type that is written for a name, if any
    lang::NodeId node = lang::no_node;
    Shape shape = Shape::Name;
    std::vector<Binder> parts{};
    std::string_view literal_type{};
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
std::string print(const Expression::Binder& pattern);
// A name as it stands alone: `x`, `(+)`.
std::string print_name(std::string_view name);

// The names that a pattern binds.
std::vector<const Expression::Binder*> names_in(const Expression::Binder& pattern);
// The patterns whose names a part can see, beyond those that the whole can.
std::span<const Expression::Binder> binders_over(const Expression& whole, std::size_t part);

// Whether it applies an operator that has a name, as `::` and the comma have not.
bool is_operation(const Expression& expression);
// `(+) a b`, for the operation `a + b`.
Expression as_application(const Expression& operation);

// Whether they are the same, however they were spelled. `a + b` is the same as `(+) a b`.
bool same(const Expression& one, const Expression& other);

std::size_t size_of(const Expression& expression);

// The name of the form's rule.
std::string_view rule_of(Expression::Form form);

}  // namespace mgu::teach
