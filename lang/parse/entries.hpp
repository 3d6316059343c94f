// The ways into the grammar, which is compiled only in entries.cpp.
#pragma once

#include "lang/parse/state.hpp"

namespace mgu::lang {

// Reads all that is left, and gives its root. Throws UnexpectedToken or a Refusal.
NodeId read_text(ParseState& in, Entry entry);

// Reads the next item of a file into the Structure or Signature that is open. False if there is none.
bool read_item(ParseState& in, bool is_first);

// The kind of a file's root.
constexpr Kind root_kind(Entry file) { return file == Entry::Interface ? Kind::Signature : Kind::Structure; }

}  // namespace mgu::lang
