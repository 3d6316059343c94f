// Constructors and fields. Several types may share a name, and the type expected so far picks among them.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <unordered_set>

#include "infer/scope/declarations.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;
using lang::NodeId;

std::optional<ConstructorId> Solver::choose_constructor(const Constraint& constraint) {
  const Name name = (*tree_)[constraint.node].name;
  std::optional<ConstructorId> newest;
  if (constraint.choice != no_choice) newest = ConstructorId{constraint.choice};
  const TypeId known = types_.head(constraint.expected);
  if (known == unify::no_symbol || (newest && types_[*newest].owner == known)) return newest;
  if (known == builtin::exception && newest) {
    const auto hidden = hidden_exceptions_->find(constraint.node);
    return hidden == hidden_exceptions_->end() ? newest : hidden->second;
  }
  const auto own = types_.constructor_named(known, name);
  return own ? own : newest;
}

bool Solver::constructor(const Constraint& constraint) {
  const auto id = choose_constructor(constraint);
  if (!id) {
    // These are constructors only when they have an argument; alone, they are literals.
    const std::string_view name = name_of(constraint.node);
    if (name == "true" || name == "false" || name == "()" || name == "[]") {
      return refuse(DiagnosticKind::Type, constraint.node,
                    fmt::format("`{}` is not a function, but here it is given an argument", name));
    }
    return refuse(DiagnosticKind::Scope, constraint.node, fmt::format("unbound constructor `{}`", name));
  }
  if (choices != nullptr) choices->note(constraint.node, *id);
  const Constructor& chosen = types_[*id];
  if (!check_arguments(constraint, chosen)) return false;
  if (constraint.kind == ConstraintKind::Constructor && types_[chosen.owner].is_private) {
    return refuse(DiagnosticKind::Type, constraint.node,
                  fmt::format("`{}` belongs to a private type: it can be matched, but not built",
                              name_of(constraint.node)));
  }
  const Type instance = types_.instantiate(chosen.scheme, constraint.level);
  if (chosen.arity == 0) return equate(constraint, instance, constraint.expected);
  return equate(constraint, types_.range(instance), constraint.expected) &&
         equate(constraint, types_.domain(instance), constraint.actual);
}

// `C of a * b` takes two arguments, written as a pair; a variable that holds a pair will not do.
bool Solver::check_arguments(const Constraint& constraint, const Constructor& chosen) {
  const auto parts = tree_->children(constraint.node);
  const Kind argument = parts.empty() ? Kind::Unit : (*tree_)[parts[0]].kind;
  if (inline_record_of(types_, chosen) != unify::no_symbol) {
    met_inline_record_ = true;
    if (!parts.empty() && constraint.kind == ConstraintKind::Constructor && argument != Kind::Record &&
        argument != Kind::RecordWith && argument != Kind::Variable && argument != Kind::Empty) {
      return refuse(DiagnosticKind::Type, parts[0],
                    fmt::format("`{}` needs its record written here", name_of(constraint.node)));
    }
  }
  if (argument == Kind::Wildcard || argument == Kind::Empty) return true;
  const std::size_t given =
      argument == Kind::Tuple && chosen.arity != 1 ? tree_->children(parts[0]).size() : parts.size();
  if (given == chosen.arity) return true;
  return refuse(DiagnosticKind::Type, constraint.node,
                fmt::format("the constructor `{}` takes {}, but here it has {}", name_of(constraint.node),
                            count_of(chosen.arity, "argument"), given));
}

// The record of `C of {...}` has no life of its own: its fields may be used, and it may go back into C.
bool Solver::keeps_inline_record(const Constraint& constraint, Type actual) {
  const auto is_inline = [&](Type type) {
    const TypeId record = known_record(type);
    return record != unify::no_symbol && types_[record].is_inline_record;
  };
  const Role role = constraint.reason.role;
  if ((*tree_)[constraint.node].kind != Kind::Variable || role == Role::Record || role == Role::Alternative ||
      is_inline(actual) == is_inline(constraint.expected)) {
    return true;
  }
  return refuse(
      DiagnosticKind::Type, constraint.node,
      is_inline(actual)
          ? fmt::format("`{}` is the inline record of a constructor, so only its fields can be used",
                        name_of(constraint.node))
          : "this constructor needs its record written here");
}

TypeId Solver::known_record(Type type) {
  const TypeId head = types_.head(type);
  return head != unify::no_symbol && types_[head].form == TypeDeclaration::Form::Record ? head
                                                                                        : unify::no_symbol;
}

std::optional<FieldId> Solver::field_named(TypeId type, Name name) const {
  return types_.field_named(type, world_.names.base(name));
}

std::span<const NodeId> Solver::fields_of(NodeId record) const {
  return tree_->children(record).subspan((*tree_)[record].kind == Kind::RecordWith ? 1 : 0);
}

