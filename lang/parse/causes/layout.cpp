// Mistakes that the layout of the lines gives away. Each is marked where the missing token belongs.
#include "lang/lex/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/parse/causes/causes.hpp"

namespace mgu::lang {
namespace {

// A line that starts like this goes on with the one before, however it is indented.
bool continues_line(Token token) {
  return is_infix(token) || token.is<"in", "and", "|", "then", "else", "with", "->", ",", ";", "do">() ||
         token.kind == TokenKind::AndOperator || is_closer(token.kind);
}

// The token starts a line of its own, after a line that could be complete.
bool starts_afresh(const ErrorSite& s, Token token) {
  if (token.kind == TokenKind::EndOfText || !s.starts_line(token) || continues_line(token)) return false;
  return ends_value(s.before(token)) || s.before(token).is<";">();
}

bool is_outside(const ErrorSite& s, Token token, Token opener) {
  return column_of(s.source(), token) <= indentation_of(s.source(), opener);
}

std::vector<Token> tokens_from(const ErrorSite& s, std::uint32_t offset) {
  std::vector<Token> tokens;
  for (const Token token : s.tokens()) {
    if (token.span.begin >= offset && token.span.begin <= s.found.span.begin) tokens.push_back(token);
  }
  return tokens;
}

Diagnostic lacking(const ErrorSite& s, Span place, Token opener, std::string_view missing) {
  Diagnostic error = syntax_error(
      place, fmt::format("the {} on line {} has no `{}`", s.quote(opener), s.position(opener).line, missing));
  error.label = fmt::format("`{}` belongs here", missing);
  return error;
}

// The definition of a `let` ends where a line is indented no further than the `let` is. Whoever leaves out
// one `in` may leave out several, so the fix adds them all.
Cause missing_in(const ErrorSite& s) {
  if (!s.wants<"in">()) return {};
  Cause error;
  std::vector<Edit> edits;
  std::vector<Token> open_lets;
  for (const Token token : s.tokens()) {
    if (!open_lets.empty() && starts_afresh(s, token) && is_outside(s, token, open_lets.back())) {
      const Token last = s.before(token);
      edits.push_back({last.is<";">() ? last.span : end_of(last), " in"});
      if (!error) error = lacking(s, edits.back().span, open_lets.back(), "in");
      open_lets.pop_back();
    }
    const bool is_item =
        s.before(token).kind == TokenKind::EndOfText && s.innermost().begin != token.span.begin;
    if ((token.is<"let">() || token.kind == TokenKind::LetOperator) && !is_item) open_lets.push_back(token);
    if (token.is<"in">() && !open_lets.empty()) open_lets.pop_back();
  }
  if (!error || error->span.begin > s.found.span.begin) return {};
  const char* title =
      edits.size() > 1 ? "end each of these definitions with `in`" : "end this definition with `in`";
  return with_fix(*error, title, edits);
}

// The head of an `if`, a `match` or a loop is most often one line.
Cause unfinished_first_line(const ErrorSite& s) {
  const Token opener = s.first_token(s.innermost());
  if (!s.wants<"then", "with", "do">() || !opener.is<"if", "match", "while", "for">()) return {};
  int depth = 0;
  for (const Token token : tokens_from(s, opener.span.end)) {
    if (depth == 0 && (starts_afresh(s, token) || (token.is<"|">() && s.starts_line(token)))) {
      const std::string_view missing = spelling_of(s.wanted.token);
      const Span place = end_of(s.before(token));
      Diagnostic error = lacking(s, place, opener, missing);
      error.fixes.push_back({fmt::format("add `{}`", missing), {{place, fmt::format(" {}", missing)}}});
      return error;
    }
    depth += closer_of(token.kind) != TokenKind::EndOfText ? 1 : is_closer(token.kind) ? -1 : 0;
  }
  return {};
}

// An indented block ends where its indentation does.
Cause unclosed_block(const ErrorSite& s) {
  const std::optional<Token> opener = s.open_bracket();
  if (!s.wants<"done", "end">() || !opener || !opener->is<"do", "begin">()) return {};
  const Token first = s.after(*opener);
  if (!s.starts_line(first) || is_outside(s, first, *opener)) return {};
  for (const Token token : tokens_from(s, first.span.end)) {
    if (!starts_afresh(s, token) || !is_outside(s, token, *opener)) continue;
    const std::string_view missing = spelling_of(s.wanted.token);
    const Token last = s.before(token);
    const Span place = last.is<";">() ? last.span : end_of(last);
    Diagnostic error = lacking(s, place, *opener, missing);
    error.fixes.push_back({fmt::format("add `{}`", missing), {{place, fmt::format(" {};", missing)}}});
    return error;
  }
  return {};
}

// A case or a constructor on a line of its own has been read as more of the line before.
Cause missing_bar(const ErrorSite& s) {
  const std::span<const Token> tokens = s.history();
  const auto has = [&](auto is_wanted) { return std::any_of(tokens.begin(), tokens.end(), is_wanted); };
  const bool in_cases = s.found.is<"->", "when", "_">() && !s.in_pattern() && !s.wants<"with">() &&
                        s.wanted.phrase.empty() &&
                        has([](Token token) { return token.is<"with", "function">(); });
  const bool in_variant = !tokens.empty() && tokens.front().is<"type">() && !s.open_bracket() &&
                          has([](Token token) { return token.is<"|", "of">(); });
  Token first = s.found;
  while (first.kind != TokenKind::EndOfText && !s.starts_line(first)) {
    first = s.before(first);
    if (first.is<"->", "|", "=">()) return {};
  }
  if (first.kind == TokenKind::EndOfText) first = s.at_end() ? s.previous : first;
  if (first.kind == TokenKind::EndOfText || !starts_afresh(s, first)) return {};
  const bool is_case = in_cases && (first.is<"_">() || starts_value(first)) &&
                       (!s.found.is<"_">() || s.rest_of_line(s.found).find("->") != std::string_view::npos);
  if (!is_case && !(in_variant && first.kind == TokenKind::Upper)) return {};
  Diagnostic error = syntax_error(
      first.span, fmt::format("this {} needs a `|` before it", is_case ? "case" : "constructor"));
  error.fixes.push_back({"add `|`", {{{first.span.begin, first.span.begin}, "| "}}});
  return error;
}

// The first token of the line, or none if the line starts before the item does.
Token line_leader(const ErrorSite& s, Token token) {
  while (token.kind != TokenKind::EndOfText && !s.starts_line(token)) token = s.before(token);
  return token;
}

// An `in` is left over, and an earlier line starts `name parameters =` where a definition could start.
Cause missing_let(const ErrorSite& s) {
  if (!s.found.is<"in">() || !(s.between_items() || s.drafts().empty())) return {};
  const std::span<const Token> tokens = s.history();
  for (std::size_t equals = tokens.size(); equals-- > 0;) {
    if (!tokens[equals].is<"=">()) continue;
    std::size_t first = equals;
    const auto is_parameter = [](Token token) {
      return token.kind == TokenKind::Lower || token.is<"(", ")", ",", "_", "rec">();
    };
    while (first > 0 && is_parameter(tokens[first - 1]) && !s.starts_line(tokens[first])) --first;
    if (first == equals || first == 0 || !s.starts_line(tokens[first])) continue;
    const Token name = tokens[first];
    if (!s.before(name).is<"=", "in", "->", ";", "then", "else">() && !is_outside(s, name, tokens.front()))
      continue;
    Diagnostic error = syntax_error(name.span, fmt::format("`let` is missing before {}", s.quote(name)));
    error.fixes.push_back({"add `let`", {{{name.span.begin, name.span.begin}, "let "}}});
    return with_note(std::move(error), "so this has no `let`", s.found);
  }
  return {};
}

// In `f x` and then `r.y <- 1` on the next line, r.y has been read as an argument of f.
Cause swallowed_assignment(const ErrorSite& s) {
  if (!s.found.is<"<-">() || s.in_pattern()) return {};
  const Token first = line_leader(s, s.found);
  if (!starts_afresh(s, first) || s.before(first).is<";">()) return {};
  const Span place = end_of(s.before(first));
  return with_fix(syntax_error(place, "the next line is read as a part of this one"),
                  "put `;` between two steps", {{place, ";"}});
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
  for (const auto recognise : {missing_bar, missing_in, unfinished_first_line, unclosed_block, missing_let,
                               swallowed_assignment, missing_separator}) {
    if (Cause cause = recognise(s)) return cause;
  }
  return {};
}

}  // namespace mgu::lang
