#include "teach/methods/lowering.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/text/diagnostic.hpp"
#include "teach/types/parser.hpp"

namespace mgu::teach {
namespace {

using textbook::Term;

class Lowerer {
 public:
  Lowerer(TypeTable& table, Library library, Operators operators)
      : table_(table), library_(std::move(library)), operators_(operators) {}

  textbook::Environment given;

  Term term(const Expression& expression) {
    if (operators_ == Operators::Curried && is_operation(expression)) return term(as_application(expression));
    Term made = head(expression);
    for (const Expression::Binder& binder : expression.binders) made.patterns.push_back(pattern(binder));
    for (const Expression& part : expression.parts) {
      const std::size_t outer = bound_.size();
      for (const Expression::Binder& binder : binders_over(expression, made.parts.size())) {
        for (const Expression::Binder* name : names_in(binder)) bound_.push_back(print_name(name->name));
      }
      made.parts.push_back(term(part));
      bound_.resize(outer);
    }
    return made;
  }

  Term pattern(const Expression::Binder& binder) {
    using Shape = Expression::Binder::Shape;
    Term made{Term::Form::Tuple};
    switch (binder.shape) {
      case Shape::Name: made = {Term::Form::Name, print_name(binder.name)}; break;
      case Shape::Literal: made = literal(binder.literal_type); break;
      case Shape::Cons: made = cons(); break;
      case Shape::List: made = list(binder.parts.size()); break;
      case Shape::Tuple: break;
    }
    if (!binder.annotation.empty())
      made.annotation = give(fmt::format(":{}", given.size()), {{}, annotation(binder.annotation)});
    for (const Expression::Binder& part : binder.parts) made.parts.push_back(pattern(part));
    return made;
  }

 private:
  // The term without its parts.
  Term head(const Expression& expression) {
    using Written = Expression::Form;
    switch (expression.form) {
      case Written::Constant: return expression.text == "[]" ? list(0) : literal(expression.literal_type);
      case Written::Variable: return {Term::Form::Name, resolve(expression.text)};
      case Written::If: return {Term::Form::If};
      case Written::App: return {Term::Form::Application};
      case Written::Fun: return {Term::Form::Function};
      case Written::Match: return {Term::Form::Match};
      case Written::Tuple: return {Term::Form::Tuple};
      case Written::List: return list(expression.parts.size());
      case Written::MonOp:
      case Written::BinOp:
        if (is_operation(expression)) return {Term::Form::Primitive, resolve(expression.text)};
        return expression.text == "," ? Term{Term::Form::Tuple} : cons();
      case Written::Let:
      case Written::LetRec: break;
    }
    if (expression.binders.size() > 1) {
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, expression.span,
                          "only the plain method covers a `let` with `and`");
    }
    return {expression.form == Written::Let ? Term::Form::Let : Term::Form::LetRec};
  }

  std::string resolve(std::string_view text) {
    std::string name = print_name(text);
    if (std::find(bound_.begin(), bound_.end(), name) != bound_.end()) return name;
    return give(name, library_(name).value());
  }

  Term literal(std::string_view type) {
    return {Term::Form::Primitive, give(fmt::format("<{}>", type), {{}, table_.make(type)})};
  }

  // ∀α. α → α list → α list
  Term cons() {
    const Type item = table_.fresh();
    const Type items = table_.make("list", {&item, 1});
    return {Term::Form::Primitive,
            give("::", {{item}, table_.function(item, table_.function(items, items))})};
  }

  // ∀α. α → … → α → α list
  Term list(std::size_t length) {
    const Type item = table_.fresh();
    Type type = table_.make("list", {&item, 1});
    for (std::size_t index = 0; index < length; ++index) type = table_.function(item, type);
    return {Term::Form::Primitive, give(fmt::format("[{}]", length), {{item}, type})};
  }

  Type annotation(const std::string& text) {
    try {
      return TypeParser(table_, text).type();
    } catch (const unify::ReadError&) {
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, {},
                          fmt::format("derivations do not cover the annotation `{}`", excerpt(text)));
    }
  }

  std::string give(std::string_view name, Scheme scheme) {
    given = std::move(given) + textbook::Environment{{fmt::format("#{}", name), std::move(scheme)}};
    return given.back().name;
  }

  TypeTable& table_;
  Library library_;
  Operators operators_;
  std::vector<std::string> bound_;
};

}  // namespace

textbook::Types textbook_types(TypeTable& table) {
  const Type boolean = table.make("bool");
  const Type arrow = table.function(boolean, boolean);
  const Type product = table.make(TypeTable::tuple, std::array{boolean, boolean});
  return {table.store, {table.store.symbol(arrow), table.store.symbol(product), table.store.symbol(boolean)}};
}

Lowered lower(TypeTable& table, const Expression& expression, const Library& library, Operators operators) {
  Lowerer lowerer(table, library, operators);
  Term term = lowerer.term(expression);
  return {std::move(term), std::move(lowerer.given)};
}

textbook::Pattern type_pattern(TypeTable& table, const Expression::Binder& pattern) {
  Lowerer lowerer(table, nullptr, Operators::Whole);
  const Term lowered_pattern = lowerer.pattern(pattern);
  return textbook_types(table).type_pattern(lowerer.given, lowered_pattern);
}

}  // namespace mgu::teach
