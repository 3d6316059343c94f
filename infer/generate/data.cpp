// The rules for tuples, lists and arrays. A pattern has the same rule as the expression that it looks like.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

//  α1 * … * αn = τ    ei : αi
//  ──────────────────────────
//       (e1, …, en) : τ
void Generator::tuple(NodeId node, const Expected& expected, Part part) {
  const Nodes items = view::Tuple(*tree_, node).items;
  const Type first = fresh(items.size());
  scratch_.clear();
  for (std::size_t index = 0; index < items.size(); ++index) scratch_.push_back(nth(first, index));
  equal(node, types_.store.compound(builtin::tuple, scratch_), expected);
  const Fit fit = expected.reason.role == Role::Payload ? Fit::Argument : Fit::Exact;
  for (std::size_t index = 0; index < items.size(); ++index)
    (this->*part)(items[index], as(Role::TupleItem, node, nth(first, index), index).with(fit));
}

//  α list = τ    ei : α
//  ────────────────────
//    [e1; …; en] : τ
void Generator::list(NodeId node, const Expected& expected, Part part) {
  const Nodes items = view::List(*tree_, node).items;
  if (lists_are_redefined()) return redefined_list(node, items, expected, part);
  const Type element = fresh();
  equal(node, as_renamed(types_.store.compound(builtin::list, {element})), expected);
  std::size_t index = 0;
  for (const NodeId item : items) (this->*part)(item, as(Role::Element, node, element, index++));
}

//  α list = τ    h : α    t : α list
//  ─────────────────────────────────
//             h :: t : τ
void Generator::cons(NodeId node, const Expected& expected, Part part) {
  const view::Cons form(*tree_, node);
  const Expected head = as(Role::Head, node, fresh());
  if (lists_are_redefined())
    return (this->*part)(form.tail,
                         as(Role::Tail, node, redefined_cons(node, form.head, head, expected, part)));
  const Type tail = types_.store.compound(builtin::list, {head.type});
  equal(node, as_renamed(tail), expected);
  (this->*part)(form.head, head);
  (this->*part)(form.tail, as(Role::Tail, node, tail));
}

// After `type 'a t = 'a list = [] | (::) of ...`, as in `open List`, the type of a new list is written `t`.
Type Generator::as_renamed(Type list) {
  const Item* renamed = environment_.scope.find(Sort::Constructor, cons_);
  if (renamed == nullptr || renamed->is_unknown) return list;
  const Type element = types_.store.children(list)[0];
  return types_.apply(types_[renamed->constructor()].owner, {&element, 1});
}

//  α array = τ    ei : α        α lazy_t = τ    e : α
//  ─────────────────────        ─────────────────────
//   [|e1; …; en|] : τ                lazy e : τ
void Generator::container(NodeId node, TypeId type, const Expected& expected, Part part) {
  const Type element = fresh();
  equal(node, types_.store.compound(type, {element}), expected);
  if (type == builtin::lazy)
    return (this->*part)(view::Lazy(*tree_, node).item, as(Role::Payload, node, element).with(Fit::Exact));
  std::size_t index = 0;
  for (const NodeId item : view::Array(*tree_, node).items)
    (this->*part)(item, as(Role::Element, node, element, index++).with(Fit::Exact));
}

}  // namespace mgu::infer
