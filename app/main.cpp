#include <fmt/format.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <new>

#include "app/cli/command_line.hpp"
#include "app/commands/commands.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::app {
namespace {

Status run(std::span<char*> arguments) {
  try {
    const std::vector<std::string> words(arguments.begin(), arguments.end());
    return run_command_line(commands(), words);
  } catch (const std::bad_alloc&) {
    print_error("mgu: error: the limit on memory was reached\n");
  } catch (const std::exception& error) {
    print_error(fmt::format("mgu: error: {}\n", lang::printable(error.what())));
  }
  return Status::CannotJudge;
}

}  // namespace
}  // namespace mgu::app

int main(int argc, char** argv) {
  using mgu::app::Status;
  // A closed pipe then shows as a failed write, and the status stays one of the three that are promised.
  std::signal(SIGPIPE, SIG_IGN);
  try {
    const Status status = mgu::app::run({argv + (argc > 0 ? 1 : 0), argv + argc});
    mgu::app::flush_output();
    return static_cast<int>(status);
  } catch (const mgu::app::OutputFailed& failure) {
    // A reader such as `head` that has seen enough is no cause for a message.
    if (failure.error_number != EPIPE) {
      fmt::print(stderr, "mgu: error: cannot write the output: {}\n", std::strerror(failure.error_number));
    }
    return static_cast<int>(Status::CannotJudge);
  }
}
