// Says what is wrong with a definition that failed. Only such a definition pays for this.
#pragma once

#include "infer/modules/loader.hpp"

namespace mgu::infer {

// Adds at least one error to the loader's diagnostics, and leaves the environment and the store as they were.
void diagnose(Loader& loader, Environment& environment, lang::Tree& tree, lang::NodeId phrase);

}  // namespace mgu::infer
