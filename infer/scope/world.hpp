// Everything that one check has learnt, across all the files that it reads.
#pragma once

#include <deque>
#include <unordered_map>
#include <vector>

#include "infer/scope/item.hpp"

namespace mgu::infer {

// A module, or a module type: a signature, and a place among the other modules.
struct Module {
  Name name = lang::no_name;  // none for a file being checked, or for `struct ... end` that is not named
  ModuleId parent = no_module;
  ModuleId named_type = no_module;  // the S of `module M : S`, kept for printing
  ModuleId alias_of = no_module;    // the N of `module M = N`, likewise
  std::size_t birth = 0;      // once it is complete: as for a type, and it holds for all the types inside
  std::vector<Item> items{};  // an item of sort Constructor is an exception
  std::unordered_map<std::uint64_t, Item> index{};
  std::size_t items_indexed = 0;
};

class World {
 public:
  lang::Names names;
  Types types{names};
  ModuleId stdlib = no_module;
  // Always in the OCaml dialect; in the textbook dialect, once the input touches mutable state.
  bool restricts_values = true;

  ModuleId add_module(Name name, ModuleId parent);
  [[nodiscard]] std::size_t module_count() const { return modules_.size(); }
  Module& operator[](ModuleId id) { return modules_[static_cast<std::size_t>(id)]; }

  // The module's last item of that name, constructors and fields included.
  const Item* member(ModuleId module, Sort sort, Name name);
  // The module's items without those that later ones hide.
  std::vector<Item> visible_items(ModuleId module);
  // Whether the type came into being after the variable did. Types from other files never do.
  bool is_younger(const TypeDeclaration& type, Type variable, ModuleId current);

 private:
  std::deque<Module> modules_;
};

}  // namespace mgu::infer
