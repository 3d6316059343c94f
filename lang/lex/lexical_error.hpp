// Words for text that is not a token.
#pragma once

#include "lang/lex/lexer.hpp"

namespace mgu::lang {

enum class Flaw : std::uint8_t {
  StrayCharacter,
  OpenComment,
  OpenString,
  OpenStringInComment,
  BadCharacterEscape,
  BadCharacterCode,
  BadUnicodeEscape,
  WideCharacter,
  BadNumber,
  IntegerTooLarge,
  TooManyBrackets,
};

Diagnostic syntax_error(Span span, std::string_view cause, std::string_view hint = "");

LexicalError describe(Flaw flaw, const Source& source, Span span);
Diagnostic odd_space_warning(const Source& source, Span span);

}  // namespace mgu::lang
