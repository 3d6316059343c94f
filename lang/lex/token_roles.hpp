// What a token suggests by itself, for the code that guesses at a text that does not parse.
#pragma once

#include "lang/lex/token.hpp"

namespace mgu::lang {

inline bool touches(Token left, Token right) { return left.span.end == right.span.begin; }
inline bool is_name(Token token) { return token.kind == TokenKind::Lower || token.kind == TokenKind::Upper; }
inline bool is_literal(Token token) {
  return (token.kind >= TokenKind::Int && token.kind <= TokenKind::String) || token.is<"true", "false">();
}
inline bool starts_value(Token token) {
  return is_name(token) || is_literal(token) || token.is<"(", "[", "[|", "{", "!">();
}
inline bool ends_value(Token token) { return is_name(token) || is_literal(token) || is_closer(token.kind); }

inline bool is_infix(Token token) {
  return (token.kind >= TokenKind::CompareOperator && token.kind <= TokenKind::PowerOperator) ||
         token.is<"+", "+.", "-", "-.", "*", "%", "=", "<", ">", "&&", "||", "&", "or", "::", ":=", "+=">();
}

inline bool starts_long_form(Token token) {
  return token.is<"if", "match", "fun", "function", "try", "let", "while", "for", "assert", "lazy">();
}

inline bool starts_item(Token token) {
  return token.is<"let", "type", "exception", "module", "open", "include", "external", "val", "class", "[%%",
                  "[@@@", ";;">() ||
         token.kind == TokenKind::QuotedItemExtension;
}

}  // namespace mgu::lang
