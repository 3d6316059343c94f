// `S with type t = u` is a copy of S in which t is declared equal to u, and likewise for `with module`. With
// `:=`, the item goes away, and what it is equal to stands wherever it did.
#include <fmt/format.h>

#include "infer/modules/items.hpp"
#include "infer/scope/declarations.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
namespace view = lang::view;

ModuleId ItemChecker::with_constraints(NodeId node, Name name) {
  const view::WithTypes syntax(*tree_, node);
  ModuleId signature = module_type(syntax.base, name);
  for (const NodeId constraint : syntax.constraints) {
    if (signature == no_module || view::Opaque::fits(*tree_, constraint)) return no_module;
    Substitution substitution(world_);
    const bool holds = view::WithModule::fits(*tree_, constraint)
                           ? with_module(constraint, signature, substitution)
                           : with_type(constraint, signature, substitution);
    if (!holds) return no_module;
    const ModuleId constrained = new_module(name);
    substitution.copy(signature, constrained, Substitution::Identity::New);
    world_[constrained].named_type = no_module;
    signature = constrained;
  }
  return signature;
}

bool ItemChecker::with_type(NodeId node, ModuleId signature, Substitution& substitution) {
  const view::TypeDeclaration syntax(*tree_, node);
  const TypeId given_id =
      DeclarationReader(environment_, *tree_, problems_).types({&node, 1}, false).front().type();
  const Item* item = constrained_item(signature, Sort::TypeName, syntax.name, node);
  if (item == nullptr || item->is_unknown) return item != nullptr;
  Types& types = world_.types;
  const TypeDeclaration& original = types[item->type()];
  TypeDeclaration& given = types[given_id];

  // The new type must do all that the old one did, so a definition is compared with that of the new meaning.
  const bool has_definition = original.form != TypeDeclaration::Form::Abstract;
  const TypeId written = types.store.is_variable(given.manifest) ? given_id : types.head(given.manifest);
  InclusionCheck inclusion(world_, style_, tree_->source, at(node).span, problems_);
  if (given.parameters.size() != original.parameters.size() ||
      (written != builtin::unknown && written != unify::no_symbol &&
       !inclusion.can_stand_for(has_definition ? written : given_id, item->type()))) {
    report(DiagnosticKind::Type, node,
           fmt::format("this cannot stand for the signature's type `{}`", world_.names.text(syntax.name)));
    return false;
  }
  // The copy's constructors and fields are written with the original's parameters.
  if (has_definition) {
    given.manifest = types.substitute(given.manifest, given.parameters, original.parameters);
    given.parameters = original.parameters;
    given.is_private = original.is_private && !syntax.is_destructive;
  }
  given.is_nameless = syntax.is_destructive;
  substitution.redeclare(item->type(), given_id);
  return true;
}

bool ItemChecker::with_module(NodeId node, ModuleId signature, Substitution& substitution) {
  const view::WithModule syntax(*tree_, node);
  const ModuleId given = module(syntax.path, lang::no_name).id;
  const Item* item = constrained_item(signature, Sort::Module, syntax.name, node);
  if (item == nullptr || item->is_unknown) return item != nullptr;
  substitution.redeclare(item->module(), given, syntax.is_destructive);
  return includes(given, item->module(), syntax.path);
}

// Null, with a report, if the signature has no such item.
const Item* ItemChecker::constrained_item(ModuleId signature, Sort sort, Name path, NodeId place) {
  lang::check_stack(at(place).span);
  if (const Name qualifier = world_.names.qualifier(path); qualifier != lang::no_name) {
    const Item* inner = constrained_item(signature, Sort::Module, qualifier, place);
    if (inner == nullptr || inner->is_unknown) return inner;
    signature = inner->module();
  }
  if (const Item* item = world_.member(signature, sort, world_.names.base(path))) return item;
  if (world_[signature].rest >= Module::Rest::Unnamed) return &unknown_item(sort);
  report(DiagnosticKind::Scope, place,
         fmt::format("the signature has no {} `{}`", noun(sort), world_.names.text(path)));
  return nullptr;
}

}  // namespace mgu::infer
