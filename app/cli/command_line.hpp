// From the words of a command line to a running command.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "app/cli/command.hpp"

namespace mgu::app {

// Runs the command that `words` names, or prints the help or the version. Throws `UsageError`.
Status run_command_line(const std::vector<Command>& commands, std::span<const std::string> words);

}  // namespace mgu::app
