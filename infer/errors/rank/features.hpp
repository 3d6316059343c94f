// What the ranking knows of a suspect: small numbers, none of which depends on a name that the author chose.
//
// scripts/ranking/fit.py reads the enumerations here. A feature whose comment starts with the name of one in
// brackets holds a value of it, and any other holds a count, or 1 for yes. Fit again after any change.
#pragma once

#include <array>

#include "infer/errors/rank/form.hpp"

namespace mgu::infer {

enum class Feature : std::uint8_t {
  // Its form and its place.
  Form,             // [Form]
  ParentForm,       // [Form]
  GrandparentForm,  // [Form]
  FirstPartForm,    // [Form]
  LastPartForm,     // [Form]
  PreviousForm,     // [Form] of the sibling before it
  NextForm,         // [Form]
  Part,             // [Part]
  ParentPart,       // [Part]
  ResultPart,       // [Part] of the outermost expression whose value it is
  Position,         // among its siblings
  SiblingsAfter,    //
  Parts,            //
  Size,             // in doublings
  ParentSize,       //
  Depth,            //
  FunctionDepth,    //
  IsName,           //
  IsLiteral,        //
  IsCall,           //
  IsPlaceholder,    // 0, "", [] and the like

  // Its share in the conflict.
  InSlice,             //
  ParentInSlice,       //
  SliceSize,           //
  SliceInside,         // the places of the slice that are in it
  SliceOutside,        //
  SliceInParent,       // and not in it
  SliceBefore,         //
  SliceAfter,          //
  IsFailure,           // solving failed here
  HoldsFailure,        //
  StepsToFailure,      // through the tree
  FailureForm,         // [Form]
  FailurePart,         // [Part]
  Conflicts,           // in the whole definition
  ConflictsWithHole,   //
  ConflictsApart,      //
  ConflictsEnded,      // by a hole
  ConflictsAboveBest,  // left by a hole here, beyond those left by the best hole at a leaf
  ParentEndsMore,      //
  EndsMoreThanBest,    //
  PartsThatEndAsMany,  //
  PatternEndsAsMany,   //
  PatternMisfits,      //
  Rivals,              // leaves whose holes do as well
  MisfitsInside,       //
  MisfitSiblings,      //

  // The type it has against the type it needs.
  Misfits,               //
  IsMasked,              //
  Has,                   // [Shape]
  Needs,                 // [Shape]
  HasPart,               // [Shape] where they differ
  NeedsPart,             // [Shape]
  MismatchDepth,         //
  IsInfinite,            //
  HasArity,              //
  NeedsArity,            //
  ExtraArguments,        // of a call
  MissingArguments,      //
  ParentMisfits,         //
  ParentHas,             // [Shape]
  ParentNeeds,           // [Shape]
  ParentMismatchDepth,   //
  ParentExtraArguments,  //
  CalleeMisfits,         //
  ShallowRivals,         // suspects whose types differ at the top

  // Repairs that work.
  Fix,             // [Repair]
  ParentFix,       // [Repair]
  PartFix,         // [Repair]
  SiblingFix,      // [Repair]
  BestFix,         // [Repair] of any suspect
  IsFixable,       //
  FixesElsewhere,  //

  // Names.
  Uses,                 // of the name that it is, or that it defines
  UsesInSlice,          //
  EarlierUses,          //
  BinderPosition,       // among the parameters, or in its pattern
  BinderSiblingsAfter,  //
  BinderDistance,       // in functions
  UseForm,              // [Form] around the use, in the slice, of the name whose value it is
  UsePosition,          //
  UnusedNames,          //
  UnusedNamesThatFit,   //
  UnusedInside,         // names that it binds and never uses
  AllUnused,            // in the whole definition

  // The function that it is in, and the other suspects.
  FunctionSize,          // in doublings
  SliceInFunction,       //
  SliceOutsideFunction,  //
  UnusedInFunction,      //
  RivalsBefore,          // misfit expressions whose holes do as well
  RivalsAfter,           //
  DeeperThanBest,        // such rivals whose mismatch is shallower
  LiteralRivals,         //
  NamesInside,           // uses of local names
};
inline constexpr std::size_t feature_count = static_cast<std::size_t>(Feature::NamesInside) + 1;

class Features {
 public:
  static constexpr std::size_t largest = 39;

  [[nodiscard]] std::uint8_t operator[](Feature feature) const {
    return values_[static_cast<std::size_t>(feature)];
  }
  template <class Value>
  void set(Feature feature, Value value) {
    values_[static_cast<std::size_t>(feature)] =
        static_cast<std::uint8_t>(std::min(static_cast<std::size_t>(value), largest));
  }

 private:
  std::array<std::uint8_t, feature_count> values_{};
};

Features features_of(const Inquiry& inquiry, const Suspect& suspect);

}  // namespace mgu::infer
