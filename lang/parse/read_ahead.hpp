// Parses a long file on a second thread, a few batches ahead of the caller.
//
// The parser has a table of names of its own, so that neither thread locks one. A batch comes with the names
// that are new in it, and moves to the caller's table as it is handed over.
#pragma once

#include <array>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "lang/parse/phrases.hpp"

namespace mgu::lang {

class ReadAhead {
 public:
  // Whether the file is long enough to pay for a thread, and the machine has a core and the memory for one.
  static bool is_worthwhile(const Source& source);

  ReadAhead(SourcePtr source, Names& names, Dialect dialect, Entry entry);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;
  ~ReadAhead();

  // As PhraseReader::next.
  void next(PhraseBatch& batch);

 private:
  struct Slot {
    PhraseBatch batch;
    std::vector<Names::Entry> new_names;
    std::exception_ptr failure;
  };

  void keep_reading();
  bool read_one();

  // The caller's.
  Names& names_;
  std::vector<Name> translations_;  // from `own_names_` to `names_`

  // The parser's.
  Names own_names_;
  std::size_t names_sent_ = 0;
  PhraseReader reader_;

  // A ring, in which the slots from `taken_` up to `read_` are the caller's.
  std::array<Slot, 8> slots_;
  std::size_t read_ = 0;
  std::size_t taken_ = 0;
  bool is_stopped_ = false;
  std::mutex mutex_;  // for those three
  std::condition_variable changed_;
  std::thread parser_;
};

}  // namespace mgu::lang
