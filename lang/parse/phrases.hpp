// Reading a file that may have mistakes. A broken item becomes an Error node, inside a module too.
#pragma once

#include <cstdint>
#include <memory>

#include "lang/parse/parse.hpp"

namespace mgu::lang {

class ParseState;

// Gives a file's items one at a time, so that its whole tree is never in memory. It is quickest when it is
// used within `on_large_stack`.
class PhraseReader {
 public:
  // `entry` is Implementation or Interface. `offset` is where an item starts.
  PhraseReader(SourcePtr source, Names& names, Dialect dialect, Entry entry, std::uint32_t offset = 0);
  PhraseReader(const PhraseReader&) = delete;
  PhraseReader& operator=(const PhraseReader&) = delete;
  ~PhraseReader();

  // Replaces `phrase`, and uses its memory again. The root is a Structure or a Signature of one item, and the
  // diagnostics are that item's. False when no item is left.
  bool next(Parsed& phrase);

 private:
  friend Parsed parse_recovering(SourcePtr source, Names& names, Dialect dialect, Entry entry);

  bool read_into_root();

  SourcePtr source_;
  Entry entry_;
  Parsed result_;
  std::unique_ptr<ParseState> state_;
  bool is_first_ = true;
  bool has_warned_ = false;
};

// All the items in one tree, which always has a root.
Parsed parse_recovering(SourcePtr source, Names& names, Dialect dialect, Entry entry);

}  // namespace mgu::lang
