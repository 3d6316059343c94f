// The rules for `let`, where polymorphism comes from.
#include <fmt/format.h>

#include "infer/generate/generator.hpp"
#include "infer/generate/recursion_check.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;

namespace {

bool mentions_constructor(const lang::Tree& tree, lang::NodeId pattern) {
  lang::check_stack(tree[pattern].span);
  const auto parts = tree.children(pattern);
  return tree[pattern].kind == Kind::Construct ||
         std::any_of(parts.begin(), parts.end(),
                     [&](lang::NodeId part) { return mentions_constructor(tree, part); });
}

}  // namespace

//  p : α    e : α    b : τ, with each x of p in scope as generalise(its type)
//  ──────────────────────────────────────────────────────────────────────────
//                             let p = e in b : τ
void Generator::let(NodeId node, const Expected& expected) {
  const Nodes parts = children(node);
  const LocalScope local(environment_.scope);
  const std::size_t first = binders_.size();
  bindings(node, parts.first(parts.size() - 1));
  binders_.resize(first);
  expression(parts.back(), expected);
}

// The right sides are typed one level deeper. What is still that deep afterwards appears nowhere in the
// environment, so it can be generalised. In a `let rec` the names are in scope from the start, but each has
// one type until the definitions end. Leaves the names bound, and on the stack of binders.
void Generator::bindings(NodeId node, Nodes list) {
  const bool recursive = at(node).has(lang::Flag::Recursive);
  const std::size_t first = binders_.size();
  ++level_;
  const Type types = fresh(list.size());

  // OCaml reads `let C x = e in` as a `match`, so e can decide which C is meant.
  if (!recursive && list.size() == 1 && at(node).kind == Kind::Let &&
      mentions_constructor(*tree_, child(list[0], 0))) {
    binding_value(list[0], types);
    pattern(child(list[0], 0), as(Role::Definition, list[0], types));
  } else {
    for (std::size_t index = 0; index < list.size(); ++index) binding_pattern(list[index], nth(types, index));
    const LocalScope local(environment_.scope);
    if (recursive) bind_recursively(list, types, first);
    for (std::size_t index = 0; index < list.size(); ++index) binding_value(list[index], nth(types, index));
  }

  // The toplevel shows the type of `let _ = e`, as it does for an expression.
  const NodeId left = child(list[0], 0);
  if (at(node).kind == Kind::LetItem && list.size() == 1 && at(left).kind == Kind::Wildcard)
    binders_.push_back({lang::no_name, types, left});

  --level_;
  generalize(first);
  bind(first, binders_.size(), true);
}

// `let f : 'a. t = e` promises a scheme. Its variables are made deeper than any other, and must stay so.
void Generator::binding_pattern(NodeId binding, Type type) {
  const NodeId left = child(binding, 0);
  if (at(left).kind != Kind::Annotated || at(child(left, 1)).kind != Kind::TypeForall) {
    return pattern(left, as(Role::Definition, binding, type));
  }
  std::vector<Type> quantified;
  const Type declared = TypeReader(environment_, *tree_, named_variables_, out_->problems)
                            .read_quantified(child(left, 1), level_, quantified);
  const Type scheme = unify::Renamer(types_.store).rename(declared, level_ + 1, [&](Type) {
    return types_.store.variable(unify::generic);
  });
  promises_[binding] = {declared, types_.store.compound(builtin::tuple, quantified), scheme};
  binders_.push_back({at(child(left, 0)).name, declared, child(left, 0)});
}

void Generator::binding_value(NodeId binding, Type type) {
  const NodeId value = child(binding, 1);
  const auto found = promises_.empty() ? promises_.end() : promises_.find(binding);
  if (found == promises_.end()) {
    expression(value, as(Role::Definition, binding, type));
    return restrict_unless_value(value, type);
  }
  const Promise promise = found->second;
  ++level_;
  expression(value, as(Role::Annotated, child(binding, 0), promise.type));
  --level_;
  restrict_unless_value(value, promise.type);
  emit(ConstraintKind::Rigid, value, promise.variables, as(Role::Annotated, child(binding, 0), promise.type));
}

void Generator::bind_recursively(Nodes list, Type types, std::size_t first_binder) {
  bind(first_binder, binders_.size(), false);
  for (std::size_t index = 0; index < list.size(); ++index) {
    const NodeId left = child(list[index], 0);
    if (const auto promise = promises_.find(list[index]); promise != promises_.end()) {
      environment_.scope.bind(
          Item::of(Sort::Value, at(child(left, 0)).name, promise->second.scheme, tree_, child(left, 0)));
    } else if (list.size() > 1) {
      foresee(child(list[index], 1), nth(types, index));
    }
  }
  check_recursion(*tree_, list, out_->problems);
}

// An earlier function of a `let rec` may call a later one, and already knows its annotated result.
void Generator::foresee(NodeId value, Type type) {
  std::size_t count = 0;
  for (; at(value).kind == Kind::Fun; value = children(value).back()) count += children(value).size() - 1;
  if (count == 0 || at(value).kind != Kind::Annotated) return;
  Diagnostics reported_later;
  const Type result =
      TypeReader(environment_, *tree_, named_variables_, reported_later).read(child(value, 1), level_);
  equal(value, curried(fresh(count), count, result), as(Role::Definition, lang::no_node, type));
}

// The value restriction. It is emitted from inside the right side, and speaks of the level around it.
void Generator::restrict_unless_value(NodeId value, Type type) {
  const Kind kind = at(value).kind;
  if (kind == Kind::Fun || kind == Kind::Function || kind == Kind::Variable) return;
  --level_;
  emit(ConstraintKind::Restrict, value, type, {no_type, {}});
  ++level_;
}

void Generator::generalize(std::size_t first_binder) {
  for (std::size_t index = first_binder; index < binders_.size(); ++index) {
    emit(ConstraintKind::Generalize, binders_[index].node, binders_[index].type, {no_type, {}});
  }
}

void Generator::bind(std::size_t first_binder, std::size_t end_binder, bool polymorphic) {
  const Scope::Mark start = environment_.scope.mark();
  for (std::size_t index = first_binder; index < end_binder; ++index) {
    const Binder& binder = binders_[index];
    if (environment_.scope.bound_since(start, Sort::Value, binder.name)) report_bound_twice(binder);
    Item item = Item::of(Sort::Value, binder.name, binder.type, tree_, binder.node);
    item.is_monomorphic = !polymorphic;
    // The type of an `as` name may have variables that nothing else has; see `alias`.
    if (!polymorphic && at(binder.node).kind == Kind::Alias) {
      emit(ConstraintKind::Generalize, binder.node, binder.type, {no_type, {}});
      item.is_monomorphic = false;
    }
    environment_.scope.bind(item);
  }
}

void Generator::report_bound_twice(const Binder& binder) {
  // The names of a `let rec` are bound once for its right sides and once for its body.
  const auto same_place = [&](const lang::Diagnostic& problem) {
    return problem.span == at(binder.node).span;
  };
  if (out_->problems.size() > max_errors ||
      std::any_of(out_->problems.begin(), out_->problems.end(), same_place))
    return;
  report(DiagnosticKind::Scope, binder.node,
         fmt::format("the name `{}` is bound twice here", environment_.world.names.text(binder.name)));
}

}  // namespace mgu::infer
