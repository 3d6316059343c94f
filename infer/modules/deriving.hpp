// The names that a preprocessor would define for [@@deriving ...]. mgu runs none, so they are all unknown.
#pragma once

#include <vector>

#include "infer/scope/item.hpp"

namespace mgu::infer {

struct Derived {
  std::vector<Item> values;
  bool may_be_more = false;  // a deriver is one whose names mgu cannot tell
};

Derived derived_by(const lang::Tree& tree, lang::NodeId type_item, lang::Names& names);

}  // namespace mgu::infer
