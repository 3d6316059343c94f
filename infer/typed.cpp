#include "infer/typed.hpp"

#include "infer/generate/generator.hpp"
#include "infer/print/type_printer.hpp"
#include "infer/solve/mutable_state.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer {

using lang::NodeId;

TypedPhrase::TypedPhrase(Environment& environment, const lang::Tree& tree, NodeId phrase,
                         std::optional<std::uint32_t> cursor)
    : environment_(environment), tree_(tree) {
  generate(phrase, cursor);
  for (const Use& use : constraints_.uses) binders_[use.node] = use.item;
  unify::TermStore& store = environment.world.types.store;
  const auto unsolved = store.checkpoint();
  solve();
  if (!restrict_if_mutable(environment.world, constraints_)) {
    store.commit(unsolved);
    return;
  }
  store.rewind(unsolved);
  solve();
}

void TypedPhrase::generate(NodeId phrase, std::optional<std::uint32_t> cursor) {
  Generator generator(environment_);
  generator.generate(tree_, phrase, constraints_, Tracing::Sites);
  if (!cursor) return;

  const auto look_around = [&] {
    visible_.clear();
    environment_.scope.for_each_visible([&](const Item& item) { visible_.push_back(item); });
  };
  look_around();
  // Local names are in scope only while their part of the phrase is generated.
  const NodeId place = node_at(*cursor);
  generator.on_site = [&](NodeId node) {
    if (node == place) look_around();
  };
  generator.generate(tree_, phrase, constraints_, Tracing::Sites);
}

void TypedPhrase::solve() {
  Types& types = environment_.world.types;
  Solver solver(environment_.world);
  solver.undo_clashes = true;
  solver.choices = &choices_;
  solver.start(constraints_);
  is_well_typed_ = constraints_.problems.empty();
  quantified_.clear();
  for (const Site& site : constraints_.sites) types_[site.node] = site.expected.type;
  for (Constraint constraint : constraints_.list) {
    if (constraint.kind == ConstraintKind::Generalize) note_quantified(constraint);
    if (constraint.kind == ConstraintKind::Instance) {
      constraint.kind = ConstraintKind::Equal;
      constraint.actual = types.instantiate(constraint.actual, constraint.level);
    }
    // A node's own type differs from the expected one after a failure, and where labels were matched.
    if (constraint.kind == ConstraintKind::Equal) types_[constraint.node] = constraint.actual;
    if (solver.solve(constraint)) continue;
    is_well_typed_ = false;
    if (solver.conflict().failure) types_[constraint.node] = solver.conflict().actual;
  }
}

// Afterwards these could not be told from the variables that an outer `let` generalises.
void TypedPhrase::note_quantified(const Constraint& generalization) {
  unify::TermStore& store = environment_.world.types.store;
  std::vector<Type>& variables = quantified_[generalization.node];
  store.walk(
      generalization.actual, [&](Type part) { return store.level(part) > generalization.level; },
      [&](Type part) {
        if (store.is_variable(part)) variables.push_back(part);
      });
}

NodeId TypedPhrase::node_at(std::uint32_t offset) const {
  // A node that only ends at the offset gives way to a neighbour that begins there.
  NodeId best = lang::no_node;
  for (const Site& site : constraints_.sites) {
    const lang::Span span = tree_[site.node].span;
    if (offset < span.begin || offset > span.end) continue;
    if (best == lang::no_node || tree_[best].span.contains(span) || tree_[best].span.end == span.begin)
      best = site.node;
  }
  return best;
}

Type TypedPhrase::type_of(NodeId node) const {
  const auto found = types_.find(node);
  return found == types_.end() ? no_type : found->second;
}

const Item* TypedPhrase::binder_of(NodeId use) const {
  const auto found = binders_.find(use);
  return found == binders_.end() ? nullptr : &found->second;
}

std::span<const Type> TypedPhrase::quantified_at(NodeId binder) const {
  const auto found = quantified_.find(binder);
  return found == quantified_.end() ? std::span<const Type>() : found->second;
}

std::vector<std::string> TypedPhrase::print(std::span<const Type> types, Style style) const {
  WeakNumbers weak_numbers;
  TypePrinter printer(environment_.world, environment_.scope, style, weak_numbers);
  printer.current_module = environment_.current_module;
  printer.begin();
  for (const Type type : types) printer.introduce(type);
  std::vector<std::string> texts;
  texts.reserve(types.size());
  for (const Type type : types) texts.push_back(printer.on_one_line(type));
  return texts;
}

}  // namespace mgu::infer
