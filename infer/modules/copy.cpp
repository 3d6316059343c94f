// Copies a signature under a substitution. Declarations mention each other, so all are first announced, which
// gives them their new identities, and only then filled in.
#include <utility>

#include "infer/modules/functors.hpp"
#include "infer/modules/substitution.hpp"
#include "infer/scope/declarations.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

// Copying takes memory as well as time, so it costs more of the allowance than a step of unification.
constexpr std::int64_t steps_for_each_copy = 50;

}  // namespace

void Substitution::copy(ModuleId from, ModuleId to, Identity identity) {
  const ModuleId twin = identity == Identity::Same ? from : no_module;
  announce(from, to, twin);
  fill(from, twin);
}

void Substitution::announce(ModuleId from, ModuleId to, ModuleId twin) {
  lang::check_stack({});
  modules_to_[from] = to;
  for (const Item& item : world_[from].items) {
    types_.store.spend_steps(steps_for_each_copy);
    if (item.is_unknown) continue;
    if (item.sort == Sort::TypeName) {
      const Item* other = twin == no_module ? nullptr
                          : twin == from    ? &item
                                            : world_.member(twin, item.sort, item.name);
      announce_type(item.type(), to,
                    other == nullptr || other->is_unknown ? unify::no_symbol : other->type());
    } else if (item.sort == Sort::Module || item.sort == Sort::ModuleType) {
      announce_module(item, to, inner_twin(item, twin));
    }
  }
}

void Substitution::announce_type(TypeId original, ModuleId owner, TypeId twin) {
  if (const auto given = given_types_.find(original); given != given_types_.end())
    return replace(original, given->second);
  TypeDeclaration copy = types_[original];
  copy.owner = owner;
  copy.manifest = no_type;
  copy.constructors.clear();
  copy.fields.clear();
  replace(original, types_.declare(std::move(copy)));
  unsettled_[types_to_[original]] = {original, twin};
}

void Substitution::announce_module(const Item& item, ModuleId parent, ModuleId twin) {
  const auto given = given_modules_.find(item.module());
  if (given != given_modules_.end() && (given->second.removes || given->second.module == no_module))
    return replace(item.module(), given->second.module);
  const ModuleId copy = world_.add_module(item.name, parent);
  if (given != given_modules_.end()) {
    Substitution(world_).copy(given->second.module, copy, Identity::Same);
    return replace(item.module(), copy);
  }
  world_[copy].alias_of = apply_if_visible(world_[item.module()].alias_of);
  if (world_[copy].alias_of == no_module && twin != no_module && world_.can_be_aliased(twin))
    world_[copy].alias_of = twin;
  announce(item.module(), copy, twin);
}

// The types of a module type stand for no particular ones, so there is nothing for its copy to be equal to.
ModuleId Substitution::inner_twin(const Item& item, ModuleId twin) {
  if (twin == no_module || item.sort == Sort::ModuleType) return no_module;
  const Item* other = world_.member(twin, item.sort, item.name);
  return other != nullptr ? other->module() : no_module;
}

// Gives a copy its equation. A use of an abbreviation carries its meaning, so this is done before the first.
void Substitution::settle(TypeId copy) {
  const auto entry = unsettled_.extract(copy);
  if (entry.empty()) return;
  const auto [original, twin] = entry.mapped();
  TypeDeclaration& declaration = types_[copy];
  const bool is_abstract = declaration.form == TypeDeclaration::Form::Abstract;
  if (twin != unify::no_symbol && !types_[original].is_abbreviation()) {
    declaration.manifest = types_.apply(twin, declaration.parameters);
    declaration.is_private = declaration.is_private && !is_abstract;
    return;
  }
  if (types_[original].manifest == no_type) return;
  const Type manifest = apply(types_[original].manifest);
  const auto hidden = hidden_part(manifest);
  if (!hidden) {
    declaration.manifest = manifest;
    return;
  }
  declaration.is_private = declaration.is_private && !is_abstract;
  if (types_[*hidden].parameters.size() == declaration.parameters.size() &&
      types_.equal(manifest, types_.apply(*hidden, declaration.parameters))) {
    heirs_[*hidden] = copy;
    results_.clear();
  }
}

