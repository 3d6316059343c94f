// The items of structures and signatures.
#include "infer/modules/items.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "infer/modules/deriving.hpp"
#include "infer/scope/declarations.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
namespace view = lang::view;

namespace {

Sort sort_of_unknown_name(lang::NameSort sort) {
  switch (sort) {
    case lang::NameSort::Value: return Sort::Value;
    case lang::NameSort::Type: return Sort::TypeName;
    case lang::NameSort::Constructor: return Sort::Constructor;
    case lang::NameSort::Field: return Sort::Field;
    case lang::NameSort::Module: return Sort::Module;
    case lang::NameSort::ModuleType: break;
  }
  return Sort::ModuleType;
}

}  // namespace

void add_in_order(Diagnostics& diagnostics, lang::Diagnostic diagnostic) {
  const auto comes_before = [&](const lang::Diagnostic& other) {
    return (other.source && other.source != diagnostic.source) || other.span.begin <= diagnostic.span.begin;
  };
  const auto place = std::find_if(diagnostics.rbegin(), diagnostics.rend(), comes_before).base();
  diagnostics.insert(place, std::move(diagnostic));
}

void ItemChecker::item(NodeId node) {
  using lang::ItemKind;
  lang::check_stack(at(node).span);
  switch (lang::item_kind(at(node).kind)) {
    case ItemKind::LetItem:
    case ItemKind::ExpressionItem: return definition(node);
    case ItemKind::TypeItem: return type_item(node);
    case ItemKind::ExceptionItem: {
      const NodeId constructor = view::ExceptionItem(*tree_, node).constructor;
      return declare(DeclarationReader(environment_, *tree_, problems_).exception(constructor), constructor,
                     node);
    }
    case ItemKind::ExceptionAlias: return exception_alias(node);
    case ItemKind::ValueItem: {
      const view::ValueItem value(*tree_, node);
      TypeVariables all_general;
      return value_declaration(node, value.name, value.type, all_general);
    }
    case ItemKind::ExternalItem: return external(node);
    case ItemKind::ModuleItem: {
      const view::ModuleItem syntax(*tree_, node);
      if (syntax.is_destructive) return module_substitution(syntax.name, syntax.definition);
      return module_item(Sort::Module, syntax.name, named_module(syntax.definition, syntax.name), node);
    }
    case ItemKind::ModuleSpec: {
      const view::ModuleSpec syntax(*tree_, node);
      return module_item(Sort::Module, syntax.name, module_type(syntax.type, syntax.name), node);
    }
    case ItemKind::ModuleTypeItem: {
      const view::ModuleTypeItem syntax(*tree_, node);
      return module_item(Sort::ModuleType, syntax.name, module_type(syntax.definition, syntax.name), node);
    }
    case ItemKind::OpenItem: return open(node);
    case ItemKind::IncludeItem: return include(node);
    case ItemKind::Directive: return directive(node);
    case ItemKind::Error:
    case ItemKind::Unsupported: return opaque(node);
  }
}

void ItemChecker::type_item(NodeId node) {
  const lang::Nodes declarations = view::TypeItem(*tree_, node).declarations;
  std::size_t index = 0;
  for (const Item& type : DeclarationReader(environment_, *tree_, problems_).type_item(node)) {
    // `type t := u` in a signature declares nothing. It only lets the rest of the signature write t for u.
    if (world_.types[type.type()].is_nameless) {
      environment_.bind(type);
    } else {
      declare(type, declarations[index++], node);
    }
  }
  if (tree_->attributes.empty()) return;
  const Derived derived = derived_by(*tree_, node, world_.names);
  for (const Item& value : derived.values) declare(value, node, node);
  if (derived.may_be_more) admit(Module::Rest::Derived);
}

