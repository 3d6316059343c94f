// The rules for modules and module types.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "infer/at_exit.hpp"
#include "infer/modules/functors.hpp"
#include "infer/modules/items.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using Identity = Substitution::Identity;
namespace view = lang::view;

ItemChecker::Found ItemChecker::module(NodeId node, Name name) {
  using lang::ModuleKind;
  lang::check_stack(at(node).span);
  switch (lang::module_kind(at(node).kind)) {
    case ModuleKind::ModulePath:
      return {environment_.require_module(at(node).name, at(node).span, problems_).module(), true};
    case ModuleKind::Structure: return {body(view::Structure(*tree_, node).items, false, name, node), false};
    case ModuleKind::Ascription: return ascription(node, name);
    case ModuleKind::Functor: {
      const view::Functor syntax(*tree_, node);
      return {functor(syntax.parameter, syntax.body, false, name), false};
    }
    case ModuleKind::FunctorApply: return functor_application(node, name);
    case ModuleKind::Unsupported: break;
  }
  return {no_module, false};
}

// Each use of a module type is a new copy, whose abstract types are its own.
ModuleId ItemChecker::module_type(NodeId node, Name name) {
  using lang::ModuleTypeKind;
  lang::check_stack(at(node).span);
  switch (lang::module_type_kind(at(node).kind)) {
    case ModuleTypeKind::ModuleTypePath: {
      const Item* type = environment_.find(Sort::ModuleType, at(node).name, at(node).span);
      if (type == nullptr)
        problems_.push_back(environment_.why_unbound(Sort::ModuleType, at(node).name, at(node).span));
      if (type == nullptr || type->is_unknown) return no_module;
      const ModuleId copy = copy_of(type->module(), name, Identity::New);
      world_[copy].named_type = type->module();
      return copy;
    }
    case ModuleTypeKind::Signature: return body(view::Signature(*tree_, node).items, true, name, node);
    case ModuleTypeKind::FunctorType: {
      const view::FunctorType syntax(*tree_, node);
      return functor(syntax.parameter, syntax.result, true, name);
    }
    case ModuleTypeKind::ModuleTypeOf: return module_type_of(node, name);
    case ModuleTypeKind::WithTypes: return with_constraints(node, name);
    case ModuleTypeKind::Unsupported: break;
  }
  return no_module;
}

// The module of `module M = ...`, which is an alias if it can be.
ModuleId ItemChecker::named_module(NodeId node, Name name) {
  const Found found = module(node, name);
  const ModuleId own = own_module(found, name);
  if (own != found.id && world_.can_be_aliased(found.id)) world_[own].alias_of = found.id;
  return own;
}

// Anything but a name is opened as a module of its own, whose types are spelled out once it is closed.
ModuleId ItemChecker::opened_module(NodeId node) {
  const Found found = module(node, lang::no_name);
  return structure_only(at(node).kind == lang::Kind::ModulePath ? found.id : own_module(found, lang::no_name),
                        node);
}

// A module that a path leads to keeps its place. The new one says that its types are the same.
ModuleId ItemChecker::own_module(Found found, Name name) {
  return found.is_path && found.id != no_module ? copy_of(found.id, name, Identity::Same) : found.id;
}

// struct ... end, or sig ... end
ModuleId ItemChecker::body(lang::Nodes items, bool is_signature, Name name, NodeId place) {
  const LocalScope local(environment_.scope);
  const ModuleId inner = new_module(name);
  const ModuleId outer = std::exchange(environment_.current_module, inner);
  Body outer_body = std::exchange(body_, {.is_signature = is_signature});
  const AtExit leave([&] {
    environment_.current_module = outer;
    body_ = std::move(outer_body);
  });
  for (const NodeId next : items) item(next);
  const auto is_unsolved = [](const Item& member) { return member.is_local(); };
  if (!body_.hidden.empty() && std::none_of(current().items.begin(), current().items.end(), is_unsolved))
    close(tree_->source, at(place).span);
  return inner;
}

// `(M : S)` is a new module of type S, whose abstract types differ from those of M.
ItemChecker::Found ItemChecker::ascription(NodeId node, Name name) {
  const view::Ascription syntax(*tree_, node);
  // `module M : S = ...` has the type first, and so have its errors.
  const bool type_comes_first = at(syntax.type).span.begin < at(syntax.module).span.begin;
  ModuleId wanted = type_comes_first ? module_type(syntax.type, name) : no_module;
  const Found actual = module(syntax.module, name);
  if (!type_comes_first) wanted = module_type(syntax.type, name);
  includes(actual.id, wanted, syntax.type);
  return {wanted, false, actual.is_path ? actual.id : actual.sealed_path};
}

