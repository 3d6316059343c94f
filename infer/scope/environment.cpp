#include "infer/scope/environment.hpp"

#include <fmt/format.h>

#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;

Environment::Environment(World& shared, FindModule find_module)
    : world(shared), find_module_(std::move(find_module)) {
  for (auto id = static_cast<std::uint32_t>(builtin::list); id < builtin::count; ++id) {
    scope.bind(Item::of(Sort::TypeName, world.types[TypeId{id}].name, id));
  }
  if (world.stdlib != no_module) open(world.stdlib);
}

const Item* Environment::look_up_in_modules(Sort sort, Name path, lang::Span span) {
  lang::check_stack(span);
  const Name qualifier = world.names.qualifier(path);
  if (qualifier == lang::no_name) {
    const Item* local = scope.find(sort, path);
    return local != nullptr ? local : find_module_(path, span);
  }
  const Item* parent = find(Sort::Module, qualifier, span);
  if (parent == nullptr) return nullptr;
  const ModuleId module = parent->module();
  const Item* member = world.member(module, sort, world.names.base(path));
  // The prelude's modules are read on first use, so Stdlib does not list them.
  if (member == nullptr && module == world.stdlib && sort == Sort::Module) return find_module_(path, span);
  return member;
}

lang::Diagnostic Environment::why_unbound(Sort sort, Name path, lang::Span span) {
  for (Name outer = world.names.qualifier(path); outer != lang::no_name;
       outer = world.names.qualifier(outer)) {
    if (find(Sort::Module, outer, span) != nullptr) break;
    sort = Sort::Module;
    path = outer;
  }
  const std::string_view text = world.names.text(path);
  if (look_up(sort, path, span) != nullptr) {
    return {DiagnosticKind::Unsupported, span,
            fmt::format("the {} `{}` of OCaml's library is not supported by mgu", noun(sort), text)};
  }
  return {DiagnosticKind::Scope, span, fmt::format("unbound {} `{}`", noun(sort), text)};
}

Item Environment::require(Sort sort, Name path, lang::Span span) {
  const Item* item = find(sort, path, span);
  if (item == nullptr) throw lang::Refusal(why_unbound(sort, path, span));
  return *item;
}

void Environment::bind(const Item& item) {
  with_members(world.types, item, [&](const Item& member) { scope.bind(member); });
}

void Environment::open(ModuleId module) {
  for (const Item& item : world[module].items) {
    world.types.store.spend_step();
    bind(item);
  }
}

}  // namespace mgu::infer
