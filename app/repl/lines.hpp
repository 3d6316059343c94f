// Where the REPL's lines come from: a terminal with editing, or a pipe.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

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

struct Completion {
  std::size_t typed = 0;  // how many bytes of each word are there already
  std::vector<std::string> words{};
};
// Is given the line up to the cursor.
using Completer = std::function<Completion(std::string_view)>;

std::unique_ptr<Lines> piped_lines();
std::unique_ptr<Lines> terminal_lines(Completer complete);

// Whether reading standard input would not have to wait.
bool input_is_waiting();

}  // namespace mgu::app
