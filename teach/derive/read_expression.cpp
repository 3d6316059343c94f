// From the syntax tree to the small language of derivations.
#include <fmt/format.h>

#include <array>
#include <utility>

#include "lang/syntax/views.hpp"
#include "lang/text/diagnostic.hpp"
#include "lang/text/stack.hpp"
#include "teach/derive/expression.hpp"
#include "teach/notation.hpp"

namespace mgu::teach {
namespace {

namespace view = lang::view;
using Binder = Expression::Binder;
using lang::NodeId;

// Of judgments, and of the parts of patterns. It also bounds the depth of every recursion over an expression.
constexpr std::size_t max_size = 500;

// Empty for what is no literal.
std::string_view literal_type(lang::Kind kind) {
  using lang::Kind;
  // clang-format off
  constexpr auto types = std::to_array<std::pair<Kind, std::string_view>>({
      {Kind::Int, "int"}, {Kind::Int32, "int32"}, {Kind::Int64, "int64"}, {Kind::NativeInt, "nativeint"},
      {Kind::Float, "float"}, {Kind::Char, "char"}, {Kind::String, "string"}, {Kind::Bool, "bool"},
      {Kind::Unit, "unit"}});
  // clang-format on
  for (const auto& [literal, type] : types) {
    if (literal == kind) return type;
  }
  return {};
}

class ExpressionReader {
 public:
  ExpressionReader(const lang::Tree& tree, const lang::Names& names) : tree_(tree), names_(names) {}

  Expression read(NodeId node) {
    using Syntax = lang::ExpressionKind;
    lang::check_stack(tree_[node].span);
    switch (lang::expression_kind(tree_[node].kind)) {
      case Syntax::Int:
      case Syntax::Int32:
      case Syntax::Int64:
      case Syntax::NativeInt:
      case Syntax::Float:
      case Syntax::Char:
      case Syntax::String:
      case Syntax::Bool:
      case Syntax::Unit: return constant(node);
      case Syntax::Variable: return make(Expression::Form::Variable, node, name_of(node), {});
      case Syntax::Fun: return function(node, view::Fun(tree_, node).parameters);
      case Syntax::Apply: return application(node);
      case Syntax::Let: return let(node);
      case Syntax::If: return conditional(node);
      case Syntax::Match: return match(node);
      case Syntax::Cons: return cons(node);
      case Syntax::Tuple: return tuple(node);
      case Syntax::List: return list(node);
      case Syntax::Function: refuse(node, "`function`", "write it as `fun x -> match x with ...`");
      case Syntax::Fix: refuse(node, "`fix`", "write `fix f. e` as `let rec f = e in f`");
      case Syntax::Try: refuse(node, "`try`");
      case Syntax::Sequence: refuse(node, "sequences");
      case Syntax::Construct: refuse(node, "constructors");
      case Syntax::Annotated: refuse(node, "annotations on expressions");
      case Syntax::Array: refuse(node, "arrays");
      case Syntax::Lazy: refuse(node, "`lazy`");
      case Syntax::Assert: refuse(node, "`assert`");
      case Syntax::LetException: refuse(node, "exceptions");
      case Syntax::LetOperator: refuse(node, "binding operators");
      case Syntax::LocalOpen:
      case Syntax::LetOpen:
      case Syntax::LetModule: refuse(node, "modules");
      case Syntax::While:
      case Syntax::For: refuse(node, "loops");
      case Syntax::Record:
      case Syntax::RecordWith:
      case Syntax::GetField:
      case Syntax::SetField: refuse(node, "records");
      case Syntax::Unsupported: break;
    }
    refuse(node, "this form");
  }

