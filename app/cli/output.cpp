// Standard output and standard error, as command.hpp declares them.
#include <cerrno>
#include <cstdio>

#include "app/cli/command.hpp"

namespace mgu::app {

void print(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), 1, text.size(), stdout) < text.size()) {
    throw OutputFailed{errno};
  }
}

void print_error(std::string_view text) {
  if (text.empty()) return;
  flush_output();
  std::fwrite(text.data(), 1, text.size(), stderr);
}

void flush_output() {
  if (std::fflush(stdout) != 0) throw OutputFailed{errno};
}

}  // namespace mgu::app
