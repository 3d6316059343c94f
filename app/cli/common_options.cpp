#include "app/cli/common_options.hpp"

#include <unistd.h>

#include <cstdlib>

namespace mgu::app {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool terminal_wants_color() {
  return environment("NO_COLOR").empty() && environment("TERM") != "dumb" && isatty(STDERR_FILENO) != 0;
}

}  // namespace

std::vector<Option> CommonOptions::describe() {
  return {
      {"--json", "", "Print JSON, for other programs to read", &common.json},
      {"--quiet", "", "Give the exit status and the diagnostics alone", &common.quiet},
      {"--ascii", "", "Draw with ASCII characters only", &common.ascii},
      {"--color", "WHEN", "Colour the diagnostics; auto heeds NO_COLOR", &color, {"auto", "always", "never"}},
      {"-h,--help", "", "Show this help", &help},
      {"--version", "", "Show the version", &version},
  };
}

Common CommonOptions::settled() const {
  Common result = common;
  result.color = color == "always" || (color == "auto" && terminal_wants_color());
  return result;
}

}  // namespace mgu::app
