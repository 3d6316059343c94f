// The commands of `mgu`.
#pragma once

#include <vector>

#include "app/cli/command.hpp"

namespace mgu::app {

// Programs.
Command check_command();
Command type_command();
Command repl_command();
Command lsp_command();

// Terms.
Command unify_command();
Command rename_command();
Command match_command();
Command generalize_command();
Command compose_command();

// Teaching.
Command explain_command();
Command derive_command();
Command exercise_command();
Command grade_command();
Command bundle_command();

// About mgu.
Command manual_command();

// Every command, in the order of the help.
std::vector<Command> commands();

}  // namespace mgu::app
