#include "infer/scope/type_reader.hpp"

#include <fmt/format.h>

#include "lang/text/stack.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;
using lang::NodeId;

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

Type TypeReader::read(NodeId node, Level level) {
  const lang::Span span = tree_[node].span;
  lang::check_stack(span);
  switch (tree_[node].kind) {
    case Kind::TypeVariable: return variable(node, level);
    case Kind::TypeApply: return application(node, level);
    case Kind::TypeAlias: return alias(node, level);
    case Kind::TypeTuple: return types_.store.compound(builtin::tuple, read_children(node, level));
    case Kind::TypeArrow: {
      const Type from = read(tree_.child(node, 0), level);
      return types_.arrow(from, read(tree_.child(node, 1), level));
    }
    case Kind::TypeForall: {
      std::vector<Type> quantified;
      return read_quantified(node, level, quantified);
    }
    default:
      if (!variables_.closed) return types_.store.variable(level);
      return fault({DiagnosticKind::Scope, span, "a declaration cannot leave a type open with `_`"}, level);
  }
}

Type TypeReader::read_quantified(NodeId node, Level level, std::vector<Type>& quantified) {
  const auto children = tree_.children(node);
  const auto binders = children.first(children.size() - 1);
  const auto outer = variables_.known;
  for (const NodeId binder : binders) {
    const Name name = tree_[binder].name;
    quantified.push_back(types_.store.variable(level == unify::generic ? level : level + 1,
                                               unify::Symbol{static_cast<std::uint32_t>(name)}));
    variables_.known[name] = quantified.back();
  }
  const Type type = read(children.back(), level);
  for (const NodeId binder : binders) variables_.known.erase(tree_[binder].name);
  variables_.known.insert(outer.begin(), outer.end());
  return type;
}

Type TypeReader::variable(NodeId node, Level level) {
  const Name name = tree_[node].name;
  if (const auto found = variables_.known.find(name); found != variables_.known.end()) return found->second;
  const std::string_view text = environment_.world.names.text(name);
  if (text.starts_with('_')) {
    return fault(
        {DiagnosticKind::Scope, tree_[node].span,
         fmt::format("`'{}` is how a weak type variable is printed; a program cannot use that name", text)},
        level);
  }
  if (variables_.closed) {
    return fault(
        {DiagnosticKind::Scope, tree_[node].span,
         fmt::format("unbound type variable `'{}`: a declaration may use only its own parameters", text)},
        level);
  }
  return variables_.known[name] =
             types_.store.variable(variables_.level, unify::Symbol{static_cast<std::uint32_t>(name)});
}

Type TypeReader::application(NodeId node, Level level) {
  const lang::Node& syntax = tree_[node];
  const Item* item = environment_.find(Sort::TypeName, syntax.name, syntax.span);
  if (item == nullptr)
    return fault(environment_.why_unbound(Sort::TypeName, syntax.name, syntax.span), level);
  const TypeId id = item->type();
  const std::size_t arity = types_[id].parameters.size();

  std::vector<Type> arguments = read_children(node, level);
  // One `_` may stand for all the arguments.
  if (arguments.size() == 1 && tree_[tree_.child(node, 0)].kind == Kind::TypeWildcard) {
    while (arguments.size() < arity) arguments.push_back(types_.store.variable(level));
  }
  if (arguments.size() == arity) return types_.apply(id, arguments);
  return fault(
      {DiagnosticKind::Type, syntax.span,
       fmt::format("the type `{}` takes {}, but here it has {}", environment_.world.names.text(syntax.name),
                   count_of(arity, "argument"), arguments.size())},
      level);
}

// `t as 'a` makes 'a another name for t.
Type TypeReader::alias(NodeId node, Level level) {
  const Type type = read(tree_.child(node, 0), level);
  const auto [known, is_new] = variables_.known.try_emplace(tree_[node].name, type);
  if (is_new && level != unify::generic) known->second = types_.store.variable(variables_.level);
  if (!unify::Unifier(types_.store).unify(known->second, type)) return type;
  return fault(
      {DiagnosticKind::Type, tree_[node].span,
       fmt::format("`'{}` cannot stand for this type: it stands for another, or the type contains it",
                   environment_.world.names.text(tree_[node].name))},
      level);
}

std::vector<Type> TypeReader::read_children(NodeId node, Level level) {
  std::vector<Type> children;
  for (const NodeId child : tree_.children(node)) children.push_back(read(child, level));
  return children;
}

Type TypeReader::fault(lang::Diagnostic problem, Level level) {
  problems_.push_back(std::move(problem));
  return types_.store.variable(level);
}

}  // namespace mgu::infer
