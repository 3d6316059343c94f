// The facts about one conflict: its slice, the places that could be to blame, and how each fares when it is
// cut loose or left out.
#pragma once

#include "infer/errors/search/replay.hpp"

namespace mgu::infer::errors {

// A type, as coarsely as the ranking and the repairs see it.
enum class Shape : std::uint8_t {
  Open,
  Int,
  Float,
  Bool,
  Char,
  String,
  Unit,
  List,
  Array,
  Tuple,
  Function,
  Ref,
  Record,
  Variant,
  Format,
  Other,
};

Shape shape_of(World& world, Type type);

struct Suspect {
  SiteId site = no_site;
  int conflicts_with_hole = 0;  // when anything of any type stands in its place
  int conflicts_apart = 0;      // when it keeps its inside, but need not fit its context

  // The type that it has against the type that is needed. If they agree, any fault is inside it.
  Shape has = Shape::Open;
  Shape needs = Shape::Open;
  std::size_t has_arity = 0;
  std::size_t needs_arity = 0;
  bool misfits = false;
  bool is_masked = false;  // another conflict hides this one, so the types are those of the slice alone
  Shape has_part = Shape::Open;
  Shape needs_part = Shape::Open;
  std::size_t difference_depth = 0;
  bool is_infinite = false;
  Shape result = Shape::Open;  // after all its arguments; if open, it may take more than it shows

  std::size_t unused_names = 0;  // in scope, and never used
  std::size_t unused_names_that_fit = 0;
};

struct Evidence {
  Replay& replay;
  std::size_t failed;              // the first constraint that fails
  std::vector<std::size_t> slice;  // empty if it was too costly to find
  const Outline& outline = replay.outline;
  SiteId failed_site = outline.site_of(failed);
  int conflicts = 0;
  std::vector<SiteId> slice_sites{};
  std::vector<SiteId> unused_binders{};
  std::vector<Suspect> suspects{};  // in the order of their sites

  [[nodiscard]] const Suspect* find(SiteId site) const;
  // The function that the site applies, if that is a suspect.
  [[nodiscard]] const Suspect* callee_of(SiteId site) const;
  // Whether the suspect is a format, such as `printf` takes, that fails the arguments after it.
  [[nodiscard]] bool is_wrong_format(const Suspect& suspect) const;
  // Whether the suspect is applied to more arguments than its type allows.
  [[nodiscard]] bool is_overapplied(const Suspect& suspect) const;
  // Leaves the suspect's two types in the store.
  void solve_apart(const Suspect& suspect, Sides sides, std::vector<Constraint>* held = nullptr) const;
};

Evidence gather_evidence(Replay& replay, std::size_t failed, std::vector<std::size_t> slice);

}  // namespace mgu::infer::errors
