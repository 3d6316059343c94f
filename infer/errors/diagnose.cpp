#include "infer/errors/diagnose.hpp"

#include <fmt/core.h>

#include "infer/at_exit.hpp"
#include "infer/generate/generator.hpp"
#include "infer/print/type_printer.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer {

void diagnose(Loader& loader, Environment& environment, lang::Tree& tree, lang::NodeId phrase) {
  World& world = environment.world;
  const auto before = world.types.store.checkpoint();
  const AtExit undo([&] { world.types.store.rewind(before); });

  Constraints constraints;
  Generator(environment).generate(tree, phrase, constraints);
  loader.diagnostics.insert(loader.diagnostics.end(), constraints.problems.begin(),
                            constraints.problems.end());
  Solver solver(world);
  solver.undo_clashes = true;
  const Constraint* failed = solver.solve_all(tree, constraints);
  if (failed == nullptr || !constraints.problems.empty()) return;
  const Conflict& conflict = solver.conflict();
  if (!conflict.failure) return loader.diagnostics.push_back(conflict.problem);

  WeakNumbers weak_numbers;
  TypePrinter printer(world, environment.scope, loader.options.style, weak_numbers);
  printer.current_module = environment.current_module;
  printer.introduce(conflict.actual);
  printer.introduce(conflict.expected);
  const std::string actual = printer.on_one_line(conflict.actual);
  std::string message =
      fmt::format("this has type {}, but {} is needed", actual, printer.on_one_line(conflict.expected));
  if (conflict.failure->kind == unify::Failure::Kind::Occurs) message += ", which would be an infinite type";
  loader.diagnostics.push_back({lang::DiagnosticKind::Type, tree[failed->node].span, std::move(message)});
}

}  // namespace mgu::infer
