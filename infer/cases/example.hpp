// A missing value, written as a pattern.
#pragma once

#include <string>

#include "infer/cases/coverage.hpp"
#include "infer/scope/world.hpp"

namespace mgu::infer::cases {

std::string write_example(World& world, const Patterns& patterns, const Example& example);

}  // namespace mgu::infer::cases
