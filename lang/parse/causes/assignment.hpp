// `x <- 1`, which OCaml reads but can type only inside an object.
#pragma once

#include "lang/text/diagnostic.hpp"

namespace mgu::lang {

Diagnostic assigned_variable(const Source& source, Span variable, Span arrow);

}  // namespace mgu::lang
