// Tokens as an input for PEGTL. It never rewinds: the grammar chooses by looking ahead, and then commits.
#pragma once

#include <tao/pegtl/rewind_mode.hpp>

#include "lang/lex/lexer.hpp"

namespace mgu::lang {

class TokenInput {
 public:
  TokenInput(const Source& source, Dialect dialect, Span part) : lexer_(source, dialect, part) {
    read_batch();
  }

  std::size_t tokens_read = 0;

  [[nodiscard]] const Token& current() const { return current_; }
  [[nodiscard]] const Token& previous() const { return previous_; }
  [[nodiscard]] const Lexer& lexer() const { return lexer_; }

  // The token `distance` places after the current one.
  Token peek(std::size_t distance) {
    if (distance == 0) return current_;
    while (index_ + distance >= batch_.size()) lexer_.read(batch_, distance);
    return batch_[index_ + distance];
  }

  [[gnu::always_inline]] void advance() {
    ++tokens_read;
    previous_ = current_;
    if (++index_ == batch_.size()) return read_batch();
    current_ = batch_[index_];
  }

  // Goes on from `offset` as if `last` had just been read. Only recovery from an error does this.
  void jump_to(std::uint32_t offset, Token last) {
    lexer_.restart_at(offset);
    read_batch();
    previous_ = last;
  }

  // PEGTL asks for a marker to rewind to, and gets one that does nothing.
  struct Marker {
    static constexpr auto next_rewind_mode = tao::pegtl::rewind_mode::dontcare;
    bool operator()(bool matched) const { return matched; }
  };
  template <tao::pegtl::rewind_mode>
  [[nodiscard]] Marker mark() const {
    return {};
  }

 private:
  static constexpr std::size_t batch_size = 512;

  [[gnu::noinline]] void read_batch() {
    batch_.clear();
    lexer_.read(batch_, batch_size);
    index_ = 0;
    current_ = batch_[0];
  }

  Token current_;
  Token previous_;
  Buffer<Token> batch_;
  std::size_t index_ = 0;
  Lexer lexer_;
};

}  // namespace mgu::lang
