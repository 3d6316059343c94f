// Whether a module provides all that a signature asks for.
#pragma once

#include "infer/modules/substitution.hpp"
#include "infer/print/style.hpp"
#include "infer/scope/environment.hpp"

namespace mgu::infer {

class InclusionCheck {
 public:
  // A fault that has no better place is reported at `where`.
  InclusionCheck(World& world, Style style, lang::SourcePtr source, lang::Span where, Diagnostics& problems)
      : world_(world), style_(style), source_(std::move(source)), where_(where), problems_(problems) {}

  // Weak variables of `actual` are settled by what `wanted` says.
  void check(ModuleId actual, ModuleId wanted);
  bool can_stand_for(TypeId actual, TypeId wanted);

 private:
  void pair_types(ModuleId actual, ModuleId wanted);
  void compare(ModuleId actual, ModuleId wanted);
  std::string_view fault(const Item& actual, const Item& wanted);
  std::string_view value_fault(Type actual, Type wanted);
  std::string_view type_fault(TypeId actual, TypeId wanted);
  bool is_instance(Type wanted, Type scheme);
  bool unifiable(Type one, Type other);
  bool same_module_type(ModuleId one, ModuleId other);
  std::string show(const Item& item, ModuleId home);
  void report(const Item* actual, std::string message);

  World& world_;
  Style style_;
  lang::SourcePtr source_;
  lang::Span where_;
  Diagnostics& problems_;
  Types& types_ = world_.types;
  Substitution wanted_to_actual_{world_};
  std::vector<TypeId> unknowns_;
};

}  // namespace mgu::infer
