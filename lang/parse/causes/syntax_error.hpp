// Words for tokens that do not fit the grammar.
#pragma once

#include "lang/parse/parser.hpp"

namespace mgu::lang {

// Finds the likely cause, from the parser as it stood when it met a token that it could not use.
Diagnostic explain(Parser& parser, Wanted wanted);

}  // namespace mgu::lang
