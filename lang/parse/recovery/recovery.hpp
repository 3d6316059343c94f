// Going on after a mistake. A broken item becomes an Error node, and reading starts again at the next item.
#pragma once

#include "lang/parse/state.hpp"

namespace mgu::lang {

inline constexpr std::size_t max_broken_items = 100;

// An item has been read. False if what follows shows that it was meant to go on.
bool ends_item(ParseState& in, const ItemStart& start, TokenKind closer);

// The item cannot go on with the current token. Reports that, and moves to the next item.
void recover(ParseState& in, const ItemStart& start, Wanted wanted);

// The item has been read, and may hold a form such as `x <- 1` that could never have a type.
void reject_misuse(ParseState& in, const ItemStart& start);

// The text stopped, so more of it might mend the error.
bool ended_early(const ParseState& in);

}  // namespace mgu::lang
