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
  // Where the value goes. A bool is a flag, and a vector may be given many times. Operands fill
  // their options in order; the command itself says when one is missing.
  std::variant<bool*, std::string*, std::optional<std::string>*, std::uint64_t*, std::vector<std::string>*>
      target;
  std::vector<std::string> choices{};

  [[nodiscard]] bool is_operand() const { return !names.starts_with('-'); }
  [[nodiscard]] bool is_flag() const { return std::holds_alternative<bool*>(target); }
  [[nodiscard]] bool repeats() const { return std::holds_alternative<std::vector<std::string>*>(target); }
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

// Standard output cannot be written. Not a std::exception, so that it passes the handlers that let a
// command go on after one bad input.
struct OutputFailed {
  int error_number;
};

// Standard output, buffered.
void print(std::string_view text);
// Standard error, after what was printed so far.
void print_error(std::string_view text);
// Writes out what `print` has buffered.
void flush_output();

}  // namespace mgu::app
