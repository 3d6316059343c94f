#include "infer/modules/structure.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "infer/at_exit.hpp"
#include "infer/scope/declarations.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;

void StructureChecker::check_file(lang::Tree& tree) {
  // Diagnosis adds nodes to the tree, so no span of its children is held.
  for (std::size_t index = 0; index < tree[tree.root].child_count; ++index) {
    const NodeId phrase = tree.child(tree.root, index);
    if (stop_before && stop_before(tree, phrase)) return;
    check_phrase(tree, phrase);
  }
  refuse_unsupported(tree, {0, UINT32_MAX});
}

void StructureChecker::check_phrase(lang::Tree& tree, NodeId phrase) {
  refuse_unsupported(tree, tree[phrase].span);
  const std::size_t first_diagnostic = diagnostics_.size();
  const std::size_t first_item = current().items.size();
  lang::Tree* const outer = std::exchange(tree_, &tree);
  const AtExit finish([&] {
    tree_ = outer;
    if (!current().items.empty() && current().items.back().name == lang::no_name) current().items.pop_back();
    for (std::size_t index = first_diagnostic; index < diagnostics_.size(); ++index) {
      if (!diagnostics_[index].source) diagnostics_[index].source = tree.source;
    }
  });

  try {
    item(phrase, tree[tree.root].kind == Kind::Signature);
    if (on_phrase && at(phrase).kind != Kind::Directive)
      on_phrase(std::span(current().items).subspan(first_item));
  } catch (const lang::Refusal& refusal) {
    diagnostics_.push_back(refusal.diagnostic);
    throw Abandoned{};
  } catch (const unify::LimitExceeded& limit) {
    diagnostics_.push_back({DiagnosticKind::Limit, at(phrase).span,
                            fmt::format("this is too large to check: {}", limit.what())});
    throw Abandoned{};
  }
  if (diagnostics_.size() > first_diagnostic) refuse_too_many_errors(phrase);
}

// What an unsupported feature defines is unknown, so nothing from there on can be judged.
void StructureChecker::refuse_unsupported(const lang::Tree& tree, lang::Span phrase) {
  if (tree.unsupported.empty() || tree.unsupported.front().span.begin >= phrase.end) return;
  std::unordered_set<std::string_view> named;
  for (const auto& [feature, span] : tree.unsupported) {
    if (!named.insert(feature).second) continue;
    diagnostics_.push_back(
        {.kind = DiagnosticKind::Unsupported,
         .span = span,
         .message = fmt::format("{} are valid OCaml, but are not supported by mgu", feature),
         .source = tree.source});
  }
  throw Abandoned{};
}

void StructureChecker::refuse_too_many_errors(NodeId phrase) {
  if (diagnostics_.back().severity != lang::Severity::Error || count_errors(diagnostics_) < max_errors)
    return;
  diagnostics_.push_back({DiagnosticKind::Limit, at(phrase).span,
                          fmt::format("checking stops here, at the limit of {} errors", max_errors),
                          lang::Severity::Warning});
  throw Abandoned{};
}

void StructureChecker::item(NodeId node, bool in_signature) {
  lang::check_stack(at(node).span);
  if (before_item) before_item(*tree_, node);
  const auto declarations = [&] { return DeclarationReader(environment_, *tree_, diagnostics_); };
  switch (at(node).kind) {
    case Kind::TypeItem:
      for (const Item& type :
           declarations().types(tree_->children(node), at(node).has(lang::Flag::Recursive)))
        add(type, type.node);
      return;
    case Kind::ExceptionItem: return add(declarations().exception(child(node, 0)), node);
    case Kind::ExceptionAlias: return exception_alias(node);
    case Kind::ValueItem:
    case Kind::ExternalItem: return value_declaration(node);
    case Kind::ModuleItem:
    case Kind::ModuleSpec:
    case Kind::ModuleTypeItem: return module_item(node);
    case Kind::OpenItem: return environment_.open(module_of(child(node, 0), lang::no_name));
    case Kind::IncludeItem: return include(node, in_signature);
    case Kind::Directive: return directive(node);
    default: return definition(node);
  }
}

void StructureChecker::definition(NodeId node) {
  for (const Item& value : definitions_.check(*tree_, node)) {
    if (value.name != lang::no_name) {
      add(value, node);
    } else if (environment_.current_module == home_) {
      current().items.push_back(value);  // for `on_phrase` alone
    }
  }
}