bool Solver::record(const Constraint& constraint) {
  TypeId type = known_record(constraint.expected);
  if (type == unify::no_symbol) {
    if (constraint.choice == no_choice) {
      const NodeId first = fields_of(constraint.node).front();
      return refuse(DiagnosticKind::Scope, first, fmt::format("unbound record field `{}`", name_of(first)));
    }
    type = TypeId{constraint.choice};
    if (!equate(constraint, types_.fresh_instance(type, constraint.level), constraint.expected)) return false;
  }
  return check_fields(constraint, type);
}

bool Solver::check_fields(const Constraint& constraint, TypeId type) {
  const TypeDeclaration& declaration = types_[type];
  const std::string_view type_name = world_.names.text(declaration.name);
  std::unordered_set<FieldId> given;
  for (const NodeId field : fields_of(constraint.node)) {
    const auto id = field_named(type, (*tree_)[field].name);
    if (!id)
      return refuse(DiagnosticKind::Type, field,
                    fmt::format("the record type `{}` has no field `{}`", type_name, name_of(field)));
    if (!given.insert(*id).second)
      return refuse(DiagnosticKind::Type, field,
                    fmt::format("the field `{}` is given twice", name_of(field)));
    if (types_[*id].is_mutable) values_.note_allocation(constraint.node);
  }
  if (constraint.kind == ConstraintKind::RecordPattern) return true;
  if (declaration.is_private) {
    return refuse(DiagnosticKind::Type, constraint.node,
                  fmt::format("the record type `{}` is private: it can be read, but not built", type_name));
  }
  if (given.size() == declaration.fields.size() || (*tree_)[constraint.node].kind == Kind::RecordWith)
    return true;
  std::vector<std::string_view> missing;
  for (const FieldId id : declaration.fields) {
    if (!given.contains(id)) missing.push_back(world_.names.text(types_[id].name));
  }
  return refuse(
      DiagnosticKind::Type, constraint.node,
      fmt::format("this record of type `{}` gives no value for `{}`", type_name, fmt::join(missing, "`, `")));
}

bool Solver::field(const Constraint& constraint) {
  const lang::Node& node = (*tree_)[constraint.node];
  std::optional<FieldId> id;
  if (constraint.choice != no_choice) id = FieldId{constraint.choice};
  if (const TypeId known = known_record(constraint.expected);
      known != unify::no_symbol && (!id || types_[*id].owner != known)) {
    if (const auto own = field_named(known, node.name)) {
      id = own;
    } else if (!id) {
      return refuse(DiagnosticKind::Type, constraint.node,
                    fmt::format("the record type `{}` has no field `{}`",
                                world_.names.text(types_[known].name), name_of(constraint.node)));
    }
  }
  if (!id)
    return refuse(DiagnosticKind::Scope, constraint.node,
                  fmt::format("unbound record field `{}`", name_of(constraint.node)));

  if (choices != nullptr) choices->note(constraint.node, *id);
  const Field& chosen = types_[*id];
  if (node.kind == Kind::SetField && (!chosen.is_mutable || types_[chosen.owner].is_private)) {
    return refuse(DiagnosticKind::Type, constraint.node,
                  fmt::format("the field `{}` cannot be changed: {}", name_of(constraint.node),
                              chosen.is_mutable ? "its type is private" : "it is not declared `mutable`"));
  }
  const Type instance = types_.instantiate(chosen.scheme, constraint.level);
  return equate(constraint, constraint.expected, types_.domain(instance)) &&
         equate(constraint, types_.range(instance), constraint.actual);
}

bool Solver::update(const Constraint& constraint) {
  const TypeId type = known_record(constraint.expected);
  if (type == unify::no_symbol) return true;
  if (!equate(constraint, constraint.actual, types_.fresh_instance(type, constraint.level))) return false;
  if (types_[type].parameters.empty()) return true;

  std::unordered_set<Name> replaced;
  for (const NodeId field : fields_of(constraint.node))
    replaced.insert(world_.names.base((*tree_)[field].name));
  return std::all_of(types_[type].fields.begin(), types_[type].fields.end(), [&](FieldId id) {
    if (replaced.contains(types_[id].name)) return true;
    const Type before = types_.instantiate(types_[id].scheme, constraint.level);
    const Type after = types_.instantiate(types_[id].scheme, constraint.level);
    return equate(constraint, constraint.actual, types_.domain(before)) &&
           equate(constraint, types_.domain(after), constraint.expected) &&
           equate(constraint, types_.range(before), types_.range(after));
  });
}

bool Solver::same_head(const Constraint& constraint) {
  const TypeId head = types_.head(constraint.actual);
  if (head == unify::no_symbol || types_.head(constraint.expected) != unify::no_symbol) return true;
  if (types_[head].form == TypeDeclaration::Form::Abstract && head != builtin::exception) return true;
  // A value of a private type cannot be built anew, so it keeps the type it has.
  const Type same =
      types_[head].is_private ? constraint.actual : types_.fresh_instance(head, constraint.level);
  return equate(constraint, same, constraint.expected);
}

}  // namespace mgu::infer
