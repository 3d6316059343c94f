// Applies a substitution to types and to module paths.
#include "infer/modules/substitution.hpp"

#include "infer/modules/functors.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

void Substitution::replace(ModuleId from, ModuleId to) {
  lang::check_stack({});
  modules_to_[from] = to;
  for (const Item& item : world_[from].items) {
    types_.store.spend_step();
    if (item.is_unknown || item.sort == Sort::Value || item.sort == Sort::Constructor) continue;
    const Item* found = to == no_module ? nullptr : world_.member(to, item.sort, item.name);
    const Item& other = found != nullptr ? *found : unknown_item(item.sort);
    if (item.sort == Sort::Module) {
      replace(item.module(), other.module());
    } else if (item.sort == Sort::ModuleType) {
      modules_to_[item.module()] = other.module();
    } else {
      const bool fits = !other.is_unknown &&
                        types_[other.type()].parameters.size() == types_[item.type()].parameters.size();
      replace(item.type(), fits ? other.type() : builtin::unknown);
    }
  }
}

Type Substitution::apply(Type type) {
  lang::check_stack({});
  unify::TermStore& store = types_.store;
  type = store.find(type);
  if (store.is_variable(type) ||
      (store.children(type).empty() && store.symbol(type) < TypeId{builtin::count}))
    return type;
  store.spend_steps(steps_for_each_lookup);
  if (const auto known = results_.find(type); known != results_.end()) return known->second;

  const TypeId head = apply(store.symbol(type));
  bool changed = head != store.symbol(type);
  std::vector<Type> arguments(store.arguments(type).begin(), store.arguments(type).end());
  for (Type& argument : arguments) {
    const Type before = store.find(argument);
    argument = apply(before);
    changed = changed || argument != before;
  }
  Type result = type;
  if (head == builtin::unknown) {
    result = types_.unknown();
  } else if (is_hidden(head)) {
    result = spell_out(type, head, arguments);
  } else if (changed) {
    result = types_.apply(head, arguments);
  }
  return results_[type] = result;
}

Type Substitution::apply(Type type, Name item) {
  const Type result = apply(type);
  if (const auto hidden = hidden_part(result); hidden && !escape) escape = {item, *hidden};
  return result;
}

TypeId Substitution::apply(TypeId type) {
  if (type < TypeId{builtin::count}) return type;
  if (const ModuleId owner = types_[type].owner; owner != no_module && !types_to_.contains(type))
    apply(owner);
  const auto replaced = types_to_.find(type);
  if (replaced == types_to_.end()) return type;
  const TypeId result = replaced->second;
  settle(result);
  return result;
}

// With A in the place of X, all that lies in F(X) gives way to what lies in F(A).
ModuleId Substitution::apply(ModuleId module) {
  if (module == no_module) return no_module;
  lang::check_stack({});
  if (const ModuleId root = world_.root(module);
      world_[root].is_application() && !modules_to_.contains(root)) {
    const ModuleId functor = apply(world_[root].applied_functor);
    const ModuleId argument = apply(world_[root].argument);
    if (functor == world_[root].applied_functor && argument == world_[root].argument) {
      modules_to_[root] = root;
    } else {
      replace(root, application(world_, functor, argument));
    }
  }
  const auto replaced = modules_to_.find(module);
  return replaced == modules_to_.end() ? module : replaced->second;
}

ModuleId Substitution::apply_if_visible(ModuleId module) {
  module = apply(module);
  return is_hidden(module) ? no_module : module;
}

Type Substitution::spell_out(Type written, TypeId hidden, std::span<const Type> arguments) {
  if (const auto heir = heirs_.find(hidden); heir != heirs_.end())
    return types_.apply(heir->second, arguments);
  unify::TermStore& store = types_.store;
  const TypeDeclaration& declaration = types_[hidden];
  if (!declaration.is_abbreviation()) return store.compound(hidden, arguments);
  // Inside an expression a declaration may mention the a of `(type a)`, which has been instantiated since.
  if (store.symbol(written) == hidden) {
    const std::vector<Type> own(store.arguments(written).begin(), store.arguments(written).end());
    if (!types_.equal(types_.apply(hidden, own), written)) return apply(store.expand(written));
  }
  return types_.substitute(apply(declaration.manifest), declaration.parameters, arguments);
}

bool Substitution::is_hidden(TypeId type) {
  return (!hidden_types_.empty() && hidden_types_.contains(type)) || is_hidden(types_[type].owner);
}

bool Substitution::is_hidden(ModuleId module) {
  if (module == no_module || hidden_modules_.empty()) return false;
  lang::check_stack({});
  types_.store.spend_step();
  const Module& entry = world_[module];
  return hidden_modules_.contains(module) || is_hidden(entry.parent) || is_hidden(entry.applied_functor) ||
         is_hidden(entry.argument);
}

std::optional<TypeId> Substitution::hidden_part(Type type) {
  std::optional<TypeId> found;
  if (hidden_types_.empty() && hidden_modules_.empty()) return found;
  unify::TermStore& store = types_.store;
  store.walk(
      type, [&](Type) { return !found; },
      [&](Type part) {
        if (!found && !store.is_variable(part) && is_hidden(store.symbol(part))) found = store.symbol(part);
      });
  return found;
}

}  // namespace mgu::infer
