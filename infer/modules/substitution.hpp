// Copies signatures and types, with other types and modules in place of the ones that they mention.
#pragma once

#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "infer/scope/world.hpp"

namespace mgu::infer {

class Substitution {
 public:
  explicit Substitution(World& world) : world_(world) {}

  // From now on, `to` stands wherever `from` did.
  void replace(TypeId from, TypeId to) { types_to_[from] = to; }
  // The same for a module and each type and module inside it, by name. What `to` lacks becomes unknown.
  void replace(ModuleId from, ModuleId to);

  // A copy declares `given` in the place of the type: `with type`. A nameless one leaves no item.
  void redeclare(TypeId type, TypeId given) { given_types_[type] = given; }
  // A copy has the signature of `given` in the place of the module, or no item at all: `with module`.
  void redeclare(ModuleId module, ModuleId given, bool removes) { given_modules_[module] = {given, removes}; }

  // No path leads to it any more. Its abbreviations are spelled out, and a type that was declared equal to
  // one of its other types becomes abstract.
  void hide(ModuleId module) { hidden_modules_.insert(module); }
  void hide(TypeId type) { hidden_types_.insert(type); }

  // An item that cannot do without a hidden type.
  struct Escape {
    Name item;
    TypeId type;
  };
  std::optional<Escape> escape;

  Type apply(Type type);
  // The same for the type of an item, which may set `escape`.
  Type apply(Type type, Name item);

  enum class Identity : std::uint8_t {
    New,   // an abstract type of the copy differs from every other: a new module of this module type
    Same,  // each type of the copy is declared equal to the original: `include M`
  };
  // Gives `to` the signature of `from`. The two may be one module.
  void copy(ModuleId from, ModuleId to, Identity identity);

 private:
  // The twin of a copy is what it is declared equal to, if anything.
  struct Unsettled {
    TypeId original;
    TypeId twin;
  };
  struct GivenModule {
    ModuleId module;
    bool removes;
  };

  // substitution.cpp
  TypeId apply(TypeId type);
  ModuleId apply(ModuleId module);
  ModuleId apply_if_visible(ModuleId module);
  Type spell_out(Type written, TypeId hidden, std::span<const Type> arguments);
  bool is_hidden(TypeId type);
  bool is_hidden(ModuleId module);
  std::optional<TypeId> hidden_part(Type type);

  // copy.cpp
  void announce(ModuleId from, ModuleId to, ModuleId twin);
  void announce_type(TypeId original, ModuleId owner, TypeId twin);
  void announce_module(const Item& item, ModuleId parent, ModuleId twin);
  ModuleId inner_twin(const Item& item, ModuleId twin);
  void settle(TypeId copy);
  void fill(ModuleId from, ModuleId twin);
  void fill_functor(ModuleId from, ModuleId twin);
  bool fill_item(Item& item, ModuleId owner, ModuleId twin);
  void fill_type(TypeId original, ModuleId owner);
  ConstructorId copy_constructor(ConstructorId original, TypeId type, ModuleId owner);

  World& world_;
  Types& types_ = world_.types;
  std::unordered_map<TypeId, TypeId> types_to_;
  std::unordered_map<ModuleId, ModuleId> modules_to_;
  std::unordered_map<Type, Type> results_;
  std::unordered_map<TypeId, Unsettled> unsettled_;  // copies that do not have their equation yet

  std::unordered_map<TypeId, TypeId> given_types_;
  std::unordered_map<ModuleId, GivenModule> given_modules_;
  std::size_t redeclared_ = 0;  // how many of those the copy has met

  std::unordered_set<TypeId> hidden_types_;
  std::unordered_set<ModuleId> hidden_modules_;
  std::unordered_map<TypeId, TypeId> heirs_;  // for a hidden type, the copy that was declared equal to it
};

}  // namespace mgu::infer