void ItemChecker::exception_alias(NodeId node) {
  const view::ExceptionAlias syntax(*tree_, node);
  const Name path = view::Construct(*tree_, syntax.original).name;
  const lang::Span span = at(syntax.original).span;
  const Item* original = environment_.find(Sort::Constructor, path, span);
  Item alias = Item::unknown(Sort::Constructor, syntax.name);
  if (original == nullptr) {
    problems_.push_back(environment_.why_unbound(Sort::Constructor, path, span));
  } else if (!original->is_unknown) {
    Constructor exception = world_.types[original->constructor()];
    exception.name = syntax.name;
    if (exception.owner == builtin::exception) {
      alias = Item::of(Sort::Constructor, syntax.name, world_.types.declare(exception));
    } else {
      report(DiagnosticKind::Type, syntax.original,
             fmt::format("`{}` is not an exception", world_.names.text(path)));
    }
  }
  declare(alias, node, node);
}

void ItemChecker::value_declaration(NodeId node, Name name, NodeId type, TypeVariables& variables,
                                    Name primitive) {
  const std::size_t known = problems_.size();
  Item value = Item::of(Sort::Value, name, TypeReader(environment_, *tree_, variables, problems_).read(type));
  if (problems_.size() > known) value = Item::of(Sort::Value, name, world_.types.unknown());
  value.rests_on_error = problems_.size() > known;
  value.primitive = primitive;
  declare(value, node, node);
}

// Its signature has the names of its code too, and a few of its attributes.
void ItemChecker::external(NodeId node) {
  const view::ExternalItem syntax(*tree_, node);
  if (!view::TypeArrow::fits(*tree_, syntax.type) && !view::Opaque::fits(*tree_, syntax.type) &&
      !tree_->text(syntax.primitives.front()).starts_with("\"%")) {
    report(DiagnosticKind::Type, syntax.type, "an `external` must be a function");
  }
  std::string primitive;
  for (const NodeId name : syntax.primitives) primitive += lang::printable(tree_->text(name)) + ' ';
  for (const std::string_view name : {"unboxed", "untagged", "noalloc"}) {
    for (const lang::Attribute& attribute : tree_->attributes_within(at(node).span)) {
      if (attribute.level == lang::Attribute::Level::Item && attribute.name == name)
        primitive += fmt::format("[@@{}] ", name);
    }
  }
  primitive.pop_back();
  TypeVariables all_general;
  value_declaration(node, syntax.name, syntax.type, all_general, world_.names.intern(primitive));
}

void ItemChecker::module_item(Sort sort, Name name, ModuleId module, NodeId node) {
  if (module != no_module) world_[module].terms_before = world_.types.store.size();
  if (name != lang::no_name)
    declare(module == no_module ? Item::unknown(sort, name) : Item::of(sort, name, module), node, node);
}

// `module M := N` in a signature declares nothing either.
void ItemChecker::module_substitution(Name name, NodeId path) {
  Item meant = environment_.require_module(at(path).name, at(path).span, problems_);
  meant.name = name;
  environment_.bind(meant);
}

void ItemChecker::open(NodeId node) {
  const std::size_t modules_before = world_.module_count();
  const ModuleId module = opened_module(view::OpenItem(*tree_, node).module);
  environment_.open(module);
  const bool is_made_here = module != no_module && static_cast<std::size_t>(module) >= modules_before &&
                            world_[module].parent == environment_.current_module;
  if (is_made_here) body_.hidden.push_back(Item::of(Sort::Module, lang::no_name, module));
}

// The items come from a module without a name, so their paths are those of this one.
void ItemChecker::include(NodeId node) {
  const NodeId included = view::IncludeItem(*tree_, node).included;
  const ModuleId source =
      structure_only(body_.is_signature ? module_type(included, lang::no_name)
                                        : own_module(module(included, lang::no_name), lang::no_name),
                     included);
  admit(source == no_module ? Module::Rest::Anything : world_[source].rest);
  if (source == no_module) return;
  for (const Item& member : world_[source].items) add(member, node, true);
}

