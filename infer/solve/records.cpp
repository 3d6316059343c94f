// Several types may share a field's name, and the type expected so far picks among them.
#include <algorithm>
#include <utility>

#include "infer/solve/solver.hpp"

namespace mgu::infer {

TypeId Solver::known_record(Type type) {
  const TypeId head = types_.head(type);
  return head != unify::no_symbol && types_[head].form == TypeDeclaration::Form::Record ? head
                                                                                        : unify::no_symbol;
}

std::span<const FieldUse> Solver::fields_of(const Constraint& constraint) const {
  const RecordUse& use = constraints_->records[constraint.detail];
  return std::span(constraints_->fields).subspan(use.first_field, use.field_count);
}

bool Solver::record(const Constraint& constraint) {
  if (types_.is_unknown(constraint.expected)) return true;
  if (const TypeId known = known_record(constraint.expected); known != unify::no_symbol)
    return check_fields(constraint, known);
  const auto fields = fields_of(constraint);
  if (std::any_of(fields.begin(), fields.end(), [](const FieldUse& use) { return use.is_unknown; }))
    return equate(constraint, types_.unknown(), constraint.expected);
  const std::optional<TypeId> newest = constraints_->records[constraint.detail].newest;
  if (!newest) return refuse({Fault::Kind::UnboundField, fields.front().node, fields.front().name});
  return equate(constraint, types_.fresh_instance(*newest, constraint.level), constraint.expected) &&
         check_fields(constraint, *newest);
}

bool Solver::check_fields(const Constraint& constraint, TypeId type) {
  const std::vector<FieldId>& declared = types_[type].fields;
  store_.spend_steps(static_cast<std::int64_t>(declared.size() / steps_for_each_lookup));
  is_given_.assign(declared.size(), 0);
  for (const FieldUse& use : fields_of(constraint)) {
    const auto id = types_.field_named(type, world_.names.base(use.name));
    if (!id) return refuse({Fault::Kind::NoSuchField, use.node, use.name, type});
    // A type's fields were declared in order.
    const auto index =
        static_cast<std::size_t>(std::lower_bound(declared.begin(), declared.end(), *id) - declared.begin());
    if (std::exchange(is_given_[index], 1) != 0) return refuse({Fault::Kind::FieldTwice, use.node, use.name});
    if (types_[*id].is_mutable && constraint.kind == ConstraintKind::Record)
      mutable_records_.insert(constraint.node);
  }
  if (constraint.kind == ConstraintKind::RecordPattern) return true;
  if (types_[type].is_private)
    return refuse({Fault::Kind::PrivateRecord, constraint.node, lang::no_name, type});
  if (!constraints_->records[constraint.detail].is_complete ||
      fields_of(constraint).size() == declared.size())
    return true;

  Fault fault{Fault::Kind::MissingFields, constraint.node, lang::no_name, type};
  for (std::size_t index = 0; index < declared.size(); ++index) {
    if (is_given_[index] == 0) fault.fields.push_back(declared[index]);
  }
  return refuse(std::move(fault));
}

bool Solver::field(const Constraint& constraint) {
  const FieldUse& use = constraints_->fields[constraint.detail];
  const TypeId known = known_record(constraint.expected);
  if (types_.is_unknown(constraint.expected) || (use.is_unknown && known == unify::no_symbol)) {
    return equate(constraint, constraint.expected, types_.unknown()) &&
           equate(constraint, types_.unknown(), constraint.actual);
  }
  std::optional<FieldId> id = use.newest;
  const std::optional<TypeId> owner = id ? std::optional(types_[*id].owner) : std::nullopt;
  if (known != unify::no_symbol && owner != known) {
    const auto own = types_.field_named(known, world_.names.base(use.name));
    if (own && (use.is_unknown || may_mean(use.name, owner, known))) id = own;
    if (!id) return refuse({Fault::Kind::NoSuchField, use.node, use.name, known});
  }
  if (!id) return refuse({Fault::Kind::UnboundField, use.node, use.name});

  const Field& chosen = types_[*id];
  if (choices != nullptr) choices->note(use.node, *id);
  if (use.is_assigned && (!chosen.is_mutable || types_[chosen.owner].is_private))
    return refuse({.kind = Fault::Kind::ImmutableField, .node = use.node, .name = use.name, .fields = {*id}});

  const Type instance = types_.instantiate(chosen.scheme, constraint.level);
  Type value = types_.range(instance);
  if (types_.head(value) == builtin::forall) {
    if (use.quantified != no_type) name_quantified(types_.range(chosen.scheme), value, use.quantified);
    value = types_.range(value);
  }
  return equate(constraint, constraint.expected, types_.domain(instance)) &&
         equate(constraint, value, constraint.actual);
}

// Makes `variables` the tuple of the instance's variables, with the names that the declaration gave them.
void Solver::name_quantified(Type declared, Type instance, Type variables) {
  const auto originals = store_.children(types_.domain(declared));
  std::vector<Type> named(originals.begin(), originals.end());
  const Level level = store_.level(store_.find(types_.domain(instance)));
  for (Type& variable : named) variable = store_.variable(level, store_.symbol(variable));
  const Type tuple = store_.compound(builtin::tuple, named);
  store_.link(variables, tuple);
  for (std::size_t index = 0; index < named.size(); ++index)
    unifier_.unifies(named[index], store_.children(types_.domain(instance))[index]);
}

bool Solver::update(const Constraint& constraint) {
  if (types_.is_unknown(constraint.expected))
    return equate(constraint, constraint.actual, constraint.expected);
  const TypeId type = known_record(constraint.expected);
  if (type == unify::no_symbol) return true;
  if (!equate(constraint, constraint.actual, types_.fresh_instance(type, constraint.level))) return false;
  if (types_[type].parameters.empty()) return true;

  const bool is_pattern = constraints_->records[constraint.detail].is_pattern;
  std::unordered_set<Name> replaced;
  for (const FieldUse& use : fields_of(constraint)) replaced.insert(world_.names.base(use.name));
  return std::all_of(types_[type].fields.begin(), types_[type].fields.end(), [&](FieldId id) {
    // A record that a pattern builds anew for an `as` is the same record, so its cells keep their types.
    const bool is_fixed =
        types_[id].is_mutable || types_.head(types_.range(types_[id].scheme)) == builtin::forall;
    if (replaced.contains(types_[id].name) && !(is_pattern && is_fixed)) return true;
    const Type before = types_.instantiate(types_[id].scheme, constraint.level);
    const Type after = types_.instantiate(types_[id].scheme, constraint.level);
    return equate(constraint, constraint.actual, types_.domain(before)) &&
           equate(constraint, types_.domain(after), constraint.expected) &&
           equate(constraint, types_.range(before), types_.range(after));
  });
}

}  // namespace mgu::infer
