#include "infer/modules/structure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "infer/at_exit.hpp"
#include "lang/parse/read_ahead.hpp"
#include "lang/syntax/views.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;
namespace view = lang::view;

StructureChecker::StructureChecker(Loader& loader, Environment& environment)
    : ItemChecker(environment, loader.diagnostics, loader.options.style),
      loader_(loader),
      definitions_(loader, environment) {
  body_.allows_redefinition = loader.options.toplevel;
}

void StructureChecker::check_source(const lang::SourcePtr& source, lang::Dialect dialect, lang::Entry entry) {
  loader_.begin_reading(*source);
  const auto check_all = [&](auto&& reader) {
    for (lang::PhraseBatch batch; !batch.is_last;) {
      reader.next(batch);
      for (lang::PhraseBatch::Phrase& parsed : batch.phrases) {
        // A module may have type errors before its syntax errors, so these find their places afterwards.
        const AtExit report_syntax([&] {
          for (lang::Diagnostic& diagnostic : parsed.diagnostics)
            add_in_order(problems_, std::move(diagnostic));
        });
        if (parsed.ended_early) loader_.last_parse_ended_early = true;
        batch.tree.root = parsed.root;
        if (!phrases(batch.tree)) return false;
      }
    }
    return true;
  };
  as_one_file(source, [&] {
    if (loader_.options.reads_ahead && lang::ReadAhead::is_worthwhile(*source))
      return check_all(lang::ReadAhead(source, world_.names, dialect, entry));
    return check_all(lang::PhraseReader(source, world_.names, dialect, entry));
  });
}

void StructureChecker::check_file(lang::Tree& tree) {
  as_one_file(tree.source, [&] { return phrases(tree); });
}

// `check` says whether it came to the end. A file that is read by #use is only a part of the one that uses
// it.
void StructureChecker::as_one_file(const lang::SourcePtr& source, const std::function<bool()>& check) {
  const bool is_outermost = phrase_tree_ == nullptr;
  const bool is_whole_module = is_outermost && current().items.empty();
  const AtExit finish([&] {
    if (is_outermost) environment_.end_input();
  });
  if (check() && is_whole_module && !body_.allows_redefinition) close(source, {});
}

bool StructureChecker::phrases(lang::Tree& tree) {
  body_.is_signature = tree[tree.root].kind == Kind::Signature;
  for (const NodeId next : tree.children(tree.root)) {
    if (stop_before && stop_before(tree, next)) return false;
    phrase(tree, next);
  }
  return true;
}

void StructureChecker::check_phrase(lang::Tree& tree, NodeId node) {
  const AtExit finish([&] { environment_.end_input(); });
  phrase(tree, node);
}

void StructureChecker::phrase(lang::Tree& tree, NodeId node) {
  const std::size_t first_diagnostic = problems_.size();
  const std::size_t first_item = current().items.size();
  lang::Tree* const outer = std::exchange(phrase_tree_, &tree);
  tree_ = &tree;
  const AtExit finish([&] {
    report_passed_over(at(node).span);
    tree_ = phrase_tree_ = outer;
    if (!current().items.empty() && current().items.back().name == lang::no_name) current().items.pop_back();
    for (std::size_t index = first_diagnostic; index < problems_.size(); ++index) {
      if (!problems_[index].source) problems_[index].source = tree.source;
    }
  });

  try {
    item(node);
    if (on_phrase && at(node).kind != Kind::Directive)
      on_phrase(std::span(current().items).subspan(first_item));
  } catch (const lang::Refusal& refusal) {
    problems_.push_back(refusal.diagnostic);
    throw Abandoned{};
  } catch (const unify::LimitExceeded& limit) {
    report(DiagnosticKind::Limit, node, fmt::format("this is too large to check: {}", limit.what()));
    throw Abandoned{};
  }
}

// Only a limit ends the check. Any other fault costs one item.
void StructureChecker::item(NodeId node) {
  if (before_item) before_item(*phrase_tree_, node);
  const std::size_t known = problems_.size();
  try {
    if (!lang::is_item(at(node).kind) || (node == tree_->root && at(node).kind == Kind::Unsupported)) {
      definition(node);
    } else if (node == tree_->root && at(node).kind == Kind::ValueItem) {
      assumption(node);
    } else {
      ItemChecker::item(node);
    }
  } catch (const lang::Refusal& refusal) {
    if (refusal.diagnostic.kind == DiagnosticKind::Limit) throw;
    problems_.push_back(refusal.diagnostic);
    give_up_on(node);
  }
  if (problems_.size() > known) refuse_too_many_errors(known, node);
}

