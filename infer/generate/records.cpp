// The rules for records and their fields.
#include "infer/generate/generator.hpp"

namespace mgu::infer {

//  τ is a record with the fields fi    instance(fi) = τ → αi    ei : αi
//  ────────────────────────────────────────────────────────────────────
//                       {f1 = e1; …; fn = en} : τ
void Generator::record(NodeId node, const Expected& expected, Part part) {
  record_fields(node, view::Record(*tree_, node).fields, expected, part);
}

// Gives the index of the RecordUse.
std::uint32_t Generator::record_fields(NodeId node, Nodes fields, const Expected& expected, Part part) {
  RecordUse use{static_cast<std::uint32_t>(out_->fields.size()), static_cast<std::uint32_t>(fields.size()),
                builds(part) && view::Record::fits(*tree_, node), !builds(part)};
  // One qualified field speaks for the others, as in {M.x = 1; y = 2}.
  const auto is_qualified = [&](NodeId field) { return names_.qualifier(at(field).name) != lang::no_name; };
  const auto qualified = std::find_if(fields.begin(), fields.end(), is_qualified);
  const Name module = qualified == fields.end() ? lang::no_name : names_.qualifier(at(*qualified).name);
  for (const NodeId field : fields) {
    const bool borrows = module != lang::no_name && !is_qualified(field);
    use_field(field, borrows ? names_.qualify(module, at(field).name) : at(field).name);
  }
  use.newest = newest_record(std::span(out_->fields).subspan(use.first_field), use.is_complete, module);

  const auto index = static_cast<std::uint32_t>(out_->records.size());
  out_->records.push_back(use);
  emit(builds(part) ? ConstraintKind::Record : ConstraintKind::RecordPattern, node, no_type, expected, index);
  std::uint32_t next = use.first_field;
  for (const NodeId field : fields) field_value(next++, view::Field(*tree_, field).value, expected, part);
  return index;
}

//  r : α    {fi = ei …} : τ    α and τ agree on the other fields
//  ─────────────────────────────────────────────────────────────
//                    {r with fi = ei …} : τ
void Generator::record_update(NodeId node, const Expected& expected) {
  const view::RecordWith form(*tree_, node);
  const Type original = fresh();
  expression(form.original, as(Role::Record, node, original));
  emit(ConstraintKind::SameHead, node, original, expected);
  const std::uint32_t use = record_fields(node, form.fields, expected, &Generator::expression);
  emit(ConstraintKind::Update, node, original, expected, use);
}

//  r : α    instance(f) = α → β    β = τ
//  ─────────────────────────────────────
//                 r.f : τ
void Generator::get_field(NodeId node, const Expected& expected) {
  const view::GetField form(*tree_, node);
  const Expected whole = as(Role::Record, node, fresh());
  const Type value = fresh();
  expression(form.record, whole);
  emit(ConstraintKind::Field, node, value, whole, use_field(node, form.field));
  equal(node, value, expected);
}

//  r : α    instance(f) = α → β    e : β    unit = τ
//  ─────────────────────────────────────────────────
//                     r.f <- e : τ
void Generator::set_field(NodeId node, const Expected& expected) {
  const view::SetField form(*tree_, node);
  const Expected whole = as(Role::Record, node, fresh());
  expression(form.record, whole);
  const std::uint32_t use = use_field(node, form.field);
  out_->fields[use].is_assigned = true;
  field_value(use, form.value, whole, &Generator::expression);
  literal(node, builtin::unit, expected);
}

void Generator::field_value(std::uint32_t use, NodeId value, const Expected& whole, Part part) {
  const FieldUse field = out_->fields[use];
  if (types_.may_be_polymorphic_field(names_.base(field.name)))
    return polymorphic_field(use, value, whole, part);
  const Type type = fresh();
  emit(ConstraintKind::Field, field.node, type, whole, use);
  (this->*part)(value, as(Role::FieldValue, field.node, type));
}

// A field of type `'a. t` is like a name that a `let` binds: its value must work for every 'a, and a pattern
// gets it at every 'a. The instance is made one level deeper, where only 'a will stay.
void Generator::polymorphic_field(std::uint32_t use, NodeId value, const Expected& whole, Part part) {
  const NodeId node = out_->fields[use].node;
  const std::size_t first = binders_.size();
  ++level_;
  const Type type = fresh();
  const Type quantified = out_->fields[use].quantified = fresh();
  emit(ConstraintKind::Field, node, type, whole, use);
  (this->*part)(value, as(Role::FieldValue, node, type));
  if (builds(part)) restrict_unless_value(value, type);
  --level_;
  if (builds(part)) emit(ConstraintKind::Rigid, value, quantified, as(Role::FieldValue, node, type));
  for (std::size_t index = first; index < binders_.size(); ++index) binders_[index].has_own_variables = true;
}

// Gives the index of the FieldUse.
std::uint32_t Generator::use_field(NodeId node, Name name) {
  FieldUse use{at(node).name, node};
  const Item* item = name == use.name ? look_up(Sort::Field, name, node)
                                      : environment_.find(Sort::Field, name, at(node).span);
  use.is_unknown = item != nullptr && item->is_unknown;
  if (item != nullptr && !item->is_unknown) use.newest = item->field();
  out_->fields.push_back(use);
  return static_cast<std::uint32_t>(out_->fields.size() - 1);
}

// The newest record type that has all the fields named, preferring one with no others when they must be
// complete. Thousands of types may share a field, so the search is among those that have the rarest.
std::optional<TypeId> Generator::newest_record(std::span<const FieldUse> fields, bool is_complete,
                                               Name module) {
  const auto owner_of = [&](const FieldUse& field) {
    return field.newest ? std::optional(types_[*field.newest].owner) : std::nullopt;
  };
  const auto has_no_others = [&](TypeId type) {
    return !is_complete || types_[type].fields.size() == fields.size();
  };
  const std::optional<TypeId> first = owner_of(fields.front());
  const auto agrees = [&](const FieldUse& field) { return owner_of(field) == first; };
  if (first && has_no_others(*first) && std::all_of(fields.begin(), fields.end(), agrees)) return first;

  const Item* home = module == lang::no_name
                         ? nullptr
                         : environment_.find(Sort::Module, module, at(fields.front().node).span);
  if (module != lang::no_name && (home == nullptr || home->is_unknown)) return first;
  const auto is_rarer = [&](const FieldUse& one, const FieldUse& other) {
    return types_.count_fields_named(names_.base(one.name)) <
           types_.count_fields_named(names_.base(other.name));
  };
  const Name rarest = names_.base(std::min_element(fields.begin(), fields.end(), is_rarer)->name);
  for (const bool may_have_others : {false, true}) {
    const auto has_all = [&](const Item& candidate) {
      types_.store.spend_step();
      if (candidate.is_unknown) return false;
      const TypeId type = types_[candidate.field()].owner;
      return (may_have_others || has_no_others(type)) &&
             std::all_of(fields.begin(), fields.end(), [&](const FieldUse& field) {
               return types_.field_named(type, names_.base(field.name)).has_value();
             });
    };
    const Item* found =
        home == nullptr ? environment_.scope.find_if(Sort::Field, rarest, has_all)
                        : environment_.world.members(home->module()).find_if(Sort::Field, rarest, has_all);
    if (found != nullptr) return types_[found->field()].owner;
  }
  return first;
}

}  // namespace mgu::infer
