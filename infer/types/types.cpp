#include "infer/types/types.hpp"

#include <array>
#include <set>

namespace mgu::infer {
namespace {

struct Builtin {
  std::string_view name;
  std::size_t arity = 0;
  Variance variance{};
};

// In the order of their ids.
constexpr std::array<Builtin, builtin::count> builtins{{{"->"},
                                                        {"*"},
                                                        {"list", 1, covariant},
                                                        {"array", 1, invariant},
                                                        {"lazy_t", 1, covariant},
                                                        {"format6", 6, invariant},
                                                        {"int"},
                                                        {"int32"},
                                                        {"int64"},
                                                        {"nativeint"},
                                                        {"float"},
                                                        {"char"},
                                                        {"string"},
                                                        {"bytes"},
                                                        {"bool"},
                                                        {"unit"},
                                                        {"exn"}}};

std::uint64_t member_key(TypeId owner, Name name) {
  return static_cast<std::uint64_t>(owner) << 32U | static_cast<std::uint64_t>(name);
}

}  // namespace

Types::Types(lang::Names& names) : anything_(store.variable(unify::generic)) {
  for (const Builtin& entry : builtins) {
    TypeDeclaration declaration{.name = names.intern(entry.name)};
    for (std::size_t index = 0; index < entry.arity; ++index) {
      declaration.parameters.push_back(store.variable(unify::generic));
      declaration.variance.push_back(entry.variance);
    }
    constants_.push_back(store.compound(declare(std::move(declaration))));
  }
}

Type Types::apply(TypeId id, std::span<const Type> arguments) {
  if (arguments.empty() && static_cast<std::uint32_t>(id) < builtin::count) return constant(id);
  const TypeDeclaration& declaration = (*this)[id];
  if (!declaration.is_abbreviation()) return store.compound(id, arguments);

  const Type meaning = substitute(declaration.manifest, declaration.parameters, arguments);
  if (declaration.is_nameless) return meaning;
  std::vector<Type> children(arguments.begin(), arguments.end());
  children.push_back(store.expand(meaning));
  return store.make(unify::TermKind::Alias, id, children);
}

Type Types::fresh_instance(TypeId id, Level level) {
  std::vector<Type> arguments((*this)[id].parameters.size());
  for (Type& argument : arguments) argument = store.variable(level);
  return apply(id, arguments);
}

Type Types::substitute(Type body, std::span<const Type> parameters, std::span<const Type> arguments) {
  return renamer_.rename(body, unify::generic, [&](Type variable) {
    const auto found = std::find(parameters.begin(), parameters.end(), variable);
    return found == parameters.end() ? variable
                                     : arguments[static_cast<std::size_t>(found - parameters.begin())];
  });
}

bool Types::equal(Type left, Type right) {
  std::vector<std::pair<Type, Type>> pending{{left, right}};
  std::set<std::pair<Type, Type>> seen;
  while (!pending.empty()) {
    store.spend_steps(steps_for_each_lookup);
    const Type one = store.expand(pending.back().first);
    const Type other = store.expand(pending.back().second);
    pending.pop_back();
    if (one == other || !seen.emplace(one, other).second) continue;
    if (store.is_variable(one) || store.is_variable(other)) return false;
    const auto ones = store.children(one);
    const auto others = store.children(other);
    if (store.symbol(one) != store.symbol(other) || ones.size() != others.size()) return false;
    for (std::size_t index = 0; index < ones.size(); ++index)
      pending.emplace_back(ones[index], others[index]);
  }
  return true;
}

std::vector<Type> Types::arguments_of(const Constructor& constructor) {
  if (constructor.arity == 0) return {};
  const Type argument = domain(constructor.scheme);
  if (constructor.arity == 1) return {argument};
  const auto items = store.children(argument);
  return {items.begin(), items.end()};
}

TypeId Types::declare(TypeDeclaration declaration) {
  declaration.birth = store.size();
  declarations_.push_back(std::move(declaration));
  return TypeId{static_cast<std::uint32_t>(declarations_.size() - 1)};
}

ConstructorId Types::declare(Constructor constructor) {
  constructors_.push_back(constructor);
  const ConstructorId id{static_cast<std::uint32_t>(constructors_.size() - 1)};
  if (constructor.owner != builtin::exception)
    constructors_by_name_[member_key(constructor.owner, constructor.name)] = id;
  return id;
}

FieldId Types::declare(Field field) {
  fields_.push_back(field);
  return fields_by_name_[member_key(field.owner, field.name)] =
             FieldId{static_cast<std::uint32_t>(fields_.size() - 1)};
}

std::optional<ConstructorId> Types::constructor_named(TypeId owner, Name name) const {
  const auto found = constructors_by_name_.find(member_key(owner, name));
  return found == constructors_by_name_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<FieldId> Types::field_named(TypeId owner, Name name) const {
  const auto found = fields_by_name_.find(member_key(owner, name));
  return found == fields_by_name_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace mgu::infer
