// Goes through two modules side by side.
#include "infer/modules/inclusion.hpp"

#include <fmt/format.h>

#include <utility>

#include "infer/modules/functors.hpp"
#include "infer/print/signature_printer.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

// Where the signature says `t`, it means the module's own `t`.
void InclusionCheck::check(ModuleId actual, ModuleId wanted) {
  if (actual == no_module || wanted == no_module) return;
  wanted_to_actual_.replace(wanted, actual);
  compare(actual, wanted);
}

bool InclusionCheck::can_stand_for(TypeId actual, TypeId wanted) {
  wanted_to_actual_.replace(wanted, actual);
  return type_fault(actual, wanted).empty();
}

void InclusionCheck::compare(ModuleId actual, ModuleId wanted) {
  lang::check_stack(where_);
  const auto is_opaque = [&](ModuleId module) {
    return world_[module].rest == Module::Rest::Anything && world_[module].items.empty();
  };
  if (is_opaque(actual) || is_opaque(wanted)) return;
  if (world_[actual].form != world_[wanted].form) {
    return report(nullptr, fmt::format(fmt::runtime(world_[actual].is_functor()
                                                        ? "{} is a functor, but {} asks for a structure"
                                                        : "{} is a structure, but {} asks for a functor"),
                                       this_module(), asker()));
  }
  if (world_[wanted].is_functor()) return compare_functors(actual, wanted);

  // A value whose type mentions a faulty type would only repeat that error.
  bool types_agree = true;
  for (const Item& item : world_.visible_items(wanted)) {
    const std::size_t known_problems = problems_.size();
    if (known_problems > max_errors) return;
    if (item.sort == Sort::Value && !types_agree && world_.member(actual, item.sort, item.name) != nullptr)
      continue;
    if (!item.is_unknown) compare_item(actual, wanted, item);
    if (item.sort == Sort::TypeName && problems_.size() > known_problems) types_agree = false;
  }
}

// The functor must take any argument that the signature allows, and then give what the signature promises.
void InclusionCheck::compare_functors(ModuleId actual, ModuleId wanted) {
  const Module& asked = world_[translated(wanted)];
  if ((world_[actual].parameter == no_module) != (asked.parameter == no_module)) {
    return report(nullptr, fmt::format("{} takes {}, unlike the functor that {} asks for", this_module(),
                                       asked.parameter == no_module ? "a module" : "`()`", asker()));
  }
  if (asked.parameter == no_module) return nested(problems_).check(world_[actual].result, asked.result);
  Diagnostics differences;
  InclusionCheck(world_, style_, source_, where_, differences)
      .check(asked.parameter, world_[actual].parameter);
  if (differences.empty())
    return nested(problems_).check(application(world_, actual, asked.parameter), asked.result);
  report(nullptr, fmt::format("{} needs more of its argument than {} allows: {}", this_module(), asker(),
                              differences.front().message));
}

void InclusionCheck::compare_item(ModuleId actual, ModuleId wanted, const Item& item) {
  const auto subject = [&] {
    return fmt::format("the {} `{}{}`", noun_in_signature(item.sort), path_, world_.names.text(item.name));
  };
  const Item* own = counterpart(actual, item);
  if (own == nullptr) {
    if (world_[actual].rest != Module::Rest::None) return;
    world_.note_use(item);
    const std::string reason = functor.empty() ? "" : fmt::format(", and {} needs it", asker());
    return report(nullptr, fmt::format("{} is missing{}\nwanted: {}", subject(), reason, show(item, wanted)));
  }
  if (own->is_unknown) return;
  if (item.release == Release::Both) world_.note_use(*own);
  if (item.sort == Sort::Module) {
    const std::string outer = std::exchange(path_, fmt::format("{}{}.", path_, world_.names.text(item.name)));
    compare(own->module(), item.module());
    path_ = outer;
  } else if (const std::string why = fault(*own, item, actual); !why.empty()) {
    report(own, fmt::format("{} {}\n   has: {}\nwanted: {}", subject(), why, show(*own, actual),
                            show(item, wanted)));
  }
}

// A later constructor of the same name does not take an exception out of a module.
const Item* InclusionCheck::counterpart(ModuleId actual, const Item& wanted) {
  return world_.members(actual).find_if(wanted.sort, wanted.name, [&](const Item& own) {
    return own.sort != Sort::Constructor || own.is_unknown ||
           types_[own.constructor()].owner == builtin::exception;
  });
}

bool InclusionCheck::same_module_type(ModuleId one, ModuleId other) {
  other = translated(other);
  Diagnostics differences;
  nested(differences).check(one, other);
  if (differences.empty()) nested(differences).check(other, one);
  return differences.empty();
}

// A copy of a part of the signature that speaks of the module's own types, so it can be compared by itself.
ModuleId InclusionCheck::translated(ModuleId wanted) {
  const ModuleId copy = world_.add_module(world_[wanted].name, world_[wanted].parent);
  Substitution(wanted_to_actual_).copy(wanted, copy, Substitution::Identity::New);
  return copy;
}

InclusionCheck InclusionCheck::nested(Diagnostics& problems) {
  InclusionCheck inner(world_, style_, source_, where_, problems);
  inner.functor = functor;
  inner.path_ = path_;
  return inner;
}

std::string InclusionCheck::this_module() const {
  return path_.empty() ? "this module" : fmt::format("the module `{}`", path_.substr(0, path_.size() - 1));
}

// A module is only named: its whole signature would bury the point.
std::string InclusionCheck::show(const Item& item, ModuleId home) {
  if (item.sort == Sort::Module) return fmt::format("module {}", world_.names.text(item.name));
  WeakNumbers weak_numbers;
  return SignaturePrinter(world_, home, style_, weak_numbers).print_alone(item);
}

void InclusionCheck::report(const Item* actual, std::string message) {
  const Origin* origin = actual == nullptr ? nullptr : world_.origin(*actual);
  const bool is_here =
      origin != nullptr && origin->source == source_ && (functor.empty() || where_.contains(origin->binder));
  problems_.push_back({.kind = lang::DiagnosticKind::Type,
                       .span = is_here ? origin->binder : where_,
                       .message = std::move(message),
                       .source = source_});
}

}  // namespace mgu::infer
