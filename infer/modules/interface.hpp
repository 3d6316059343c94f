// How a checked file reaches the files that use it, in any thread.
//
// Each file is checked in a `World` of its own. Its signature is then copied to a small world that never
// changes again, and from there to each user. A type has one home. Every other interface that mentions it
// holds only its address, so it is the same type by whichever way it arrives.
#pragma once

#include <functional>
#include <map>

#include "infer/modules/transplant.hpp"

namespace mgu::infer {

struct Interface {
  // What lies in the standard library or in an application F(A) has no home, as each world makes those for
  // itself. It is found by its path, and `id` is its sort.
  struct Address {
    const Interface* home;
    std::uint32_t id;
  };

  std::string name{};  // such as "Shapes.Circle"
  mutable World world{};
  ModuleId root = no_module;
  std::unordered_map<TypeId, Address> foreign_types{};
  std::unordered_map<ModuleId, Address> foreign_modules{};
  std::vector<std::shared_ptr<const Interface>> uses{};  // keeps the homes alive
};

// The traffic between one world and the interfaces.
class Exchange {
 public:
  // Reads a top-level module of the standard library: with the sort TypeName, just its types.
  using FindStandard = std::function<ModuleId(Name, Sort)>;
  Exchange(World& world, FindStandard standard);
  ~Exchange();

  std::string own_name;          // a module of the same library goes by its short name
  std::optional<Release> lacks;  // items of this release are left out
  std::vector<std::pair<ModuleId, Sort>> standard_roots;  // what has been read of the standard library

  ModuleId bring_in(const std::shared_ptr<const Interface>& interface);
  // The same for a module of the prelude. The copy has no home, as if this world had read it.
  ModuleId copy_in(const Interface& interface);
  // With `has_gaps`, a user is told when it meets a value whose type is not fully known.
  std::shared_ptr<const Interface> send_out(ModuleId module, std::string name, bool has_gaps);

  // What was brought in after a checkpoint of the type store must be forgotten when it is rewound.
  struct Mark {
    std::size_t copies;
    std::size_t homes;
    std::size_t uses;
    std::size_t standard_roots;
  };
  [[nodiscard]] Mark mark() const;
  void forget_since(Mark mark);

 private:
  class Import;
  class Export;

  Import& import_from(const Interface& home);

  World& world_;
  FindStandard standard_;
  std::vector<std::shared_ptr<const Interface>> uses_;
  std::vector<const Interface*> homes_;
  std::map<const Interface*, std::unique_ptr<Import>> imports_;
  Transplant::Journal journal_;
};

}  // namespace mgu::infer
