// The commands of `mgu`.
#pragma once

#include <vector>

#include "app/command.hpp"

namespace mgu::app {

// Programs.

// Terms.

// Teaching.

// Every command, in the order of the help.
std::vector<Command> commands();

}  // namespace mgu::app
