// Copies signatures, with other types in place of the ones that they declare.
#pragma once

#include <unordered_map>

#include "infer/scope/world.hpp"

namespace mgu::infer {

class Substitution {
 public:
  explicit Substitution(World& world) : world_(world) {}

  // From now on, `to` stands wherever `from` did. A copy declares `to` in the place of `from`.
  void replace(TypeId from, TypeId to) { replaced_types_[from] = to; }
  Type apply(Type type);

  enum class Identity : std::uint8_t {
    New,   // an abstract type of the copy differs from every other: a new module of this module type
    Same,  // each type of the copy is declared equal to the original: `include M`
  };
  // The items of `from`, made over to belong to `to`.
  std::vector<Item> copy(ModuleId from, ModuleId to, Identity identity);

 private:
  void announce(ModuleId from, ModuleId to, Identity identity);
  std::vector<Item> fill(ModuleId from, Identity identity);
  TypeId announce_type(TypeId original, ModuleId owner);
  void fill_type(TypeId original, ModuleId owner);
  ConstructorId copy_constructor(ConstructorId original, TypeId type, ModuleId owner);
  [[nodiscard]] ModuleId apply(ModuleId module) const;

  World& world_;
  Types& types_ = world_.types;
  std::unordered_map<TypeId, TypeId> replaced_types_;
  std::unordered_map<ModuleId, ModuleId> replaced_modules_;
  std::unordered_map<Type, Type> results_;
};

}  // namespace mgu::infer
