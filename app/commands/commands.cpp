#include "app/commands/commands.hpp"

namespace mgu::app {

std::vector<Command> commands() {
  return {// Programs.
          check_command(), type_command(), repl_command(), lsp_command(),

          // Terms.
          unify_command(), rename_command(), match_command(), generalize_command(), compose_command(),

          // Teaching.
          explain_command(), derive_command(), exercise_command(), grade_command(), bundle_command(),

          // About mgu.
          manual_command()};
}

}  // namespace mgu::app
