// Whether a module provides all that a signature asks for. What is unknown on either side is never at fault.
#pragma once

#include <functional>
#include <string>

#include "infer/modules/substitution.hpp"
#include "infer/print/style.hpp"
#include "infer/scope/environment.hpp"

namespace mgu::infer {

class InclusionCheck {
 public:
  // Each item that is missing or differs is one problem. It is reported at the item, or else at `where`.
  InclusionCheck(World& world, Style style, lang::SourcePtr source, lang::Span where, Diagnostics& problems)
      : world_(world), style_(style), source_(std::move(source)), where_(where), problems_(problems) {}

  // The functor whose parameter is wanted, as it is written. Its argument is the text at `where`, and no item
  // outside that is blamed.
  std::string functor;
  // Inside an expression, a value's type is not solved yet. This is asked to see to it later.
  std::function<void(const Item& actual, Type wanted)> defer;

  // Weak variables of `actual` are settled by what `wanted` says.
  void check(ModuleId actual, ModuleId wanted);
  bool can_stand_for(TypeId actual, TypeId wanted);

 private:
  // inclusion.cpp
  void compare(ModuleId actual, ModuleId wanted);
  void compare_functors(ModuleId actual, ModuleId wanted);
  void compare_item(ModuleId actual, ModuleId wanted, const Item& item);
  const Item* counterpart(ModuleId actual, const Item& wanted);
  bool same_module_type(ModuleId one, ModuleId other);
  ModuleId translated(ModuleId wanted);
  InclusionCheck nested(Diagnostics& problems);
  [[nodiscard]] std::string asker() const { return functor.empty() ? "the signature" : "`" + functor + "`"; }
  [[nodiscard]] std::string this_module() const;
  std::string show(const Item& item, ModuleId home);
  void report(const Item* actual, std::string message);

  // item_faults.cpp: each says what is wrong, or nothing.
  std::string fault(const Item& actual, const Item& wanted, ModuleId home);
  std::string value_fault(const Item& actual, const Item& wanted, ModuleId home);
  std::string type_fault(TypeId actual, TypeId wanted);
  bool is_instance(Type wanted, Type scheme, ModuleId home, std::optional<TypeId>& too_young);
  bool unifiable(Type one, Type other);
  bool reveals(Type own, Type meaning);

  World& world_;
  Style style_;
  lang::SourcePtr source_;
  lang::Span where_;
  Diagnostics& problems_;
  Types& types_ = world_.types;
  Substitution wanted_to_actual_{world_};
  std::string path_;  // of the inner module being compared, such as "M.N."
  std::vector<TypeId> skolems_;
};

}  // namespace mgu::infer
