// The protocol's positions, and the byte offsets that they stand for.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace mgu::service::lsp {

// The unit that a position counts along a line.
enum class Encoding : std::uint8_t { Utf8, Utf16, Utf32 };

// Both from 0.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t character = 0;

  friend bool operator==(Position, Position) = default;
};

struct Range {
  Position start;
  Position end;
};

// The lines of a UTF-8 text, which must outlive this. A line ends with \n, \r\n or \r.
class LineIndex {
 public:
  // `hidden` is what the editor has before the text on its first line: a byte-order mark, or nothing.
  LineIndex(std::string_view text, Encoding encoding, std::string_view hidden = "");

  [[nodiscard]] Position position(std::uint32_t offset) const;
  // A position past the end of its line, or of the text, means that end. One inside a character means its
  // start.
  [[nodiscard]] std::uint32_t offset(Position position) const;

 private:
  [[nodiscard]] std::uint32_t width(std::string_view text) const;

  std::string_view text_;
  Encoding encoding_;
  std::uint32_t hidden_width_;
  std::vector<std::uint32_t> starts_{0};
};

}  // namespace mgu::service::lsp
