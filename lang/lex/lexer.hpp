// From text to tokens, a batch at a time, so that a large file never has all its tokens in memory.
#pragma once

#include <optional>
#include <vector>

#include "base/buffer.hpp"
#include "lang/lex/token.hpp"
#include "lang/parse/parse.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::lang {

inline constexpr Span whole_text{0, UINT32_MAX};
inline constexpr int max_bracket_depth = 10'000;

struct LexicalError {
  Diagnostic diagnostic;
  bool ended_early = false;  // inside a comment or a string
  bool spoils_line = false;  // what follows on its line may be the inside of a string or a comment
};

class Lexer {
 public:
  // Reads as if the text ended with `part`.
  Lexer(const Source& source, Dialect dialect, Span part = whole_text)
      : source_(source), dialect_(dialect), offset_(part.begin), end_(part.end) {}

  // Appends up to `count` tokens, and at least one. It stops after EndOfText or Invalid, which then repeats.
  void read(Buffer<Token>& tokens, std::size_t count);

  // Goes on from another place, even after an error.
  void restart_at(std::uint32_t offset);

  // Why the Invalid token is there.
  [[nodiscard]] const std::optional<LexicalError>& error() const { return error_; }
  // The first no-break space, or the like, that was read as a plain one.
  [[nodiscard]] std::optional<Span> odd_space() const { return odd_space_; }

 private:
  const Source& source_;
  Dialect dialect_;
  std::uint32_t offset_;
  std::uint32_t end_;
  int bracket_depth_ = 0;
  std::optional<LexicalError> error_;
  std::optional<Span> odd_space_;
};

// Whether the word is a keyword or an operator, and so no name.
bool is_reserved(std::string_view word);

// The tokens that start in `span`.
std::vector<Token> tokens_in(const Source& source, Dialect dialect, Span span);

}  // namespace mgu::lang
