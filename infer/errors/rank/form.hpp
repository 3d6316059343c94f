// Kinds of expression and pattern, as coarsely as the ranking sees them.
#pragma once

#include "infer/errors/search/evidence.hpp"

namespace mgu::infer::errors {

enum class Form : std::uint8_t {
  None,
  Int,
  Float,
  Text,
  Constant,  // true, ()
  Nil,
  List,
  Cons,
  Construct,
  Record,
  Tuple,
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
  Read,   // !r, p.x, a.(i)
  Write,  // r := e, p.x <- e
  Lambda,
  Definition,  // the `x = e` of `let f x = e`
  Let,
  If,
  IfAlone,
  Match,
  Sequence,
  Annotated,
  Binder,
  Other,
};

// None for `no_site`.
Form form_of(const Evidence& evidence, SiteId site);

}  // namespace mgu::infer::errors
