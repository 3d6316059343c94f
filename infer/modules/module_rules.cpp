// Modules and module types. Each comes down to a signature, which fills a `Module`.
#include <fmt/format.h>

#include "infer/at_exit.hpp"
#include "infer/modules/inclusion.hpp"
#include "infer/modules/structure.hpp"
#include "infer/scope/declarations.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;
using Identity = Substitution::Identity;

void StructureChecker::module_item(NodeId node) {
  const Name name = at(node).name;
  const Sort sort = at(node).kind == Kind::ModuleTypeItem ? Sort::ModuleType : Sort::Module;
  const ModuleId module = world_.add_module(name, environment_.current_module);
  fill(child(node, 0), module);
  world_[module].birth = world_.types.store.size();
  if (name != lang::no_name) add(Item::of(sort, name, module, tree_, node), node);
}

// The module that a path names, or else a new one.
ModuleId StructureChecker::module_of(NodeId node, Name name) {
  if (at(node).kind == Kind::ModulePath)
    return environment_.require(Sort::Module, at(node).name, at(node).span).module();
  const ModuleId module = world_.add_module(name, environment_.current_module);
  fill(node, module);
  return module;
}

void StructureChecker::include(NodeId node, bool in_signature) {
  const NodeId included = child(node, 0);
  const ModuleId module = module_of(included, lang::no_name);
  const bool is_path = !in_signature && at(included).kind == Kind::ModulePath;
  for (const Item& item : Substitution(world_).copy(module, environment_.current_module,
                                                    is_path ? Identity::Same : Identity::New)) {
    if (item.is_lacking) {
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, at(included).span,
                          fmt::format("this includes `{}` of OCaml's library, which is not supported by mgu",
                                      world_.names.text(item.name)));
    }
    // What was included may be defined again, and then leaves the signature.
    add(item, node);
    declared_.erase(key_of(item.sort, item.name));
  }
}

void StructureChecker::fill(NodeId node, ModuleId target) {
  lang::check_stack(at(node).span);
  switch (at(node).kind) {
    case Kind::Structure:
    case Kind::Signature: return fill_with_items(node, target);
    case Kind::Ascription: return ascription(node, target);
    case Kind::WithTypes: return with_types(node, target);
    case Kind::ModulePath:
      world_[target].alias_of = module_of(node, lang::no_name);
      world_[target].items = Substitution(world_).copy(world_[target].alias_of, target, Identity::Same);
      return;
    case Kind::ModuleTypeOf:
      world_[target].items =
          Substitution(world_).copy(module_of(child(node, 0), lang::no_name), target, Identity::New);
      return;
    default: {
      const ModuleId type = environment_.require(Sort::ModuleType, at(node).name, at(node).span).module();
      world_[target].items = Substitution(world_).copy(type, target, Identity::New);
      world_[target].named_type = type;
    }
  }
}

void StructureChecker::fill_with_items(NodeId node, ModuleId target) {
  const LocalScope local(environment_.scope);
  const ModuleId outer = std::exchange(environment_.current_module, target);
  auto declared_outside = std::exchange(declared_, {});
  const AtExit leave([&] {
    environment_.current_module = outer;
    declared_ = std::move(declared_outside);
  });
  for (std::size_t index = 0; index < at(node).child_count; ++index) {
    const std::size_t known = diagnostics_.size();
    item(child(node, index), at(node).kind == Kind::Signature);
    if (diagnostics_.size() > known) refuse_too_many_errors(child(node, index));
  }
}

// `(M : S)` is a new module of type S, whose abstract types differ from those of M.
void StructureChecker::ascription(NodeId node, ModuleId target) {
  const ModuleId actual = module_of(child(node, 0), world_[target].name);
  fill(child(node, 1), target);
  InclusionCheck(world_, loader_.options.style, tree_->source, at(child(node, 1)).span, diagnostics_)
      .check(actual, target);
}

void StructureChecker::with_types(NodeId node, ModuleId target) {
  const std::size_t count = at(node).child_count;
  ModuleId so_far = module_of(child(node, 0), world_[target].name);
  for (std::size_t index = 1; index < count; ++index) {
    const ModuleId next =
        index + 1 == count ? target : world_.add_module(world_[target].name, world_[target].parent);
    constrain(child(node, index), so_far, next);
    so_far = next;
  }
}

// `S with type t = u` is a copy of S in which t is declared equal to u. With `:=`, t goes away.
void StructureChecker::constrain(NodeId constraint, ModuleId from, ModuleId target) {
  const Name path = at(constraint).name;
  const Name qualifier = world_.names.qualifier(path);
  const Item* item =
      world_.member(inner_module(from, qualifier, constraint), Sort::TypeName, world_.names.base(path));
  if (item == nullptr) {
    throw lang::Refusal(lang::DiagnosticKind::Scope, at(constraint).span,
                        fmt::format("the signature has no type `{}`", world_.names.text(path)));
  }
  const TypeId original = item->type();
  const TypeId given =
      DeclarationReader(environment_, *tree_, diagnostics_).types({&constraint, 1}, false)[0].type();

  // The new type must do all that the old one did, so a definition is compared with that of the new meaning.
  Types& types = world_.types;
  const bool has_definition = types[original].form != TypeDeclaration::Form::Abstract;
  const TypeId meaning = types.head(types[given].manifest);
  InclusionCheck inclusion(world_, loader_.options.style, tree_->source, at(constraint).span, diagnostics_);
  if (types[given].parameters.size() != types[original].parameters.size() ||
      !inclusion.can_stand_for(has_definition && meaning != unify::no_symbol ? meaning : given, original)) {
    throw lang::Refusal(
        lang::DiagnosticKind::Type, at(constraint).span,
        fmt::format("this cannot stand for the signature's type `{}`", world_.names.text(path)));
  }
  // The copy's constructors and fields are written with the original's parameters.
  if (has_definition) {
    types[given].manifest =
        types.substitute(types[given].manifest, types[given].parameters, types[original].parameters);
    types[given].parameters = types[original].parameters;
  }
  types[given].is_nameless = at(constraint).has(lang::Flag::Destructive);

  Substitution substitution(world_);
  substitution.replace(original, given);
  world_[target].items = substitution.copy(from, target, Identity::New);
  for (Name inner = qualifier; inner != lang::no_name; inner = world_.names.qualifier(inner)) {
    world_[inner_module(target, inner, constraint)].named_type = no_module;
  }
}

ModuleId StructureChecker::inner_module(ModuleId module, Name path, NodeId place) {
  if (path == lang::no_name) return module;
  lang::check_stack(at(place).span);
  const Item* inner = world_.member(inner_module(module, world_.names.qualifier(path), place), Sort::Module,
                                    world_.names.base(path));
  if (inner != nullptr && !inner->is_lacking) return inner->module();
  throw lang::Refusal(lang::DiagnosticKind::Scope, at(place).span,
                      fmt::format("the signature has no module `{}`", world_.names.text(path)));
}

}  // namespace mgu::infer
