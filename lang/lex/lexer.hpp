// From text to tokens, a batch at a time, so that a large file never has all its tokens in memory.
#pragma once

#include <optional>
#include <vector>

#include "lang/lex/token.hpp"
#include "lang/parse/parse.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::lang {

inline constexpr int max_bracket_depth = 10'000;

struct LexicalError {
  Diagnostic diagnostic;
  bool ended_early = false;  // inside a comment or a string
};

class Lexer {
 public:
  Lexer(const Source& source, Dialect dialect, std::uint32_t offset = 0)
      : source_(source), dialect_(dialect), offset_(offset) {}

  // Appends up to `count` tokens, and at least one. It stops after EndOfText or Invalid, which then repeats.
  void read(std::vector<Token>& tokens, std::size_t count);

  // Why the Invalid token is there.
  [[nodiscard]] const std::optional<LexicalError>& error() const { return error_; }
  // The first no-break space, or the like, that was read as a plain one.
  [[nodiscard]] std::optional<Span> odd_space() const { return odd_space_; }

 private:
  const Source& source_;
  Dialect dialect_;
  std::uint32_t offset_;
  int bracket_depth_ = 0;
  std::optional<LexicalError> error_;
  std::optional<Span> odd_space_;
};

// The tokens that start in `span`.
std::vector<Token> tokens_in(const Source& source, Dialect dialect, Span span);

}  // namespace mgu::lang
