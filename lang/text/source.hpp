// Source text, decoded once, and places in it.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace mgu::lang {

// Byte offsets into a source's text, the end excluded.
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] bool contains(Span inner) const { return begin <= inner.begin && inner.end <= end; }
  friend bool operator==(Span, Span) = default;
};

// From 1, with columns in code points.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

class Source {
 public:
  // `bytes` are as they were saved. The text is valid UTF-8 with \n for each line end.
  Source(std::string name, std::string bytes);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::string_view text(Span span) const {
    return text().substr(span.begin, span.end - span.begin);
  }
  [[nodiscard]] Position position(std::uint32_t offset) const;
  // Saved as Latin-1 or Windows-1252, so that OCaml sees an accented letter as one character.
  [[nodiscard]] bool single_byte() const { return single_byte_; }

 private:
  std::string name_;
  std::string text_;
  bool single_byte_ = false;
  // The positions of evenly spaced offsets, worked out when the first one is asked for.
  mutable std::vector<Position> milestones_;
  mutable std::once_flag surveyed_;
};

using SourcePtr = std::shared_ptr<const Source>;

inline constexpr std::size_t max_file_size = std::size_t{64} << 20U;

// The bytes of a file, or of standard input for "-". Throws a `Refusal` of kind Io or Limit.
std::string read_file(const std::string& path);

}  // namespace mgu::lang
