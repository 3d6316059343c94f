// Says what is wrong with a definition that failed. Only such a definition pays for this.
#pragma once

#include "infer/modules/loader.hpp"

namespace mgu::infer {

// Adds at least one error to the loader's diagnostics, in the order of the source. The store stays as it was,
// and so does the environment, except that an earlier definition which is blamed is not believed again.
void diagnose(Loader& loader, Environment& environment, const lang::Tree& tree, lang::NodeId phrase);

}  // namespace mgu::infer
