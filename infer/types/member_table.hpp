// All the constructors, or all the fields, that have been declared: by number, and by their type and name.
//
// The index is two flat arrays of numbers. A standard map would scatter a node for each member over the heap,
// and a file with many types would then spend a third of its time waiting for memory.
#pragma once

#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <vector>

#include "lang/text/names.hpp"
#include "unify/store.hpp"

namespace mgu::infer {

template <class Id, class Member>
class MemberTable {
 public:
  [[nodiscard]] std::size_t size() const { return members_.size(); }
  // The reference lasts as long as the member.
  const Member& operator[](Id id) const { return members_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] const Member& back() const { return members_.back(); }

  // The newest of that name in that type.
  [[nodiscard]] std::optional<Id> find(unify::Symbol owner, lang::Name name) const {
    for (std::uint32_t index = newest_[bucket(owner, name)]; index != none; index = older_[index]) {
      if (members_[index].owner == owner && members_[index].name == name) return Id{index};
    }
    return std::nullopt;
  }

  Id push_back(const Member& member) {
    if (size() == newest_.size()) {
      newest_.assign(4 * size() + 1, none);
      older_.clear();
      for (const Member& known : members_) link(known);
    }
    link(members_.emplace_back(member));
    return Id{static_cast<std::uint32_t>(size() - 1)};
  }

  void pop_back() {
    newest_[bucket(back().owner, back().name)] = older_.back();
    older_.pop_back();
    members_.pop_back();
  }

 private:
  static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

  // Members that are declared together get buckets that are near each other.
  [[nodiscard]] std::size_t bucket(unify::Symbol owner, lang::Name name) const {
    return (37 * static_cast<std::size_t>(owner) + static_cast<std::size_t>(name)) % newest_.size();
  }
  void link(const Member& member) {
    std::uint32_t& newest = newest_[bucket(member.owner, member.name)];
    older_.push_back(newest);
    newest = static_cast<std::uint32_t>(older_.size() - 1);
  }

  std::deque<Member> members_;
  std::vector<std::uint32_t> newest_ = std::vector<std::uint32_t>(61, none);  // of each bucket
  std::vector<std::uint32_t> older_;  // for each member, the one before it in its bucket
};

}  // namespace mgu::infer
