// The text of `--help`.
#pragma once

#include <string>
#include <vector>

#include "app/cli/command.hpp"

namespace mgu::app {

// Such as "-j, --jobs N", and "mgu check [OPTION...] FILE...".
std::string label_of(const Option& option);
std::string usage_of(const Command& command);

std::string program_help(const std::vector<Command>& commands, const std::vector<Option>& common);
std::string command_help(const Command& command, const std::vector<Option>& common);

}  // namespace mgu::app