void StructureChecker::definition(NodeId node) {
  const std::size_t first_module = world_.module_count();
  for (Item value : definitions_.check(*phrase_tree_, node)) {
    if (world_.module_count() > first_module) hide_local_modules(value, first_module);
    if (value.name != lang::no_name) {
      declare(value, value.node, node);
    } else if (environment_.current_module == home_) {
      current().items.push_back(value);  // for `on_phrase` alone
    }
  }
}

// The type of `let module M = ... in e` must do without M.
void StructureChecker::hide_local_modules(Item& value, std::size_t first_module) {
  Substitution substitution(world_);
  bool has_any = false;
  for (std::size_t index = first_module; index < world_.module_count(); ++index) {
    const ModuleId id{static_cast<std::uint32_t>(index)};
    if (world_[id].parent != environment_.current_module) continue;
    substitution.hide(id);
    has_any = true;
  }
  if (!has_any) return;
  value.id = static_cast<std::uint32_t>(substitution.apply(value.scheme(), value.name));
  if (!substitution.escape) return;
  const TypeDeclaration& type = world_.types[substitution.escape->type];
  report(
      DiagnosticKind::Type, value.node,
      fmt::format("the type of this mentions `{}{}`, which exists only inside its `let module`",
                  world_.qualifier(type.owner, environment_.current_module), world_.names.text(type.name)));
  value.id = static_cast<std::uint32_t>(world_.types.unknown());
  value.rests_on_error = true;
}

// It says which of its variables are general. Its others are like weak ones, and later assumptions share
// them.
void StructureChecker::assumption(NodeId node) {
  const view::ValueItem syntax(*tree_, node);
  TypeVariables variables = assumed_variables_;
  value_declaration(node, syntax.name, syntax.type, variables);
  if (!current().items.back().rests_on_error) assumed_variables_ = std::move(variables);
}

void StructureChecker::directive(NodeId node) {
  const view::Directive syntax(*tree_, node);
  const std::string_view name = world_.names.text(syntax.name);
  if (name != "use") {
    problems_.push_back({DiagnosticKind::Unsupported, at(node).span,
                         fmt::format("the directive #{} is skipped", name), lang::Severity::Warning});
  } else if (syntax.argument == lang::no_node) {
    throw lang::Refusal(DiagnosticKind::Syntax, at(node).span,
                        "#use needs the name of a file, in double quotes");
  } else {
    // Only the toplevel reads #use, and it lets a name be defined again.
    body_.allows_redefinition = true;
    loader_.use_file(lang::string_value(*tree_, syntax.argument), *tree_->source, at(node).span,
                     [&](const lang::SourcePtr& used, lang::Dialect dialect, lang::Entry entry) {
                       check_source(used, dialect, entry);
                     });
  }
}

// Whatever the item would have declared is unknown.
void StructureChecker::give_up_on(NodeId node) {
  if (view::LetItem::fits(*tree_, node)) {
    for (const NodeId binding : view::LetItem(*tree_, node).bindings) {
      for (const NodeId binder : lang::binders_of(*tree_, view::Binding(*tree_, binding).pattern))
        declare(Item::unknown(Sort::Value, at(binder).name), binder, node);
    }
  } else if (view::ModuleItem::fits(*tree_, node) && at(node).name != lang::no_name) {
    declare(Item::unknown(Sort::Module, at(node).name), node, node);
  } else if (lang::is_item(at(node).kind) && !view::ExpressionItem::fits(*tree_, node)) {
    admit(Module::Rest::Unnamed);
  }
}

void StructureChecker::report_passed_over(lang::Span phrase) {
  const auto is_earlier = [&](const lang::UnsupportedFeature& one) { return one.span.begin < phrase.begin; };
  const auto& features = tree_->unsupported;
  for (auto next = std::partition_point(features.begin(), features.end(), is_earlier);
       next != features.end() && next->span.begin < phrase.end; ++next) {
    environment_.pass_over(next->feature, next->span,
                           fmt::format("{} are valid OCaml, but are not supported by mgu", next->feature));
  }
  for (lang::Diagnostic& notice : environment_.passed_over) {
    notice.source = tree_->source;
    add_in_order(problems_, std::move(notice));
  }
  environment_.passed_over.clear();
}

void StructureChecker::refuse_too_many_errors(std::size_t first_new, NodeId place) {
  const auto is_error = [](const lang::Diagnostic& one) { return one.severity == lang::Severity::Error; };
  const auto added = std::span(problems_).subspan(first_new);
  if (std::none_of(added.begin(), added.end(), is_error) || count_errors(problems_) < max_errors) return;
  problems_.push_back({DiagnosticKind::Limit, at(place).span,
                       fmt::format("checking stops here, at the limit of {} errors", max_errors),
                       lang::Severity::Warning});
  throw Abandoned{};
}

}  // namespace mgu::infer
