// Modules inside an expression. modules/local.cpp checks them, and calls back here for their values.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

void Generator::let_module(NodeId node, const Expected& expected) {
  const view::LetModule form(*tree_, node);
  const LocalScope local(environment_.scope);
  const Item module = local_module(environment_, *tree_, form.definition, form.name, *this, out_->problems);
  if (form.name != lang::no_name) environment_.bind(module);
  expression(form.body, expected);
}

void Generator::let_open(NodeId node, const Expected& expected) {
  const view::LetOpen form(*tree_, node);
  const LocalScope local(environment_.scope);
  environment_.open(local_module(environment_, *tree_, form.module, lang::no_name, *this, out_->problems));
  expression(form.body, expected);
}

std::vector<Item> Generator::define(NodeId item) {
  if (view::ExpressionItem::fits(*tree_, item)) {
    expression(view::ExpressionItem(*tree_, item).expression, as(Role::Definition, lang::no_node, fresh()));
    return {};
  }
  const view::LetItem let(*tree_, item);
  const LocalScope local(environment_.scope);
  const std::size_t first = binders_.size();
  bindings(let.bindings, let.is_recursive);
  std::vector<Item> values;
  for (std::size_t index = first; index < binders_.size(); ++index)
    values.push_back(Item::of(Sort::Value, binders_[index].name, binders_[index].type, binders_[index].node));
  binders_.resize(first);
  return values;
}

// As for `let x : 'a. t = value`.
void Generator::require(const Item& value, Type wanted) {
  unify::TermStore& store = types_.store;
  const unify::Symbol any_name{static_cast<std::uint32_t>(names_.intern("a"))};
  std::vector<Type> variables;
  ++level_;
  const Type type = unify::Renamer(store).rename(wanted, unify::generic, [&](Type variable) {
    const unify::Symbol name = store.symbol(variable);
    return variables.emplace_back(store.variable(level_, name == unify::no_symbol ? any_name : name));
  });
  const Expected expected = as(Role::Definition, lang::no_node, type);
  emit(ConstraintKind::Instance, value.node, value.scheme(), expected);
  --level_;
  emit(ConstraintKind::Rigid, value.node, store.compound(builtin::tuple, variables), expected);
}

}  // namespace mgu::infer
