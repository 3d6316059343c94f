#include "lang/parse/read_ahead.hpp"

#include <system_error>
#include <utility>

#include "lang/text/stack.hpp"

namespace mgu::lang {

bool ReadAhead::is_worthwhile(const Source& source) {
  constexpr std::size_t least_bytes = 200'000;
  return source.text().size() >= least_bytes && room_for_threads() > 1 &&
         std::thread::hardware_concurrency() > 1;
}

ReadAhead::ReadAhead(SourcePtr source, Names& names, Dialect dialect, Entry entry)
    : names_(names), reader_(std::move(source), own_names_, dialect, entry) {
  try {
    parser_ = std::thread([this] { on_large_stack([this] { keep_reading(); }); });
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): `next` then does the reading itself
  }
}

ReadAhead::~ReadAhead() {
  {
    const std::lock_guard lock(mutex_);
    is_stopped_ = true;
  }
  changed_.notify_one();
  if (parser_.joinable()) parser_.join();
}

void ReadAhead::next(PhraseBatch& batch) {
  if (!parser_.joinable()) read_one();
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return taken_ < read_; });
  Slot& slot = slots_[taken_ % slots_.size()];
  if (slot.failure) std::rethrow_exception(slot.failure);
  names_.adopt(slot.new_names, translations_);
  std::swap(batch, slot.batch);
  batch.tree.translate_names(translations_);
  if (read_ - ++taken_ == slots_.size() / 2) changed_.notify_one();
}

// Waking a thread is slow, so once the ring is full this one sleeps until half of it is free.
void ReadAhead::keep_reading() {
  while (read_one()) {
    std::unique_lock lock(mutex_);
    if (read_ - taken_ == slots_.size())
      changed_.wait(lock, [this] { return is_stopped_ || read_ - taken_ <= slots_.size() / 2; });
    if (is_stopped_) return;
  }
}

// Says whether there is more.
bool ReadAhead::read_one() {
  Slot& slot = slots_[read_ % slots_.size()];
  try {
    reader_.next(slot.batch);
    const auto new_names = own_names_.entries().subspan(std::exchange(names_sent_, own_names_.size()));
    slot.new_names.assign(new_names.begin(), new_names.end());
  } catch (...) {
    slot.failure = std::current_exception();
  }
  const std::lock_guard lock(mutex_);
  ++read_;
  changed_.notify_one();
  return !slot.failure && !slot.batch.is_last;
}

}  // namespace mgu::lang
