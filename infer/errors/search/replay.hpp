// Solves a definition that failed again and again, with something left out each time.
#pragma once

#include <unordered_set>

#include "infer/errors/search/allowance.hpp"
#include "infer/errors/search/neighbours.hpp"
#include "infer/errors/search/outline.hpp"
#include "infer/solve/solver.hpp"

namespace mgu::infer::errors {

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
inline NodeId claimant(const Constraint& claim) {
  return claim.kind == ConstraintKind::Link ? claim.reason.parent : claim.node;
}

using ConstraintList = std::span<const Constraint>;

// What one replay of a phrase hands on to the next.
struct Settled {
  std::unordered_set<NodeId> silenced;  // their claims are left out, so that a reported error causes no other
  std::unordered_map<NodeId, TypeId> choices;  // the type that a format, a constructor or a field was read at
};

// The type that a site has by itself, and the type that its context needs.
struct Sides {
  Type has;
  Type needs;
};

class Replay {
 public:
  // Generates one list of constraints for some earlier phrases, given in order, and then the failing one.
  Replay(Neighbours& around, std::vector<std::size_t> earlier_phrases, Settled& settled, Allowance& work);
  Replay(const Replay&) = delete;
  Replay& operator=(const Replay&) = delete;

  Neighbours& neighbours;
  Allowance& allowance;
  const std::vector<std::size_t> earlier;
  Environment& environment = neighbours.environment;
  World& world = environment.world;
  unify::TermStore& store = world.types.store;
  const lang::Tree& tree = neighbours.tree;
  const NodeId phrase = neighbours.node(neighbours.failing());
  const Constraints constraints = generate();
  const Outline outline{tree, constraints};
  Solver solver{world};

  [[nodiscard]] ConstraintList list() const { return constraints.list; }
  [[nodiscard]] bool is_earlier(NodeId node) const { return tree[node].span.begin < tree[phrase].span.begin; }
  [[nodiscard]] bool is_silenced(const Constraint& constraint) const {
    return !settled_.silenced.empty() && is_claim(constraint) && settled_.silenced.contains(constraint.node);
  }
  void begin_stage() { allowance.begin_stage(list().size()); }

  // These leave their bindings in the store.
  bool solve(const Constraint& constraint);
  // The index of the first constraint that fails, or the size of the list.
  std::size_t solve_until_conflict(ConstraintList part);
  // Solves with the site cut loose from its context, and counts the conflicts. Given a slice, it leaves out
  // all other claims. The constraints that did hold are added to `held`.
  int solve_apart(const Site& site, Sides sides, std::span<const std::size_t> slice = {},
                  std::vector<Constraint>* held = nullptr);
  // Variables for `solve_apart`. No `let` generalises them, so they learn from the uses of its names.
  Sides fresh_sides(const Site& site);

  // These leave the store as it was.
  std::size_t first_conflict();
  int conflicts();
  int conflicts_with_hole(const Site& site);

 private:
  Constraints generate();
  bool solve_choice(const Constraint& constraint);
  int count_conflicts(ConstraintList part);

  Settled& settled_;
};

}  // namespace mgu::infer::errors
