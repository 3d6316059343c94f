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
                                                        {"forall", 2, covariant},
                                                        {"_"},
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

constexpr std::size_t builtin_constructors = 5;

template <class Number>
std::uint64_t name_key(Number number, Name name) {
  return static_cast<std::uint64_t>(number) << 32U | static_cast<std::uint64_t>(name);
}

}  // namespace

Types::Types(lang::Names& names) {
  for (const Builtin& entry : builtins) {
    TypeDeclaration declaration{.name = names.intern(entry.name)};
    for (std::size_t index = 0; index < entry.arity; ++index) {
      declaration.parameters.push_back(store.variable(unify::generic));
      declaration.variance.push_back(entry.variance);
    }
    constants_.push_back(store.compound(declare(std::move(declaration))));
  }
  store.wildcard = constant(builtin::unknown);

  const Type element = (*this)[builtin::list].parameters[0];
  const Type list = store.compound(builtin::list, {element});
  const std::array<Constructor, builtin_constructors> constructors{
      {{names.intern("[]"), builtin::list, 0, list},
       {names.intern("::"), builtin::list, 2, arrow(store.compound(builtin::tuple, {element, list}), list)},
       {names.intern("()"), builtin::unit, 0, constant(builtin::unit)},
       {names.intern("true"), builtin::boolean, 0, constant(builtin::boolean)},
       {names.intern("false"), builtin::boolean, 0, constant(builtin::boolean)}}};
  for (const Constructor& constructor : constructors) declare(constructor);
}

Type Types::arrow(Label label, Type from, Type to) {
  if (label.is_none()) return arrow(from, to);
  const auto [entry, is_new] = labelled_arrows_.try_emplace(name_key(label.is_optional, label.name));
  if (is_new) {
    entry->second = declare(
        {.name = (*this)[builtin::arrow].name, .variance = {contravariant, covariant}, .label = label});
  }
  return store.compound(entry->second, {from, to});
}

Type Types::unknown(Name path, std::span<const Type> arguments) {
  const auto [entry, is_new] = unknown_paths_.try_emplace(name_key(arguments.size(), path));
  if (is_new) {
    TypeDeclaration declaration{.name = path, .manifest = unknown()};
    // Any generic variables will do, as the meaning has none. These outlive every checkpoint.
    declaration.parameters.assign(arguments.size(), (*this)[builtin::list].parameters[0]);
    declaration.variance.resize(arguments.size());
    entry->second = declare(std::move(declaration));
  }
  return apply(entry->second, arguments);
}

bool Types::shows_unknown(Type type) {
  if (!has_unknowns_) return false;
  store.begin_walk();
  for (std::vector<Type> unseen{type}; !unseen.empty();) {
    const Type part = store.find(unseen.back());
    unseen.pop_back();
    if (store.is_variable(part) || !store.first_visit(part)) continue;
    if ((*this)[store.symbol(part)].name == (*this)[builtin::unknown].name) return true;
    for (const Type argument : store.arguments(part)) unseen.push_back(argument);
  }
  return false;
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

[[gnu::flatten]] Type Types::rename_apart(Type scheme, Level level) {
  return renamer_.rename(scheme, unify::generic, [&](Type) { return store.variable(level); });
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
  // The variables that a `forall` binds may differ in name. Each has a partner from its first appearance on.
  std::unordered_map<Type, Type> partners;
  const auto are_partners = [&](Type one, Type other) {
    if (!partners.contains(one) || !partners.contains(other)) return false;
    if (partners[one] != no_type || partners[other] != no_type) return partners[one] == other;
    partners[one] = other;
    partners[other] = one;
    return true;
  };
  while (!pending.empty()) {
    store.spend_steps(steps_for_each_lookup);
    const Type one = store.expand(pending.back().first);
    const Type other = store.expand(pending.back().second);
    pending.pop_back();
    if (one == other || !seen.emplace(one, other).second) continue;
    if (one == store.wildcard || other == store.wildcard || are_partners(one, other)) continue;
    if (store.is_variable(one) || store.is_variable(other)) return false;
    const auto ones = store.children(one);
    const auto others = store.children(other);
    if (store.symbol(one) != store.symbol(other) || ones.size() != others.size()) return false;
    const bool binds = store.symbol(one) == builtin::forall;
    if (binds) {
      for (const Type variables : {ones[0], others[0]}) {
        for (const Type variable : store.children(variables)) partners[variable] = no_type;
      }
    }
    for (std::size_t index = binds ? 1 : 0; index < ones.size(); ++index)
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
  declaration.terms_before = store.size();
  declarations_.push_back(std::move(declaration));
  return TypeId{static_cast<std::uint32_t>(declarations_.size() - 1)};
}

ConstructorId Types::declare(Constructor constructor) {
  if (builtin_constructor(constructor.name) && !is_builtin(constructor))
    redefines_builtin_constructors_ = true;
  if (constructor.owner == builtin::exception) {
    const auto index = static_cast<std::size_t>(constructor.name);
    if (index >= is_exception_name_.size()) is_exception_name_.resize(index + 1);
    is_exception_name_[index] = true;
  }
  return constructors_.push_back(constructor);
}

FieldId Types::declare(Field field) {
  const auto index = static_cast<std::size_t>(field.name);
  if (index >= field_counts_.size()) field_counts_.resize(index + 1);
  ++field_counts_[index];
  if (head(range(field.scheme)) == builtin::forall) polymorphic_fields_.insert(field.name);
  return fields_.push_back(field);
}

std::optional<ConstructorId> Types::builtin_constructor(Name name) const {
  for (std::uint32_t index = 0; index < std::min(builtin_constructors, constructors_.size()); ++index) {
    if (constructors_[ConstructorId{index}].name == name) return ConstructorId{index};
  }
  return std::nullopt;
}

bool Types::is_builtin(const Constructor& constructor) {
  const Type manifest = (*this)[constructor.owner].manifest;
  const TypeId owner = manifest == no_type ? constructor.owner : head(manifest);
  return owner == builtin::list || owner == builtin::unit || owner == builtin::boolean;
}

std::size_t Types::count_fields_named(Name name) const {
  const auto index = static_cast<std::size_t>(name);
  return index < field_counts_.size() ? field_counts_[index] : 0;
}

void Types::forget_since(Mark mark) {
  while (constructors_.size() > mark.constructors) constructors_.pop_back();
  for (; fields_.size() > mark.fields; fields_.pop_back())
    --field_counts_[static_cast<std::size_t>(fields_.back().name)];
  if (declarations_.size() == mark.types) return;
  declarations_.resize(mark.types);
  const auto is_forgotten = [&](const auto& entry) {
    return static_cast<std::size_t>(entry.second) >= mark.types;
  };
  std::erase_if(labelled_arrows_, is_forgotten);
  std::erase_if(unknown_paths_, is_forgotten);
}

}  // namespace mgu::infer
