#include "infer/modules/substitution.hpp"

#include "infer/scope/declarations.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

// Copying takes memory as well as time, so it costs more of the allowance than a step of unification.
constexpr std::int64_t steps_for_each_copy = 50;

// The types of a module type stand for no particular ones, so there is nothing for a copy to be equal to.
Substitution::Identity identity_of(const Item& inner, Substitution::Identity outer) {
  return inner.sort == Sort::ModuleType ? Substitution::Identity::New : outer;
}

}  // namespace

Type Substitution::apply(Type type) {
  lang::check_stack({});
  unify::TermStore& store = types_.store;
  store.spend_steps(steps_for_each_lookup);
  type = store.find(type);
  if (store.is_variable(type)) return type;
  if (const auto known = results_.find(type); known != results_.end()) return known->second;

  std::vector<Type> children(store.children(type).begin(), store.children(type).end());
  bool changed = false;
  for (Type& child : children) {
    const Type before = store.find(child);
    child = apply(before);
    changed = changed || child != before;
  }
  const auto replaced = replaced_types_.find(store.symbol(type));
  Type result = type;
  if (replaced == replaced_types_.end()) {
    if (changed) result = store.make(store.kind(type), store.symbol(type), children);
  } else if (store.kind(type) == unify::TermKind::Compound) {
    result = types_.apply(replaced->second, children);
  } else {
    // An alias carries its meaning, which matters while the new declaration is not yet filled in.
    result = types_[replaced->second].is_nameless
                 ? children.back()
                 : store.make(unify::TermKind::Alias, replaced->second, children);
  }
  return results_[type] = result;
}

ModuleId Substitution::apply(ModuleId module) const {
  const auto replaced = replaced_modules_.find(module);
  return replaced == replaced_modules_.end() ? module : replaced->second;
}

// Declarations mention each other, so all get their new identities before any is filled in.
std::vector<Item> Substitution::copy(ModuleId from, ModuleId to, Identity identity) {
  announce(from, to, identity);
  return fill(from, identity);
}

void Substitution::announce(ModuleId from, ModuleId to, Identity identity) {
  lang::check_stack({});
  replaced_modules_[from] = to;
  for (const Item& item : world_[from].items) {
    types_.store.spend_steps(steps_for_each_copy);
    if (item.is_lacking) continue;
    if (item.sort == Sort::TypeName && !replaced_types_.contains(item.type())) {
      TypeDeclaration& copy = types_[announce_type(item.type(), to)];
      if (identity == Identity::Same && !types_[item.type()].is_abbreviation()) {
        copy.manifest = types_.apply(item.type(), copy.parameters);
        copy.is_private = copy.is_private && copy.form != TypeDeclaration::Form::Abstract;
      }
    } else if (item.sort == Sort::Module || item.sort == Sort::ModuleType) {
      announce(item.module(), world_.add_module(item.name, to), identity_of(item, identity));
    }
  }
}

TypeId Substitution::announce_type(TypeId original, ModuleId owner) {
  const TypeDeclaration& type = types_[original];
  return replaced_types_[original] = types_.declare({.name = type.name,
                                                     .owner = owner,
                                                     .parameters = type.parameters,
                                                     .variance = type.variance,
                                                     .form = type.form,
                                                     .is_private = type.is_private,
                                                     .is_inline_record = type.is_inline_record});
}

std::vector<Item> Substitution::fill(ModuleId from, Identity identity) {
  lang::check_stack({});
  const ModuleId to = apply(from);
  std::vector<Item> items;
  for (Item item : world_[from].items) {
    if (item.is_lacking) {
      // There is nothing to copy.
    } else if (item.sort == Sort::Value) {
      item.id = static_cast<std::uint32_t>(apply(item.scheme()));
    } else if (item.sort == Sort::Constructor) {
      item.id = static_cast<std::uint32_t>(copy_constructor(item.constructor(), builtin::exception, to));
    } else if (item.sort == Sort::TypeName) {
      fill_type(item.type(), to);
      item.id = static_cast<std::uint32_t>(replaced_types_[item.type()]);
      if (types_[item.type()].is_nameless) continue;
      item.continues_group = item.continues_group && !items.empty() && items.back().sort == Sort::TypeName;
    } else {
      const Module& original = world_[item.module()];
      Module& copy = world_[apply(item.module())];
      copy.items = fill(item.module(), identity_of(item, identity));
      copy.named_type = apply(original.named_type);
      copy.alias_of =
          identity_of(item, identity) == Identity::Same ? item.module() : apply(original.alias_of);
      item.id = static_cast<std::uint32_t>(apply(item.module()));
    }
    items.push_back(item);
  }
  return items;
}

void Substitution::fill_type(TypeId original, ModuleId owner) {
  const TypeDeclaration& type = types_[original];
  const TypeId id = replaced_types_[original];
  TypeDeclaration& copy = types_[id];
  copy.owner = owner;
  if (copy.manifest == no_type && type.manifest != no_type) copy.manifest = apply(type.manifest);
  copy.form = type.form;
  for (const ConstructorId constructor : type.constructors)
    copy.constructors.push_back(copy_constructor(constructor, id, owner));
  for (const FieldId member : type.fields) {
    Field field = types_[member];
    field.owner = id;
    field.scheme = apply(field.scheme);
    copy.fields.push_back(types_.declare(field));
  }
}

ConstructorId Substitution::copy_constructor(ConstructorId original, TypeId type, ModuleId owner) {
  Constructor constructor = types_[original];
  if (const TypeId record = inline_record_of(types_, constructor); record != unify::no_symbol) {
    announce_type(record, owner);
    fill_type(record, owner);
  }
  constructor.owner = type;
  constructor.scheme = apply(constructor.scheme);
  return types_.declare(constructor);
}

}  // namespace mgu::infer
