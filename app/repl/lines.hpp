// Where the REPL's lines come from: a terminal with editing, or a pipe.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "service/editing/completion.hpp"

namespace mgu::app {

struct Line {
  enum class Kind : std::uint8_t { Text, Abandoned, EndOfInput };
  Kind kind = Kind::Text;
  std::string text{};  // without its end
};

class Lines {
 public:
  virtual ~Lines() = default;
  virtual Line read(const char* prompt) = 0;
  // Whether more input is there already, because it was piped or pasted.
  virtual bool has_more() = 0;
};

// Is given the line up to the cursor.
using Completer = std::function<service::Completion(std::string_view)>;

std::unique_ptr<Lines> piped_lines();
std::unique_ptr<Lines> terminal_lines(Completer complete);

// Whether reading standard input would not have to wait.
bool input_is_waiting();

}  // namespace mgu::app
