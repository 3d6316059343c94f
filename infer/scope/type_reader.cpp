#include "infer/scope/type_reader.hpp"

#include <fmt/format.h>

#include <utility>

#include "lang/lex/lexer.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::NodeId;
using lang::TypeKind;
namespace view = lang::view;

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Type option_of(World& world, Type element) {
  const Item* option = world.member(world.stdlib, Sort::TypeName, world.names.intern("option"));
  return world.types.apply(option->type(), {&element, 1});
}

void bind_local_type(Environment& environment, Name name, Type variable) {
  const TypeId id =
      environment.world.types.declare({.name = name, .manifest = variable, .is_nameless = true});
  environment.scope.bind(Item::of(Sort::TypeName, name, id));
}

Type TypeReader::read(NodeId node, Level level) {
  const lang::Span span = tree_[node].span;
  lang::check_stack(span);
  switch (lang::type_kind(tree_[node].kind)) {
    case TypeKind::TypeVariable: return variable(node);
    case TypeKind::TypeApply: return application(node, level);
    case TypeKind::TypeAlias: return alias(node, level);
    case TypeKind::TypeTuple:
      return types_.store.compound(builtin::tuple, read_all(view::TypeTuple(tree_, node).items, level));
    case TypeKind::TypeArrow: {
      const view::TypeArrow arrow(tree_, node);
      const Type from = read(arrow.parameter, level);
      return types_.arrow({arrow.label, arrow.is_optional}, from, read(arrow.result, level));
    }
    case TypeKind::TypeForall:
    case TypeKind::LocalTypeForall: {
      const LocalScope local(environment_.scope);
      std::vector<Type> quantified;
      return read_quantified(node, level, quantified);
    }
    case TypeKind::Unsupported: return uncovered(node);
    case TypeKind::TypeWildcard: break;
  }
  if (!variables_.closed) return types_.store.variable(level);
  return fault({DiagnosticKind::Scope, span, "a declaration cannot leave a type open with `_`"});
}

Type TypeReader::read_quantified(NodeId node, Level level, std::vector<Type>& quantified) {
  const auto quantify = [&](NodeId binder) {
    return quantified.emplace_back(
        new_variable(tree_[binder].name, level == unify::generic ? level : level + 1));
  };
  if (view::LocalTypeForall::fits(tree_, node)) {
    const view::LocalTypeForall forall(tree_, node);
    for (const NodeId local : forall.local_types)
      bind_local_type(environment_, tree_[local].name, quantify(local));
    return read(forall.body, level);
  }
  const view::TypeForall forall(tree_, node);
  const auto outer = variables_.known;
  for (const NodeId binder : forall.variables) variables_.known[tree_[binder].name] = quantify(binder);
  const Type type = read(forall.body, level);
  for (const NodeId binder : forall.variables) variables_.known.erase(tree_[binder].name);
  variables_.known.insert(outer.begin(), outer.end());
  return type;
}

Type TypeReader::read_field(NodeId node) {
  if (!view::TypeForall::fits(tree_, node)) return read(node);
  std::vector<Type> quantified;
  const Type body = read_quantified(node, unify::generic, quantified);
  return types_.store.compound(builtin::forall, {types_.store.compound(builtin::tuple, quantified), body});
}

Type TypeReader::variable(NodeId node) {
  const Name name = tree_[node].name;
  if (const auto found = variables_.known.find(name); found != variables_.known.end()) return found->second;
  const std::string_view text = environment_.world.names.text(name);
  if (text.starts_with('_')) {
    return fault(
        {DiagnosticKind::Scope, tree_[node].span,
         fmt::format("`'{}` is how a weak type variable is printed; a program cannot use that name", text)});
  }
  if (variables_.closed) {
    return fault(
        {DiagnosticKind::Scope, tree_[node].span,
         fmt::format("unbound type variable `'{}`: a declaration may use only its own parameters", text)});
  }
  return variables_.known[name] = new_variable(name, variables_.level);
}

Type TypeReader::application(NodeId node, Level level) {
  const view::TypeApply syntax(tree_, node);
  const lang::Span span = tree_[node].span;
  const Item* item = environment_.find(Sort::TypeName, syntax.name, span);
  if (item == nullptr) return fault(environment_.why_unbound(Sort::TypeName, syntax.name, span));
  if (item->is_unknown) return types_.unknown(syntax.name, read_all(syntax.arguments, level));
  const TypeId id = item->type();
  const std::size_t arity = types_[id].parameters.size();

  std::vector<Type> arguments = read_all(syntax.arguments, level);
  // One `_` may stand for all the arguments.
  if (arguments.size() == 1 && tree_[syntax.arguments.front()].kind == lang::Kind::TypeWildcard) {
    while (arguments.size() < arity) arguments.push_back(types_.store.variable(level));
  }
  if (arguments.size() == arity) return types_.apply(id, arguments);
  return fault(
      {DiagnosticKind::Type, span,
       fmt::format("the type `{}` takes {}, but here it has {}", environment_.world.names.text(syntax.name),
                   count_of(arity, "argument"), arguments.size())});
}

// `t as 'a` makes 'a another name for t.
Type TypeReader::alias(NodeId node, Level level) {
  const Type type = read(view::TypeAlias(tree_, node).type, level);
  const auto [known, is_new] = variables_.known.try_emplace(tree_[node].name, type);
  if (is_new && level != unify::generic) known->second = types_.store.variable(variables_.level);
  if (!unify::Unifier(types_.store).unify(known->second, type)) return type;
  return fault(
      {DiagnosticKind::Type, tree_[node].span,
       fmt::format("`'{}` cannot stand for this type: it stands for another, or the type contains it",
                   environment_.world.names.text(tree_[node].name))});
}

// The variables of a type such as [< `A of 'a] are its arguments, so they become unknown when it is used.
Type TypeReader::uncovered(NodeId node) {
  std::vector<Type> mentioned;
  bool follows_quote = false;
  for (const lang::Token& token : lang::tokens_in(*tree_.source, lang::Dialect::OCaml, tree_[node].span)) {
    if (!std::exchange(follows_quote, token.is<"'">())) continue;
    const Name name = environment_.world.names.intern(tree_.source->text(token.span));
    if (!variables_.closed && !variables_.known.contains(name))
      variables_.known[name] = new_variable(name, variables_.level);
    if (const auto known = variables_.known.find(name); known != variables_.known.end())
      mentioned.push_back(known->second);
  }
  return mentioned.empty() ? types_.unknown() : types_.unknown(types_[builtin::unknown].name, mentioned);
}

Type TypeReader::new_variable(Name name, Level level) {
  return types_.store.variable(level, unify::Symbol{static_cast<std::uint32_t>(name)});
}

std::vector<Type> TypeReader::read_all(lang::Nodes nodes, Level level) {
  std::vector<Type> all;
  for (const NodeId node : nodes) all.push_back(read(node, level));
  return all;
}

Type TypeReader::fault(lang::Diagnostic problem) {
  problems_.push_back(std::move(problem));
  return types_.unknown();
}

}  // namespace mgu::infer