  Binder pattern(NodeId node) {
    using lang::Kind;
    const lang::Kind kind = tree_[node].kind;
    if (kind == Kind::Variable) return {name_of(node), "", node};
    if (kind == Kind::Wildcard) return {"_", "", node};
    if (kind == Kind::Annotated) return annotated(node);
    if (kind == Kind::Tuple) return compound(node, Binder::Shape::Tuple, view::Tuple(tree_, node).items);
    if (kind == Kind::List) return compound(node, Binder::Shape::List, view::List(tree_, node).items);
    if (kind == Kind::Cons) {
      const view::Cons cell(tree_, node);
      return compound(node, Binder::Shape::Cons, std::array{cell.head, cell.tail});
    }
    if (kind == Kind::LabelledParameter) refuse(node, "labelled parameters");
    if (kind == Kind::LocalType) refuse(node, "locally abstract types");
    if (literal_type(kind).empty()) refuse(node, "patterns other than names, literals, tuples and lists");
    return {constant(node).text, "", node, Binder::Shape::Literal, {}, literal_type(kind)};
  }

 private:
  void count(NodeId node) {
    if (++size_ <= max_size) return;
    throw lang::Refusal(lang::DiagnosticKind::Limit, tree_[node].span,
                        fmt::format("this is too large to derive: the limit is {} judgments", max_size));
  }

  Expression make(Expression::Form form, NodeId node, std::string text, lang::Nodes parts) {
    count(node);
    Expression made{.form = form, .text = std::move(text), .node = node, .span = tree_[node].span};
    for (const NodeId part : parts) made.parts.push_back(read(part));
    return made;
  }

  // A judgment has one line, so a string is written with escapes.
  Expression constant(NodeId node) {
    const lang::Kind kind = tree_[node].kind;
    std::string text(kind == lang::Kind::Unit ? "()" : lang::literal_text(tree_, node));
    if (kind == lang::Kind::String) {
      text = '"';
      for (const char byte : lang::string_value(tree_, node)) text += escaped(byte);
      text += '"';
    } else if (kind == lang::Kind::Char && text.size() == 3) {
      text = fmt::format("'{}'", text[1] == '"' ? "\"" : escaped(text[1]));
    } else if (kind != lang::Kind::Char) {
      std::erase_if(text, [](char byte) { return byte <= ' '; });
    }
    Expression made = make(Expression::Form::Constant, node, std::move(text), {});
    made.literal_type = literal_type(kind);
    return made;
  }

  static std::string escaped(char byte) {
    if (byte == '\n') return "\\n";
    if (byte == '"' || byte == '\\') return {'\\', byte};
    if (byte < ' ' || byte > '~') return fmt::format("\\{:03}", static_cast<unsigned char>(byte));
    return {byte};
  }

  // The function of these, its last parameters.
  Expression function(NodeId node, lang::Nodes parameters) {
    const view::Fun whole(tree_, node);
    Expression made = make(Expression::Form::Fun, node, "", {});
    made.binders.push_back(pattern(parameters.front()));
    if (parameters.size() < whole.parameters.size())
      made.span = {tree_[parameters.front()].span.begin, tree_[whole.body].span.end};
    made.parts.push_back(parameters.size() == 1 ? read(whole.body) : function(node, parameters.subspan(1)));
    return made;
  }

  Expression application(NodeId node) {
    const view::Apply call(tree_, node);
    const lang::Node& syntax = tree_[node];
    if (syntax.has(lang::Flag::Indexing)) refuse(node, "indexing");
    if (syntax.has(lang::Flag::Infix) || syntax.has(lang::Flag::Prefix))
      return make(call.arguments.size() == 1 ? Expression::Form::MonOp : Expression::Form::BinOp, node,
                  name_of(call.callee), call.arguments);
    Expression applied = read(call.callee);
    for (const NodeId argument : call.arguments) {
      if (view::LabelledArgument::fits(tree_, argument)) refuse(argument, "labelled arguments");
      Expression made = make(Expression::Form::App, node, "", {});
      if (argument != call.arguments.back())
        made.span = {tree_[call.callee].span.begin, tree_[argument].span.end};
      made.parts.push_back(std::move(applied));
      made.parts.push_back(read(argument));
      applied = std::move(made);
    }
    return applied;
  }

