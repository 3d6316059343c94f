// Where tokens stand on their lines. Layout never decides what a text means, only what a broken one meant.
#pragma once

#include <cstdint>

#include "lang/lex/token.hpp"

namespace mgu::lang {

// Only blanks stand before the token on its line.
bool starts_line(const Source& source, Token token);

// From 0, with a tab stop at every eighth column.
std::uint32_t column_of(const Source& source, Token token);

// The column of the first character of the token's line that is not a blank.
std::uint32_t indentation_of(const Source& source, Token token);

}  // namespace mgu::lang
