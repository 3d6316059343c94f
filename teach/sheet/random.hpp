// Random choices that are the same on every platform: SplitMix64, and fixed-width arithmetic alone.
//
// C++ leaves the order of a call's arguments open, so never draw in two arguments of one call.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>
#include <utility>
#include <vector>

namespace mgu::teach {

class Random {
 public:
  // Each name starts a stream of its own.
  Random(std::uint64_t seed, std::string_view name) : state_(seed) {
    for (const char byte : name) state_ = next() ^ static_cast<unsigned char>(byte);
  }

  // From `low` to `high`, both included.
  int between(int low, int high) {
    return low + static_cast<int>(next() % static_cast<std::uint64_t>(high - low + 1));
  }
  bool percent(int chance) { return between(1, 100) <= chance; }
  std::size_t index(std::size_t count) { return static_cast<std::size_t>(next() % count); }

  template <class Item>
  Item pick(std::initializer_list<Item> items) {
    return items.begin()[index(items.size())];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t count = items.size(); count > 1; --count)
      std::swap(items[count - 1], items[index(count)]);
  }

 private:
  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31U);
  }

  std::uint64_t state_;
};

}  // namespace mgu::teach
