#include "service/editing/candidates.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <set>

#include "infer/modules/neighbours.hpp"
#include "infer/modules/prelude.hpp"
#include "service/editing/spot.hpp"

namespace mgu::service {

using infer::Sort;

// An operator is not typed as a word, and a name such as __LINE__ is offered only to those who start it.
bool Candidates::wants(Sort sort, std::string_view word) const {
  return found.size() < most && !word.empty() && word.starts_with(typed_) &&
         (!typed_.empty() || std::isalpha(static_cast<unsigned char>(word.front())) != 0) &&
         std::find(sorts_.begin(), sorts_.end(), sort) != sorts_.end();
}

Candidate Candidates::described(const infer::Item& item) {
  infer::Types& types = environment_.world.types;
  const std::string word(environment_.world.names.text(item.name));
  const auto text = [&](infer::Type type) { return type_text(environment_, options_.style, type); };
  const bool is_known = !item.is_unknown && !item.rests_on_error;
  switch (item.sort) {
    case Sort::Value:
      if (!is_known) break;
      return {word, types.head(item.scheme()) == infer::builtin::arrow ? NameKind::Function : NameKind::Value,
              text(item.scheme())};
    case Sort::Constructor:
      return {word, NameKind::Constructor, is_known ? text(types[item.constructor()].scheme) : ""};
    case Sort::Field:
      return {word, NameKind::Field, is_known ? text(types.range(types[item.field()].scheme)) : ""};
    case Sort::TypeName: return {word, NameKind::Type};
    case Sort::Module: return {word, NameKind::Module};
    case Sort::ModuleType: return {word, NameKind::ModuleType};
  }
  return {word, NameKind::Value};
}

void Candidates::add(const infer::Item& item) {
  if (item.name != lang::no_name && wants(item.sort, environment_.world.names.text(item.name))) {
    found.push_back(described(item));
  }
}

void Candidates::add_visible() {
  std::map<std::string_view, std::vector<infer::Item>> library;
  environment_.scope.for_each_visible([&](const infer::Item& item) {
    if (!item.is_library()) return add(item);
    library[environment_.world.names.text(item.name)].push_back(item);
  });
  for (const auto& [name, items] : library) {
    for (const infer::Item& item : items) add(item);
  }
  std::set<std::string> modules;
  for (const auto& module : infer::prelude_modules()) modules.emplace(module);
  if (options_.neighbours) {
    for (const std::string& module : options_.neighbours->names()) modules.insert(module);
  }
  for (const std::string& module : modules) {
    const bool is_hidden =
        environment_.scope.find(Sort::Module, environment_.world.names.intern(module)) != nullptr;
    if (!is_hidden && wants(Sort::Module, module)) found.push_back({module, NameKind::Module});
  }
  for (const std::string_view word : lang::fixed_spellings) {
    if (word != "_" && wants(Sort::Value, word)) found.push_back({std::string(word), NameKind::Keyword});
  }
}

void Candidates::add_members(lang::Name module) {
  const infer::Item* owner = environment_.find(Sort::Module, module, {});
  if (owner == nullptr || owner->is_unknown) return;
  for (const infer::Item& item : environment_.world.visible_items(owner->module())) {
    infer::with_members(environment_.world.types, item, [&](const infer::Item& member) { add(member); });
  }
}

}  // namespace mgu::service
