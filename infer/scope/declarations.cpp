#include "infer/scope/declarations.hpp"

#include <fmt/format.h>

#include <unordered_set>

#include "infer/types/variance.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Flag;
using lang::Kind;
using lang::NodeId;
using Form = TypeDeclaration::Form;
namespace view = lang::view;

namespace {

Variance promised_variance(const lang::Node& parameter) {
  if (parameter.has(Flag::Covariant)) return covariant;
  return parameter.has(Flag::Contravariant) ? contravariant : invariant;
}

// An abbreviation may be recursive through an object or a polymorphic variant, and an unknown type may be
// one.
bool names_an_unknown_type(Environment& environment, const lang::Tree& tree, NodeId type) {
  lang::check_stack(tree[type].span);
  Types& types = environment.world.types;
  const Item* item = view::TypeApply::fits(tree, type)
                         ? environment.find(Sort::TypeName, tree[type].name, tree[type].span)
                         : nullptr;
  if (item != nullptr) {
    const Type meaning = item->is_unknown ? types.unknown() : types[item->type()].manifest;
    if (meaning != no_type && types.is_unknown(meaning)) return true;
  }
  const lang::Nodes parts = tree.children(type);
  return std::any_of(parts.begin(), parts.end(),
                     [&](NodeId part) { return names_an_unknown_type(environment, tree, part); });
}

}  // namespace

std::vector<Item> DeclarationReader::types(std::span<const NodeId> declarations, bool recursive) {
  const LocalScope local(environment_.scope);
  std::vector<Item> items;
  for (const NodeId node : declarations) {
    announce(node);
    Item item = Item::of(Sort::TypeName, tree_[node].name, group_.back().id);
    item.continues_group = !items.empty();
    item.is_nonrec = !recursive;
    if (recursive) {
      recursive_names_[item.name] = items.size();
      environment_.scope.bind(item);
    }
    items.push_back(item);
  }
  for (Member& member : group_) read_manifest(member);
  for (Member& member : group_) read_representation(member);

  std::vector<TypeId> ids = inline_records_;
  for (const Member& member : group_) ids.push_back(member.id);
  infer_variance(types_, ids);
  for (const Member& member : group_) {
    check_variance(member);
    check_equation(member);
  }
  return items;
}

std::vector<Item> DeclarationReader::type_item(NodeId item) {
  const view::TypeItem syntax(tree_, item);
  const bool is_substitution = view::TypeDeclaration(tree_, syntax.declarations.front()).is_destructive;
  std::vector<Item> items = types(syntax.declarations, syntax.is_recursive && !is_substitution);
  for (const Member& member : group_) types_[member.id].is_nameless = is_substitution;
  for (const lang::Attribute& attribute : tree_.attributes_within(tree_[item].span)) {
    if (attribute.name != "unboxed" || attribute.level != lang::Attribute::Level::Item) continue;
    const auto is_before = [&](const Member& member) {
      return tree_[member.node].span.begin < attribute.span.begin;
    };
    const auto after = std::partition_point(group_.begin(), group_.end(), is_before);
    if (after == group_.begin()) continue;
    Item& marked = items[static_cast<std::size_t>(after - group_.begin()) - 1];
    marked.is_unboxed = true;
    check_unboxed(marked.type(), attribute.span);
  }
  return items;
}

Item DeclarationReader::exception(NodeId constructor) {
  TypeVariables none{.closed = true};
  return Item::of(Sort::Constructor, tree_[constructor].name,
                  read_constructor(constructor, builtin::exception, none));
}

// Gives the type its identity and its parameters, so that the rest of the group can mention it.
void DeclarationReader::announce(NodeId declaration) {
  const view::TypeDeclaration syntax(tree_, declaration);
  TypeDeclaration type{.name = names_.base(syntax.name), .owner = environment_.current_module};
  type.is_private = syntax.is_private;
  Member member{declaration, unify::no_symbol};
  const lang::Nodes parameters = syntax.parameters;
  type.is_injective = std::all_of(parameters.begin(), parameters.end(),
                                  [&](NodeId parameter) { return tree_[parameter].has(Flag::Injective); });
  check_distinct(parameters, "type parameter");
  for (const NodeId node : parameters) {
    const Name name = tree_[node].kind == Kind::TypeWildcard ? names_.intern("_") : tree_[node].name;
    type.parameters.push_back(
        types_.store.variable(unify::generic, unify::Symbol{static_cast<std::uint32_t>(name)}));
    type.variance.push_back(promised_variance(tree_[node]));
    member.parameters.known[name] = type.parameters.back();
  }
  member.id = types_.declare(std::move(type));
  group_.push_back(std::move(member));
}

