// Solves constraints in order, by extending the substitution in the type store. A node is only a place to it.
#pragma once

#include <functional>
#include <optional>
#include <unordered_set>
#include <vector>

#include "infer/constraint.hpp"
#include "infer/solve/choices.hpp"
#include "infer/solve/conflict.hpp"

namespace mgu::infer {

class Solver {
 public:
  explicit Solver(World& world) : world_(world) {}

  // Comes before the first `solve` of a phrase's constraints, which may then be solved in any selection.
  void start(const Constraints& constraints);
  // False when the constraint cannot hold; `conflict` then says why.
  bool solve(const Constraint& constraint);
  // Starts, and solves until one fails. Gives that one, or null.
  const Constraint* solve_all(const Constraints& constraints);

  [[nodiscard]] const Conflict& conflict() const { return conflict_; }

  // Takes back what a clashing unification had bound, so that the two types read as they did before it.
  bool undo_clashes = false;
  // Where to note the constructors and fields that are chosen, if anywhere.
  Choices* choices = nullptr;
  // Sees each equation that a constraint comes to, just before it is unified.
  std::function<void(const Constraint&, Type actual, Type expected)> on_equation;

 private:
  // An argument of a call, or a parameter of a function.
  struct Slot {
    Label label;
    Type type;
  };

  // solver.cpp
  bool fit(const Constraint& constraint, Type actual);
  bool equate(const Constraint& constraint, Type actual, Type expected);
  bool equate_observed(const Constraint& constraint, Type actual, Type expected);
  bool fail(Type actual, Type expected);
  bool refuse(Fault fault);
  void generalize(Type type, Level level);
  [[nodiscard]] bool provisos_hold(std::size_t first) const;
  void restrict(Type type, Level level);
  bool rigid(const Constraint& constraint);
  bool string_or_format(const Constraint& constraint);

  // constructors.cpp
  bool constructor(const Constraint& constraint);
  std::optional<ConstructorId> choose_constructor(const ConstructorUse& use, TypeId known);
  bool check_payload(const Constraint& constraint, ConstructorId id);
  bool keeps_inline_record(const Constraint& constraint, Type actual);
  bool may_mean(Name name, std::optional<TypeId> newest, TypeId known);
  bool same_head(const Constraint& constraint);

  // records.cpp
  bool record(const Constraint& constraint);
  bool check_fields(const Constraint& constraint, TypeId type);
  bool field(const Constraint& constraint);
  void name_quantified(Type declared, Type instance, Type variables);
  bool update(const Constraint& constraint);
  TypeId known_record(Type type);
  [[nodiscard]] std::span<const FieldUse> fields_of(const Constraint& constraint) const;

  // labels.cpp
  bool call(const Constraint& constraint, Type callee);
  bool agrees_in_order(Type callee, Type arguments);
  bool pair_by_label(const Constraint& constraint, Type callee);
  bool apply_to_rest(const Constraint& constraint, Type rest, Type result);
  Type without_optionals(Type actual, Type expected);
  Type spell_out(Type function, std::vector<Slot>& slots);
  Type curried(std::span<const Slot> slots, Type result);
  void note_guess(Type arrow, bool is_guess);
  [[nodiscard]] bool is_guessed(Type arrow);
  void confirm_guesses(Type one, Type other);

  World& world_;
  Types& types_ = world_.types;
  unify::TermStore& store_ = types_.store;
  unify::Unifier unifier_{store_};
  const Constraints* constraints_ = nullptr;
  Conflict conflict_;
  bool met_inline_record_ = false;
  std::unordered_set<lang::NodeId> mutable_records_;
  std::unordered_set<lang::NodeId> suspended_calls_;
  std::unordered_set<Type> guessed_arrows_;  // known only from a call, so their labels keep that order

  // Scratch space, kept to spare allocations.
  std::vector<Type> weak_parts_;
  std::vector<std::uint8_t> is_given_;
  std::vector<Slot> arguments_;
  std::vector<Slot> parameters_;
  std::vector<Slot> omitted_;
};

}  // namespace mgu::infer
