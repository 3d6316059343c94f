// What each problem of a sheet is to be like, before any is drawn.
#pragma once

#include "teach/sheet.hpp"
#include "teach/sheet/random_terms.hpp"

namespace mgu::teach {

enum class Outcome : std::uint8_t { Solvable, Clash, Occurs };

struct Slot {
  Kind kind;
  int size = 0;  // the nodes of a term, or the steps that solve equations
  TermShape::Outline outline = TermShape::Outline::Function;
  bool is_pure = false;      // of a term
  bool about_types = false;  // of equations
  Outcome outcome = Outcome::Solvable;
  Method method = Method::Plain;  // of a derivation
  int lines = 0;                  // of its key, give or take an eighth; 0 if the size settles that
};

// The seed alone decides the slots and how many of them fail, so a class's sheets are equally hard. The
// student's own stream decides which ones fail.
std::vector<Slot> plan_sheet(const SheetRequest& request, Random& own);

}  // namespace mgu::teach