// An abbreviation is expanded wherever it is used, so those that it mentions are read before it.
void DeclarationReader::read_manifest(Member& member) {
  const NodeId manifest = view::TypeDeclaration(tree_, member.node).manifest;
  if (member.manifest != Progress::Waiting) return;
  member.manifest = Progress::Reading;
  if (manifest != lang::no_node) {
    if (read_manifests_used_by(manifest)) {
      types_[member.id].manifest = read(manifest, member.parameters);
    } else if (names_an_unknown_type(environment_, tree_, manifest)) {
      types_[member.id].manifest = types_.unknown();
    } else {
      report(member.node,
             fmt::format("the abbreviation `{}` is cyclic: a recursive type needs a constructor or a record",
                         names_.text(tree_[member.node].name)));
      types_[member.id].manifest = types_.unknown();
    }
  }
  member.manifest = Progress::Read;
}

bool DeclarationReader::read_manifests_used_by(NodeId type) {
  lang::check_stack(tree_[type].span);
  if (const auto used = recursive_names_.find(tree_[type].name);
      tree_[type].kind == Kind::TypeApply && used != recursive_names_.end()) {
    if (group_[used->second].manifest == Progress::Reading) return false;
    read_manifest(group_[used->second]);
  }
  const auto children = tree_.children(type);
  return std::all_of(children.begin(), children.end(),
                     [&](NodeId child) { return read_manifests_used_by(child); });
}

void DeclarationReader::read_representation(Member& member) {
  const NodeId representation = view::TypeDeclaration(tree_, member.node).representation;
  TypeDeclaration& type = types_[member.id];
  if (representation == lang::no_node) {
    if (type.is_private && type.manifest == no_type)
      report(member.node, "an abstract type cannot be private");
  } else if (view::RecordType::fits(tree_, representation)) {
    read_fields(representation, member.id, member.parameters);
  } else {
    const lang::Nodes constructors = view::VariantType(tree_, representation).constructors;
    type.form = Form::Variant;
    check_distinct(constructors, "constructor");
    for (const NodeId node : constructors)
      type.constructors.push_back(read_constructor(node, member.id, member.parameters));
  }
}

ConstructorId DeclarationReader::read_constructor(NodeId node, TypeId owner, TypeVariables& parameters) {
  const TypeDeclaration& variant = types_[owner];
  std::vector<Type> arguments;
  for (const NodeId argument : view::Constructor(tree_, node).arguments) {
    if (tree_[argument].kind != Kind::RecordType) {
      arguments.push_back(read(argument, parameters));
      continue;
    }
    const TypeId record = types_.declare({.name = names_.qualify(variant.name, tree_[node].name),
                                          .owner = environment_.current_module,
                                          .parameters = variant.parameters,
                                          .variance = variant.variance,
                                          .is_private = variant.is_private,
                                          .is_inline_record = true});
    read_fields(argument, record, parameters);
    inline_records_.push_back(record);
    arguments.push_back(types_.apply(record, variant.parameters));
  }
  Type scheme = types_.apply(owner, variant.parameters);
  if (!arguments.empty()) {
    scheme = types_.arrow(
        arguments.size() == 1 ? arguments[0] : types_.store.compound(builtin::tuple, arguments), scheme);
  }
  return types_.declare(
      Constructor{tree_[node].name, owner, static_cast<std::uint32_t>(arguments.size()), scheme});
}

void DeclarationReader::read_fields(NodeId record, TypeId owner, TypeVariables& parameters) {
  TypeDeclaration& type = types_[owner];
  type.form = Form::Record;
  const lang::Nodes fields = view::RecordType(tree_, record).fields;
  check_distinct(fields, "field");
  const Type whole = types_.apply(owner, type.parameters);
  for (const NodeId node : fields) {
    const view::FieldType field(tree_, node);
    const Type scheme =
        types_.arrow(whole, TypeReader(environment_, tree_, parameters, problems_).read_field(field.type));
    type.fields.push_back(types_.declare(Field{field.name, owner, field.is_mutable, scheme}));
  }
}

void DeclarationReader::check_distinct(std::span<const NodeId> nodes, std::string_view what) {
  std::unordered_set<Name> seen;
  for (const NodeId node : nodes) {
    if (tree_[node].kind == Kind::TypeWildcard || seen.insert(tree_[node].name).second) continue;
    report(node, fmt::format("this type already has a {} named `{}`", what, names_.text(tree_[node].name)));
  }
}

