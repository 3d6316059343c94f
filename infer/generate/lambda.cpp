// Hindley–Milner itself: the rules for variables, functions, calls and `let`.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

//  x : σ ∈ Γ    instance(σ) = τ
//  ──────────────────────────── Var
//            x : τ
void Generator::variable(NodeId node, const Expected& expected) {
  const Item* item = look_up_value(node);
  if (item == nullptr) return;
  const ConstraintKind kind = item->is_monomorphic ? ConstraintKind::Equal : ConstraintKind::Instance;
  emit(kind, node, item->scheme(), expected, static_cast<std::uint32_t>(item->name));
}

//  α1 → … → αn → β = τ    pi : αi    e : β, with the names of the pi in scope
//  ────────────────────────────────────────────────────────────────────────── Abs
//                            fun p1 … pn -> e : τ
void Generator::abstraction(NodeId node, const Expected& expected) {
  const view::Fun fun(*tree_, node);
  const std::size_t count = fun.parameters.size();
  const Type parameters = fresh(count);
  const Type result = fresh();
  equal(node, curried(parameters, count, result), expected);

  const LocalScope local(environment_.scope);
  for (std::size_t index = 0; index < count; ++index)
    parameter(fun.parameters[index], as(Role::Parameter, node, nth(parameters, index), index));
  expression(fun.body, as(Role::FunctionBody, node, result));
}

//  f : α1 → … → αn → ρ    ei : αi    ρ = τ
//  ─────────────────────────────────────── App
//               f e1 … en : τ
void Generator::application(NodeId node, const Expected& expected) {
  const view::Apply call(*tree_, node);
  const std::size_t count = call.arguments.size();
  const Type arguments = fresh(count);
  const Type result = fresh();
  expression(call.callee, as(Role::Callee, node, curried(arguments, count, result)));
  for (std::size_t index = 0; index < count; ++index)
    expression(call.arguments[index], as(Role::Argument, node, nth(arguments, index), index));
  equal(node, result, expected);
}

//  p : α    e : α    b : τ, with each x of p in scope as generalise(its type)
//  ────────────────────────────────────────────────────────────────────────── Let
//                             let p = e in b : τ
void Generator::let(NodeId node, const Expected& expected) {
  const view::Let form(*tree_, node);
  const LocalScope local(environment_.scope);
  const std::size_t first = binders_.size();
  bindings(form.bindings, form.is_recursive);
  binders_.resize(first);
  expression(form.body, expected);
}

// The right sides are typed one level deeper. What is still that deep afterwards appears nowhere in the
// environment, so it can be generalised. In a `let rec` the names are in scope from the start, but each has
// one type until the definitions end. Leaves the names bound, and on the stack of binders.
void Generator::bindings(Nodes list, bool is_recursive) {
  const std::size_t first = binders_.size();
  ++level_;
  const Type types = fresh(list.size());
  for (std::size_t index = 0; index < list.size(); ++index) left_side(list[index], nth(types, index));
  {
    const LocalScope local(environment_.scope);
    if (is_recursive) bind_recursively(list, types, first);
    for (std::size_t index = 0; index < list.size(); ++index) right_side(list[index], nth(types, index));
  }
  --level_;
  generalize(first);
  bind(first, binders_.size(), Binding::Polymorphic);
}

void Generator::left_side(NodeId binding, Type type) {
  const NodeId left = view::Binding(*tree_, binding).pattern;
  if (declares_scheme(left)) return declare_scheme(binding);
  lone_pattern(left, as(Role::Definition, binding, type));
}

void Generator::right_side(NodeId binding, Type type) {
  const view::Binding sides(*tree_, binding);
  if (declares_scheme(sides.pattern)) return keep_scheme(binding);
  const Fit fit = view::Annotated::fits(*tree_, sides.pattern) ? Fit::Argument : Fit::Exact;
  expression(sides.value, as(Role::Definition, binding, type).with(fit));
  restrict_unless_value(sides.value, type);
}

//  e : τ, with f : τ in scope
//  ────────────────────────── Fix
//        fix f. e : τ
void Generator::fixed_point(NodeId node, const Expected& expected) {
  const view::Fix fix(*tree_, node);
  const LocalScope local(environment_.scope);
  parameter(fix.self, expected);
  expression(fix.body, expected);
}

}  // namespace mgu::infer
