#include "infer/types/variance.hpp"

#include <unordered_map>

namespace mgu::infer {
namespace {

Variance join(Variance one, Variance other) {
  return {one.positive || other.positive, one.negative || other.negative};
}

// The variance of a position `inner` that lies inside a position `outer`.
Variance compose(Variance outer, Variance inner) {
  return {(outer.positive && inner.positive) || (outer.negative && inner.negative),
          (outer.positive && inner.negative) || (outer.negative && inner.positive)};
}

Variance position(Types& types, TypeId id, std::size_t index) {
  if (id == builtin::arrow) return index == 0 ? contravariant : covariant;
  return id == builtin::tuple ? covariant : types[id].variance[index];
}

std::vector<std::pair<Type, Variance>> parts_of(Types& types, const TypeDeclaration& declaration) {
  std::vector<std::pair<Type, Variance>> parts;
  if (declaration.manifest != no_type) parts.emplace_back(declaration.manifest, covariant);
  for (const ConstructorId id : declaration.constructors) {
    if (types[id].arity > 0) parts.emplace_back(types.domain(types[id].scheme), covariant);
  }
  for (const FieldId id : declaration.fields) {
    parts.emplace_back(types.range(types[id].scheme), types[id].is_mutable ? invariant : covariant);
  }
  return parts;
}

std::vector<Variance> measure(Types& types, const TypeDeclaration& declaration) {
  std::unordered_map<Type, Variance> seen;
  auto pending = parts_of(types, declaration);
  while (!pending.empty()) {
    types.store.spend_steps(steps_for_each_lookup);
    const Type type = types.store.expand(pending.back().first);
    const Variance here = pending.back().second;
    pending.pop_back();
    Variance& known = seen[type];
    if (join(known, here) == known) continue;
    known = join(known, here);
    std::size_t index = 0;
    for (const Type child : types.store.children(type)) {
      pending.emplace_back(child, compose(here, position(types, types.store.symbol(type), index++)));
    }
  }
  std::vector<Variance> variance;
  variance.reserve(declaration.parameters.size());
  for (const Type parameter : declaration.parameters)
    variance.push_back(join(declaration.variance[variance.size()], seen[parameter]));
  return variance;
}

}  // namespace

// The types may mention each other, so start from "never occurs" and measure until nothing grows. A
// private type may hide a use of a parameter, so it starts from what it declares.
void infer_variance(Types& types, std::span<const TypeId> group) {
  std::vector<TypeId> defined;
  for (const TypeId id : group) {
    TypeDeclaration& declaration = types[id];
    const bool is_abstract =
        declaration.form == TypeDeclaration::Form::Abstract && declaration.manifest == no_type;
    if (is_abstract || declaration.parameters.empty()) continue;
    if (!declaration.is_private) declaration.variance.assign(declaration.parameters.size(), Variance{});
    defined.push_back(id);
  }
  for (bool grew = true; grew;) {
    grew = false;
    for (const TypeId id : defined) {
      std::vector<Variance> measured = measure(types, types[id]);
      grew = grew || measured != types[id].variance;
      types[id].variance = std::move(measured);
    }
  }
}

bool is_mutable_cell(Types& types, TypeId id) {
  const TypeDeclaration& type = types[id];
  if (type.form == TypeDeclaration::Form::Abstract)
    return id != builtin::format &&
           std::find(type.variance.begin(), type.variance.end(), invariant) != type.variance.end();
  return std::any_of(type.fields.begin(), type.fields.end(),
                     [&](FieldId field) { return types[field].is_mutable; });
}

}  // namespace mgu::infer
