#include "infer/session.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "infer/modules/inclusion.hpp"
#include "infer/verdict.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Entry;
using lang::NodeId;
using lang::SourcePtr;

namespace {

NodeId last_definition(const lang::Tree& tree, Name name) {
  NodeId last = lang::no_node;
  for (const NodeId item : view::Structure(tree, tree.root).items) {
    if (!view::LetItem::fits(tree, item)) continue;
    for (const NodeId binding : view::LetItem(tree, item).bindings) {
      for (const NodeId binder : binders_of(tree, view::Binding(tree, binding).pattern)) {
        if (tree[binder].name == name) last = item;
      }
    }
  }
  return last;
}

bool is_covered(const lang::Tree& tree, NodeId phrase) {
  return std::none_of(
      tree.unsupported.begin(), tree.unsupported.end(),
      [&](const lang::UnsupportedFeature& one) { return tree[phrase].span.contains(one.span); });
}

bool never(const Report& /*report*/) { return false; }

}  // namespace

bool Report::ok() const { return status() == 0; }

int Report::status() const {
  int highest = 0;
  for (const lang::Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.severity != lang::Severity::Error) continue;
    const DiagnosticKind kind = diagnostic.kind;
    const bool is_verdict =
        kind == DiagnosticKind::Syntax || kind == DiagnosticKind::Scope || kind == DiagnosticKind::Type;
    highest = std::max(highest, is_verdict ? 1 : 2);
  }
  return highest;
}

Session::Session(Options options) : options_(std::move(options)) {
  world_.restricts_values = options_.dialect == lang::Dialect::OCaml;
}

// Gives `work` room to recurse, and turns each way that it can end into a report.
Report Session::run(const SourcePtr& source, const Work& work) {
  Report report;
  loader_.last_parse_ended_early = false;
  try {
    lang::on_large_stack([&] {
      StructureChecker checker(loader_, environment_);
      work(checker, report);
    });
  } catch (const Abandoned&) {  // NOLINT(bugprone-empty-catch): the diagnostics say why
  } catch (const lang::Refusal& refusal) {
    diagnostics_.push_back(refusal.diagnostic);
  } catch (const unify::LimitExceeded& limit) {
    diagnostics_.push_back(
        {DiagnosticKind::Limit, {}, fmt::format("this is too large to check: {}", limit.what())});
  }
  report.diagnostics = std::exchange(diagnostics_, {});
  for (lang::Diagnostic& diagnostic : report.diagnostics) {
    if (!diagnostic.source) diagnostic.source = source;
  }
  report.ended_early = loader_.last_parse_ended_early && report.diagnostics.back().source == source;
  return report;
}

// Every input is judged under one rule from its first line to its last. The textbook dialect generalises
// every `let` only until mutable state appears, so an input that turns out to touch some is taken back and
// checked again. Earlier inputs touched none, and what they generalised stays sound.
Report Session::check(SourcePtr source, SourcePtr against) {
  if (!world_.restricts_values) {
    bool is_pure = true;
    Report report = keeping_if([&](const Report&) { return is_pure = !world_.restricts_values; },
                               [&] { return check_once(source, against); });
    if (is_pure) return report;
    world_.restricts_values = true;
  }
  return check_once(source, against);
}

// The same decision, ahead of an inspection.
void Session::decide_value_restriction(const SourcePtr& source) {
  if (world_.restricts_values) return;
  bool touches_state = false;
  keeping_if(never, [&] {
    Report report = check_once(source, nullptr);
    touches_state = world_.restricts_values;
    return report;
  });
  world_.restricts_values = touches_state;
}

Report Session::check_once(const SourcePtr& source, const SourcePtr& against) {
  return run(source, [&](StructureChecker& checker, Report& report) {
    check_file(checker, source, against, report);
  });
}

void Session::check_file(StructureChecker& checker, const SourcePtr& source, const SourcePtr& against,
                         Report& report) {
  const Entry entry = source->name().ends_with(".mli") ? Entry::Interface : Entry::Implementation;
  if (options_.toplevel && options_.prints_types) {
    checker.on_phrase = [&](std::span<const Item> items) { printer_.print(items, report.signature); };
  }
  try {
    checker.check_source(source, options_.dialect, entry);
    if (against) check_against(source, against);
  } catch (const Abandoned&) {
    // What was checked before that is still worth showing, unless the trouble is its size.
    if (diagnostics_.back().kind == DiagnosticKind::Limit &&
        diagnostics_.back().severity == lang::Severity::Error)
      return;
  }
  if (!options_.toplevel && options_.prints_types)
    printer_.print(world_.visible_items(home_), report.signature);
}

void Session::check_against(const SourcePtr& source, const SourcePtr& against) {
  const std::size_t known_errors = count_errors(diagnostics_);
  const ModuleId wanted = world_.add_module(lang::no_name, no_module);
  Environment environment = loader_.environment_for(wanted);
  StructureChecker(loader_, environment).check_source(against, lang::Dialect::OCaml, Entry::Interface);
  if (!options_.owns_interface && count_errors(diagnostics_) > known_errors) {
    diagnostics_.push_back(
        {DiagnosticKind::Io,
         {},
         fmt::format("cannot check against {}, which has an error itself", against->name())});
    return;
  }
  InclusionCheck(world_, options_.style, source, {}, diagnostics_).check(home_, wanted);
}

