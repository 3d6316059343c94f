// What the functions that recognise a mistake have in common.
#pragma once

#include "lang/lex/lexical_error.hpp"
#include "lang/parse/causes/scene.hpp"

namespace mgu::lang {

// Nothing when the scene does not show the mistake in question.
using Cause = std::optional<Diagnostic>;

// At the end of the input, the place to look is just after the last token.
inline Diagnostic here(const Scene& s, std::string_view cause, std::string_view hint = "") {
  return syntax_error(s.at_end() ? Span{s.previous.span.end, s.previous.span.end} : s.found.span, cause,
                      hint);
}

inline Diagnostic with_note(Diagnostic diagnostic, std::string text, Token token) {
  diagnostic.notes.push_back({std::move(text), token.span});
  return diagnostic;
}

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
  return token.is<"let", "type", "exception", "module", "open", "include", ";;">();
}

Cause slip_of_spelling(const Scene& s);

}  // namespace mgu::lang
