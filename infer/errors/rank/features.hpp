// What the ranking knows of a candidate: small numbers, none of which depends on a name that the author
// chose.
//
// scripts/ranking/fit.py reads the enumerations here. A feature whose comment starts with the name of one in
// brackets holds a value of it, and any other holds a count, or 1 for yes. Fit again after any change.
#pragma once

#include <array>

#include "infer/errors/rank/candidates.hpp"
#include "infer/errors/rank/form.hpp"

namespace mgu::infer::errors {

enum class Feature : std::uint8_t {
  // Its form and its place.
  Form,             // [Form]
  ParentForm,       // [Form]
  GrandparentForm,  // [Form]
  FirstPartForm,    // [Form]
  LastPartForm,     // [Form]
  PreviousForm,     // [Form] of the sibling before it
  NextForm,         // [Form]
  Role,             // [Role]
  ParentRole,       // [Role]
  ResultRole,       // [Role] of the outermost expression whose value it is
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
  IsPattern,        //
  IsLetBody,        // or the end of a sequence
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
  FailureRole,         // [Role]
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
  Misfits,                //
  IsMasked,               //
  Has,                    // [Shape]
  Needs,                  // [Shape]
  HasPart,                // [Shape] where they differ
  NeedsPart,              // [Shape]
  DifferenceDepth,        //
  IsInfinite,             //
  HasArity,               //
  NeedsArity,             //
  ExtraArguments,         // of a call
  MissingArguments,       //
  ParentMisfits,          //
  ParentHas,              // [Shape]
  ParentNeeds,            // [Shape]
  ParentDifferenceDepth,  //
  ParentExtraArguments,   //
  CalleeMisfits,          //
  ShallowRivals,          // suspects whose types differ at the top

  // Its own repair and its mark.
  Slip,                 // [Slip]
  Strength,             // of that slip, from 1 for a guess to 3 for a specific one
  IsThorough,           //
  FaultsLeft,           //
  LaterFaultsLeft,      //
  HasHole,              //
  UsesIdleName,         //
  EditCount,            //
  Alternatives,         // repairs of the same slip at the same site
  EarlierAlternatives,  //
  SameSlipElsewhere,    //
  CanLead,              //
  MarksPart,            // such as the operator
  MarkLines,            //

  // The strongest other repair.
  SiteStrength,      //
  ParentStrength,    //
  InsideStrength,    //
  SiblingStrength,   //
  BestStrength,      // of those that are thorough
  BestSlip,          // [Slip] of that one
  AsStrong,          // thorough repairs that are as strong as its own
  RepairsElsewhere,  //

  // The phrase that it is in.
  PhrasesBack,       // among those that are replayed
  EarlierPhrases,    //
  AgreeingUsers,     // other phrases that use an earlier one without a conflict
  DisagreeingUsers,  //
  SliceInPhrase,     //
  FailingHasName,    // the failing phrase is a definition, and not a statement or a test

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
  DeeperThanBest,        // such rivals whose difference is shallower
  LiteralRivals,         //
  NamesInside,           // uses of local names
};
inline constexpr std::size_t feature_count = static_cast<std::size_t>(Feature::NamesInside) + 1;

class Features {
 public:
  static constexpr std::size_t largest = 47;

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

Features features_of(const Lineup& lineup, const Candidate& candidate);

// Two parts of that, in context_features.cpp.
void add_repair_features(const Lineup& lineup, const Candidate& candidate, Features& features);
void add_phrase_features(const Lineup& lineup, const Candidate& candidate, Features& features);

}  // namespace mgu::infer::errors
