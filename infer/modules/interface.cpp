#include "infer/modules/interface.hpp"

#include <algorithm>

#include "infer/modules/functors.hpp"

namespace mgu::infer {

using Address = Interface::Address;

// From an interface to a user's world. An address is followed to its home.
class Exchange::Import : public Transplant {
 public:
  Import(Exchange& exchange, const Interface& source, Journal* journal)
      : Transplant(source.world, exchange.world_, journal), exchange_(exchange), source_(source) {
    // Seen from Shapes.Square, Shapes.Circle is Circle.
    const std::string& user = exchange.own_name;
    const auto shared = std::mismatch(source.name.begin(), source.name.end(), user.begin(), user.end()).first;
    const std::size_t dot = std::string(source.name.begin(), shared).rfind('.');
    to_[shell(source.root)].name =
        to_.names.intern(source.name.substr(dot == std::string::npos ? 0 : dot + 1));
  }

 private:
  std::optional<TypeId> type_elsewhere(TypeId original) override {
    const auto found = source_.foreign_types.find(original);
    if (found == source_.foreign_types.end()) return std::nullopt;
    const auto [home, id] = found->second;
    if (home != nullptr) return exchange_.import_from(*home).type(TypeId{id});
    const TypeDeclaration& stub = from_.types[original];
    const Item* item = member_at_path(stub.owner, Sort::TypeName, stub.name);
    return item != nullptr ? std::optional(item->type()) : std::nullopt;
  }

  std::optional<ModuleId> module_elsewhere(ModuleId original, bool needs_items) override {
    const auto found = source_.foreign_modules.find(original);
    if (found == source_.foreign_modules.end()) return std::nullopt;
    const auto [home, id] = found->second;
    if (home != nullptr) {
      Import& import = exchange_.import_from(*home);
      return needs_items ? import.module(ModuleId{id}) : import.shell(ModuleId{id});
    }
    const Module& stub = from_[original];
    if (stub.is_application()) {
      const ModuleId functor = module(stub.applied_functor);
      return application(to_, functor, module(stub.argument));
    }
    if (stub.parent == no_module) return exchange_.standard_(name(stub.name), static_cast<Sort>(id));
    const Item* item = member_at_path(stub.parent, static_cast<Sort>(id), stub.name);
    return item != nullptr ? std::optional(item->module()) : std::nullopt;
  }

  // Null when the version in force lacks it.
  const Item* member_at_path(ModuleId owner, Sort sort, Name member) {
    const ModuleId place = owner == no_module ? to_.stdlib : shell(owner);
    const Item* item = place == no_module ? nullptr : to_.member(place, sort, name(member));
    return item != nullptr && !item->is_unknown ? item : nullptr;
  }

  bool admits(Item& item) override { return item.release != exchange_.lacks; }

  Exchange& exchange_;
  const Interface& source_;
};

// From a checked file's world to its interface. What came from elsewhere becomes a stub with an address.
class Exchange::Export : public Transplant {
 public:
  Export(Exchange& exchange, ModuleId root, Interface& target, bool has_gaps)
      : Transplant(exchange.world_, target.world, nullptr),
        exchange_(exchange),
        root_(root),
        target_(target),
        has_gaps_(has_gaps) {
    for (const auto& [home, import] : exchange.imports_) {
      note_addresses(*home, import->copied_types(), home->foreign_types, type_addresses_);
      note_addresses(*home, import->copied_modules(), home->foreign_modules, module_addresses_);
    }
  }

 private:
  template <class Id>
  static void note_addresses(const Interface& home, const std::vector<std::uint32_t>& copies,
                             const std::unordered_map<Id, Address>& foreign,
                             std::unordered_map<Id, Address>& addresses) {
    for (std::uint32_t id = 0; id < copies.size(); ++id) {
      if (copies[id] != not_yet && !foreign.contains(Id{id}))
        addresses.emplace(Id{copies[id]}, Address{&home, id});
    }
  }

