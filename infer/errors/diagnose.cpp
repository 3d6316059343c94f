#include "infer/errors/diagnose.hpp"

#include <algorithm>
#include <limits>

#include "infer/at_exit.hpp"
#include "infer/errors/diagnosis.hpp"
#include "infer/errors/message/faults.hpp"
#include "infer/errors/message/message.hpp"
#include "lang/parse/phrases.hpp"

namespace mgu::infer {
namespace errors {
namespace {

// The store's steps that a diagnosis may take, apart from those that checking is allowed.
constexpr std::int64_t least_steps = 4'000'000;
constexpr std::int64_t steps_for_each_byte = 1000;
constexpr std::int64_t most_steps = 60'000'000;

// A longer file is not parsed again for the sake of each error.
constexpr std::size_t longest_reread_file = 300'000;

// The errors that are found before a limit is reached. No module can be read while the store is tentative, so
// a repair that names a new one makes the diagnosis start again.
Diagnostics diagnose_in_full(Loader& loader, Environment& environment, const lang::Tree& tree,
                             NodeId phrase) {
  World& world = environment.world;
  unify::TermStore& store = world.types.store;
  const Span span = tree[phrase].span;
  for (;; loader.read_postponed()) {
    // What a diagnosis looks up must not be reported as passed over.
    Environment copy = environment;
    Neighbours neighbours(copy, tree, phrase);
    Findings findings;
    try {
      loader.inside_definition = true;
      const AtExit finish(
          [&, steps = store.steps_left(), used_old = world.used_old, used_new = world.used_new] {
            loader.inside_definition = false;
            store.allow_steps(steps);
            world.used_old = used_old;
            world.used_new = used_new;
          });
      store.allow_steps(std::min(least_steps + steps_for_each_byte * (span.end - span.begin), most_steps));
      const Tentative tentative(store);
      find_errors(neighbours, loader.options, findings);
    } catch (const unify::LimitExceeded&) {  // NOLINT(bugprone-empty-catch): what was found still stands
    } catch (const lang::Refusal&) {  // NOLINT(bugprone-empty-catch): a replay may nest deeper than a check
    }
    if (loader.has_postponed()) continue;
    for (const std::size_t blamed : findings.blamed) neighbours.doubt(blamed, environment.scope);
    return std::move(findings.errors);
  }
}

// A file is checked one item at a time, so the neighbours of a top-level phrase have to be parsed again.
Diagnostics diagnose_in_file(Loader& loader, Environment& environment, const lang::Tree& tree,
                             NodeId phrase) {
  const lang::Node& item = tree[phrase];
  const bool is_alone = tree.root != lang::no_node && tree[tree.root].kind == Kind::Structure &&
                        tree.children(tree.root).size() == 1 && tree.children(tree.root).front() == phrase;
  if (is_alone && tree.source->text().size() <= longest_reread_file) {
    const lang::Tree file = lang::parse_recovering(tree.source, environment.world.names,
                                                   loader.options.dialect, lang::Entry::Implementation)
                                .tree;
    for (const NodeId same : view::Structure(file, file.root).items) {
      if (file[same].span == item.span && file[same].kind == item.kind)
        return diagnose_in_full(loader, environment, file, same);
    }
  }
  return diagnose_in_full(loader, environment, tree, phrase);
}

// Repeats the check, which has already reached its conflict within the limits.
Diagnostics diagnose_plainly(Loader& loader, Environment& environment, const lang::Tree& tree,
                             NodeId phrase) {
  unify::TermStore& store = environment.world.types.store;
  const AtExit finish([&, steps = store.steps_left()] { store.allow_steps(steps); });
  store.allow_steps(std::numeric_limits<std::int64_t>::max());
  const Tentative tentative(store);
  Constraints constraints;
  Generator(environment).generate(tree, phrase, constraints);
  if (!constraints.problems.empty()) return constraints.problems;
  Solver solver(environment.world);
  const Constraint* failed = solver.solve_all(constraints);
  if (failed != nullptr && !solver.conflict().failure)
    return {describe_fault(solver.conflict().fault, environment.world, tree)};
  return {describe_plainly(environment, solver.conflict(),
                           tree[failed == nullptr ? phrase : failed->node].span, loader.options.style)};
}

void insert_in_order(Diagnostics& diagnostics, lang::Diagnostic error) {
  auto place = diagnostics.end();
  while (place != diagnostics.begin() && place[-1].source == error.source &&
         place[-1].span.begin > error.span.begin)
    --place;
  diagnostics.insert(place, std::move(error));
}

}  // namespace
}  // namespace errors

void diagnose(Loader& loader, Environment& environment, const lang::Tree& tree, lang::NodeId phrase) {
  Diagnostics found = errors::diagnose_in_file(loader, environment, tree, phrase);
  if (found.empty()) found = errors::diagnose_plainly(loader, environment, tree, phrase);
  const std::size_t room = max_errors - std::min(count_errors(loader.diagnostics), max_errors - 1);
  found.resize(std::min(found.size(), room));
  for (lang::Diagnostic& error : found) {
    if (error.suspects.empty() && error.kind == lang::DiagnosticKind::Type) error.suspects = {error.span};
    error.source = tree.source;
    errors::insert_in_order(loader.diagnostics, std::move(error));
  }
}

}  // namespace mgu::infer
