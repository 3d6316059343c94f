// Copies modules from one `World` to another, with just the types that they mention.
#pragma once

#include "infer/scope/world.hpp"

namespace mgu::infer {

// Only reads `from`, so several threads may copy from a world in which no term is linked.
class Transplant {
 public:
  static constexpr std::uint32_t not_yet = std::numeric_limits<std::uint32_t>::max();
  // The places in which copies were noted. To take a copy back, write `not_yet` there.
  using Journal = std::vector<std::uint32_t*>;

  Transplant(World& from, World& to, Journal* journal);
  virtual ~Transplant() = default;

  // Each gives the same copy every time.
  TypeId type(TypeId original);
  ModuleId module(ModuleId original);
  // Its name and its place, which is all that a type needs of its owner. `module` adds the items.
  ModuleId shell(ModuleId original);

  // By the original's id.
  [[nodiscard]] const std::vector<std::uint32_t>& copied_types() const { return types_; }
  [[nodiscard]] const std::vector<std::uint32_t>& copied_modules() const { return modules_; }

 protected:
  // What stands for a type or a module that is declared elsewhere, and must not be copied.
  virtual std::optional<TypeId> type_elsewhere(TypeId original) = 0;
  virtual std::optional<ModuleId> module_elsewhere(ModuleId original, bool needs_items) = 0;
  // May change the item, or leave it out.
  virtual bool admits(Item& item) = 0;

  Name name(Name original);
  Type term(Type original);

  World& from_;
  World& to_;

 private:
  Item item(Item original);
  ConstructorId constructor(ConstructorId original);
  template <class Id>
  Id note(std::uint32_t& place, Id copy);

  Journal* journal_;
  std::vector<std::uint32_t> terms_;
  std::vector<std::uint32_t> types_;
  std::vector<std::uint32_t> modules_;
  std::vector<std::uint32_t> filled_;
  std::vector<Name> names_;
  std::vector<Type> children_;  // a stack, to spare allocations
};

}  // namespace mgu::infer
