// Mistakes that the layout of the lines gives away.
#include "lang/lex/layout.hpp"

#include <fmt/format.h>

#include "lang/parse/causes/causes.hpp"

namespace mgu::lang {
namespace {

// A line that starts like this goes on with the one before, however it is indented.
bool continues_line(Token token) {
  return is_infix(token) || token.is<"in", "and", "|", "then", "else", "with", "->", ",", ";", "do">() ||
         token.kind == TokenKind::AndOperator || is_closer(token.kind);
}

// The definition of a `let` ends where a line is indented no further than the `let` is.
Cause missing_in(const ErrorSite& s) {
  if (!s.wants<"in">()) return {};
  std::vector<Token> tokens = s.history();
  tokens.push_back(s.found);
  std::vector<Token> open_lets;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const Token token = tokens[index];
    const bool starts_anew = !open_lets.empty() && token.kind != TokenKind::EndOfText &&
                             s.starts_line(token) && !continues_line(token) &&
                             (ends_value(tokens[index - 1]) || tokens[index - 1].is<";">());
    if (starts_anew && column_of(s.source(), token) <= indentation_of(s.source(), open_lets.back())) {
      const Token last = tokens[index - 1];
      const Token let = open_lets.back();
      Diagnostic error =
          syntax_error(last.is<";">() ? last.span : end_of(last),
                       fmt::format("the {} on line {} has no `in`", s.quote(let), s.position(let).line));
      error.label = "`in` belongs here";
      return with_fix(std::move(error),
                      last.is<";">() ? "write `in` in place of the `;`" : "add `in` at the end of the line",
                      {{last.is<";">() ? last.span : end_of(last), " in"}});
    }
    const bool is_definition = index == 0 && s.innermost().begin != token.span.begin;
    if ((token.is<"let">() || token.kind == TokenKind::LetOperator) && !is_definition)
      open_lets.push_back(token);
    if (token.is<"in">() && !open_lets.empty()) open_lets.pop_back();
  }
  return {};
}

// A line that starts with a keyword, after a line that is complete.
Cause missing_separator(const ErrorSite& s) {
  if (!starts_long_form(s.found) || s.found.is<"fun", "function">() || !s.starts_line(s.found)) return {};
  if (s.wants<"then", "with", "do", "->", "in", "=">() || !s.wanted.phrase.empty() || s.in_pattern())
    return {};
  if (s.history().empty()) {
    return with_fix(here(s, "an expression cannot follow a definition directly"), "put `let () =` before it",
                    {{{s.found.span.begin, s.found.span.begin}, "let () = "}});
  }
  if (!ends_value(s.previous) || (s.found.is<"let">() && !s.between_items())) return {};
  Diagnostic error =
      syntax_error(end_of(s.previous), fmt::format("something is missing before the {} on line {}",
                                                   s.quote(s.found), s.position(s.found).line));
  return with_fix(std::move(error), "put `;` between two steps", {{end_of(s.previous), ";"}});
}

}  // namespace

Cause fault_of_layout(const ErrorSite& s) {
  const Cause cause = missing_in(s);
  return cause ? cause : missing_separator(s);
}

}  // namespace mgu::lang
