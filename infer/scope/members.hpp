// The members of a module by name, with the constructors and fields that its types bring along.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "infer/scope/item.hpp"

namespace mgu::infer {

// An item, and the place of the older one of its name that it hides.
struct NamedItem {
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  Item item;
  std::uint32_t hides;
};

class Members {
 public:
  void add(const Item& item) {
    const auto place = newest_.try_emplace(key_of(item.sort, item.name), NamedItem::none).first;
    entries_.push_back({item, place->second});
    place->second = static_cast<std::uint32_t>(entries_.size() - 1);
  }

  // The newest item of that name that `accept` takes, hidden ones included.
  template <class Accept>
  [[nodiscard]] const Item* find_if(Sort sort, Name name, Accept accept) const {
    const auto found = newest_.find(key_of(sort, name));
    if (found == newest_.end()) return nullptr;
    for (std::uint32_t index = found->second; index != NamedItem::none; index = entries_[index].hides) {
      if (accept(entries_[index].item)) return &entries_[index].item;
    }
    return nullptr;
  }
  [[nodiscard]] const Item* find(Sort sort, Name name) const {
    return find_if(sort, name, [](const Item&) { return true; });
  }

  // Oldest first.
  [[nodiscard]] std::span<const NamedItem> all() const { return entries_; }

 private:
  std::vector<NamedItem> entries_;
  std::unordered_map<std::size_t, std::uint32_t> newest_;
};

}  // namespace mgu::infer
