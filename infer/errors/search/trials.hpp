// Experiments on a definition that failed: solve it again with something left out or changed, and see.
#pragma once

#include <unordered_set>

#include "infer/generate/generator.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer {

// Whatever happens to the store while this object lives is undone.
class Tentative {
 public:
  explicit Tentative(unify::TermStore& store) : store_(store), before_(store.checkpoint()) {}
  Tentative(const Tentative&) = delete;
  Tentative& operator=(const Tentative&) = delete;
  ~Tentative() { store_.rewind(before_); }

 private:
  unify::TermStore& store_;
  unify::TermStore::Checkpoint before_;
};

// Whether the constraint says something about a place. The others only hold the definition together.
inline bool is_claim(const Constraint& constraint) {
  if (constraint.kind != ConstraintKind::Link)
    return constraint.kind != ConstraintKind::Restrict && constraint.kind != ConstraintKind::Generalize;
  // These contexts ask for a type of their own.
  const Role role = constraint.reason.role;
  return role == Role::Annotated || role == Role::Condition || role == Role::ThenAlone ||
         role == Role::Handler || role == Role::LoopBound;
}

// The node that makes the claim.
inline lang::NodeId claimant(const Constraint& claim) {
  return claim.kind == ConstraintKind::Link ? claim.reason.parent : claim.node;
}

using ConstraintList = std::span<const Constraint>;

class Trials {
 public:
  // The type that a site has by itself, and the type that its context needs.
  struct Sides {
    Type has;
    Type needs;
  };

  // Generates the phrase's constraints. All the modules that it names must be read.
  Trials(Environment& around, lang::Tree& syntax, lang::NodeId definition);

  Environment& environment;
  World& world = environment.world;
  unify::TermStore& store = world.types.store;
  lang::Tree& tree;
  const lang::NodeId phrase;
  Solver solver{world};

  [[nodiscard]] const Constraints& constraints() const { return constraints_; }
  [[nodiscard]] ConstraintList list() const { return constraints_.list; }

  // Leaves out the claims about the node from now on, so that a reported error causes no other.
  void silence(lang::NodeId node) { silenced_.insert(node); }
  [[nodiscard]] bool is_silenced(const Constraint& constraint) const {
    return !silenced_.empty() && is_claim(constraint) && silenced_.contains(constraint.node);
  }

  // Work is counted in constraints. Each stage of a diagnosis gets an allowance, and stops when it is spent.
  void begin_stage() { allowed_ = work_ + std::min<std::size_t>(40'000 + 150 * list().size(), 1'200'000); }
  [[nodiscard]] bool may_work() const { return work_ < allowed_; }
  [[nodiscard]] std::size_t work() const { return work_; }

  // These leave their bindings in the store.
  bool solve(const Constraint& constraint) { return solve(solver, constraint); }
  // The index of the first constraint that fails, or the size of the list.
  std::size_t solve_until_conflict(ConstraintList part);
  // Solves with the site cut loose from its context, and counts the conflicts. Given a slice, it leaves out
  // all other claims. The constraints that did hold are added to `held`.
  int solve_apart(const Site& site, Sides sides, std::span<const std::size_t> slice = {},
                  std::vector<Constraint>* held = nullptr);
  // Variables for `solve_apart`. No inner `let` generalises them, so they learn from the uses of its names.
  Sides fresh_sides();

  // These leave the store as it was.
  std::size_t first_conflict();
  int conflicts();
  int conflicts_with_hole(const Site& site);
  // Generates the phrase anew, as the tree now stands. Problems that it did not have count as conflicts, and
  // those that it has lost count against them.
  int conflicts_after_edit();

 private:
  bool solve(Solver& with, const Constraint& constraint);
  bool solve_choice(Solver& with, const Constraint& constraint);
  int count_conflicts(Solver& with, ConstraintList part);

  Generator generator_{environment};
  Constraints constraints_;
  Solver edit_solver_{world};
  Constraints edited_;
  std::unordered_set<lang::NodeId> silenced_;
  std::unordered_map<lang::NodeId, TypeId> choices_;
  std::size_t work_ = 0;
  std::size_t allowed_ = 0;
};

}  // namespace mgu::infer