void Substitution::fill(ModuleId from, ModuleId twin) {
  lang::check_stack({});
  const ModuleId to = modules_to_[from];
  const std::size_t redeclared_before = redeclared_;
  if (world_[from].is_functor()) fill_functor(from, twin);
  std::vector<Item> items;
  items.reserve(world_[from].items.size());
  bool has_group = false;  // whether a type declared with `and` still has one before it
  for (Item item : world_[from].items) {
    has_group = has_group && item.continues_group;
    if (!item.is_unknown && !fill_item(item, to, twin)) continue;
    item.continues_group = std::exchange(has_group, true);
    items.push_back(item);
  }
  world_.set_items(to, std::move(items));
  world_[to].rest = world_[from].rest;
  const bool keeps_its_type = twin == no_module && redeclared_ == redeclared_before;
  world_[to].named_type = keeps_its_type ? apply_if_visible(world_[from].named_type) : no_module;
}

// A functor that is the same as F gives, for its parameter X, the same as F(X).
void Substitution::fill_functor(ModuleId from, ModuleId twin) {
  const Module& original = world_[from];
  const ModuleId to = modules_to_[from];
  Module& functor = world_[to];
  functor.form = Module::Form::Functor;
  if (original.parameter != no_module) {
    functor.parameter = world_.add_module(world_[original.parameter].name, to);
    world_[functor.parameter].is_parameter = true;
    copy(original.parameter, functor.parameter, Identity::New);
  }
  functor.result = world_.add_module(lang::no_name, to);
  const ModuleId result_twin = application(world_, twin, functor.parameter);
  announce(original.result, functor.result, result_twin);
  fill(original.result, result_twin);
}

// False if the copy leaves the item out.
bool Substitution::fill_item(Item& item, ModuleId owner, ModuleId twin) {
  const auto become = [&](auto id) {
    item.id = static_cast<std::uint32_t>(id);
    return true;
  };
  switch (item.sort) {
    // Inside an expression a value's type is yet to be solved, and it cannot be copied.
    case Sort::Value: return item.is_local() || become(apply(item.scheme(), item.name));
    case Sort::Constructor: return become(copy_constructor(item.constructor(), builtin::exception, owner));
    case Sort::Field: return false;  // it comes with its type
    case Sort::TypeName:
      redeclared_ += given_types_.count(item.type());
      if (types_[types_to_[item.type()]].is_nameless) return false;
      fill_type(item.type(), owner);
      return become(types_to_[item.type()]);
    case Sort::Module:
    case Sort::ModuleType: break;
  }
  if (const auto given = given_modules_.find(item.module()); given == given_modules_.end()) {
    fill(item.module(), inner_twin(item, twin));
  } else {
    ++redeclared_;
    if (given->second.removes) return false;
  }
  become(modules_to_[item.module()]);
  item.is_unknown = item.module() == no_module;
  return true;
}

void Substitution::fill_type(TypeId original, ModuleId owner) {
  const TypeDeclaration& type = types_[original];
  const TypeId id = apply(original);
  TypeDeclaration& copy = types_[id];
  copy.owner = owner;
  copy.form = type.form;
  const std::optional<Escape> earlier = std::exchange(escape, std::nullopt);
  for (const ConstructorId constructor : type.constructors)
    copy.constructors.push_back(copy_constructor(constructor, id, owner));
  for (const FieldId member : type.fields) {
    Field field = types_[member];
    field.owner = id;
    field.scheme = apply(field.scheme, field.name);
    copy.fields.push_back(types_.declare(field));
  }
  // A definition that needs a hidden type is forgotten, and leaves the type abstract.
  if (escape && !copy.is_inline_record) {
    copy.form = TypeDeclaration::Form::Abstract;
    copy.is_private = false;
    copy.is_injective = true;
    copy.constructors.clear();
    copy.fields.clear();
    escape.reset();
  }
  if (earlier) escape = earlier;
}

ConstructorId Substitution::copy_constructor(ConstructorId original, TypeId type, ModuleId owner) {
  Constructor constructor = types_[original];
  if (const TypeId record = inline_record_of(types_, constructor); record != unify::no_symbol) {
    announce_type(record, owner, unify::no_symbol);
    fill_type(record, owner);
  }
  constructor.owner = type;
  constructor.scheme = apply(constructor.scheme, constructor.name);
  return types_.declare(constructor);
}

}  // namespace mgu::infer
