// The rules for literals and data structures. A pattern has the same rule as the expression it looks like.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

using lang::Kind;

void Generator::data(NodeId node, const Expected& expected, Part part) {
  const auto literal = [&](TypeId type) { equal(node, types_.constant(type), expected); };
  switch (at(node).kind) {
    case Kind::Int: return literal(builtin::integer);
    case Kind::Int32: return literal(builtin::int32);
    case Kind::Int64: return literal(builtin::int64);
    case Kind::NativeInt: return literal(builtin::nativeint);
    case Kind::Float: return literal(builtin::floating);
    case Kind::Char:
    case Kind::CharRange: return literal(builtin::character);
    case Kind::String: return literal(builtin::string);
    case Kind::Bool: return literal(builtin::boolean);
    case Kind::Unit: return literal(builtin::unit);
    case Kind::Tuple: return tuple(node, expected, part);
    case Kind::List: return collection(node, builtin::list, expected, part);
    case Kind::Array: return collection(node, builtin::array, expected, part);
    case Kind::Lazy: return collection(node, builtin::lazy, expected, part);
    case Kind::Cons: return cons(node, expected, part);
    case Kind::Construct: return construction(node, expected, part);
    case Kind::Record: return record(node, children(node), expected, part);
    case Kind::LocalOpen: return local_open(node, expected, part);
    default: return;  // `_` matches anything, and an Empty node is a hole of any type
  }
}

//  α1 * … * αn = τ    ei : αi
//  ──────────────────────────
//       (e1, …, en) : τ
void Generator::tuple(NodeId node, const Expected& expected, Part part) {
  const Nodes items = children(node);
  const Type first = fresh(items.size());
  scratch_.clear();
  for (std::size_t index = 0; index < items.size(); ++index) scratch_.push_back(nth(first, index));
  equal(node, types_.store.compound(builtin::tuple, scratch_), expected);
  for (std::size_t index = 0; index < items.size(); ++index) {
    (this->*part)(items[index], as(Role::TupleItem, node, nth(first, index), index));
  }
}

//  α list = τ    ei : α
//  ────────────────────    and likewise for arrays, and for `lazy e`
//    [e1; …; en] : τ
void Generator::collection(NodeId node, TypeId container, const Expected& expected, Part part) {
  if (container == builtin::array) environment_.world.restricts_values = true;
  const Type element = fresh();
  equal(node, as_renamed(types_.store.compound(container, {element})), expected);
  const Role role = container == builtin::lazy ? Role::Payload : Role::Element;
  std::size_t index = 0;
  for (const NodeId item : children(node)) (this->*part)(item, as(role, node, element, index++));
}

//  α list = τ    h : α    t : α list
//  ─────────────────────────────────
//             h :: t : τ
void Generator::cons(NodeId node, const Expected& expected, Part part) {
  const Type element = fresh();
  const Type list = types_.store.compound(builtin::list, {element});
  equal(node, as_renamed(list), expected);
  (this->*part)(child(node, 0), as(Role::Head, node, element));
  (this->*part)(child(node, 1), as(Role::Tail, node, list));
}

// After `type 'a t = 'a list = [] | (::) of ...`, as in `open List`, the type of a new list is written `t`.
Type Generator::as_renamed(Type collection) {
  const Item* renamed = environment_.scope.find(Sort::Constructor, cons_);
  if (renamed == nullptr || renamed->is_unknown || types_.head(collection) != builtin::list)
    return collection;
  const Type element = types_.store.children(collection)[0];
  return types_.apply(types_[renamed->constructor()].owner, {&element, 1});
}

//  instance(C) = α → τ    e : α        instance(C) = τ
//  ────────────────────────────        ───────────────
//            C e : τ                        C : τ
void Generator::construction(NodeId node, const Expected& expected, Part part) {
  const Type argument = children(node).empty() ? no_type : fresh();
  const bool builds = part == &Generator::expression;
  emit(builds ? ConstraintKind::Constructor : ConstraintKind::ConstructorPattern, node, argument, expected,
       choose(Sort::Constructor, node));
  if (argument != no_type) (this->*part)(child(node, 0), as(Role::Payload, node, argument));
}

//  τ is a record with the fields fi    instance(fi) = τ → αi    ei : αi
//  ────────────────────────────────────────────────────────────────────
//                       {f1 = e1; …; fn = en} : τ
void Generator::record(NodeId node, Nodes fields, const Expected& expected, Part part) {
  const bool builds = part == &Generator::expression;
  const std::uint32_t type = choose_record(fields, builds && at(node).kind == Kind::Record);
  emit(builds ? ConstraintKind::Record : ConstraintKind::RecordPattern, node, no_type, expected, type);
  for (const NodeId field : fields) {
    const Type value = fresh();
    emit(ConstraintKind::Field, field, value, expected, choose(Sort::Field, field));
    (this->*part)(child(field, 0), as(Role::FieldValue, field, value));
  }
}

