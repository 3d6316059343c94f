// The types that were inferred for `let`-bound names, to be shown among the text.
#pragma once

#include <string>
#include <vector>

#include "service/editing/buffer.hpp"

namespace mgu::service {

struct TypeHint {
  std::string name;
  lang::Span name_span;
  std::string type;
  // Right after the name. A type there would part a function from its parameters, so then it is the line's
  // end.
  std::uint32_t offset;
  bool is_local;
};

// Those within the span, in order. There are none for a name that is annotated, or whose type is in doubt.
std::vector<TypeHint> type_hints(const Buffer& buffer, lang::Span span);

}  // namespace mgu::service
