#include "base/buffer.hpp"

#include <numeric>
#include <vector>

#include "tests/catch.hpp"

TEST_CASE("a buffer keeps its items as it grows, and a copy is its own") {
  std::vector<int> numbers(1000);
  std::iota(numbers.begin(), numbers.end(), 0);
  mgu::Buffer<int> buffer;
  buffer.push_back(-1);
  buffer.append(numbers);
  // An item of its own, at each size where the block moves.
  while (buffer.size() < 5000) buffer.push_back(buffer[1000]);

  mgu::Buffer<int> copy = buffer;
  buffer.truncate(1);
  buffer[0] = 7;
  CHECK(copy[0] == -1);
  CHECK(std::vector(copy.begin() + 1, copy.begin() + 1001) == numbers);
  CHECK(std::count(copy.begin(), copy.end(), 999) == 4000);

  buffer = std::move(copy);
  CHECK(buffer.size() == 5000);
}