//  r : α    {fi = ei …} : τ    α and τ agree on the other fields
//  ─────────────────────────────────────────────────────────────
//                    {r with fi = ei …} : τ
void Generator::record_update(NodeId node, const Expected& expected) {
  const Type original = fresh();
  expression(child(node, 0), as(Role::Record, node, original));
  emit(ConstraintKind::SameHead, node, original, expected);
  record(node, children(node).subspan(1), expected, &Generator::expression);
  emit(ConstraintKind::Update, node, original, expected);
}

//  r : α    instance(f) = α → β    β = τ        r : α    instance(f) = α → β    e : β    unit = τ
//  ─────────────────────────────────────        ─────────────────────────────────────────────────
//                 r.f : τ                                        r.f <- e : τ
void Generator::field_access(NodeId node, const Expected& expected) {
  const Expected whole = as(Role::Record, node, fresh());
  const Type value = fresh();
  expression(child(node, 0), whole);
  emit(ConstraintKind::Field, node, value, whole, choose(Sort::Field, node));
  if (at(node).kind == Kind::GetField) return equal(node, value, expected);
  environment_.world.restricts_values = true;
  expression(child(node, 1), as(Role::FieldValue, node, value));
  equal(node, types_.constant(builtin::unit), expected);
}

//  e : t    t = τ
//  ──────────────
//   (e : t) : τ
void Generator::annotated(NodeId node, const Expected& expected) {
  const Type type = annotation(child(node, 1));
  // A copy keeps the user's spelling, whatever abbreviations the type meets inside e.
  const Type as_written = unify::Renamer(types_.store).rename(type, unify::outermost, std::identity{});
  expression(child(node, 0), as(Role::Annotated, node, type));
  equal(node, as_written, expected);
}

void Generator::local_open(NodeId node, const Expected& expected, Part part) {
  const LocalScope local(environment_.scope);
  environment_.open(environment_.require(Sort::Module, at(node).name, at(node).span).module());
  (this->*part)(child(node, 0), expected);
}

// A plain name that is not in scope is no error yet: the expected type may still supply it.
std::uint32_t Generator::choose(Sort sort, NodeId node) {
  const bool is_path = environment_.world.names.qualifier(at(node).name) != lang::no_name;
  const Item* item = environment_.scope.find(sort, at(node).name);
  if (is_path || (item != nullptr && item->is_lacking)) item = resolve(sort, node);
  if (item == nullptr || item->is_unknown) return no_choice;
  if (sort == Sort::Constructor && !is_path) {
    const Item* exception = environment_.scope.find_if(sort, at(node).name, [&](const Item& other) {
      types_.store.spend_step();
      return !other.is_lacking && types_[other.constructor()].owner == builtin::exception;
    });
    if (exception != nullptr && exception != item) out_->hidden_exceptions[node] = exception->constructor();
  }
  return item->id;
}

// The newest record type that has all the fields named, preferring one with no others when they must be
// complete.
std::uint32_t Generator::choose_record(Nodes fields, bool is_complete) {
  const lang::Names& names = environment_.world.names;
  const auto owner_of = [&](const Item* field) {
    if (field == nullptr || field->is_unknown) return no_choice;
    if (types_[field->field()].is_mutable) environment_.world.restricts_values = true;
    return static_cast<std::uint32_t>(types_[field->field()].owner);
  };
  for (const NodeId field : fields) {
    const Name name = at(field).name;
    if (names.qualifier(name) != lang::no_name)
      return owner_of(environment_.find(Sort::Field, name, at(field).span));
  }

  const Scope& scope = environment_.scope;
  const auto has_all = [&](const Item& first) {
    types_.store.spend_step();
    const TypeId owner = types_[first.field()].owner;
    const auto same_owner = [&](const Item& other) { return types_[other.field()].owner == owner; };
    return std::all_of(fields.begin(), fields.end(), [&](NodeId field) {
      return scope.find_if(Sort::Field, at(field).name, same_owner) != nullptr;
    });
  };
  const auto has_exactly = [&](const Item& first) {
    return types_[types_[first.field()].owner].fields.size() == fields.size() && has_all(first);
  };
  const auto is_mutable = [&](const Item& field) { return types_[field.field()].is_mutable; };
  for (const NodeId field : fields) {
    if (scope.find_if(Sort::Field, at(field).name, is_mutable) != nullptr)
      environment_.world.restricts_values = true;
  }

  const Name first = at(fields.front()).name;
  const Item* chosen = is_complete ? scope.find_if(Sort::Field, first, has_exactly) : nullptr;
  if (chosen == nullptr) chosen = scope.find_if(Sort::Field, first, has_all);
  return owner_of(chosen != nullptr ? chosen : scope.find(Sort::Field, first));
}

}  // namespace mgu::infer
