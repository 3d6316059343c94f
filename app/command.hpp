// A command of `mgu`, described as data. The parser of the command line, the help, the man page and the
// shell completion all read these descriptions.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace mgu::app {

enum class Status : std::uint8_t { Yes = 0, No = 1, CannotJudge = 2 };

// The options that every command takes.
struct Common {
  bool json = false;
  bool quiet = false;
  bool ascii = false;
  bool color = false;  // for standard error, after --color, NO_COLOR and a look at the terminal
};

struct Option {
  std::string names;  // "--style", "-j,--jobs", or a capitalised "FILE" for the operands
  std::string value_name;
  std::string help;
  // Where the value goes. A bool is a flag, and a vector may be given many times.
  std::variant<bool*, std::string*, std::optional<std::string>*, std::uint64_t*, std::vector<std::string>*>
      target;
  std::vector<std::string> choices{};
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Option> options;
  // Owns what the options point to.
  std::function<Status(const Common&)> run;
};

// Bad usage or unreadable input. It is printed as `mgu: error: ...`, and the status is 2.
struct UsageError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Standard output, buffered.
void print(std::string_view text);
// Standard error, after what was printed so far.
void print_error(std::string_view text);

}  // namespace mgu::app
