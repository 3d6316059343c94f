#include "teach/derive/expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "lang/text/diagnostic.hpp"
#include "lang/text/stack.hpp"
#include "teach/notation.hpp"

namespace mgu::teach {
namespace {

using Form = Expression::Form;
using lang::Kind;
using lang::NodeId;

// This also bounds the depth of every recursion over an expression.
constexpr std::size_t max_size = 500;

std::string_view literal_type(Kind kind) {
  switch (kind) {
    case Kind::Int: return "int";
    case Kind::Int32: return "int32";
    case Kind::Int64: return "int64";
    case Kind::NativeInt: return "nativeint";
    case Kind::Float: return "float";
    case Kind::Char: return "char";
    case Kind::String: return "string";
    case Kind::Bool: return "bool";
    case Kind::Unit: return "unit";
    default: return {};
  }
}

std::string_view description(Kind kind) {
  switch (kind) {
    case Kind::Match: return "`match`";
    case Kind::Function: return "`function`";
    case Kind::Try: return "`try`";
    case Kind::If: return "`if` without `else`";
    case Kind::Sequence: return "sequences";
    case Kind::Construct: return "constructors";
    case Kind::Annotated: return "annotations on expressions";
    case Kind::Array: return "arrays";
    case Kind::Lazy: return "`lazy`";
    case Kind::Assert: return "`assert`";
    case Kind::LetException: return "exceptions";
    case Kind::LocalOpen:
    case Kind::LetModule: return "modules";
    case Kind::While:
    case Kind::For: return "loops";
    case Kind::Record:
    case Kind::RecordWith:
    case Kind::GetField:
    case Kind::SetField: return "records";
    default: return "this form";
  }
}

class Reader {
 public:
  Reader(const lang::Tree& tree, const lang::Names& names) : tree_(tree), names_(names) {}

  Expression read(NodeId node) {
    lang::check_stack(tree_[node].span);
    const Kind kind = tree_[node].kind;
    const auto parts = tree_.children(node);
    if (!literal_type(kind).empty()) return constant(node);
    switch (kind) {
      case Kind::Variable: return make(Form::Variable, node, name_of(node), {});
      case Kind::Fun: return function(node, 0);
      case Kind::Apply: return application(node);
      case Kind::Let: return let(node);
      case Kind::Cons: return make(Form::BinOp, node, "::", parts);
      case Kind::Tuple:
        return parts.size() == 2 ? make(Form::BinOp, node, ",", parts) : make(Form::Tuple, node, "", parts);
      case Kind::List:
        return parts.empty() ? make(Form::Constant, node, "[]", {}) : make(Form::List, node, "", parts);
      default:
        if (kind != Kind::If || parts.size() != 3) refuse(node, description(kind));
        return make(Form::If, node, "", parts);
    }
  }

 private:
  Expression make(Form form, NodeId node, std::string text, std::span<const NodeId> parts) {
    if (++size_ > max_size) {
      throw lang::Refusal(lang::DiagnosticKind::Limit, tree_[node].span,
                          fmt::format("this is too large to derive: the limit is {} judgments", max_size));
    }
    Expression made{.form = form, .text = std::move(text), .node = node, .span = tree_[node].span};
    for (const NodeId part : parts) made.parts.push_back(read(part));
    return made;
  }

  // A judgment has one line, so a string is written with escapes.
  Expression constant(NodeId node) {
    const Kind kind = tree_[node].kind;
    std::string text(kind == Kind::Unit ? "()" : lang::literal_text(tree_, node));
    if (kind == Kind::String) {
      text = '"';
      for (const char byte : lang::string_value(tree_, node)) text += escaped(byte);
      text += '"';
    } else if (kind == Kind::Char && text.size() == 3) {
      text = fmt::format("'{}'", text[1] == '"' ? "\"" : escaped(text[1]));
    } else if (kind != Kind::Char) {
      std::erase_if(text, [](char byte) { return byte <= ' '; });
    }
    Expression made = make(Form::Constant, node, std::move(text), {});
    made.literal_type = literal_type(kind);
    return made;
  }

  static std::string escaped(char byte) {
    if (byte == '\n') return "\\n";
    if (byte == '"' || byte == '\\') return {'\\', byte};
    if (byte < ' ' || byte > '~') return fmt::format("\\{:03}", static_cast<unsigned char>(byte));
    return {byte};
  }

