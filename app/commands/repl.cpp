// `mgu repl`: the type of each phrase as it is typed.
#include <unistd.h>

#include "app/commands/commands.hpp"
#include "app/repl/repl.hpp"
#include "lang/text/stack.hpp"

namespace mgu::app {
namespace {

Status run_repl(const ProgramOptions& program, const Common& common) {
  infer::Options options = program.settled(common, std::nullopt);
  options.toplevel = true;
  Repl repl(std::move(options), common);
  if (isatty(STDIN_FILENO) == 0 || isatty(STDOUT_FILENO) == 0) {
    Status status = Status::Yes;
    // One stack for all the phrases, since making it costs more than checking a short one.
    lang::on_large_stack([&] { status = repl.run(*piped_lines(), false); });
    return status;
  }

  print("mgu " MGU_VERSION ". Type an expression to see its type, or :help.\n");
  // Mistakes that were seen and corrected are no failure of the session.
  repl.run(*terminal_lines([&](std::string_view line) { return repl.complete(line); }), true);
  return Status::Yes;
}

}  // namespace

Command repl_command() {
  auto program = std::make_shared<ProgramOptions>();
  return {"repl", "Print the type of each phrase as it is typed", "mgu repl --style greek",
          program->describe(), [program](const Common& common) { return run_repl(*program, common); }};
}

}  // namespace mgu::app