  Expression let(NodeId node) {
    const view::Let whole(tree_, node);
    Expression made =
        make(whole.is_recursive ? Expression::Form::LetRec : Expression::Form::Let, node, "", {});
    for (const NodeId each : whole.bindings) {
      const view::Binding binding(tree_, each);
      made.binders.push_back(pattern(binding.pattern));
      made.parts.push_back(read(binding.value));
    }
    // A definition with no `in` stands for its right side, unless that needs the name.
    const bool is_definition = tree_[node].has(lang::Flag::Sugar) && made.binders.size() == 1 &&
                               made.binders[0].shape == Binder::Shape::Name &&
                               made.binders[0].annotation.empty();
    if (is_definition && !whole.is_recursive) return std::move(made.parts[0]);
    made.parts.push_back(read(whole.body));
    return made;
  }

  Expression conditional(NodeId node) {
    const view::If whole(tree_, node);
    if (whole.else_branch == lang::no_node) refuse(node, "`if` without `else`");
    return make(Expression::Form::If, node, "",
                std::array{whole.condition, whole.then_branch, whole.else_branch});
  }

  Expression match(NodeId node) {
    const view::Match whole(tree_, node);
    Expression made = make(Expression::Form::Match, node, "", std::array{whole.scrutinee});
    for (const NodeId each : whole.cases) {
      const view::Case branch(tree_, each);
      if (branch.guard != lang::no_node) refuse(branch.guard, "`when`");
      made.binders.push_back(pattern(branch.pattern));
      made.parts.push_back(read(branch.body));
    }
    return made;
  }

  Expression cons(NodeId node) {
    const view::Cons cell(tree_, node);
    return make(Expression::Form::BinOp, node, "::", std::array{cell.head, cell.tail});
  }

  Expression tuple(NodeId node) {
    const lang::Nodes items = view::Tuple(tree_, node).items;
    return items.size() == 2 ? make(Expression::Form::BinOp, node, ",", items)
                             : make(Expression::Form::Tuple, node, "", items);
  }

  Expression list(NodeId node) {
    const lang::Nodes items = view::List(tree_, node).items;
    return items.empty() ? make(Expression::Form::Constant, node, "[]", {})
                         : make(Expression::Form::List, node, "", items);
  }

  Binder annotated(NodeId node) {
    const view::Annotated whole(tree_, node);
    if (view::TypeForall::fits(tree_, whole.type) || view::LocalTypeForall::fits(tree_, whole.type))
      refuse(whole.type, "polymorphic annotations");
    const lang::Kind inner = tree_[whole.item].kind;
    if (inner != lang::Kind::Variable && inner != lang::Kind::Wildcard)
      refuse(node, "an annotation on more than a name");
    Binder made = pattern(whole.item);
    made.annotation = excerpt(tree_.text(whole.type), std::string::npos);
    return made;
  }

  Binder compound(NodeId node, Binder::Shape shape, lang::Nodes parts) {
    count(node);
    Binder made{"", "", node, shape};
    for (const NodeId part : parts) made.parts.push_back(pattern(part));
    for (const Binder* name : names_in(made)) {
      if (shape != Binder::Shape::Tuple && !name->annotation.empty())
        refuse(name->node, "annotations within a list pattern");
    }
    return made;
  }

  [[nodiscard]] std::string name_of(NodeId node) const { return std::string(names_.text(tree_[node].name)); }

  [[noreturn]] void refuse(NodeId node, std::string_view what, std::string_view way_round = {}) const {
    lang::Diagnostic refusal{lang::DiagnosticKind::Unsupported, tree_[node].span,
                             fmt::format("derivations do not cover {}", what)};
    if (!way_round.empty()) refusal.hints.emplace_back(way_round);
    refusal.hints.emplace_back(
        "they cover constants, variables, operators, functions, application, `if`, `let`, `let rec`, tuples, "
        "lists and `match`; `mgu explain` covers every form");
    throw lang::Refusal(std::move(refusal));
  }

  const lang::Tree& tree_;
  const lang::Names& names_;
  std::size_t size_ = 0;
};

}  // namespace

Expression read_expression(const lang::Tree& tree, const lang::Names& names, NodeId node) {
  return ExpressionReader(tree, names).read(node);
}

}  // namespace mgu::teach