Report Session::keeping_if(const std::function<bool(const Report&)>& keep,
                           const std::function<Report()>& work) {
  const auto checkpoint = world_.types.store.checkpoint();
  const Scope::Mark names = environment_.scope.mark();
  const Scope::Mark printed = printer_.scope().mark();
  const World::Mark declared = world_.mark();
  const Loader::Mark modules = loader_.mark();
  const std::size_t items = world_[home_].items.size();
  const bool restricted = world_.restricts_values;
  const WeakNumbers numbers = weak_numbers_;

  Report report = work();
  if (keep(report)) {
    world_.types.store.commit(checkpoint);
    return report;
  }
  world_.types.store.rewind(checkpoint);
  environment_.scope.restore(names);
  printer_.scope().restore(printed);
  loader_.forget_since(modules);
  world_.forget_since(declared);
  world_[home_].items.resize(items);
  world_.restricts_values = restricted;
  weak_numbers_ = numbers;
  return report;
}

Report Session::check_or_undo(SourcePtr source) {
  const Loader::Mark before = loader_.mark();
  std::vector<std::string> library;
  Report report = keeping_if(&Report::ok, [&] {
    Report checked = check(source);
    library = loader_.standard_modules_since(before);
    return checked;
  });
  if (report.ok()) return report;
  report.signature.clear();
  // What was read of the library went with the rest. Read once more, it stays for all the inputs to come.
  run(source, [&](StructureChecker&, Report&) {
    for (const std::string& module : library) loader_.find_module(world_.names.intern(module), {});
  });
  return report;
}

Report Session::assume(SourcePtr assumption) {
  const auto work = [&](StructureChecker&, Report&) {
    if (lang::Tree* tree = loader_.parse(assumption, lang::Dialect::Textbook, Entry::Assumption)) {
      assumptions_.check_phrase(*tree, tree->root);
    }
  };
  return keeping_if(&Report::ok, [&] { return run(assumption, work); });
}

Report Session::type_of(SourcePtr expression) { return inspect_expression(std::move(expression), nullptr); }

Report Session::inspect_expression(SourcePtr expression, const Inspector& inspect) {
  const auto work = [&](StructureChecker& checker, Report& report) {
    lang::Tree* tree = loader_.parse(expression, options_.dialect, Entry::Problem);
    if (tree == nullptr) return;
    if (inspect && is_covered(*tree, tree->root)) show(*tree, tree->root, inspect);
    checker.on_phrase = [&](std::span<const Item> items) {
      if (options_.prints_types && !items[0].rests_on_error)
        report.signature = printer_.print(items[0].scheme(), (*tree)[tree->root].span);
    };
    checker.check_phrase(*tree, tree->root);
  };
  return keeping_if(never, [&] { return run(expression, work); });
}

Report Session::inspect_definition(SourcePtr source, std::string_view name, const Inspector& inspect) {
  decide_value_restriction(source);
  return run(source, [&](StructureChecker& checker, Report& report) {
    lang::Tree* tree = loader_.parse(source, options_.dialect, Entry::Implementation);
    if (tree == nullptr) return;
    const NodeId wanted = last_definition(*tree, world_.names.intern(name));
    if (wanted == lang::no_node) {
      // The definition may be the very item that is broken, or that mgu does not cover.
      if (count_errors(diagnostics_) > 0 || !tree->unsupported.empty()) return checker.check_file(*tree);
      throw lang::Refusal(DiagnosticKind::Io, {},
                          fmt::format("this file has no top-level definition of `{}`", name));
    }
    checker.stop_before = [&](lang::Tree& in, NodeId phrase) { return &in == tree && phrase == wanted; };
    checker.check_file(*tree);
    if (is_covered(*tree, wanted)) show(*tree, wanted, inspect);
    checker.on_phrase = [&](std::span<const Item> items) { printer_.print(items, report.signature); };
    checker.check_phrase(*tree, wanted);
  });
}

Report Session::inspect_items(SourcePtr source, const Filter& wanted, const Inspector& inspect) {
  decide_value_restriction(source);
  return run(source, [&](StructureChecker& checker, Report& report) {
    checker.before_item = [&](lang::Tree& tree, NodeId item) {
      if (tree.source == source && wanted(tree, item)) show(tree, item, inspect);
    };
    check_file(checker, source, nullptr, report);
  });
}

void Session::show(lang::Tree& tree, NodeId phrase, const Inspector& inspect) {
  const lang::Kind kind = tree[phrase].kind;
  if (phrase == tree.root || kind == lang::Kind::LetItem || kind == lang::Kind::ExpressionItem)
    DefinitionChecker(loader_, environment_).prepare(tree, phrase);
  const unify::Tentative tentative(world_.types.store);
  inspect(environment_, tree, phrase);
}

Report check_program(const SourcePtr& source, const Options& options, const std::optional<std::string>& path,
                     const SourcePtr& against) {
  return judge(options, path, [&](Session& session) { return session.check(source, against); }).report;
}

}  // namespace mgu::infer
