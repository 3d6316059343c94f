// Several types may share a constructor's name, and the type expected so far picks among them.
#include <algorithm>

#include "infer/solve/solver.hpp"

namespace mgu::infer {

bool Solver::constructor(const Constraint& constraint) {
  const ConstructorUse& use = constraints_->constructors[constraint.detail];
  const TypeId known = types_.head(constraint.expected);
  if (known == builtin::unknown)
    return constraint.actual == no_type || equate(constraint, types_.unknown(), constraint.actual);
  const auto id = choose_constructor(use, known);
  if (!id) return refuse({Fault::Kind::UnboundConstructor, constraint.node, use.name});
  const Constructor& chosen = types_[*id];
  if (!check_payload(constraint, *id)) return false;
  if (constraint.kind == ConstraintKind::Constructor && types_[chosen.owner].is_private) {
    return refuse({.kind = Fault::Kind::PrivateConstructor,
                   .node = constraint.node,
                   .name = use.name,
                   .constructor = *id});
  }
  if (choices != nullptr && !types_.is_builtin(chosen)) choices->note(constraint.node, *id);

  const Type instance = types_.instantiate(chosen.scheme, constraint.level);
  if (chosen.arity == 0) return equate(constraint, instance, constraint.expected);
  return equate(constraint, types_.range(instance), constraint.expected) &&
         equate(constraint, types_.domain(instance), constraint.actual);
}

std::optional<ConstructorId> Solver::choose_constructor(const ConstructorUse& use, TypeId known) {
  const std::optional<TypeId> owner = use.newest ? std::optional(types_[*use.newest].owner) : std::nullopt;
  if (known == unify::no_symbol || owner == known) return use.newest;
  if (known == builtin::exception) return use.exception ? use.exception : use.newest;
  const auto own = types_.constructor_named(known, world_.names.base(use.name));
  return own && may_mean(use.name, owner, known) ? own : use.newest;
}

// A plain name may mean a constructor or a field of any type. M.name means one of a type that M declares.
bool Solver::may_mean(Name name, std::optional<TypeId> newest, TypeId known) {
  if (world_.names.qualifier(name) == lang::no_name) return true;
  if (!newest || types_[*newest].owner == no_module) return false;
  const ModuleId module = types_[*newest].owner;
  if (types_[known].owner == module || world_[module].rest != Module::Rest::None) return true;
  const auto& items = world_[module].items;
  store_.spend_steps(static_cast<std::int64_t>(items.size()));
  return std::any_of(items.begin(), items.end(), [&](const Item& item) {
    if (item.sort != Sort::TypeName || item.is_unknown) return false;
    const TypeDeclaration& type = types_[item.type()];
    return type.form != TypeDeclaration::Form::Abstract && type.manifest != no_type &&
           types_.head(type.manifest) == known;
  });
}

// `C of a * b` takes two arguments, written as a pair; a variable that holds a pair will not do.
bool Solver::check_payload(const Constraint& constraint, ConstructorId id) {
  using Payload = ConstructorUse::Payload;
  const ConstructorUse& use = constraints_->constructors[constraint.detail];
  const std::size_t arity = types_[id].arity;
  if (arity == 1 && types_.is_inline_record(types_.domain(types_[id].scheme))) {
    met_inline_record_ = true;
    if (constraint.kind == ConstraintKind::Constructor &&
        (use.payload == Payload::Tuple || use.payload == Payload::Other))
      return refuse({Fault::Kind::InlineRecordMissing, constraint.node});
  }
  if (use.payload == Payload::Wildcard || (use.payload == Payload::Opaque && arity > 0)) return true;
  const std::size_t given = use.payload == Payload::None                  ? 0
                            : use.payload == Payload::Tuple && arity != 1 ? use.tuple_size
                                                                          : 1;
  return given == arity || refuse({.kind = Fault::Kind::ArgumentCount,
                                   .node = constraint.node,
                                   .name = use.name,
                                   .constructor = id,
                                   .count = given});
}

// The record of `C of {...}` has no life of its own: its fields may be used, and it may go back into C.
bool Solver::keeps_inline_record(const Constraint& constraint, Type actual) {
  const bool is_variable = constraint.detail != no_detail;
  const bool is_inline = types_.is_inline_record(actual);
  if (!is_variable || constraint.reason.role == Role::Record ||
      is_inline == types_.is_inline_record(constraint.expected) || types_.is_unknown(actual) ||
      types_.is_unknown(constraint.expected))
    return true;
  return refuse({is_inline ? Fault::Kind::InlineRecordEscapes : Fault::Kind::InlineRecordMissing,
                 constraint.node, Name{constraint.detail}});
}

bool Solver::same_head(const Constraint& constraint) {
  const TypeId head = types_.head(constraint.actual);
  if (head == unify::no_symbol || types_.head(constraint.expected) != unify::no_symbol) return true;
  if (types_[head].form == TypeDeclaration::Form::Abstract && head != builtin::exception &&
      head != builtin::unknown)
    return true;
  // A value of a private type cannot be built anew, so it keeps the type it has.
  const Type same =
      types_[head].is_private ? constraint.actual : types_.fresh_instance(head, constraint.level);
  return equate(constraint, same, constraint.expected);
}

}  // namespace mgu::infer
