// A small change to the text, which undoes a slip that beginners make, and which has been checked.
#pragma once

#include "infer/errors/search/outline.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::infer::errors {

// Roughly, the least likely to work by chance come first.
enum class Slip : std::uint8_t {
  None,

  // These have hardly another explanation.
  RunOnLine,         // a line that is read as more arguments
  InnerMatch,        // a case that falls to the wrong `match`
  MissingRec,        //
  AnnotationPlace,   // `int ref list`, or a type on the result for one on the parameter
  HiddenField,       //
  WeakType,          // `let f = g x` for `let f y = g x y`
  Label,             // `f 1` for `f ~n:1`
  ListSeparator,     // `[1, 2]`
  Index,             // `a[0]`
  NegativeArgument,  // `f -1`
  Assignment,        // `=` for `:=`

  MissingBang,     //
  MissingUnit,     //
  MissingRef,      //
  Format,          // `%d` for `%f`
  NumberOperator,  // `+` for `+.`
  Calculation,     // the same throughout
  NumberLiteral,   // `1` for `1.`
  Quotes,          // 'a' for "a"
  Operator,        // `::` for `@`
  Regroup,         // `f g x` for `f (g x)`
  Retuple,         // `f (a, b)` for `f a b`, or back
  SwapArguments,   //

  MissingElse,      //
  MissingArgument,  //
  ExtraArgument,    //
  MissingOperator,  // `2 x`
  Parameters,       // swapped, or a tuple for several
  SwapItems,        //
  Function,         // `print_int` for `print_string`
  Constructor,      // `x` for `Some x`
  Conversion,       // `n` for `float_of_int n`
  Unwrap,           // `[l]` for `l`
  WrapInList,       //
  Projection,       // `p` for `p.x`
  Precedence,       // `a ^ b :: l` for `(a ^ b) :: l`
  Annotation,       // a wrong one
  Placeholder,      // `[]` for `0`
  Name,             // one local name for another
  Spelling,         //
};

inline bool is_telltale(Slip slip) { return slip != Slip::None && slip <= Slip::Assignment; }
inline bool is_specific(Slip slip) { return slip != Slip::None && slip <= Slip::SwapArguments; }
inline bool is_guess(Slip slip) { return slip >= Slip::Projection; }

// What is left to mend after an edit.
struct Outcome {
  std::vector<Span> faults;  // of the failing phrase; each was there before
  int later_faults = 0;      // in the phrases after it
  int faults_ended = 0;      // in both
};

struct Repair {
  Slip slip;
  SiteId site;
  lang::Fix fix;
  Outcome outcome;
  // The place to mark and what to say of it. Without a cause, a part of the site that does not fit is told
  // of.
  std::optional<Span> mark{};
  std::string cause{};
  bool has_hole = false;  // it shows that something is missing, but not what
  bool uses_idle_name = false;
  bool is_thorough = true;  // no other small change would end more faults
};

}  // namespace mgu::infer::errors
