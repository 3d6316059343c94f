// Words for tokens that do not fit the grammar.
#pragma once

#include "lang/parse/state.hpp"

namespace mgu::lang {

// The item, or the whole text, that holds an error. A fix is offered only if it makes this parse.
struct BrokenText {
  Span span;
  Entry entry = Entry::Implementation;
  bool may_be_expression = true;
  std::size_t height = 0;  // of the parser's stack where it began
};

// Finds the likely cause, from the parser as it stood when it met a token that it could not use.
Diagnostic explain(ParseState& state, Wanted wanted, const BrokenText& text);

// The text parses alone, but its `last` token draws in the item that starts with `next`.
Diagnostic explain_run_on(const ParseState& state, const BrokenText& text, Token last, Token next);

}  // namespace mgu::lang