void DeclarationReader::check_variance(const Member& member) {
  std::size_t index = 0;
  for (const NodeId parameter : view::TypeDeclaration(tree_, member.node).parameters) {
    if (keeps_promise(types_[member.id].variance[index++], promised_variance(tree_[parameter]))) continue;
    report(parameter, fmt::format("this parameter is marked {}, but the definition does not use it that way",
                                  tree_[parameter].has(Flag::Covariant) ? "covariant" : "contravariant"));
  }
}

bool DeclarationReader::renames_builtin(TypeId id) {
  const TypeDeclaration& type = types_[id];
  if (type.manifest == no_type || type.form != Form::Variant) return false;
  const TypeId original = types_.head(type.manifest);
  return (original == builtin::list || original == builtin::boolean || original == builtin::unit) &&
         types_[original].parameters.size() == type.parameters.size() &&
         types_.equal(type.manifest, types_.apply(original, type.parameters));
}

// `type t = M.t = A | B` must repeat the definition of M.t.
void DeclarationReader::check_equation(const Member& member) {
  const TypeDeclaration& type = types_[member.id];
  if (type.manifest == no_type || type.form == Form::Abstract || types_.is_unknown(type.manifest) ||
      renames_builtin(member.id))
    return;
  const TypeId original = types_.head(type.manifest);
  const auto translate = [&](Type part) {
    return types_.substitute(part, types_[original].parameters, type.parameters);
  };
  if (original == unify::no_symbol || types_[original].parameters.size() != type.parameters.size() ||
      !types_.equal(type.manifest, types_.apply(original, type.parameters)) ||
      !same_representation(types_, type, types_[original], translate)) {
    report(member.node, fmt::format("this definition differs from that of `{}`",
                                    tree_.text(view::TypeDeclaration(tree_, member.node).manifest)));
  }
}

// A value of an [@@unboxed] type is stored as the one value that it wraps.
void DeclarationReader::check_unboxed(TypeId id, lang::Span attribute) {
  const TypeDeclaration* type = &types_[id];
  if (type->constructors.size() == 1) {
    const Constructor& only = types_[type->constructors.front()];
    const TypeId record = inline_record_of(types_, only);
    if (record == unify::no_symbol && only.arity == 1) return;
    if (record != unify::no_symbol) type = &types_[record];
  }
  if (type->fields.size() == 1 && !types_[type->fields.front()].is_mutable) return;
  problems_.push_back(
      {DiagnosticKind::Type, attribute,
       "only a type with one constructor of one argument, or with one immutable field, can be unboxed"});
}

Type DeclarationReader::read(NodeId type, TypeVariables& parameters) {
  return TypeReader(environment_, tree_, parameters, problems_).read(type);
}

void DeclarationReader::report(NodeId node, std::string message) {
  problems_.push_back({DiagnosticKind::Type, tree_[node].span, std::move(message)});
}

TypeId inline_record_of(Types& types, const Constructor& constructor) {
  if (constructor.arity != 1) return unify::no_symbol;
  const TypeId head = types.head(types.domain(constructor.scheme));
  return head != unify::no_symbol && types[head].is_inline_record ? head : unify::no_symbol;
}

bool same_arguments(Types& types, const Constructor& one, const Constructor& other,
                    const std::function<Type(Type)>& translate) {
  if (one.arity != other.arity) return false;
  if (one.arity == 0) return true;
  const TypeId one_record = inline_record_of(types, one);
  const TypeId other_record = inline_record_of(types, other);
  if (one_record != unify::no_symbol && other_record != unify::no_symbol) {
    return same_representation(types, types[one_record], types[other_record], translate);
  }
  return types.equal(types.domain(one.scheme), translate(types.domain(other.scheme)));
}

bool same_representation(Types& types, const TypeDeclaration& one, const TypeDeclaration& other,
                         const std::function<Type(Type)>& translate) {
  const auto same_constructor = [&](ConstructorId left, ConstructorId right) {
    return types[left].name == types[right].name &&
           same_arguments(types, types[left], types[right], translate);
  };
  const auto same_field = [&](FieldId left, FieldId right) {
    return types[left].name == types[right].name && types[left].is_mutable == types[right].is_mutable &&
           types.equal(types.range(types[left].scheme), translate(types.range(types[right].scheme)));
  };
  return one.form == other.form &&
         std::equal(one.constructors.begin(), one.constructors.end(), other.constructors.begin(),
                    other.constructors.end(), same_constructor) &&
         std::equal(one.fields.begin(), one.fields.end(), other.fields.begin(), other.fields.end(),
                    same_field);
}

}  // namespace mgu::infer
