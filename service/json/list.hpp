// A JSON list from a vector.
#pragma once

#include <nlohmann/json.hpp>
#include <vector>

namespace mgu::service {

template <class Item, class Convert>
nlohmann::ordered_json list_of(const std::vector<Item>& items, Convert convert) {
  nlohmann::ordered_json list = nlohmann::ordered_json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

}  // namespace mgu::service