// In a signature every variable is general. An assumption says which are, and its others are like weak ones.
void StructureChecker::value_declaration(NodeId node) {
  const bool is_assumption = node == tree_->root;
  TypeVariables variables = is_assumption ? assumed_variables_ : TypeVariables{};
  const std::size_t errors = diagnostics_.size();
  const Type type = TypeReader(environment_, *tree_, variables, diagnostics_).read(child(node, 0));
  Item value = Item::of(Sort::Value, at(node).name, type, tree_, node);
  value.is_doubtful = diagnostics_.size() > errors;
  if (is_assumption && !value.is_doubtful) assumed_variables_ = std::move(variables);
  if (at(node).kind == Kind::ExternalItem) value.primitive = primitive(node);
  add(value, node);
}

// The names of an external's code, with the few attributes that are part of its signature.
Name StructureChecker::primitive(NodeId external) {
  if (at(child(external, 0)).kind != Kind::TypeArrow && !tree_->text(child(external, 1)).starts_with("\"%")) {
    diagnostics_.push_back(
        {DiagnosticKind::Type, at(child(external, 0)).span, "an `external` must be a function"});
  }
  std::vector<std::string> words;
  for (const NodeId name : tree_->children(external).subspan(1))
    words.push_back(lang::printable(tree_->text(name)));
  const std::vector<std::string> attributes = lang::attributes_in(*tree_, external);
  const auto has = [&](const std::string& attribute) {
    return std::count(attributes.begin(), attributes.end(), attribute) > 0;
  };
  for (const std::string_view name : {"unboxed", "untagged", "noalloc"}) {
    if (has(fmt::format("[@{}]", name))) {
      throw lang::Refusal(
          DiagnosticKind::Unsupported, at(external).span,
          fmt::format("types marked [@{}] are valid OCaml, but are not supported by mgu", name));
    }
    if (std::string attribute = fmt::format("[@@{}]", name); has(attribute))
      words.push_back(std::move(attribute));
  }
  return world_.names.intern(fmt::format("{}", fmt::join(words, " ")));
}

void StructureChecker::exception_alias(NodeId node) {
  const lang::Node& original = at(child(node, 0));
  Constructor exception =
      world_.types[environment_.require(Sort::Constructor, original.name, original.span).constructor()];
  if (exception.owner != builtin::exception) {
    throw lang::Refusal(DiagnosticKind::Type, original.span,
                        fmt::format("`{}` is not an exception", world_.names.text(original.name)));
  }
  exception.name = at(node).name;
  add(Item::of(Sort::Constructor, exception.name, world_.types.declare(exception), tree_, node), node);
}

void StructureChecker::directive(NodeId node) {
  const std::string_view name = world_.names.text(at(node).name);
  if (name != "use") {
    diagnostics_.push_back({DiagnosticKind::Unsupported, at(node).span,
                            fmt::format("the directive #{} is skipped", name), lang::Severity::Warning});
  } else if (tree_->children(node).empty()) {
    throw lang::Refusal(DiagnosticKind::Syntax, at(node).span,
                        "#use needs the name of a file, in double quotes");
  } else {
    // Only the toplevel reads #use, and it lets a name be defined again.
    allows_redefinition_ = true;
    loader_.use_file(lang::string_value(*tree_, child(node, 0)), *tree_->source, at(node).span,
                     [&](lang::Tree& used) { check_file(used); });
  }
}

void StructureChecker::add(Item item, NodeId place) {
  if (item.node != lang::no_node && item.origin == no_origin && !is_library)
    item.origin = world_.add_origin({tree_->source, at(item.node).span, at(place).span});
  item.node = is_library ? lang::no_node : item.node;
  const bool is_outermost = environment_.current_module == home_;
  if (item.sort != Sort::Value && !declared_.insert(key_of(item.sort, item.name)).second &&
      !(is_outermost && allows_redefinition_)) {
    diagnostics_.push_back({DiagnosticKind::Scope, at(place).span,
                            fmt::format("the {} `{}` is already defined", noun_in_signature(item.sort),
                                        world_.names.text(item.name))});
    if (is_outermost) {
      diagnostics_.back().hints.emplace_back(
          "only the toplevel lets it be defined again; --toplevel checks a file that way");
    }
  }
  current().items.push_back(item);
  environment_.bind(item);
}

}  // namespace mgu::infer
