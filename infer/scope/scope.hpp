// The names in force at a place in a program: a stack of items, with an index by name.
#pragma once

#include <vector>

#include "infer/scope/item.hpp"

namespace mgu::infer {

class Scope {
 public:
  using Mark = std::uint32_t;

  void bind(const Item& item) {
    const std::size_t key = key_of(item.sort, item.name);
    if (key >= newest_.size()) newest_.resize(2 * key + sort_count, none);
    entries_.push_back({item, newest_[key]});
    newest_[key] = mark() - 1;
  }

  // The pointer lasts until the next `bind`.
  [[nodiscard]] const Item* find(Sort sort, Name name) const {
    const Mark index = newest(sort, name);
    return index == none ? nullptr : &entries_[index].item;
  }

  // The newest item of that name that `accept` takes, hidden ones included.
  template <class Accept>
  [[nodiscard]] const Item* find_if(Sort sort, Name name, Accept accept) const {
    for (Mark index = newest(sort, name); index != none; index = entries_[index].hides) {
      if (accept(entries_[index].item)) return &entries_[index].item;
    }
    return nullptr;
  }

  [[nodiscard]] bool bound_since(Mark mark, Sort sort, Name name) const {
    const Mark index = newest(sort, name);
    return index != none && index >= mark;
  }

  // Calls `visit` with each item that is not hidden, newest first.
  template <class Visit>
  void for_each_visible(Visit visit) const {
    for (Mark index = mark(); index-- > 0;) {
      const Item& item = entries_[index].item;
      if (newest(item.sort, item.name) == index) visit(item);
    }
  }

  [[nodiscard]] Mark mark() const { return static_cast<Mark>(entries_.size()); }

  // Forgets what was bound since the mark.
  void restore(Mark mark) {
    for (; entries_.size() > mark; entries_.pop_back()) {
      const Entry& entry = entries_.back();
      newest_[key_of(entry.item.sort, entry.item.name)] = entry.hides;
    }
  }

 private:
  static constexpr Mark none = std::numeric_limits<Mark>::max();

  struct Entry {
    Item item;
    Mark hides;
  };

  [[nodiscard]] Mark newest(Sort sort, Name name) const {
    const std::size_t key = key_of(sort, name);
    return key < newest_.size() ? newest_[key] : none;
  }

  std::vector<Entry> entries_;
  std::vector<Mark> newest_;
};

// The names bound while this object lives are local to it.
class LocalScope {
 public:
  explicit LocalScope(Scope& scope) : scope_(scope), mark_(scope.mark()) {}
  LocalScope(const LocalScope&) = delete;
  LocalScope& operator=(const LocalScope&) = delete;
  ~LocalScope() { scope_.restore(mark_); }

 private:
  Scope& scope_;
  Scope::Mark mark_;
};

}  // namespace mgu::infer
