// The facts about one conflict: its slice, the expressions that could be to blame, and how each fares on
// trial.
#pragma once

#include "infer/errors/search/outline.hpp"
#include "infer/errors/search/trials.hpp"

namespace mgu::infer {

// A type, as coarsely as the ranking sees it.
enum class Shape : std::uint8_t { Unknown, Int, Float, Bool, Text, Unit, List, Tuple, Function, Other };

// The most specific first.
enum class Repair : std::uint8_t {
  None,
  Telltale,      // a slip with hardly another explanation, such as `f -1`, or a missing `!` or `rec`
  Operator,      // `+.` for `+`, `@` for `::`
  Literal,       // `1.` for `1`
  Regroup,       // `f (g x)` for `f g x`
  Retuple,       // `f a b` for `f (a, b)`, or back
  AddElse,       //
  Swap,          //
  AddArgument,   //
  DropArgument,  //
  Unwrap,        // `e` for `[e]`
  Wrap,          // `[e]` for `e`
  Convert,       // `float_of_int e` for `e`
};

// A change that was tried, and that ends the conflict.
struct Fix {
  Repair repair = Repair::None;
  std::string hint{};

  // Whether it is unlikely to work by chance.
  [[nodiscard]] bool is_specific() const { return repair != Repair::None && repair <= Repair::Swap; }
};

struct Suspect {
  SiteId site = no_site;
  int conflicts_with_hole = 0;  // when anything of any type stands in its place
  int conflicts_apart = 0;      // when it keeps its inside, but need not fit its context

  // The type that it has against the type that is needed. If they agree, any fault is inside it.
  Shape has = Shape::Unknown;
  Shape needs = Shape::Unknown;
  std::size_t has_arity = 0;
  std::size_t needs_arity = 0;
  bool misfits = false;
  bool is_masked = false;  // another conflict hides this one, so the types are those of the slice alone
  Shape has_part = Shape::Unknown;
  Shape needs_part = Shape::Unknown;
  std::size_t mismatch_depth = 0;
  bool is_infinite = false;
  bool result_is_open = false;  // its type ends in a variable, so it may take more arguments than it shows

  std::size_t unused_names = 0;  // in scope, and never used
  std::size_t unused_names_that_fit = 0;
  Fix fix{};
};

struct Inquiry {
  Trials& trials;
  const Outline& outline;
  std::size_t failed;  // the first constraint that fails
  SiteId failed_site;
  int conflicts;
  std::vector<std::size_t> slice{};  // empty if it was too costly to find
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
};

Inquiry inquire(Trials& trials, const Outline& outline, std::size_t failed);

}  // namespace mgu::infer
