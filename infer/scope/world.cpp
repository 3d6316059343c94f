#include "infer/scope/world.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

std::uint64_t application_key(ModuleId functor, ModuleId argument) {
  return static_cast<std::uint64_t>(functor) << 32U | static_cast<std::uint64_t>(argument);
}

// The symbol of any other variable is a name, and there are never that many names.
unify::Symbol witness_symbol(ModuleId application) {
  return unify::Symbol{1U << 31U | static_cast<std::uint32_t>(application)};
}

}  // namespace

ModuleId World::add_module(Name name, ModuleId parent) {
  constexpr std::size_t max_modules = 100'000;
  if (modules_.size() == max_modules) throw unify::LimitExceeded("the limit on modules is 100000");
  modules_.push_back({.name = name, .parent = parent});
  return ModuleId{static_cast<std::uint32_t>(modules_.size() - 1)};
}

void World::set_items(ModuleId module, std::vector<Item> items) {
  Module& entry = (*this)[module];
  entry.items = std::move(items);
  entry.members = {};
  entry.items_indexed = 0;
}

const Members& World::members(ModuleId module) {
  Module& entry = (*this)[module];
  for (; entry.items_indexed < entry.items.size(); ++entry.items_indexed)
    with_members(types, entry.items[entry.items_indexed], [&](const Item& item) { entry.members.add(item); });
  return entry.members;
}

std::vector<Item> World::visible_items(ModuleId module) {
  const std::vector<Item>& items = (*this)[module].items;
  std::vector<Item> visible;
  visible.reserve(items.size());
  // A flag for every name is quickest for a long module, and too slow to set up for each short one.
  const bool is_long = items.size() > names.size() / 256;
  std::vector<bool> flags(is_long ? names.size() * sort_count : 0);
  std::unordered_set<std::size_t> seen;
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    const std::size_t key = key_of(item->sort, item->name);
    if (is_long ? !flags[key] : seen.insert(key).second) visible.push_back(*item);
    if (is_long) flags[key] = true;
  }
  std::reverse(visible.begin(), visible.end());
  return visible;
}

ModuleId World::canonical(ModuleId module) {
  for (; (*this)[module].alias_of != no_module; module = (*this)[module].alias_of) types.store.spend_step();
  return module;
}

bool World::can_be_aliased(ModuleId module) {
  for (; module != no_module; module = (*this)[module].parent) {
    if ((*this)[module].is_parameter || (*this)[module].is_application()) return false;
  }
  return true;
}

ModuleId World::root(ModuleId module) {
  while ((*this)[module].parent != no_module) module = (*this)[module].parent;
  return module;
}

std::optional<ModuleId> World::application(ModuleId functor, ModuleId argument) {
  const auto found = applications_.find(application_key(functor, argument));
  if (found == applications_.end()) return std::nullopt;
  const auto [module, witness] = found->second;
  const bool exists = static_cast<std::size_t>(witness) < types.store.size() &&
                      types.store.symbol(witness) == witness_symbol(module);
  return exists ? std::optional(module) : std::nullopt;
}

void World::remember(ModuleId application) {
  const Module& entry = (*this)[application];
  applications_[application_key(entry.applied_functor, entry.argument)] = {
      application, types.store.variable(unify::generic, witness_symbol(application))};
}

std::string World::path(ModuleId module, ModuleId from) {
  lang::check_stack({});
  const Module& entry = (*this)[module];
  if (module == stdlib) return "Stdlib";
  std::string text = entry.is_application() ? fmt::format("{}({})", path(entry.applied_functor, from),
                                                          path(entry.argument, from))
                                            : qualifier(entry.parent, from).append(names.text(entry.name));
  types.store.spend_steps(static_cast<std::int64_t>(text.size()));
  return text;
}

std::string World::qualifier(ModuleId module, ModuleId from) {
  const auto is_around = [&](ModuleId other) {
    ModuleId inner = from;
    while (inner != no_module && inner != other) inner = (*this)[inner].parent;
    return inner == other;
  };
  std::string text;
  for (; module != no_module && !is_around(module); module = (*this)[module].parent) {
    types.store.spend_step();
    const Module& entry = (*this)[module];
    if (entry.is_application()) text.insert(0, path(module, from) + ".");
    if (entry.name != lang::no_name) text.insert(0, fmt::format("{}.", names.text(entry.name)));
  }
  return text;
}

bool World::is_younger(const TypeDeclaration& type, Type variable, ModuleId current) {
  return type.owner != no_module &&
         terms_before(type.owner, type.terms_before, root(current)) > static_cast<std::size_t>(variable);
}

// F(A).t is as old as the younger of F and A, wherever it is first written.
std::size_t World::terms_before(ModuleId module, std::size_t inner, ModuleId file) {
  lang::check_stack({});
  types.store.spend_step();
  const Module& entry = (*this)[module];
  if (entry.is_application())
    return std::max(terms_before(entry.applied_functor, 0, file), terms_before(entry.argument, 0, file));
  if (entry.parent == no_module) return module == file ? inner : 0;
  return terms_before(entry.parent, std::max(inner, entry.terms_before), file);
}

void World::forget_since(const Mark& mark) {
  types.forget_since(mark.types);
  origins_.resize(mark.origins);
  for (; modules_.size() > mark.modules; modules_.pop_back()) {
    const Module& last = modules_.back();
    if (last.is_application()) applications_.erase(application_key(last.applied_functor, last.argument));
  }
}

}  // namespace mgu::infer
