#include "infer/modules/transplant.hpp"

#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

template <class Id>
std::uint32_t raw_id(Id id) {
  return static_cast<std::uint32_t>(id);
}

}  // namespace

Transplant::Transplant(World& from, World& to, Journal* journal)
    : from_(from),
      to_(to),
      journal_(journal),
      terms_(from.types.store.size(), not_yet),
      types_(from.types.mark().types, not_yet),
      modules_(from.module_count(), not_yet),
      filled_(from.module_count(), not_yet),
      names_(from.names.size(), lang::no_name) {}

template <class Id>
Id Transplant::note(std::uint32_t& place, Id copy) {
  if (journal_ != nullptr) journal_->push_back(&place);
  place = raw_id(copy);
  return copy;
}

Name Transplant::name(Name original) {
  Name& copy = names_[raw_id(original)];
  if (copy == lang::no_name) copy = to_.names.intern(from_.names.text(original));
  return copy;
}

Type Transplant::term(Type original) {
  if (original == no_type) return no_type;
  unify::TermStore& store = from_.types.store;
  original = store.find(original);
  std::uint32_t& place = terms_[raw_id(original)];
  if (place != not_yet) return Type{place};
  if (original == store.wildcard) return to_.types.unknown();
  const TypeId head = store.symbol(original);
  if (store.is_variable(original)) {
    const auto written = head == unify::no_symbol ? head : unify::Symbol{raw_id(name(Name{raw_id(head)}))};
    return note(place, to_.types.store.variable(store.level(original), written));
  }
  if (head != builtin::tuple && raw_id(head) < builtin::count && store.children(original).empty())
    return to_.types.constant(head);

  lang::check_stack({});
  const TypeDeclaration& declaration = from_.types[head];
  const bool is_unknown = declaration.manifest == store.wildcard && declaration.owner == no_module;
  const TypeId new_head = is_unknown || !declaration.label.is_none() ? head : type(head);
  const std::size_t first = children_.size();
  for (const Type child : store.children(original)) {
    const Type copy = term(child);
    children_.push_back(copy);
  }
  const auto children = std::span(children_).subspan(first);
  Type copy = no_type;
  if (is_unknown) {
    copy = to_.types.unknown(name(declaration.name), children.first(store.arguments(original).size()));
  } else if (const Label label = declaration.label; !label.is_none()) {
    copy = to_.types.arrow({name(label.name), label.is_optional}, children[0], children[1]);
  } else {
    copy = to_.types.store.make(store.kind(original), new_head, children);
  }
  children_.resize(first);
  return note(place, copy);
}

TypeId Transplant::type(TypeId original) {
  if (raw_id(original) < builtin::count) return original;
  std::uint32_t& place = types_[raw_id(original)];
  if (place != not_yet) return TypeId{place};
  if (const auto other = type_elsewhere(original)) return note(place, *other);

  // A type may mention itself, so it gets its identity first.
  const TypeId id = note(place, to_.types.declare(from_.types[original]));
  TypeDeclaration& copy = to_.types[id];
  copy.name = name(copy.name);
  copy.owner = shell(copy.owner);
  for (Type& parameter : copy.parameters) parameter = term(parameter);
  copy.manifest = term(copy.manifest);
  for (ConstructorId& member : copy.constructors) member = constructor(member);
  for (FieldId& member : copy.fields) {
    Field field = from_.types[member];
    field.name = name(field.name);
    field.owner = id;
    field.scheme = term(field.scheme);
    member = to_.types.declare(field);
  }
  return id;
}

ConstructorId Transplant::constructor(ConstructorId original) {
  Constructor copy = from_.types[original];
  copy.name = name(copy.name);
  copy.owner = type(copy.owner);
  copy.scheme = term(copy.scheme);
  return to_.types.declare(copy);
}

ModuleId Transplant::shell(ModuleId original) {
  if (original == no_module) return no_module;
  std::uint32_t& place = modules_[raw_id(original)];
  if (place != not_yet) return ModuleId{place};
  lang::check_stack({});
  if (const auto other = module_elsewhere(original, false)) return note(place, *other);
  const ModuleId id = to_.add_module(name(from_[original].name), shell(from_[original].parent));
  to_[id].is_parameter = from_[original].is_parameter;
  return note(place, id);
}

ModuleId Transplant::module(ModuleId original) {
  const ModuleId id = shell(original);
  if (original == no_module || filled_[raw_id(original)] != not_yet) return id;
  note(filled_[raw_id(original)], id);
  if (module_elsewhere(original, true)) return id;

  lang::check_stack({});
  const Module& source = from_[original];
  Module copy{.name = to_[id].name,
              .parent = to_[id].parent,
              .form = source.form,
              .rest = source.rest,
              .is_parameter = source.is_parameter,
              .is_aliased = source.is_aliased,
              .parameter = module(source.parameter),
              .result = module(source.result),
              .named_type = module(source.named_type),
              .alias_of = module(source.alias_of)};
  copy.items.reserve(source.items.size());
  for (Item next : source.items) {
    if (admits(next)) copy.items.push_back(item(next));
  }
  to_[id] = std::move(copy);
  return id;
}

Item Transplant::item(Item original) {
  Item copy = original;
  copy.name = name(original.name);
  copy.primitive = name(original.primitive);
  copy.node = lang::no_node;
  if (const Origin* origin = from_.origin(original)) copy.origin = to_.add_origin(*origin);
  if (original.is_unknown) return copy;
  switch (original.sort) {
    case Sort::Value: copy.id = raw_id(term(original.scheme())); break;
    case Sort::TypeName: copy.id = raw_id(type(original.type())); break;
    case Sort::Constructor: copy.id = raw_id(constructor(original.constructor())); break;
    case Sort::Module:
    case Sort::ModuleType: copy.id = raw_id(module(original.module())); break;
    case Sort::Field: break;  // a field comes with its type, and is no item of a module
  }
  return copy;
}

}  // namespace mgu::infer
