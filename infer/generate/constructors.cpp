// The rule for constructors, in expressions and patterns alike.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

using lang::Kind;

//  instance(C) = α → τ    e : α        instance(C) = τ
//  ────────────────────────────        ───────────────
//            C e : τ                        C : τ
void Generator::construction(NodeId node, const Expected& expected, Part part) {
  const view::Construct form(*tree_, node);
  ConstructorUse use{form.name};
  if (form.argument == lang::no_node) return emit_constructor(node, use, no_type, expected, part);
  const Type argument = fresh();
  describe_payload(form.argument, part, use);
  emit_constructor(node, use, argument, expected, part);
  (this->*part)(form.argument, as(Role::Payload, node, argument));
}

void Generator::emit_constructor(NodeId node, ConstructorUse use, Type argument, const Expected& expected,
                                 Part part) {
  const Item* item = look_up(Sort::Constructor, use.name, node);
  if (item != nullptr && item->is_unknown) {
    equal(node, types_.unknown(), expected);
    if (argument != no_type) equal(node, types_.unknown(), {argument, expected.reason});
    return;
  }
  use.newest = item != nullptr ? item->constructor() : types_.builtin_constructor(use.name);
  if (types_.has_exception_named(use.name)) {
    const Item* exception = environment_.scope.find_if(Sort::Constructor, use.name, [&](const Item& other) {
      types_.store.spend_step();
      return types_[other.constructor()].owner == builtin::exception;
    });
    if (exception != nullptr) use.exception = exception->constructor();
  }
  emit(builds(part) ? ConstraintKind::Constructor : ConstraintKind::ConstructorPattern, node, argument,
       expected, static_cast<std::uint32_t>(out_->constructors.size()));
  out_->constructors.push_back(use);
}

// A pattern may annotate all the arguments at once, as in `P (x, y : int * int)`. An expression may not.
void Generator::describe_payload(NodeId argument, Part part, ConstructorUse& use) const {
  using Payload = ConstructorUse::Payload;
  const bool is_annotated = !builds(part) && at(argument).kind == Kind::Annotated;
  if (is_annotated) argument = view::Annotated(*tree_, argument).item;
  const Kind kind = at(argument).kind;
  if (kind == Kind::Tuple) {
    use.payload = Payload::Tuple;
    use.tuple_size = static_cast<std::uint32_t>(view::Tuple(*tree_, argument).items.size());
  } else if (kind == Kind::Wildcard) {
    use.payload = is_annotated ? Payload::Opaque : Payload::Wildcard;
  } else if (kind == Kind::Unsupported || kind == Kind::Empty) {
    use.payload = Payload::Opaque;
  } else {
    const bool is_record = kind == Kind::Record || kind == Kind::RecordWith || kind == Kind::Variable;
    use.payload = is_record ? Payload::Record : Payload::Other;
  }
}

// `()`, `true`, `false`, `[]` and `::` are constructors too. Until a program gives one of them a new meaning,
// they have plainer rules of their own.

void Generator::constant(NodeId node, TypeId usual, const Expected& expected, Part part) {
  if (!types_.redefines_builtin_constructors()) return literal(node, usual, expected);
  const Name name = names_.intern(usual == builtin::unit ? "()" : lang::literal_text(*tree_, node));
  emit_constructor(node, {name}, no_type, expected, part);
}

bool Generator::lists_are_redefined() {
  if (types_.redefines_builtin_constructors()) return true;
  const Item* item = environment_.scope.find(Sort::Constructor, cons_);
  return item != nullptr && item->is_unknown && item->name == cons_;
}

// Gives the type of the tail.
Type Generator::redefined_cons(NodeId node, NodeId head, const Expected& as_head, const Expected& expected,
                               Part part) {
  const Type tail = fresh();
  emit_constructor(node, {cons_, ConstructorUse::Payload::Tuple, 2},
                   types_.store.compound(builtin::tuple, {as_head.type, tail}), expected, part);
  (this->*part)(head, as_head);
  return tail;
}

void Generator::redefined_list(NodeId node, Nodes items, const Expected& expected, Part part) {
  Expected rest = expected;
  std::size_t index = 0;
  for (const NodeId item : items)
    rest.type = redefined_cons(node, item, as(Role::Element, node, fresh(), index++), rest, part);
  emit_constructor(node, {nil_}, no_type, rest, part);
}

}  // namespace mgu::infer
