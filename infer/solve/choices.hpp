// The constructors and fields that the solver chose for the nodes of one phrase.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "infer/types/types.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::infer {

class Choices {
 public:
  // Of a Construct, or of a List or a Cons of a type that gives `[]` or `::` a new meaning. None for the
  // usual lists, and for a constructor that is unknown.
  [[nodiscard]] std::optional<ConstructorId> constructor(lang::NodeId node) const {
    return find<ConstructorId>(node);
  }
  // Of a Field, a GetField or a SetField. None for a field that is unknown.
  [[nodiscard]] std::optional<FieldId> field(lang::NodeId node) const { return find<FieldId>(node); }

  void clear() { entries_.clear(); }
  template <class Id>
  void note(lang::NodeId node, Id id) {
    entries_.emplace_back(node, static_cast<std::uint32_t>(id));
    is_sorted_ = false;
  }

 private:
  using Entry = std::pair<lang::NodeId, std::uint32_t>;

  template <class Id>
  [[nodiscard]] std::optional<Id> find(lang::NodeId node) const {
    if (!std::exchange(is_sorted_, true)) std::sort(entries_.begin(), entries_.end());
    const auto found = std::lower_bound(entries_.begin(), entries_.end(), Entry{node, 0});
    if (found == entries_.end() || found->first != node) return std::nullopt;
    return Id{found->second};
  }

  // Sorted only when somebody asks.
  mutable std::vector<Entry> entries_;
  mutable bool is_sorted_ = true;
};

}  // namespace mgu::infer
