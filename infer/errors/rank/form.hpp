// Kinds of expression and the parts they play, as coarsely as the ranking sees them.
#pragma once

#include "infer/errors/search/inquiry.hpp"

namespace mgu::infer {

// A kind of expression. What the fitted programs lack, such as records, counts as the nearest kind they have.
enum class Form : std::uint8_t {
  None,
  Number,
  Text,
  Constant,  // true, ()
  Nil,
  List,
  Cons,
  Tuple,
  Construct,
  Parameter,
  PatternName,
  LocalName,
  OwnName,  // a recursive use
  GlobalName,
  LibraryName,
  Operator,
  JoinOperator,  // @ and ^
  Arithmetic,
  FloatArithmetic,
  Comparison,
  Join,
  LibraryCall,
  GlobalCall,
  LocalCall,
  OwnCall,
  ParameterCall,
  OtherCall,
  Lambda,
  Definition,  // the `x = e` of `let f x = e`
  Let,
  If,
  IfAlone,
  Match,
  Sequence,
  Pattern,
};

// A `Role`, as coarsely as the fitted programs tell them apart.
enum class Part : std::uint8_t {
  None,
  Definition,
  LetBody,
  FunctionBody,
  Callee,
  Argument,
  Condition,
  Then,
  Else,
  Scrutinee,
  CaseBody,
  TupleItem,
  Element,
  Head,
  Tail,
  Statement,
};

// Both are None for `no_site`.
Form form_of(const Inquiry& inquiry, SiteId site);
Part part_of(const Outline& outline, SiteId site);

}  // namespace mgu::infer
