#include "infer/modules/inclusion.hpp"

#include <fmt/format.h>

#include "infer/print/signature_printer.hpp"
#include "infer/scope/declarations.hpp"
#include "infer/types/variance.hpp"
#include "lang/text/stack.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer {

using Form = TypeDeclaration::Form;

void InclusionCheck::check(ModuleId actual, ModuleId wanted) {
  pair_types(actual, wanted);
  compare(actual, wanted);
}

bool InclusionCheck::can_stand_for(TypeId actual, TypeId wanted) {
  wanted_to_actual_.replace(wanted, actual);
  return type_fault(actual, wanted).empty();
}

// Where the signature says `t`, it means the module's own `t`.
void InclusionCheck::pair_types(ModuleId actual, ModuleId wanted) {
  lang::check_stack(where_);
  for (const Item& item : world_.visible_items(wanted)) {
    const Item* own = world_.member(actual, item.sort, item.name);
    if (own == nullptr || own->is_lacking) continue;
    if (item.sort == Sort::Module) pair_types(own->module(), item.module());
    if (item.sort == Sort::TypeName &&
        types_[own->type()].parameters.size() == types_[item.type()].parameters.size()) {
      wanted_to_actual_.replace(item.type(), own->type());
    }
  }
}

void InclusionCheck::compare(ModuleId actual, ModuleId wanted) {
  lang::check_stack(where_);
  bool types_agree = true;
  for (const Item& item : world_.visible_items(wanted)) {
    if (problems_.size() > max_errors) return;
    const auto subject = [&] {
      return fmt::format("the {} `{}`", noun_in_signature(item.sort), world_.names.text(item.name));
    };
    const Item* own = world_.member(actual, item.sort, item.name);
    const std::size_t known_problems = problems_.size();
    if (own == nullptr) {
      report(nullptr, fmt::format("{} is missing\nwanted: {}", subject(), show(item, wanted)));
    } else if (own->is_lacking) {
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, where_,
                          fmt::format("{} of OCaml's library is not supported by mgu", subject()));
    } else if (item.sort == Sort::Module) {
      compare(own->module(), item.module());
    } else if (item.sort == Sort::Value && !types_agree) {
      // Comparing it would only repeat the error about its type.
    } else if (const std::string_view why = fault(*own, item); !why.empty()) {
      report(own, fmt::format("{} {}\n   has: {}\nwanted: {}", subject(), why, show(*own, actual),
                              show(item, wanted)));
    }
    if (item.sort == Sort::TypeName && problems_.size() > known_problems) types_agree = false;
  }
}

std::string_view InclusionCheck::fault(const Item& actual, const Item& wanted) {
  switch (wanted.sort) {
    case Sort::Value: return value_fault(actual.scheme(), wanted_to_actual_.apply(wanted.scheme()));
    case Sort::TypeName: return type_fault(actual.type(), wanted.type());
    case Sort::ModuleType:
      return same_module_type(actual.module(), wanted.module()) ? "" : "is not the one in the signature";
    default: {
      const Constructor& own = types_[actual.constructor()];
      const auto translate = [&](Type type) { return wanted_to_actual_.apply(type); };
      const bool same = own.owner == builtin::exception &&
                        same_arguments(types_, own, types_[wanted.constructor()], translate);
      return same ? "" : "is not declared as the signature declares it";
    }
  }
}

std::string_view InclusionCheck::value_fault(Type actual, Type wanted) {
  if (is_instance(wanted, actual)) return {};
  return unifiable(wanted, actual) ? "is less general than the signature asks"
                                   : "has another type than the signature asks";
}

// The variables of `wanted` become unknown types, which unify with nothing but themselves.
bool InclusionCheck::is_instance(Type wanted, Type scheme) {
  unify::TermStore& store = types_.store;
  const auto before = store.checkpoint();
  std::size_t used = 0;
  const Type rigid = unify::Renamer(store).rename(wanted, unify::generic, [&](Type) {
    if (used == unknowns_.size()) unknowns_.push_back(types_.declare(TypeDeclaration{}));
    return store.compound(unknowns_[used++]);
  });
  bool holds = !unify::Unifier(store).unify(types_.instantiate(scheme, unify::outermost + 1), rigid);
  // A weak variable stands for one type, so it cannot be an unknown one.
  for (const Type weak : store.bound_since(before)) {
    store.walk(
        weak, [](Type) { return true; },
        [&](Type part) {
          if (!store.is_variable(part) && types_[store.symbol(part)].name == lang::no_name) holds = false;
        });
  }
  if (holds) {
    store.commit_only(before, {});
  } else {
    store.rewind(before);
  }
  return holds;
}

bool InclusionCheck::unifiable(Type one, Type other) {
  const auto before = types_.store.checkpoint();
  const Type left = types_.instantiate(one, unify::outermost + 1);
  const Type right = types_.instantiate(other, unify::outermost + 1);
  const bool unifies = !unify::Unifier(types_.store).unify(left, right);
  types_.store.rewind(before);
  return unifies;
}

std::string_view InclusionCheck::type_fault(TypeId actual, TypeId wanted) {
  const TypeDeclaration& own = types_[actual];
  const TypeDeclaration& asked = types_[wanted];
  if (own.parameters.size() != asked.parameters.size())
    return "has another number of parameters than the signature says";
  const auto translate = [&](Type type) {
    return types_.substitute(wanted_to_actual_.apply(type), asked.parameters, own.parameters);
  };
  if (asked.manifest != no_type) {
    const bool both_have_equations = !asked.is_abbreviation() && own.manifest != no_type;
    const Type meaning = both_have_equations ? own.manifest : types_.apply(actual, own.parameters);
    if (!types_.equal(meaning, translate(asked.manifest))) return "is not the type that the signature says";
  }
  if (asked.form != Form::Abstract) {
    if (!same_representation(types_, own, asked, translate))
      return "is not defined as the signature defines it";
    if (own.is_private && !asked.is_private) return "is private, but not in the signature";
  } else if (asked.manifest == no_type &&
             !std::equal(own.variance.begin(), own.variance.end(), asked.variance.begin(), keeps_promise)) {
    return "does not have the variance that the signature promises";
  }
  return {};
}

bool InclusionCheck::same_module_type(ModuleId one, ModuleId other) {
  const ModuleId translated = world_.add_module(lang::no_name, no_module);
  world_[translated].items =
      Substitution(wanted_to_actual_).copy(other, translated, Substitution::Identity::New);
  Diagnostics differences;
  InclusionCheck(world_, style_, source_, where_, differences).check(one, translated);
  if (differences.empty())
    InclusionCheck(world_, style_, source_, where_, differences).check(translated, one);
  return differences.empty();
}

std::string InclusionCheck::show(const Item& item, ModuleId home) {
  if (item.sort == Sort::Constructor && types_[item.constructor()].owner != builtin::exception)
    return "a constructor of that name";
  WeakNumbers weak_numbers;
  Item alone = item;
  alone.continues_group = false;
  alone.is_doubtful = false;
  std::string text;
  SignaturePrinter(world_, home, style_, weak_numbers).print({&alone, 1}, text);
  text.pop_back();
  return text;
}

void InclusionCheck::report(const Item* actual, std::string message) {
  const bool is_here = actual != nullptr && actual->tree != nullptr && actual->tree->source == source_;
  problems_.push_back({.kind = lang::DiagnosticKind::Type,
                       .span = is_here ? (*actual->tree)[actual->node].span : where_,
                       .message = std::move(message),
                       .source = source_});
}

}  // namespace mgu::infer
