#include "teach/types/typer.hpp"

#include <fmt/format.h>

#include "infer/errors/message/faults.hpp"
#include "infer/generate/generator.hpp"
#include "infer/solve/mutable_state.hpp"
#include "infer/solve/solver.hpp"
#include "teach/types/importer.hpp"

namespace mgu::teach {
namespace {

constexpr std::int64_t max_typing_steps = 2'000'000;

}  // namespace

lang::SourcePtr source_from(std::string_view text) {
  return std::make_shared<const lang::Source>("<exercise>", std::string(text));
}

Typer::Typer(TypeTable& table, std::span<const std::string> assumptions) : table_(table) {
  for (const std::string& assumption : assumptions) assume(assumption);
}

// An open scheme would have variables that an answer may not rename, so there are none.
void Typer::assume(const std::string& assumption) {
  const infer::Report report = session_.assume(source_from(assumption));
  if (!report.ok()) throw lang::Refusal(report.diagnostics.back());
  const lang::Tree tree = parse(assumption, lang::Entry::Assumption);
  infer::Environment& environment = session_.environment();
  unify::TermStore& store = environment.world.types.store;
  const infer::Type scheme = environment.require(infer::Sort::Value, tree[tree.root].name, {}).scheme();
  for (const infer::Type variable : unify::variables_of(store, {&scheme, 1})) {
    if (store.level(variable) == unify::generic) continue;
    throw lang::Refusal(
        lang::DiagnosticKind::Scope, {},
        fmt::format("the assumption `{}` must quantify its variables with `forall`", excerpt(assumption)));
  }
}

lang::Tree Typer::parse(std::string_view text, lang::Entry entry) {
  lang::Parsed parsed =
      lang::parse(source_from(text), session_.environment().world.names, lang::Dialect::Textbook, entry);
  if (parsed.tree.root == lang::no_node) throw lang::Refusal(parsed.diagnostics.back());
  if (!parsed.tree.unsupported.empty()) {
    const auto& [feature, span] = parsed.tree.unsupported.front();
    throw lang::Refusal(lang::DiagnosticKind::Unsupported, span,
                        fmt::format("{} are not supported", feature));
  }
  return std::move(parsed.tree);
}

Typing Typer::infer(const lang::Tree& tree) {
  infer::Environment& environment = session_.environment();
  environment.world.types.store.allow_steps(max_typing_steps);
  infer::Constraints constraints;
  infer::Generator(environment).generate(tree, tree.root, constraints, infer::Tracing::Sites);

  Typing typing{.restricts_values = environment.world.restricts_values};
  for (const infer::Use& use : constraints.uses) {
    if (use.item.is_library() && typing.library_name.empty())
      typing.library_name = names().text(tree[use.node].name);
  }
  for (const lang::Diagnostic& problem : constraints.problems) {
    if (problem.kind != lang::DiagnosticKind::Type && !typing.unbound) typing.unbound = problem;
  }
  if (!constraints.problems.empty()) return typing;

  infer::Solver solver(environment.world);
  const bool holds = solver.solve_all(constraints) == nullptr;
  if (infer::restrict_if_mutable(environment.world, constraints)) return infer(tree);
  if (holds) {
    typing.type = Importer(environment, table_).copy(constraints.defined[0].type);
  } else if (const infer::Conflict& conflict = solver.conflict(); conflict.failure) {
    typing.failure = conflict.failure->kind;
  } else if (conflict.fault.is_of_scope()) {
    typing.unbound = infer::describe_fault(conflict.fault, environment.world, tree);
  }
  return typing;
}

std::optional<Scheme> Typer::scheme_of(std::string_view name) {
  std::optional<Type> type;
  try {
    const lang::Tree tree = parse(name);
    if (tree[tree.root].kind == lang::Kind::Variable) type = infer(tree).type;
  } catch (const lang::Refusal&) {
    return std::nullopt;
  }
  if (!type) return std::nullopt;
  return Scheme{table_.variables_of(*type), *type};
}

}  // namespace mgu::teach
