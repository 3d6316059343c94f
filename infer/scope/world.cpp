#include "infer/scope/world.hpp"

namespace mgu::infer {

ModuleId World::add_module(Name name, ModuleId parent) {
  constexpr std::size_t max_modules = 100'000;
  if (modules_.size() == max_modules) throw unify::LimitExceeded("the limit on modules is 100000");
  modules_.push_back({.name = name, .parent = parent});
  return ModuleId{static_cast<std::uint32_t>(modules_.size() - 1)};
}

const Item* World::member(ModuleId module, Sort sort, Name name) {
  Module& entry = (*this)[module];
  for (; entry.items_indexed < entry.items.size(); ++entry.items_indexed) {
    with_members(types, entry.items[entry.items_indexed],
                 [&](const Item& item) { entry.index[key_of(item.sort, item.name)] = item; });
  }
  const auto found = entry.index.find(key_of(sort, name));
  return found == entry.index.end() ? nullptr : &found->second;
}

std::vector<Item> World::visible_items(ModuleId module) {
  const std::vector<Item>& items = (*this)[module].items;
  std::vector<Item> visible;
  std::vector<bool> seen(names.size() * sort_count);
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    const std::size_t key = key_of(item->sort, item->name);
    if (!item->is_lacking && !seen[key]) visible.push_back(*item);
    seen[key] = true;
  }
  std::reverse(visible.begin(), visible.end());
  return visible;
}

bool World::is_younger(const TypeDeclaration& type, Type variable, ModuleId current) {
  if (type.owner == no_module) return false;
  std::size_t birth = type.terms_before;
  ModuleId file = type.owner;
  for (; (*this)[file].parent != no_module; file = (*this)[file].parent)
    birth = std::max(birth, (*this)[file].birth);
  while ((*this)[current].parent != no_module) current = (*this)[current].parent;
  return file == current && birth > static_cast<std::size_t>(variable);
}

}  // namespace mgu::infer