  std::optional<TypeId> type_elsewhere(TypeId original) override {
    const TypeDeclaration& declaration = from_.types[original];
    TypeDeclaration stub;
    Address address{nullptr, 0};
    if (const auto known = type_addresses_.find(original); known != type_addresses_.end()) {
      address = known->second;
    } else if (is_at_path(declaration.owner == no_module ? from_.stdlib : declaration.owner, Sort::TypeName,
                          declaration.name, static_cast<std::uint32_t>(original))) {
      stub = {.name = name(declaration.name),
              .owner = shell(declaration.owner),
              .variance = declaration.variance};
      for (const Type parameter : declaration.parameters) stub.parameters.push_back(term(parameter));
    } else {
      return std::nullopt;
    }
    const TypeId id = to_.types.declare(std::move(stub));
    target_.foreign_types.emplace(id, address);
    return id;
  }

  std::optional<ModuleId> module_elsewhere(ModuleId original, bool needs_items) override {
    const auto known = module_addresses_.find(original);
    const std::optional<Sort> sort = known == module_addresses_.end() ? sort_at_path(original) : std::nullopt;
    if (known == module_addresses_.end() && !sort) return std::nullopt;
    if (needs_items) return shell(original);
    const ModuleId id = sort ? to_.add_module(name(from_[original].name), shell(from_[original].parent))
                             : to_.add_module(lang::no_name, no_module);
    if (sort) {
      to_[id].applied_functor = module(from_[original].applied_functor);
      to_[id].argument = module(from_[original].argument);
    }
    target_.foreign_modules.emplace(
        id, sort ? Address{nullptr, static_cast<std::uint32_t>(*sort)} : known->second);
    return id;
  }

  // Whether it is a module or a module type, if it is found by its path.
  std::optional<Sort> sort_at_path(ModuleId id) {
    if (id == root_) return std::nullopt;
    for (const auto& [root, sort] : exchange_.standard_roots) {
      if (root == id) return sort;
    }
    if (from_[id].is_application()) return Sort::Module;
    if (from_[id].parent == no_module || !sort_at_path(from_.root(id))) return std::nullopt;
    for (const Sort sort : {Sort::Module, Sort::ModuleType}) {
      if (is_at_path(from_[id].parent, sort, from_[id].name, static_cast<std::uint32_t>(id))) return sort;
    }
    return std::nullopt;
  }

  bool is_at_path(ModuleId owner, Sort sort, Name member, std::uint32_t id) {
    const Item* item = sort_at_path(owner) ? from_.member(owner, sort, member) : nullptr;
    return item != nullptr && !item->is_unknown && item->id == id;
  }

  bool admits(Item& item) override {
    if (!has_gaps_ || item.rests_on_error) return true;
    if (item.is_unknown || (item.sort == Sort::Value && from_.types.shows_unknown(item.scheme())))
      item.is_unknown = item.is_lacking = true;
    return true;
  }

  Exchange& exchange_;
  ModuleId root_;
  Interface& target_;
  bool has_gaps_;
  std::unordered_map<TypeId, Address> type_addresses_;
  std::unordered_map<ModuleId, Address> module_addresses_;
};

Exchange::Exchange(World& world, FindStandard standard) : world_(world), standard_(std::move(standard)) {}
Exchange::~Exchange() = default;

Exchange::Import& Exchange::import_from(const Interface& home) {
  if (const auto known = imports_.find(&home); known != imports_.end()) return *known->second;
  auto import = std::make_unique<Import>(*this, home, &journal_);
  homes_.push_back(&home);
  return *imports_.emplace(&home, std::move(import)).first->second;
}

ModuleId Exchange::bring_in(const std::shared_ptr<const Interface>& interface) {
  uses_.push_back(interface);
  return import_from(*interface).module(interface->root);
}

ModuleId Exchange::copy_in(const Interface& interface) {
  return Import(*this, interface, nullptr).module(interface.root);
}

std::shared_ptr<const Interface> Exchange::send_out(ModuleId module, std::string name, bool has_gaps) {
  const auto interface = std::make_shared<Interface>();
  interface->name = std::move(name);
  interface->uses = uses_;
  interface->root = Export(*this, module, *interface, has_gaps).module(module);
  return interface;
}

Exchange::Mark Exchange::mark() const {
  return {journal_.size(), homes_.size(), uses_.size(), standard_roots.size()};
}

void Exchange::forget_since(Mark mark) {
  for (; journal_.size() > mark.copies; journal_.pop_back()) *journal_.back() = Transplant::not_yet;
  for (; homes_.size() > mark.homes; homes_.pop_back()) imports_.erase(homes_.back());
  uses_.resize(mark.uses);
  standard_roots.resize(mark.standard_roots);
}

}  // namespace mgu::infer
