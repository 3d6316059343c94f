#include "service/editing/phrase.hpp"

#include <utility>

#include "lang/lex/lexer.hpp"
#include "teach/text.hpp"

namespace mgu::service {
namespace {

// Parsing again after each line is quadratic, so a longer phrase ends only at `;;`.
constexpr std::size_t most_lines_reparsed = 1000;
constexpr std::string_view spaces = " \t";

std::vector<lang::Token> tokens_of(std::string_view text, lang::Dialect dialect) {
  const lang::Source source("", std::string(text));
  std::vector<lang::Token> tokens =
      lang::tokens_in(source, dialect, {0, static_cast<std::uint32_t>(source.text().size())});
  std::erase_if(tokens, [](lang::Token token) { return token.kind == lang::TokenKind::EndOfText; });
  return tokens;
}

bool cannot_start_a_phrase(lang::Token token) {
  const bool is_infix =
      token.kind >= lang::TokenKind::CompareOperator && token.kind <= lang::TokenKind::PowerOperator;
  return is_infix || token.is<"|", "in", "and", "then", "else", "with", "->", ";", ";;", ",",
                              "::", ":=", "<-", "=", "<", ">", "*", "+", "+.", "&&", "||">();
}

}  // namespace

void Phrase::add(std::string_view line) {
  if (empty() && teach::trimmed(line).empty()) return;
  if (!empty()) text_ += '\n';
  text_ += line;
  ++lines_;
  const std::vector<lang::Token> tokens = tokens_of(line, dialect_);
  has_terminator_ = !tokens.empty() && tokens.back().is<";;">();
}

std::string Phrase::take() {
  lines_ = 0;
  return std::exchange(text_, "");
}

bool Phrase::is_finished(bool next_is_at_hand) const {
  if (empty()) return false;
  if (has_terminator_) return can_stand_alone();
  return !next_is_at_hand && can_stand_alone() && !invites_more();
}

bool Phrase::ends_before(std::string_view line) const {
  if (empty()) return false;
  if (!teach::trimmed(line).empty()) {
    if (line.find_first_not_of(spaces) > text_.find_first_not_of(spaces)) return false;
    const std::vector<lang::Token> tokens = tokens_of(line, dialect_);
    if (!tokens.empty() && cannot_start_a_phrase(tokens.front())) return false;
  }
  return can_stand_alone();
}

// It parses, or has a mistake that no further text would mend.
bool Phrase::can_stand_alone() const {
  if (lines_ > most_lines_reparsed && !has_terminator_) return false;
  return !lang::stops_inside_phrase(std::make_shared<const lang::Source>("", text_), dialect_);
}

// Whoever spreads cases or an `if` over lines may well have another case, or an `else`, to type.
bool Phrase::invites_more() const {
  const std::vector<lang::Token> tokens = tokens_of(text_, dialect_);
  if (tokens.empty()) return false;
  if (tokens.back().is<";">()) return true;
  int open_ifs = 0;
  bool has_cases = false;
  for (const lang::Token token : tokens) {
    open_ifs += token.is<"if">() ? 1 : token.is<"else">() ? -1 : 0;
    has_cases = has_cases || token.is<"|", "match", "function", "try", "type">();
  }
  return lines_ > 1 && (has_cases || open_ifs > 0);
}

}  // namespace mgu::service
