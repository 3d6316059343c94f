// Breaks text over lines by nested boxes, so that types wrap where `ocamlc` wraps them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mgu::infer {

class Layout {
 public:
  enum class Box : std::uint8_t {
    Packing,    // a break starts a new line only where that is needed
    AllOrNone,  // unless the box fits on the line, each of its breaks starts a new one
  };

  void text(std::string_view text);
  void open(int indent, Box box = Box::Packing) { add(Token::Kind::Open, box, 0, indent); }
  void close() { add(Token::Kind::Close, Box::Packing, 0, 0); }
  // That many blanks, or a new line indented `offset` more than the box asks.
  void space(int blanks = 1, int offset = 0);

  [[nodiscard]] std::size_t length() const { return flat_.size(); }

  void clear();
  // Appends what was written to `out`.
  void flush(std::string& out, int margin);

 private:
  struct Token {
    enum class Kind : std::uint8_t { Open, Close, Break };
    Kind kind;
    Box box;
    std::int16_t blanks;
    std::int16_t offset;
    std::uint32_t byte;
    int column;  // where it would stand if everything were on one line
    int width;   // of the box, or of the text from this break to the next one in its box
  };

  void add(Token::Kind kind, Box box, int blanks, int offset) {
    tokens_.push_back({kind, box, static_cast<std::int16_t>(blanks), static_cast<std::int16_t>(offset),
                       static_cast<std::uint32_t>(flat_.size()), columns_, 0});
  }
  void measure();
  void break_lines(std::string& out, int margin);

  std::string flat_;
  int columns_ = 0;
  std::vector<Token> tokens_;
};

}  // namespace mgu::infer
