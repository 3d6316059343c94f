// Which expressions are values, in the sense that evaluating them can create no mutable cell.
#pragma once

#include <unordered_map>

#include "lang/syntax/tree.hpp"

namespace mgu::infer {

class ValueRestriction {
 public:
  // `raises` are the applications of the library's `raise`.
  void start(const lang::Tree& tree, std::span<const lang::NodeId> raises);
  // The record has a mutable field. Only the solver knows, since the field's type may have chosen it.
  void note_allocation(lang::NodeId record) { facts_[record] = Fact::NotValue; }

  bool is_value(lang::NodeId expression);

 private:
  enum class Fact : std::uint8_t { Value, NotValue, Raise };

  bool judge(lang::NodeId expression);
  bool all_values(std::span<const lang::NodeId> expressions);

  const lang::Tree* tree_ = nullptr;
  std::unordered_map<lang::NodeId, Fact> facts_;
};

}  // namespace mgu::infer
