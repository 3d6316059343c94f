// Reading a file that may have mistakes. A broken item becomes an Error node, inside a module too.
#pragma once

#include <memory>
#include <vector>

#include "lang/parse/parse.hpp"

namespace mgu::lang {

class ParseState;

// Some items of a file that follow each other. Their nodes share one tree, in which each has a root of its
// own.
struct PhraseBatch {
  struct Phrase {
    NodeId root;  // a Structure or a Signature of one item; the last of a file has none
    std::vector<Diagnostic> diagnostics;
    bool ended_early;
  };

  Tree tree;
  std::vector<Phrase> phrases;
  bool is_last = false;
};

// Gives a file's items a few at a time, so that its whole tree is never in memory. It is quickest when it is
// used within `on_large_stack`.
class PhraseReader {
 public:
  // `entry` is Implementation or Interface.
  PhraseReader(SourcePtr source, Names& names, Dialect dialect, Entry entry);
  PhraseReader(const PhraseReader&) = delete;
  PhraseReader& operator=(const PhraseReader&) = delete;
  ~PhraseReader();

  // Replaces `batch`, and uses its memory again. Nothing follows the batch that is the last.
  void next(PhraseBatch& batch);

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
