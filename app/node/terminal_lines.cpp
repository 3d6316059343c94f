// The REPL's terminal under Node, which has no libedit. The terminal's own line editing does the work.
#include "app/cli/command.hpp"
#include "app/repl/lines.hpp"

namespace mgu::app {
namespace {

class PromptedLines : public Lines {
 public:
  Line read(const char* prompt) override {
    print(prompt);
    flush_output();
    return lines_->read(prompt);
  }

  bool has_more() override { return lines_->has_more(); }

 private:
  std::unique_ptr<Lines> lines_ = piped_lines();
};

}  // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): the native one keeps it
std::unique_ptr<Lines> terminal_lines(Completer /*complete*/) { return std::make_unique<PromptedLines>(); }

// Node has no way to ask without reading.
bool input_is_waiting() { return false; }

}  // namespace mgu::app
