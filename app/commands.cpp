#include "app/commands.hpp"

namespace mgu::app {

std::vector<Command> commands() {
  return {
      // Programs.

      // Terms.

      // Teaching.
  };
}

}  // namespace mgu::app
