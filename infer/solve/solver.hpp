// Solves constraints in order, by extending the substitution in the type store.
#pragma once

#include <functional>
#include <optional>

#include "infer/constraint.hpp"
#include "infer/solve/choices.hpp"
#include "infer/solve/value_restriction.hpp"
#include "unify/unifier.hpp"

namespace mgu::infer {

// Why a constraint has no solution.
struct Conflict {
  // Either two types do not unify ...
  std::optional<unify::Failure> failure{};
  Type actual = no_type;
  Type expected = no_type;
  // ... or something else is wrong, such as the number of a constructor's arguments.
  lang::Diagnostic problem{};
};

class Solver {
 public:
  explicit Solver(World& world) : world_(world) {}

  // Comes before the first `solve` of a phrase's constraints, each time that they are solved.
  void start(const lang::Tree& tree, const Constraints& constraints);
  // False when the constraint cannot hold; `conflict` then says why.
  bool solve(const Constraint& constraint);
  // Starts, and solves until one fails. Gives that one, or null.
  const Constraint* solve_all(const lang::Tree& tree, const Constraints& constraints);

  [[nodiscard]] const Conflict& conflict() const { return conflict_; }

  // Takes back what a clashing unification had bound, so that the two types read as they did before it.
  bool undo_clashes = false;
  // Where to note the constructors and fields that are chosen, if anywhere.
  Choices* choices = nullptr;
  // Sees each equation that a constraint comes to, just before it is unified.
  std::function<void(const Constraint&, Type actual, Type expected)> on_equation;

 private:
  // solver.cpp
  bool equate(const Constraint& constraint, Type actual, Type expected);
  bool equate_observed(const Constraint& constraint, Type actual, Type expected);
  bool fail(Type actual, Type expected);
  bool refuse(lang::DiagnosticKind kind, lang::NodeId node, std::string message);
  void generalize(Type type, Level level);
  void restrict(Type type, Level level);
  bool rigid(const Constraint& constraint);
  bool text(const Constraint& constraint);

  // choices.cpp
  bool constructor(const Constraint& constraint);
  bool check_arguments(const Constraint& constraint, const Constructor& chosen);
  bool record(const Constraint& constraint);
  bool check_fields(const Constraint& constraint, TypeId type);
  bool field(const Constraint& constraint);
  bool update(const Constraint& constraint);
  bool same_head(const Constraint& constraint);
  bool keeps_inline_record(const Constraint& constraint, Type actual);
  std::optional<ConstructorId> choose_constructor(const Constraint& constraint);
  [[nodiscard]] std::optional<FieldId> field_named(TypeId type, Name name) const;
  TypeId known_record(Type type);
  std::span<const lang::NodeId> fields_of(lang::NodeId record) const;
  std::string_view name_of(lang::NodeId node) const { return world_.names.text((*tree_)[node].name); }

  World& world_;
  Types& types_ = world_.types;
  unify::TermStore& store_ = types_.store;
  unify::Unifier unifier_{store_};
  const lang::Tree* tree_ = nullptr;
  const std::unordered_map<lang::NodeId, ConstructorId>* hidden_exceptions_ = nullptr;
  ValueRestriction values_;
  bool met_inline_record_ = false;
  Conflict conflict_;
  std::vector<Type> weak_parts_;
};

}  // namespace mgu::infer
