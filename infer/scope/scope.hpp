// The names in force at a place in a program: a stack of items, with an index by name.
//
// Opening a large module copies nothing. The module takes one place on the stack, and a search for a name
// that was bound below that place asks the module first.
#pragma once

#include <vector>

#include "base/buffer.hpp"
#include "infer/scope/members.hpp"

namespace mgu::infer {

class Scope {
 public:
  using Mark = std::uint32_t;

  [[gnu::always_inline]] void bind(const Item& item) {
    const std::size_t key = key_of(item.sort, item.name);
    if (key >= newest_.size()) newest_.resize(2 * key + sort_count, none);
    entries_.push_back({item, newest_[key]});
    newest_[key] = mark() - 1;
  }
  // `members` must stay as they are while they are open.
  void open(const Members& members) { push_opening(&members); }
  // An unknown module may have any name, so all that was bound before becomes unknown.
  void open_unknown() { push_opening(nullptr); }

  // The pointer lasts until the next `bind`.
  [[nodiscard]] const Item* find(Sort sort, Name name) const {
    const Mark index = newest(sort, name);
    if (!openings_.empty() && is_below(index, openings_.back())) return find_below_openings(sort, name);
    return index == none ? nullptr : &entries_[index].item;
  }

  // The newest item of that name that `accept` takes, hidden ones included. None is unknown.
  template <class Accept>
  [[nodiscard]] const Item* find_if(Sort sort, Name name, Accept accept) const {
    return search(sort, name, [&](const Item& item) { return !item.is_unknown && accept(item); });
  }

  [[nodiscard]] bool bound_since(Mark mark, Sort sort, Name name) const {
    const Mark index = newest(sort, name);
    return index != none && index >= mark;
  }

  // Calls `visit` with each item that no known one hides, newest first.
  template <class Visit>
  void for_each_visible(Visit visit) const {
    const auto visit_if_newest = [&](const Item& item) {
      if (item.name != lang::no_name &&
          search(item.sort, item.name, [](const Item&) { return true; }) == &item)
        visit(item);
    };
    auto opening = openings_.rbegin();
    for (Mark index = mark(); index-- > 0;) {
      visit_if_newest(entries_[index].item);
      if (opening == openings_.rend() || opening->place != index) continue;
      if (const Members* members = (opening++)->members) {
        for (const NamedItem& member : members->all()) visit_if_newest(member.item);
      }
    }
  }

  [[nodiscard]] Mark mark() const { return static_cast<Mark>(entries_.size()); }

  // Forgets what was bound or opened since the mark.
  void restore(Mark mark) {
    for (; entries_.size() > mark; entries_.pop_back()) {
      const NamedItem& entry = entries_.back();
      if (entry.item.sort == Sort::ModuleType && entry.item.name == lang::no_name) {
        pop_opening();
      } else {
        newest_[key_of(entry.item.sort, entry.item.name)] = entry.hides;
      }
    }
  }

 private:
  static constexpr Mark none = NamedItem::none;

  // Its place on the stack is held by a module type without a name.
  struct Opening {
    const Members* members;  // null for an unknown module
    Mark place;
  };

  [[nodiscard]] Mark newest(Sort sort, Name name) const {
    const std::size_t key = key_of(sort, name);
    return key < newest_.size() ? newest_[key] : none;
  }
  static bool is_below(Mark index, const Opening& opening) { return index == none || index < opening.place; }

  // Goes through the bound items and the open modules together, newest first.
  template <class Accept>
  [[nodiscard]] const Item* search(Sort sort, Name name, Accept accept) const {
    auto opening = openings_.rbegin();
    for (Mark index = newest(sort, name);; index = entries_[index].hides) {
      for (; opening != openings_.rend() && is_below(index, *opening); ++opening) {
        if (opening->members == nullptr) continue;
        if (const Item* member = opening->members->find_if(sort, name, accept)) return member;
      }
      if (index == none) return nullptr;
      if (accept(entries_[index].item)) return &entries_[index].item;
    }
  }

  [[nodiscard]] const Item* find_below_openings(Sort sort, Name name) const;
  void push_opening(const Members* members);
  void pop_opening();

  Buffer<NamedItem> entries_;
  std::vector<Mark> newest_;
  std::vector<Opening> openings_;  // by place; of a module that is open twice, only the later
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
