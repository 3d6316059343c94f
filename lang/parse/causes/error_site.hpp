// The facts around a syntax error, from which its cause is guessed.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "lang/parse/causes/syntax_error.hpp"

namespace mgu::lang {

class ErrorSite {
 public:
  // `parser` is as it stood when it met a token that it could not use.
  ErrorSite(ParseState& state, Wanted missing, const BrokenText& broken);

  const Wanted wanted;
  const Token previous;
  const Token found;
  const Token next;

  template <Text... Spellings>
  [[nodiscard]] bool wants() const {
    return Token{wanted.token}.is<Spellings...>();
  }
  [[nodiscard]] bool wants(std::string_view phrase) const { return wanted.phrase == phrase; }
  [[nodiscard]] bool at_end() const { return found.kind == TokenKind::EndOfText; }

  // The tokens before `found`, from the start of the item, and all the tokens of the item.
  [[nodiscard]] std::span<const Token> history() const { return std::span(tokens_).first(history_size_); }
  [[nodiscard]] const std::vector<Token>& tokens() const { return tokens_; }
  // A token of kind EndOfText when there is none.
  [[nodiscard]] Token before(Token token) const;
  [[nodiscard]] Token after(Token token) const { return token_at(token.span.end); }
  [[nodiscard]] Token first_token(const Draft& draft) const { return token_at(draft.begin); }
  [[nodiscard]] Token first_token(const Node& node) const { return token_at(node.span.begin); }
  [[nodiscard]] std::optional<Token> open_bracket() const;

  [[nodiscard]] std::span<const Draft> drafts() const { return state_.drafts(); }
  [[nodiscard]] Draft innermost() const { return drafts().empty() ? Draft{} : drafts().back(); }
  // The item that has just ended, or an Empty node.
  [[nodiscard]] Node last_item() const;
  // The `C a` that ends just before `found`.
  [[nodiscard]] std::optional<Node> applied_constructor() const;
  [[nodiscard]] bool between_items() const;
  [[nodiscard]] bool in_pattern() const;

  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] std::string_view text(Token token) const { return state_.text(token); }
  [[nodiscard]] std::string_view rest_of_line(Token token) const;
  [[nodiscard]] Position position(Token token) const { return source_.position(token.span.begin); }
  [[nodiscard]] bool starts_line(Token token) const;
  // The token as a message names it: `in`, this string, the end of the input.
  [[nodiscard]] std::string quote(Token token) const;

 private:
  [[nodiscard]] std::vector<Token>::const_iterator find(std::uint32_t offset) const;
  [[nodiscard]] Token token_at(std::uint32_t offset) const;

  const ParseState& state_;
  const Source& source_;
  bool has_nodes_;  // some were made in the broken text
  std::vector<Token> tokens_;
  std::size_t history_size_;
};

}  // namespace mgu::lang
