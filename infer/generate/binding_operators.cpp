// The rule for binding operators. `let* p = a and* q = b in e` is typed as
// `( let* ) (( and* ) a b) (fun (p, q) -> e)` would be, but in place, so that an error is about what the user
// wrote.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

//  let* : γ → (α * β → δ) → ρ    and* : γ1 → γ2 → γ    a : γ1    b : γ2    p : α    q : β    e : δ    ρ = τ
//  ────────────────────────────────────────────────────────────────────────────────────────────────────────
//                                      let* p = a and* q = b in e : τ
void Generator::let_operator(NodeId node, const Expected& expected) {
  const view::LetOperator form(*tree_, node);
  const std::size_t count = form.bindings.size();
  const auto binding = [&](std::size_t index) { return view::OperatorBinding(*tree_, form.bindings[index]); };
  const auto as_operand = [&](std::size_t index, Type type) {
    return as(Role::Operand, form.bindings[index], type);
  };
  const auto use_operator = [&](std::size_t index, Type first, Type second, Type result) {
    const Type type = types_.arrow(first, types_.arrow(second, result));
    expression(binding(index).operator_name, as(Role::BindingOperator, form.bindings[index], type));
  };

  const Type patterns = fresh(count);
  const Type values = fresh(count);
  const Type body = fresh();
  const Type result = fresh();
  Type matched = patterns;
  for (std::size_t index = 1; index < count; ++index)
    matched = types_.store.compound(builtin::tuple, {matched, nth(patterns, index)});

  // Each `and*` joins its own value to all that come before it.
  Type joined = count == 1 ? values : fresh();
  use_operator(0, joined, types_.arrow(matched, body), result);
  for (std::size_t index = count - 1; index > 0; --index) {
    const Type before = index == 1 ? values : fresh();
    use_operator(index, before, nth(values, index), joined);
    joined = before;
  }
  for (std::size_t index = 0; index < count; ++index)
    expression(binding(index).value, as_operand(index, nth(values, index)));

  const LocalScope local(environment_.scope);
  const std::size_t first = binders_.size();
  for (std::size_t index = 0; index < count; ++index)
    lone_pattern(binding(index).pattern, as_operand(index, nth(patterns, index)));
  bind(first, binders_.size(), Binding::Monomorphic);
  binders_.resize(first);
  expression(form.body, as_operand(0, body));
  equal(node, result, expected);
}

}  // namespace mgu::infer
