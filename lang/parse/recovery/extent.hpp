// How far a broken item goes, judged by its tokens and their indentation.
#pragma once

#include <vector>

#include "lang/lex/lexer.hpp"

namespace mgu::lang {

struct Extent {
  std::vector<Token> tokens;  // at least one
  Token next;                 // the start of another item, the `end` of the module, or the end of the text
};

// The item starts with `first`, and the parser gave up at the offset `failure`, which may lie well past it.
Extent extent_of_item(const Source& source, Dialect dialect, Token first, std::uint32_t failure,
                      bool in_module);

// Whether an `in` belongs to this `let`. The answer is never yes for a definition in a text that parses.
bool has_own_in(const Source& source, Dialect dialect, Token let);

}  // namespace mgu::lang