void ItemChecker::opaque(NodeId node) {
  const view::Opaque syntax(*tree_, node);
  if (syntax.defines_anything) admit(Module::Rest::Unnamed);
  // A broken item runs to the end of its line, so one that shares the line may have swallowed others.
  const lang::Node& item = (*tree_)[node];
  const std::string_view before = tree_->source->text().substr(0, item.span.begin);
  const std::size_t last = before.find_last_not_of(" \t");
  if (item.kind == lang::Kind::Error && last != std::string_view::npos && before[last] != '\n' &&
      world_[environment_.current_module].parent != no_module)
    current().rest = std::max(current().rest, Module::Rest::Unnamed);
  for (const NodeId binder : syntax.names) {
    const view::UnknownName name(*tree_, binder);
    declare(Item::unknown(sort_of_unknown_name(name.sort), name.name), binder, node);
  }
}

// From here on, the current module and the scope may have names that are none of their items.
void ItemChecker::admit(Module::Rest rest) {
  current().rest = std::max(current().rest, rest);
  environment_.admit(rest);
  if (rest != Module::Rest::Anything) return;
  for (Item& earlier : current().items) {
    world_.types.store.spend_step();
    if (earlier.sort == Sort::Value) earlier.is_unknown = true;
  }
}

void ItemChecker::declare(Item item, NodeId binder, NodeId place) {
  item.node = lang::no_node;
  if (!is_library) item.origin = world_.add_origin({tree_->source, at(binder).span, at(place).span});
  add(item, item.sort == Sort::TypeName ? binder : place);
}

// A value may be defined again. So may anything that was included, which then leaves the signature.
void ItemChecker::add(const Item& item, NodeId place, bool is_included) {
  current().items.push_back(item);
  environment_.bind(item);
  if (item.sort == Sort::Value || body_.allows_redefinition) return;
  const auto [entry, is_new] =
      body_.declared.try_emplace(key_of(item.sort, item.name), Body::Declared{item, is_included});
  if (is_new) return;
  const Body::Declared earlier = std::exchange(entry->second, {item, is_included});
  if (earlier.item.is_unknown) return;
  if (earlier.is_included || item.is_unknown) return body_.hidden.push_back(earlier.item);
  lang::Diagnostic twice{.kind = DiagnosticKind::Scope,
                         .span = at(place).span,
                         .message = fmt::format("the {} `{}` is already defined",
                                                noun_in_signature(item.sort), world_.names.text(item.name))};
  if (current().parent == no_module)
    twice.hints.emplace_back("only the toplevel lets it be defined again; --toplevel checks a file that way");
  problems_.push_back(std::move(twice));
}

// Ends the current module, whose signature must now do without what it hides. A fault that has no better
// place is reported at `place`.
void ItemChecker::close(const lang::SourcePtr& source, lang::Span place) {
  if (body_.hidden.empty()) return;
  Substitution substitution(world_);
  for (const Item& hidden : std::exchange(body_.hidden, {})) {
    if (hidden.sort == Sort::TypeName) substitution.hide(hidden.type());
    if (hidden.sort == Sort::Module || hidden.sort == Sort::ModuleType) substitution.hide(hidden.module());
  }
  const ModuleId module = environment_.current_module;
  world_.set_items(module, world_.visible_items(module));
  substitution.copy(module, module, Substitution::Identity::New);
  if (!substitution.escape) return;
  const auto [name, type] = *substitution.escape;
  const lang::Span whole = place;
  for (const NamedItem& member : world_.members(module).all()) {
    const Origin* origin = world_.origin(member.item);
    if (member.item.name != name || origin == nullptr || origin->source != source) continue;
    if (whole == lang::Span{} || whole.contains(origin->binder)) place = origin->binder;
  }
  add_in_order(problems_, {.kind = DiagnosticKind::Type,
                           .span = place,
                           .message = fmt::format(
                               "the type of `{}` mentions a type `{}` that the signature cannot name: it "
                               "is shadowed, or comes from a module without a name",
                               world_.names.text(name), world_.names.text(world_.types[type].name)),
                           .source = source});
}

void ItemChecker::report(DiagnosticKind kind, NodeId node, std::string message) {
  problems_.push_back({kind, at(node).span, std::move(message)});
}

}  // namespace mgu::infer
