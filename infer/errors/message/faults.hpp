// Words for what the solver finds wrong, other than two types that differ.
#pragma once

#include "infer/scope/world.hpp"
#include "infer/solve/conflict.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

// The types of the fault must still be in the store.
lang::Diagnostic describe_fault(const Fault& fault, World& world, const lang::Tree& tree);

}  // namespace mgu::infer
