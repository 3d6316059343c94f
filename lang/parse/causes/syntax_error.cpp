// Mistakes in the shape of a program. The first function that recognises the site gives the message.
#include "lang/parse/causes/syntax_error.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/parse/causes/causes.hpp"

namespace mgu::lang {
namespace {

// Patterns and cases.

Cause computing_pattern(const ErrorSite& s) {
  if (s.wants("a pattern") && starts_long_form(s.found)) {
    return here(s, fmt::format("expected a pattern, but found {}", s.quote(s.found)),
                s.innermost().kind == Kind::Case || s.previous.is<"with", "function", "|">()
                    ? "each case has the form `| pattern -> result`"
                    : "");
  }
  if (!s.in_pattern() || !s.wanted.phrase.empty()) return {};
  const bool in_case = s.innermost().kind == Kind::Case;
  if (in_case && (s.found.is<"=>">() ||
                  (s.found.is<"=">() && s.rest_of_line(s.found).find("->") == std::string_view::npos))) {
    return replacing(here(s, fmt::format("a case needs `->` after its pattern, not {}", s.quote(s.found))),
                     "->");
  }
  if (in_case && s.found.is<"if">() && s.rest_of_line(s.found).find("->") != std::string_view::npos)
    return replacing(here(s, "a condition on a case is written with `when`"), "when");
  if (in_case && s.found.is<":">())
    return replacing(here(s, "`:` cannot follow this pattern",
                          "a list pattern is written `h :: t`, and an annotated one `(x : int)`"),
                     "::");
  if (s.wants<"=">() || s.innermost().kind == Kind::Fun) return {};
  if (is_infix(s.found)) {
    return here(s,
                fmt::format("{} cannot stand in a pattern, which only describes the shape of a value",
                            s.quote(s.found)),
                "to test a condition, use `if` or a guard: `n when n < 0 -> ...`");
  }
  if (s.previous.kind == TokenKind::Lower && starts_value(s.found) &&
      s.rest_of_line(s.found).find("->") != std::string_view::npos) {
    return here(s, fmt::format("a pattern cannot apply {}: only a constructor takes an argument there",
                               s.quote(s.previous)));
  }
  return {};
}

Cause unfinished_head(const ErrorSite& s) {
  if (s.wants("a parameter") && s.found.is<"->", ".">()) {
    return here(s, "this function has no parameter", "one that needs none takes `()`");
  }
  if (s.wants("a parameter") && s.found.is<"|">())
    return with_fix(syntax_error(s.previous.span, "`fun` takes no cases"), "write `function` instead",
                    {{s.previous.span, "function"}});
  if (!s.wants<"=">() || (s.innermost().kind != Kind::Binding && s.innermost().kind != Kind::Fun)) return {};
  if (s.found.is<"->", ":=", "<-">() || s.text(s.found) == "==")
    return replacing(here(s, fmt::format("a definition needs `=` here, not {}", s.quote(s.found))), "=");
  if (s.found.is<"::", ",">())
    return here(s, fmt::format("a parameter with {} in it needs parentheses", s.quote(s.found)));
  if (s.found.is<"rec">()) return here(s, "`rec` goes directly after `let`");
  return before_here(s, fmt::format("this definition needs `=` before {}", s.quote(s.found)),
                     "a definition has the form `let name parameters = value`");
}

// Tokens that belong to a form that is not there.

Cause misplaced_keyword(const ErrorSite& s) {
  if (s.innermost().kind == Kind::ValueItem && s.wants<":">() && s.found.is<"=">()) {
    return syntax_error(s.first_token(s.innermost()).span, "a value is defined with `let`, not `val`");
  }
  if (s.found.is<"rec">() && s.between_items()) return here(s, "`let` is missing before `rec`");
  return {};
}

Cause stray_in(const ErrorSite& s) {
  if (!s.found.is<"in">() || !(s.between_items() || s.drafts().empty())) return {};
  Diagnostic error = here(s, "this `in` has no `let` to belong to");
  if (s.last_item().kind != Kind::LetItem) return error;
  Diagnostic noted = with_note(error, "this `let` is a top-level definition, which takes no `in`",
                               s.first_token(s.last_item()));
  noted.hints.emplace_back(
      "remove the `in`; or, if `let ... in ...` is meant as a phrase of its own, put `;;` before it");
  return noted;
}

Cause stray_else(const ErrorSite& s) {
  if (!s.found.is<"else">() || s.wants<"then">() || s.wants("an expression")) return {};
  const auto then = std::find_if(s.history().rbegin(), s.history().rend(),
                                 [](Token token) { return token.is<"then", "else">(); });
  if (then == s.history().rend() || then->is<"else">())
    return s.open_bracket() ? Cause{} : here(s, "this `else` has no `if` to belong to");
  const auto semicolon =
      std::find_if(s.history().rbegin(), then, [](Token token) { return token.is<";">(); });
  if (semicolon == then || s.innermost().begin > then->span.begin) return {};
  Diagnostic error =
      with_note(syntax_error(semicolon->span, "this `;` ends the `if`, so the `else` has none to belong to"),
                "this is left over", s.found);
  const auto is_semicolon = [](Token token) { return token.is<";">(); };
  if (s.previous.is<";">() && std::count_if(s.history().rbegin(), then, is_semicolon) == 1)
    return with_fix(std::move(error), "remove the `;`", {{s.previous.span, ""}});
  return with_fix(std::move(error), "put the steps after `then` between `begin` and `end`",
                  {{end_of(*then), " begin"}, {end_of(s.previous), " end"}});
}

Cause stray_sign(const ErrorSite& s) {
  if (s.in_pattern() || s.wants<"->", "=", "then", "with">() ||
      (!s.wanted.phrase.empty() && !s.wants("an expression")))
    return {};
  if (s.found.is<"_">()) return here(s, "`_` can only stand in a pattern, since it has no value");
  if (s.found.is<"->">() && !is_infix(s.previous))
    return here(s, "this `->` follows no `fun` and no case of a `match`",
                "a function is written `fun x -> ...`, and a case `| pattern -> ...`");
  if (s.found.is<"<-">())
    return here(s, "`<-` sets a field `r.x` or an element `a.(i)`, and nothing else",
                "a `ref` is set with `:=`");
  if (s.found.is<":">() && ends_value(s.previous) && s.innermost().kind != Kind::Record) {
    return here(s, "`:` cannot stand here",
                "`::` puts an item before a list, and an annotation needs parentheses: `(x : int)`");
  }
  if (s.open_bracket() || s.wants<"in">() || s.wants("an expression")) return {};
  if (s.found.is<"|">()) return here(s, "this `|` is not inside a `match`", "\"or\" is written `||`");
  if (s.found.is<";">() && s.between_items())
    return replacing(here(s, "a single `;` cannot end this phrase", "remove it, or write `;;`"), "");
  if (s.found.is<"then">())
    return here(s, "this `then` has no `if` to belong to", "each further test is written `else if`");
  if (s.found.is<"with">()) return here(s, "this `with` has no `match` or `try` to belong to");
  return {};
}

// Forms that are left unfinished.

Cause unbalanced_bracket(const ErrorSite& s) {
  const std::optional<Token> opener = s.open_bracket();
  if (!opener)
    return is_closer(s.found.kind) ? here(s, fmt::format("this {} closes nothing", s.quote(s.found)))
                                   : Cause{};
  const TokenKind closer = closer_of(opener->kind);
  const bool stops = s.at_end() || is_closer(s.found.kind) || starts_item(s.found) ||
                     s.found.is<"in", "then", "else", "with", "and", "do", "to", "|", "->", "=">();
  if (s.found.kind == closer ||
      !(stops && (s.wanted.token == closer || s.at_end() || is_closer(s.found.kind))))
    return {};
  if (s.wants<"in">() && s.at_end()) return {};
  const std::string cause =
      fmt::format("the {} on line {} is not closed: expected `{}` before {}", s.quote(*opener),
                  s.position(*opener).line, spelling_of(closer), s.quote(s.found));
  // Where lines lie between, nothing says on which of them the bracket should close.
  if (s.position(*opener).line != s.position(s.previous).line)
    return with_note(syntax_error(opener->span, cause), "still open here", s.at_end() ? s.previous : s.found);
  return with_note(before_here(s, cause), "it opens here", *opener);
}

Cause long_argument(const ErrorSite& s) {
  if (!starts_long_form(s.found) || s.found.is<"let">() || !ends_value(s.previous) || s.in_pattern())
    return {};
  if (s.wants<"then", "with", "do", "->">() || (s.wants<"in">() && !s.found.is<"fun", "function">()))
    return {};

  return here(s, fmt::format("an argument that starts with {} needs parentheses", s.quote(s.found)));
}

Cause missing_keyword(const ErrorSite& s) {
  const bool has_partner = s.wants<"in", "then", "with", "do", "to", "->", ".">();
  const Token opener = s.first_token(s.innermost());
  if (s.wants<"->">() && s.innermost().kind == Kind::Case)
    return before_here(s, fmt::format("this case needs `->` and a result before {}", s.quote(s.found)));
  if (s.wants<"with">() && opener.is<"{">())
    return here(s, "a record is written `{name = value; ...}` or `{r with name = value}`");
  if (!has_partner || (!is_keyword(opener.kind) && opener.kind != TokenKind::Lambda)) return {};
  const std::string_view missing = spelling_of(s.wanted.token);
  const std::string cause = fmt::format("the {} on line {} has no `{}`: expected one before {}",
                                        s.quote(opener), s.position(opener).line, missing, s.quote(s.found));
  return with_note(
      here(s, cause, s.wants<"in">() ? "inside an expression, write `let name = value in result`" : ""),
      fmt::format("this {} needs its `{}`", s.quote(opener), missing), opener);
}

Cause missing_operand(const ErrorSite& s) {
  if (!s.wants("an expression") || s.previous.kind == TokenKind::EndOfText) return {};
  if (is_infix(s.found) && !is_infix(s.previous)) {
    return here(s, fmt::format("{} needs a value on its left", s.quote(s.found)));
  }
  if (s.found.is<"|">() && s.previous.is<"=">())
    return here(s, "these cases have no `match ... with` or `function` before them");
  if (is_infix(s.previous) && !s.previous.is<"=">()) {
    return here(s, fmt::format("{} needs a value on its right, but {} follows", s.quote(s.previous),
                               s.quote(s.found)));
  }
  return {};
}

Diagnostic plain_mismatch(const ErrorSite& s) {
  const std::string_view spelling = spelling_of(s.wanted.token);
  std::string expected = spelling.empty() ? std::string(s.wanted.phrase) : fmt::format("`{}`", spelling);
  if (s.wanted.token == TokenKind::Lower) expected = "a name";
  if (expected.empty() || (s.between_items() && !s.at_end()))
    return here(
        s, s.at_end() ? "the input ends too early" : fmt::format("{} cannot stand here", s.quote(s.found)));
  const bool has_lead = !s.wanted.phrase.empty() && !spelling_of(s.previous.kind).empty();
  return here(s, fmt::format("expected {}{}, but found {}", expected,
                             has_lead ? " after " + s.quote(s.previous) : "", s.quote(s.found)));
}

// A quote that was left out makes the text up to the next quote a string.
void mention_runaway_string(const ErrorSite& s, Diagnostic& error) {
  const auto string = std::find_if(s.history().begin(), s.history().end(), [&](Token token) {
    return s.text(token).starts_with('"') && s.text(token).find('\n') != std::string_view::npos &&
           s.text(token).find("\\\n") == std::string_view::npos;
  });
  if (string == s.history().end()) return;
  // Its closing quote touches a word, so that quote was meant to open another string.
  if (const Token next = s.after(*string);
      touches(*string, next) && !is_closer(next.kind) && !next.is<";", ",", ";;">()) {
    error =
        syntax_error({string->span.begin, string->span.begin + 1}, "this string is not closed on its line");
    return;
  }
  error.notes.push_back({"this string runs over several lines; is its closing quote missing?",
                         Span{string->span.begin, string->span.begin + 1}});
}

bool mends(const ParseState& state, const BrokenText& text, const Fix& fix) {
  const auto is_inside = [&](const Edit& edit) { return text.span.contains(edit.span); };
  if (!std::all_of(fix.edits.begin(), fix.edits.end(), is_inside)) return false;
  // After another item, `let ... in` and other expressions are no items.
  const std::string mended =
      (text.may_be_expression ? "" : "open M\n") + edited(state.source(), text.span, fix.edits);
  Names names;
  return try_parse(std::make_shared<const Source>("", mended), names, state.dialect(), text.entry)
      .has_value();
}

void keep_fixes_that_parse(const ParseState& state, const BrokenText& text, Diagnostic& error) {
  std::erase_if(error.fixes, [&](const Fix& fix) { return !mends(state, text, fix); });
}

// The wanted token, put just before the one that was found. Where lines lie between a bracket and that place,
// it could belong on any of them.
std::optional<Fix> insertion(const ErrorSite& s) {
  if (!s.wants<")", "]", "|]", "}", "end", "done", "then", "with", "do", "=", "->">() || s.between_items())
    return {};
  const std::optional<Token> opener = s.open_bracket();
  const bool is_bracket = s.wants<")", "]", "|]", "}">();
  if (is_bracket && (!opener || s.position(*opener).line != s.position(s.previous).line)) return {};
  const std::string_view missing = spelling_of(s.wanted.token);
  return Fix{fmt::format("add `{}`", missing),
             {{end_of(s.previous), fmt::format("{}{}", is_bracket ? "" : " ", missing)}}};
}

}  // namespace

Diagnostic explain(ParseState& state, Wanted wanted, const BrokenText& text) {
  const ErrorSite site(state, wanted, text);
  Cause cause;
  if (site.found.kind == TokenKind::Invalid) cause = state.lexer().error()->diagnostic;
  for (const auto recognise : {foreign_spelling, slip_of_spelling, fault_of_layout, computing_pattern,
                               unfinished_head, misplaced_keyword, stray_in, stray_else, stray_sign,
                               unbalanced_bracket, long_argument, missing_keyword, missing_operand}) {
    if (!cause) cause = recognise(site);
  }
  Diagnostic error = cause ? *cause : plain_mismatch(site);
  if (const std::optional<Fix> fix = insertion(site); fix && error.fixes.empty()) error.fixes.push_back(*fix);
  mention_runaway_string(site, error);
  keep_fixes_that_parse(state, text, error);
  return error;
}

Diagnostic explain_run_on(const ParseState& state, const BrokenText& text, Token last, Token next) {
  if (!last.is<";">())
    return syntax_error(end_of(last), "this runs on into the next definition", "end it with `;;`");
  Diagnostic error = with_fix(with_note(syntax_error(last.span, "this `;` keeps the definition going"),
                                        "so this would need an `in`", next),
                              "remove the `;`", {{last.span, ""}});
  keep_fixes_that_parse(state, text, error);
  return error;
}

}  // namespace mgu::lang
