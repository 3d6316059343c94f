#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>

#include "app/cli/command.hpp"
#include "app/repl/lines.hpp"
#include "lang/text/source.hpp"

namespace mgu::app {
namespace {

class PipedLines : public Lines {
 public:
  Line read(const char* /*prompt*/) override {
    if (next_ >= text_.size()) refill();
    if (text_.empty()) return {Line::Kind::EndOfInput};
    const std::size_t begin = next_;
    const std::size_t end = std::min(text_.find('\n', begin), text_.size());
    next_ = end + 1;
    return {Line::Kind::Text, text_.substr(begin, end - begin)};
  }

  bool has_more() override { return next_ < text_.size() || input_is_waiting(); }

 private:
  // Decodes whole lines. Zero bytes are a sign of UTF-16, which can only be decoded as a whole.
  void refill() {
    std::string bytes;
    std::array<char, 65536> block{};
    for (bool is_wide = false; is_wide || !bytes.ends_with('\n');) {
      const ssize_t count = ::read(STDIN_FILENO, block.data(), block.size());
      if (count < 0) throw UsageError(fmt::format("cannot read standard input: {}", std::strerror(errno)));
      if (count == 0) break;
      const std::string_view got(block.data(), static_cast<std::size_t>(count));
      is_wide = is_wide || got.find('\0') != std::string_view::npos;
      bytes += got;
      if (bytes.size() > lang::max_file_size) {
        throw UsageError(fmt::format("the input is past the limit of {} MB", lang::max_file_size >> 20U));
      }
    }
    text_ = lang::Source("<stdin>", std::move(bytes)).text();
    next_ = 0;
  }

  std::string text_;
  std::size_t next_ = 0;
};

}  // namespace

std::unique_ptr<Lines> piped_lines() { return std::make_unique<PipedLines>(); }

}  // namespace mgu::app
