// Compares one item of a module with the item of that name in a signature.
#include <fmt/format.h>

#include <algorithm>

#include "infer/modules/inclusion.hpp"
#include "infer/scope/declarations.hpp"
#include "infer/types/variance.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer {

std::string InclusionCheck::fault(const Item& actual, const Item& wanted, ModuleId home) {
  bool is_same = true;
  switch (wanted.sort) {
    case Sort::Value: return value_fault(actual, wanted, home);
    case Sort::TypeName:
      if (std::string why = type_fault(actual.type(), wanted.type()); !why.empty()) return why;
      is_same = actual.is_unboxed == wanted.is_unboxed ||
                types_[wanted.type()].form == TypeDeclaration::Form::Abstract;
      break;
    case Sort::ModuleType: is_same = same_module_type(actual.module(), wanted.module()); break;
    case Sort::Constructor:
      is_same = same_arguments(types_, types_[actual.constructor()], types_[wanted.constructor()],
                               [&](Type type) { return wanted_to_actual_.apply(type); });
      break;
    case Sort::Module:  // compared item by item
    case Sort::Field: break;
  }
  return is_same ? "" : fmt::format("is not declared as {} declares it", asker());
}

std::string InclusionCheck::value_fault(const Item& actual, const Item& wanted, ModuleId home) {
  if (wanted.primitive != lang::no_name && actual.primitive == lang::no_name && !actual.is_library())
    return fmt::format("is not an `external`, as {} says that it is", asker());
  const Type asked = wanted_to_actual_.apply(wanted.scheme());
  if (actual.is_local()) {
    if (defer) defer(actual, asked);
    return {};
  }
  std::optional<TypeId> too_young;
  if (is_instance(asked, actual.scheme(), home, too_young)) return {};
  if (too_young) {
    return fmt::format(
        "has a weak type, which cannot come to mention `{}`, as that is declared after the value",
        world_.names.text(types_[*too_young].name));
  }
  return unifiable(asked, actual.scheme()) ? fmt::format("is less general than {} asks", asker())
                                           : fmt::format("has another type than {} asks", asker());
}

// The variables of `wanted` become skolems: nameless types, which unify with nothing but themselves.
bool InclusionCheck::is_instance(Type wanted, Type scheme, ModuleId home, std::optional<TypeId>& too_young) {
  unify::TermStore& store = types_.store;
  const auto before = store.checkpoint();
  std::size_t used = 0;
  const Type rigid = unify::Renamer(store).rename(wanted, unify::generic, [&](Type) {
    if (used == skolems_.size()) skolems_.push_back(types_.declare(TypeDeclaration{}));
    return store.compound(skolems_[used++]);
  });
  bool holds = !unify::Unifier(store).unify(types_.instantiate(scheme, unify::outermost + 1), rigid);
  // A weak variable stands for one type, which existed when the variable was made.
  for (const Type weak : holds ? store.bound_since(before) : std::vector<Type>{}) {
    store.walk(
        weak, [](Type) { return true; },
        [&](Type part) {
          if (store.is_variable(part)) return;
          const TypeDeclaration& type = types_[store.symbol(part)];
          if (type.name == lang::no_name) holds = false;
          if (!world_.is_younger(type, weak, home)) return;
          if (store.kind(part) == unify::TermKind::Alias)
            return store.link(part, store.children(part).back());
          holds = false;
          too_young = store.symbol(part);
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
  const unify::Tentative tentative(types_.store);
  const Type left = types_.instantiate(one, unify::outermost + 1);
  const Type right = types_.instantiate(other, unify::outermost + 1);
  return !unify::Unifier(types_.store).unify(left, right);
}

std::string InclusionCheck::type_fault(TypeId actual, TypeId wanted) {
  const TypeDeclaration& own = types_[actual];
  const TypeDeclaration& asked = types_[wanted];
  if (own.parameters.size() != asked.parameters.size())
    return fmt::format("has another number of parameters than {} says", asker());
  if (own.manifest != no_type && types_.is_unknown(own.manifest)) return {};
  const auto translate = [&](Type type) {
    return types_.substitute(wanted_to_actual_.apply(type), asked.parameters, own.parameters);
  };
  if (asked.manifest != no_type) {
    const Type itself = types_.apply(actual, own.parameters);
    const Type meaning = translate(asked.manifest);
    if (!(asked.is_abbreviation() ? types_.equal(itself, meaning) : reveals(itself, meaning)))
      return fmt::format("is not the type that {} says", asker());
  }
  if (asked.form != TypeDeclaration::Form::Abstract) {
    if (!same_representation(types_, own, asked, translate))
      return fmt::format("is not defined as {} defines it", asker());
    if (own.is_private && !asked.is_private) return fmt::format("is private, but not in {}", asker());
  } else if (asked.manifest == no_type &&
             !std::equal(own.variance.begin(), own.variance.end(), asked.variance.begin(), keeps_promise)) {
    return fmt::format("does not have the variance that {} promises", asker());
  }
  return {};
}

// Whether `own` is `meaning`, or is a private abbreviation that leads there.
bool InclusionCheck::reveals(Type own, Type meaning) {
  unify::TermStore& store = types_.store;
  while (!types_.equal(own, meaning)) {
    const TypeId head = types_.head(own);
    if (head == unify::no_symbol || types_[head].manifest == no_type) return false;
    const auto written = store.children(store.expand(own));
    const std::vector<Type> arguments(written.begin(), written.end());
    own = types_.substitute(types_[head].manifest, types_[head].parameters, arguments);
  }
  return true;
}

}  // namespace mgu::infer
