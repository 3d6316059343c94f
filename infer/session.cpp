#include "infer/session.hpp"

#include <fmt/format.h>

#include "infer/at_exit.hpp"
#include "infer/modules/inclusion.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Entry;
using lang::NodeId;
using lang::SourcePtr;

namespace {

NodeId last_definition(const lang::Tree& tree, Name name) {
  NodeId last = lang::no_node;
  for (const NodeId phrase : tree.children(tree.root)) {
    if (tree[phrase].kind != lang::Kind::LetItem) continue;
    for (const NodeId binding : tree.children(phrase)) {
      for (const NodeId binder : binders_of(tree, tree.child(binding, 0))) {
        if (tree[binder].name == name) last = phrase;
      }
    }
  }
  return last;
}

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
Report Session::run(const SourcePtr& source, const std::function<void(Report&)>& work) {
  Report report;
  loader_.last_parse_ended_early = false;
  try {
    lang::on_large_stack([&] { work(report); });
  } catch (const Abandoned&) {  // NOLINT(bugprone-empty-catch): the diagnostics say why
  } catch (const lang::Refusal& refusal) {
    diagnostics_.push_back(refusal.diagnostic);
  } catch (const unify::LimitExceeded& limit) {
    diagnostics_.push_back(
        {DiagnosticKind::Limit, {}, fmt::format("this is too large to check: {}", limit.what())});
  }
  checker_.on_phrase = nullptr;
  checker_.stop_before = nullptr;
  report.diagnostics = std::exchange(diagnostics_, {});
  for (lang::Diagnostic& diagnostic : report.diagnostics) {
    if (!diagnostic.source) diagnostic.source = source;
  }
  report.ended_early = loader_.last_parse_ended_early && report.diagnostics.back().source == source;
  return report;
}

Report Session::check(SourcePtr source, SourcePtr against) {
  return run(source, [&](Report& report) {
    const Entry entry = source->name().ends_with(".mli") ? Entry::Interface : Entry::Implementation;
    lang::Tree* tree = loader_.parse(source, options_.dialect, entry);
    if (tree == nullptr) return;
    if (options_.toplevel && options_.prints_types) {
      checker_.on_phrase = [&](std::span<const Item> items) { printer_.print(items, report.signature); };
    }
    try {
      checker_.check_file(*tree);
      if (against) check_against(source, against);
    } catch (const Abandoned&) {
      // What was checked before that is still worth showing, unless the trouble is its size.
      if (diagnostics_.back().kind == DiagnosticKind::Limit &&
          diagnostics_.back().severity == lang::Severity::Error)
        return;
    }
    if (!options_.toplevel && options_.prints_types)
      printer_.print(world_.visible_items(home_), report.signature);
  });
}

void Session::check_against(const SourcePtr& source, const SourcePtr& against) {
  const std::size_t known_errors = count_errors(diagnostics_);
  const ModuleId wanted = world_.add_module(lang::no_name, no_module);
  Environment environment = loader_.environment_for(wanted);
  if (lang::Tree* tree = loader_.parse(against, lang::Dialect::OCaml, Entry::Interface)) {
    StructureChecker(loader_, environment).check_file(*tree);
  }
  if (count_errors(diagnostics_) > known_errors) {
    diagnostics_.push_back(
        {DiagnosticKind::Io,
         {},
         fmt::format("cannot check against {}, which has an error itself", against->name())});
    return;
  }
  InclusionCheck(world_, options_.style, source, {}, diagnostics_).check(home_, wanted);
}

Report Session::undoing(bool unless_ok, const std::function<Report()>& work) {
  const auto checkpoint = world_.types.store.checkpoint();
  const Scope::Mark names = environment_.scope.mark();
  const Scope::Mark printed = printer_.scope().mark();
  const Loader::Mark modules = loader_.mark();
  const std::size_t items = world_[home_].items.size();
  const bool restricted = world_.restricts_values;
  const WeakNumbers numbers = weak_numbers_;

  Report report = work();
  if (unless_ok && report.ok()) {
    world_.types.store.commit(checkpoint);
    return report;
  }
  world_.types.store.rewind(checkpoint);
  environment_.scope.restore(names);
  printer_.scope().restore(printed);
  loader_.forget_since(modules);
  world_[home_].items.resize(items);
  world_.restricts_values = restricted;
  weak_numbers_ = numbers;
  return report;
}

Report Session::check_or_undo(SourcePtr source) {
  Report report = undoing(true, [&] { return check(std::move(source)); });
  if (!report.ok()) report.signature.clear();
  return report;
}

Report Session::assume(SourcePtr assumption) {
  const auto work = [&](Report&) {
    if (lang::Tree* tree = loader_.parse(assumption, lang::Dialect::Textbook, Entry::Assumption)) {
      checker_.check_phrase(*tree, tree->root);
    }
  };
  return undoing(true, [&] { return run(assumption, work); });
}

Report Session::type_of(SourcePtr expression) { return inspect_expression(std::move(expression), nullptr); }

Report Session::inspect_expression(SourcePtr expression, const Inspector& inspect) {
  const auto work = [&](Report& report) {
    lang::Tree* tree = loader_.parse(expression, options_.dialect, Entry::Expression);
    if (tree == nullptr) return;
    if (inspect) show(*tree, tree->root, inspect);
    checker_.on_phrase = [&](std::span<const Item> items) {
      if (options_.prints_types && !items[0].is_doubtful)
        report.signature = printer_.print(items[0].scheme(), (*tree)[tree->root].span);
    };
    checker_.check_phrase(*tree, tree->root);
  };
  return undoing(false, [&] { return run(expression, work); });
}

Report Session::inspect_definition(SourcePtr source, std::string_view name, const Inspector& inspect) {
  return run(source, [&](Report& report) {
    lang::Tree* tree = loader_.parse(source, options_.dialect, Entry::Implementation);
    if (tree == nullptr) return;
    const NodeId wanted = last_definition(*tree, world_.names.intern(name));
    if (wanted == lang::no_node) {
      throw lang::Refusal(DiagnosticKind::Io, {},
                          fmt::format("this file has no top-level definition of `{}`", name));
    }
    checker_.stop_before = [&](lang::Tree& in, NodeId phrase) { return &in == tree && phrase == wanted; };
    checker_.check_file(*tree);
    show(*tree, wanted, inspect);
    checker_.on_phrase = [&](std::span<const Item> items) { printer_.print(items, report.signature); };
    checker_.check_phrase(*tree, wanted);
  });
}

void Session::show(lang::Tree& tree, NodeId phrase, const Inspector& inspect) {
  if (!tree.unsupported.empty() && tree.unsupported.front().span.begin < tree[phrase].span.end) return;
  DefinitionChecker(loader_, environment_).read_modules(tree, phrase);
  const auto before = world_.types.store.checkpoint();
  const AtExit undo([&] { world_.types.store.rewind(before); });
  inspect(environment_, tree, phrase);
}

Report check_program(const SourcePtr& source, const Options& options, const std::optional<std::string>& path,
                     const SourcePtr& against) {
  Report report;
  lang::on_large_stack([&] {
    // The textbook dialect learns only on the way that the input touches mutable state, and then starts over.
    for (bool restricts = options.dialect == lang::Dialect::OCaml;; restricts = true) {
      Session session(options);
      session.environment().world.restricts_values = restricts;
      if (path) session.start_from(*path);
      report = session.check(source, against);
      if (session.environment().world.restricts_values == restricts) return;
    }
  });
  return report;
}

}  // namespace mgu::infer