// The body is checked once, with a parameter that has only what its type says.
ModuleId ItemChecker::functor(NodeId parameter, NodeId body, bool is_type, Name name) {
  const view::FunctorParameter syntax(*tree_, parameter);
  const LocalScope local(environment_.scope);
  const ModuleId id = new_module(name);
  const ModuleId outer = std::exchange(environment_.current_module, id);
  const AtExit leave([&] { environment_.current_module = outer; });
  Module& made = world_[id];
  made.form = Module::Form::Functor;
  if (syntax.type != lang::no_node) {
    const ModuleId type = module_type(syntax.type, syntax.name);
    made.parameter = type != no_module ? type : new_module(syntax.name);
    if (type == no_module) world_[made.parameter].rest = Module::Rest::Anything;
    world_[made.parameter].is_parameter = true;
    Item bound = type != no_module ? Item::of(Sort::Module, syntax.name, type)
                                   : Item::unknown(Sort::Module, syntax.name);
    if (!is_library)
      bound.origin = world_.add_origin({tree_->source, at(parameter).span, at(parameter).span});
    if (syntax.name != lang::no_name) environment_.bind(bound);
  }
  made.result =
      is_type ? module_type(body, lang::no_name) : own_module(module(body, lang::no_name), lang::no_name);
  return made.result == no_module ? no_module : id;
}

// F (A) is the result of F, with A in the place of the parameter. Between two paths it is a path itself.
ItemChecker::Found ItemChecker::functor_application(NodeId node, Name name) {
  constexpr Found unknown{no_module, false};
  const view::FunctorApply syntax(*tree_, node);
  const Found callee = module(syntax.functor, lang::no_name);
  const bool is_unit = syntax.argument == lang::no_node;
  Found argument = is_unit ? Found{new_module(lang::no_name), false} : module(syntax.argument, lang::no_name);
  if (callee.id == no_module || argument.id == no_module) return unknown;

  NodeId head = syntax.functor;
  while (view::FunctorApply::fits(*tree_, head)) head = view::FunctorApply(*tree_, head).functor;
  const std::string written(at(head).kind == lang::Kind::ModulePath ? world_.names.text(at(head).name)
                                                                    : "functor");
  const Module& applied = world_[callee.id];
  if (!applied.is_functor()) {
    report(DiagnosticKind::Type, syntax.functor,
           head == syntax.functor ? "this module is not a functor, so it cannot be applied"
                                  : fmt::format("`{}` is applied to too many modules", written));
    return unknown;
  }
  if (applied.parameter == no_module) {
    if (!is_unit && !(view::Structure::fits(*tree_, syntax.argument) && world_[argument.id].items.empty()))
      report(DiagnosticKind::Type, syntax.argument,
             fmt::format("`{}` takes `()` here, not a module", written));
  } else if (!includes(argument.id, applied.parameter, is_unit ? node : syntax.argument, written)) {
    return unknown;
  }
  // Once it is known to fit, OCaml takes the argument `(M : S)` for M itself.
  if (argument.sealed_path != no_module) argument = {argument.sealed_path, true};
  if (callee.is_path && argument.is_path) return {application(world_, callee.id, argument.id), true};
  return {nameless_application(callee, argument, name, node), false};
}

// Its types are new, and its signature cannot mention the side that has no path.
ModuleId ItemChecker::nameless_application(Found callee, Found argument, Name name, NodeId node) {
  const Module& applied = world_[callee.id];
  Substitution substitution(world_);
  if (applied.parameter != no_module) substitution.replace(applied.parameter, argument.id);
  for (const Found side : {callee, argument}) {
    if (!side.is_path) substitution.hide(side.id);
  }
  const ModuleId result = new_module(name);
  substitution.copy(applied.result, result, Identity::New);
  if (!substitution.escape) return result;
  problems_.push_back({.kind = DiagnosticKind::Type,
                       .span = at(node).span,
                       .message = fmt::format(
                           "the type of `{}` in the result mentions the type `{}` of a module without a name",
                           world_.names.text(substitution.escape->item),
                           world_.names.text(world_.types[substitution.escape->type].name)),
                       .hints = {"give the argument a name first, as in `module A = struct ... end`"}});
  return no_module;
}

// The signature that the module was declared with. That of an alias says which types its own are.
ModuleId ItemChecker::module_type_of(NodeId node, Name name) {
  const Found found = module(view::ModuleTypeOf(*tree_, node).module, name);
  if (found.id == no_module || !found.is_path) return found.id;
  const Module& root = world_[world_.root(found.id)];
  return copy_of(found.id, name, root.is_aliased || root.is_application() ? Identity::Same : Identity::New);
}

ModuleId ItemChecker::structure_only(ModuleId module, NodeId place) {
  if (module == no_module || !world_[module].is_functor()) return module;
  report(DiagnosticKind::Type, place, "this is a functor, which has no items until it is applied");
  return no_module;
}

ModuleId ItemChecker::copy_of(ModuleId module, Name name, Identity identity) {
  const ModuleId copy = new_module(name);
  Substitution(world_).copy(module, copy, identity);
  return copy;
}

bool ItemChecker::includes(ModuleId actual, ModuleId wanted, NodeId place, std::string functor) {
  Diagnostics differences;
  InclusionCheck check(world_, style_, tree_->source, at(place).span, differences);
  check.functor = std::move(functor);
  check.defer = [&](const Item& value, Type type) { require_later(value, type); };
  check.check(actual, wanted);
  for (const lang::Diagnostic& difference : differences) add_in_order(problems_, difference);
  return differences.empty();
}

}  // namespace mgu::infer
