// What the functions that recognise a mistake have in common.
#pragma once

#include "lang/lex/lexical_error.hpp"
#include "lang/lex/token_roles.hpp"
#include "lang/parse/causes/error_site.hpp"

namespace mgu::lang {

// Nothing when the site does not show the mistake in question.
using Cause = std::optional<Diagnostic>;

// At the end of the input, the place to look is just after the last token.
inline Diagnostic here(const ErrorSite& s, std::string_view cause, std::string_view hint = "") {
  return syntax_error(s.at_end() ? Span{s.previous.span.end, s.previous.span.end} : s.found.span, cause,
                      hint);
}

inline Diagnostic with_note(Diagnostic diagnostic, std::string text, Token token) {
  diagnostic.notes.push_back({std::move(text), token.span});
  return diagnostic;
}

inline Span end_of(Token token) { return {token.span.end, token.span.end}; }

// For a token that is missing. One that should end a line is marked there, and not on the next.
inline Diagnostic before_here(const ErrorSite& s, std::string_view cause, std::string_view hint = "") {
  return s.starts_line(s.found) ? syntax_error(end_of(s.previous), cause, hint) : here(s, cause, hint);
}

// The fix is only proposed. It is dropped unless the edited text parses, but its title stays as a hint.
inline Diagnostic with_fix(Diagnostic diagnostic, std::string title, std::vector<Edit> edits) {
  diagnostic.offer({std::move(title), std::move(edits)});
  return diagnostic;
}

// For a message that says itself what to write in place of the marked text.
inline Diagnostic replacing(Diagnostic diagnostic, std::string_view text) {
  const std::string title = text.empty() ? "remove it" : std::string("write `").append(text).append("`");
  diagnostic.fixes.push_back({title, {{diagnostic.span, std::string(text)}}});
  return diagnostic;
}

Cause foreign_spelling(const ErrorSite& s);
Cause fault_of_layout(const ErrorSite& s);
Cause slip_of_spelling(const ErrorSite& s);

}  // namespace mgu::lang
