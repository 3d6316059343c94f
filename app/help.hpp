// The text of `--help`.
#pragma once

#include <string>
#include <vector>

#include "app/command.hpp"

namespace mgu::app {

std::string program_help(const std::vector<Command>& commands, const std::vector<Option>& common);
std::string command_help(const Command& command, const std::vector<Option>& common);

}  // namespace mgu::app
