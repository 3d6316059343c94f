// Words for text that is not a token.
#pragma once

#include "lang/lexer.hpp"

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

LexicalError describe(Flaw flaw, const Source& source, Span span);
Diagnostic odd_space_warning(const Source& source, Span span);

}  // namespace mgu::lang
