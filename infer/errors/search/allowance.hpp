// What keeps a diagnosis from leaving a trace, and from running long.
#pragma once

#include <algorithm>

#include "unify/store.hpp"

namespace mgu::infer::errors {

using unify::Tentative;

// Work is counted in constraints. Each stage of a diagnosis gets an allowance, and stops when it is spent.
class Allowance {
 public:
  void begin_stage(std::size_t constraints) {
    allowed_ = spent_ + std::min<std::size_t>(40'000 + 150 * constraints, 1'200'000);
  }
  void spend(std::size_t work) { spent_ += work; }
  [[nodiscard]] bool remains() const { return spent_ < allowed_; }
  [[nodiscard]] std::size_t spent() const { return spent_; }

 private:
  std::size_t spent_ = 0;
  std::size_t allowed_ = 0;
};

}  // namespace mgu::infer::errors
