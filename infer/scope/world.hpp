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

// Where an item was declared.
struct Origin {
  lang::SourcePtr source;
  lang::Span binder;  // a value's variable, or else the declaration
  lang::Span item;    // the whole item, such as `let ... and ...`
};

class World {
 public:
  lang::Names names;
  Types types{names};
  ModuleId stdlib = no_module;
  // Always in the OCaml dialect; in the textbook dialect, once the input touches mutable state.
  bool restricts_values = true;
  // Whether the program needs a name that only the old or only the new library has.
  bool used_old = false;
  bool used_new = false;
  bool prints_new = false;  // whether signatures show what only the new library has

  void note_use(const Item& item) {
    if (item.release != Release::Both) (item.release == Release::Old ? used_old : used_new) = true;
  }

  OriginId add_origin(Origin origin) {
    origins_.push_back(std::move(origin));
    return OriginId{static_cast<std::uint32_t>(origins_.size() - 1)};
  }
  // Null for a local name, and for an item of the library. A constructor or a field has that of its type.
  [[nodiscard]] const Origin* origin(const Item& item) const {
    return item.origin == no_origin ? nullptr : &origins_[static_cast<std::size_t>(item.origin)];
  }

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
  std::deque<Origin> origins_;
};

}  // namespace mgu::infer
