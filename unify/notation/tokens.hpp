// The tokens of the three notations, and the kinds of name among them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "unify/notation/vocabulary.hpp"

namespace mgu::unify {

// Text that is not what was asked for. The message names the cause.
struct ReadError : std::runtime_error {
  ReadError(const std::string& message, std::size_t at, std::size_t bytes = 0)
      : std::runtime_error(message), offset(at), length(bytes) {}

  std::size_t offset;  // in bytes
  std::size_t length;
  std::size_t input = 0;  // which text, where several were given
};

enum class TokenKind : std::uint8_t {
  Name,
  Constant,  // a number, a string, or a sign such as #
  Operator,
  Open,
  Close,
  Comma,
  Semicolon,
  Equals,
  MapsTo,
  Other,  // any other character that can be shown
  Invalid,
  Newline,
  End,
};

struct Token {
  TokenKind kind = TokenKind::End;
  bool spaced = false;  // whether a space comes before it
  std::string_view text;

  [[nodiscard]] bool is(char character) const { return text.size() == 1 && text.front() == character; }
};

// Reads one token ahead, and never fails. A copy looks further ahead.
class Lexer {
 public:
  Lexer(std::string_view text, std::size_t position, Notation notation);

  [[nodiscard]] const Token& peek() const { return next_; }
  [[nodiscard]] Notation notation() const { return notation_; }
  Token take();
  // Reads the next token again as a word, for the signs of several characters between single ones.
  void widen();

  [[nodiscard]] std::size_t offset_of(const Token& token) const {
    return static_cast<std::size_t>(token.text.data() - text_.data());
  }
  // The end of the last token taken.
  [[nodiscard]] std::size_t position() const { return position_; }

  [[noreturn]] void fail(const Token& token, const std::string& message) const;
  // "expected WHAT, but found ...", at the next token.
  [[noreturn]] void expected(std::string_view what) const;
  [[noreturn]] void unclosed(const Token& open) const;

 private:
  void scan(Notation notation);

  std::string_view text_;
  std::size_t position_;
  Notation notation_;
  bool question_names_;
  Token next_;
};

// The bracket that closes this one.
char closer_of(const Token& open);

bool is_arrow(const Token& token);
// Whether it can stand between a variable and its term, as `↦`, `:=`, `->` and `=` can.
bool binds(const Token& token);

// The name as one types it, with straight quotes for curly ones, and letters for mathematical italics.
std::string straightened(std::string_view name);
// A quick way to see that it would stay as it is: all that changes takes three bytes or more.
inline bool is_straight(std::string_view name) {
  return std::all_of(name.begin(), name.end(),
                     [](char byte) { return static_cast<unsigned char>(byte) < 0xE0; });
}

// A constant without quotes that it does not need: as in Prolog, 'mia' is mia.
std::string atom_name(std::string_view constant);

// 'a, ?x, a Greek letter or one of ⍺ ∆ ∊ ⍳ ⍵.
bool is_marked(std::string_view name);
// One Latin letter, with optional digits or primes.
bool is_letter(std::string_view name);
bool is_capitalised(std::string_view name);
// A name or a number, which needs a space between itself and another.
bool is_word(std::string_view text);

// Removes the first character of a text, and returns it. A byte that is no UTF-8 gives U+FFFD.
char32_t take_character(std::string_view& text);

// From 1, in code points.
struct Place {
  std::size_t line;
  std::size_t column;
};
Place place_of(std::string_view text, std::size_t offset);

}  // namespace mgu::unify