  // The function from its parameter `first` on.
  Expression function(NodeId node, std::size_t first) {
    const auto parts = tree_.children(node);
    Expression made = make(Form::Fun, node, "", {});
    made.binders.push_back(binder(parts[first]));
    if (first > 0) made.span = {tree_[parts[first]].span.begin, tree_[parts.back()].span.end};
    made.parts.push_back(first + 2 == parts.size() ? read(parts.back()) : function(node, first + 1));
    return made;
  }

  Expression application(NodeId node) {
    const auto parts = tree_.children(node);
    const lang::Node& syntax = tree_[node];
    if (syntax.has(lang::Flag::Indexing)) refuse(node, "indexing");
    if (syntax.has(lang::Flag::Infix) || syntax.has(lang::Flag::Prefix))
      return make(parts.size() == 2 ? Form::MonOp : Form::BinOp, node, name_of(parts[0]), parts.subspan(1));
    Expression applied = read(parts[0]);
    for (const NodeId argument : parts.subspan(1)) {
      Expression made = make(Form::App, node, "", {});
      if (argument != parts.back()) made.span = {tree_[parts[0]].span.begin, tree_[argument].span.end};
      made.parts.push_back(std::move(applied));
      made.parts.push_back(read(argument));
      applied = std::move(made);
    }
    return applied;
  }

  Expression let(NodeId node) {
    const auto parts = tree_.children(node);
    Expression made = make(tree_[node].has(lang::Flag::Recursive) ? Form::LetRec : Form::Let, node, "", {});
    for (const NodeId binding : parts.first(parts.size() - 1)) {
      made.binders.push_back(binder(tree_.child(binding, 0)));
      made.parts.push_back(read(tree_.child(binding, 1)));
    }
    made.parts.push_back(read(parts.back()));
    return made;
  }

  Expression::Binder binder(NodeId pattern) {
    std::string annotation;
    if (tree_[pattern].kind == Kind::Annotated) {
      const NodeId type = tree_.child(pattern, 1);
      if (tree_[type].kind == Kind::TypeForall) refuse(type, "polymorphic annotations");
      annotation = excerpt(tree_.text(type), std::string::npos);
      pattern = tree_.child(pattern, 0);
    }
    const Kind kind = tree_[pattern].kind;
    if (kind != Kind::Variable && kind != Kind::Wildcard) refuse(pattern, "patterns other than a name");
    return {kind == Kind::Wildcard ? "_" : name_of(pattern), annotation, pattern};
  }

  [[nodiscard]] std::string name_of(NodeId node) const { return std::string(names_.text(tree_[node].name)); }

  [[noreturn]] void refuse(NodeId node, std::string_view what) const {
    lang::Diagnostic refusal{lang::DiagnosticKind::Unsupported, tree_[node].span,
                             fmt::format("derivations do not cover {}", what)};
    refusal.hints = {
        "they cover constants, variables, operators, functions, application, `if`, `let`, `let rec`, tuples "
        "and lists; `mgu explain` covers every form"};
    throw lang::Refusal(std::move(refusal));
  }

  const lang::Tree& tree_;
  const lang::Names& names_;
  std::size_t size_ = 0;
};

}  // namespace

Expression read_expression(const lang::Tree& tree, const lang::Names& names, NodeId node) {
  return Reader(tree, names).read(node);
}

bool same(const Expression& one, const Expression& other) {
  const auto same_name = [](const auto& left, const auto& right) { return left.name == right.name; };
  return one.form == other.form && one.text == other.text &&
         std::equal(one.binders.begin(), one.binders.end(), other.binders.begin(), other.binders.end(),
                    same_name) &&
         std::equal(one.parts.begin(), one.parts.end(), other.parts.begin(), other.parts.end(), same);
}

std::size_t size_of(const Expression& expression) {
  std::size_t size = 1;
  for (const Expression& part : expression.parts) size += size_of(part);
  return size;
}

std::string_view rule_of(Form form) {
  constexpr std::array<std::string_view, 11> rules{"Const", "Var", "MonOp",  "BinOp", "If",  "App",
                                                   "Fun",   "Let", "LetRec", "Tuple", "List"};
  return rules.at(static_cast<std::size_t>(form));
}

}  // namespace mgu::teach
