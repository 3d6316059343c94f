// Each function below knows one kind of mistake. The first that recognises the scene gives the message.
#include "lang/syntax_error.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lang/lexical_error.hpp"
#include "lang/scene.hpp"

namespace mgu::lang {
namespace {

using Cause = std::optional<Diagnostic>;

// At the end of the input, the place to look is just after the last token.
Diagnostic here(const Scene& s, std::string_view cause, std::string_view hint = "") {
  return syntax_error(s.at_end() ? Span{s.previous.span.end, s.previous.span.end} : s.found.span, cause,
                      hint);
}

Diagnostic with_note(Diagnostic diagnostic, std::string text, Token token) {
  diagnostic.notes.push_back({std::move(text), token.span});
  return diagnostic;
}

bool touches(Token left, Token right) { return left.span.end == right.span.begin; }
bool is_name(Token token) { return token.kind == TokenKind::Lower || token.kind == TokenKind::Upper; }
bool is_literal(Token token) {
  return (token.kind >= TokenKind::Int && token.kind <= TokenKind::String) || token.is<"true", "false">();
}
bool starts_value(Token token) {
  return is_name(token) || is_literal(token) || token.is<"(", "[", "[|", "{", "!">();
}
bool ends_value(Token token) { return is_name(token) || is_literal(token) || is_closer(token.kind); }

bool is_infix(Token token) {
  return (token.kind >= TokenKind::CompareOperator && token.kind <= TokenKind::PowerOperator) ||
         token.is<"+", "+.", "-", "-.", "*", "%", "=", "<", ">", "&&", "||", "&", "or", "::", ":=", "+=">();
}

bool starts_long_form(Token token) {
  return token.is<"if", "match", "fun", "function", "try", "let", "while", "for", "assert", "lazy">();
}

bool starts_item(Token token) {
  return token.is<"let", "type", "exception", "module", "open", "include", ";;">();
}

// Slips of a character or two.

Cause stray_comment_end(const Scene& s) {
  const bool on_star = s.found.is<"*">() && s.next.is<")">() && touches(s.found, s.next);
  const bool after_star =
      s.text(s.previous).ends_with('*') && s.found.is<")">() && touches(s.previous, s.found);
  if ((!on_star && !after_star) || s.open_bracket()) return {};
  const std::uint32_t end = (on_star ? s.next : s.found).span.end;
  return syntax_error({end - 2, end}, "`*)` ends a comment, but no comment is open here");
}

Cause foreign_comment(const Scene& s) {
  if (!s.text(s.found).starts_with("//") && !s.text(s.found).starts_with("/*")) return {};
  return here(s, "a comment is written between `(*` and `*)`");
}

Cause misused_quote(const Scene& s) {
  if (s.found.kind == TokenKind::Greek)
    return here(s, fmt::format("{} is a type variable, which can only stand in a type", s.quote(s.found)));
  if (s.previous.is<"'">() && s.found.is<"'">()) return here(s, "a type variable has one quote, as in 'a");
  if (!s.found.is<"'">()) return {};
  const std::string_view rest = s.rest_of_line(s.found);
  const auto length = static_cast<std::uint32_t>(rest.find('\''));
  const Span quoted{s.found.span.begin, s.found.span.end + length + 1};
  if (rest.starts_with('\''))
    return syntax_error(quoted, "there is no empty character", "the empty string is \"\"");
  const bool closed = length < rest.size() && rest.substr(length - 1, 1).find_first_of(" (,*>") != 0;
  if (closed)
    return syntax_error(quoted, "single quotes hold exactly one character", "a string takes double quotes");
  if (!is_name(s.next) || !touches(s.found, s.next)) return here(s, "this quote is never closed");
  return syntax_error({s.found.span.begin, s.next.span.end},
                      "a name with a quote before it is a type variable, which can only stand in a type",
                      "for a value, drop the quote; for a character, close it");
}

Cause number_range(const Scene& s) {
  const Token dot = s.found.is<".">() ? s.found : s.previous;
  const Token number = s.before(dot);
  if (!dot.is<".">() || number.kind != TokenKind::Float || !s.text(number).ends_with('.') ||
      !touches(number, dot))
    return {};
  return syntax_error(
      {number.span.end - 1, dot.span.end}, "there are no ranges of numbers",
      s.in_pattern() ? "use a guard: `n when 1 <= n && n <= 5`" : "write the items out, or use `List.init`");
}

Cause stray_dot(const Scene& s) {
  if (s.found.is<".">() && s.previous.is<"+", "-", "*">()) {
    return here(s, fmt::format("`{}.` is written with no space before the dot", s.text(s.previous)));
  }
  if (s.found.is<".">() && s.wants("an expression") && s.next.kind == TokenKind::Int &&
      touches(s.found, s.next)) {
    return here(s, "a float needs a digit before its dot, as in 0.5");
  }
  if (s.previous.kind != TokenKind::DotOperator) return {};
  return syntax_error(s.previous.span, fmt::format("{} is not an operator", s.quote(s.previous)),
                      "the operators on floats have the dot last: `+.`, `-.`, `*.`, `/.`");
}

Cause split_arrow(const Scene& s) {
  const bool on_dash = s.found.is<"-">() && s.next.is<">">();
  if (!on_dash && !(s.previous.is<"-">() && s.found.is<">">())) return {};
  return syntax_error(
      on_dash ? Span{s.found.span.begin, s.next.span.end} : Span{s.previous.span.begin, s.found.span.end},
      "`->` is written with no space in it");
}

Cause conditional_from_c(const Scene& s) {
  const auto is_mark = [](Token token) { return token.is<"?">() || token.kind == TokenKind::OptionalLabel; };
  const auto mark = std::find_if(s.history().rbegin(), s.history().rend(), is_mark);
  const bool follows = s.found.is<":">() && mark != s.history().rend() &&
                       s.position(*mark).line + 1 >= s.position(s.found).line;
  if (!follows && !s.found.is<"?">() && !(s.previous.is<"?">() && !s.in_pattern())) return {};
  return here(s, "OCaml has no `a ? b : c`", "write `if a then b else c`");
}

// Names.

Cause keyword_as_name(const Scene& s) {
  const auto refuse = [&](Token word) {
    return syntax_error(word.span,
                        fmt::format("{} is a keyword, so it cannot be used as a name", s.quote(word)),
                        fmt::format("choose another name, such as `{}_`", s.text(word)));
  };
  const bool is_word = is_keyword(s.found.kind) || (is_infix(s.found) && s.text(s.found).front() >= 'a' &&
                                                    s.text(s.found).front() <= 'z');
  if (s.found.is<"=">() && s.previous.is<"open", "module", "exception", "rec", "lazy", "mutable">())
    return refuse(s.previous);
  if (!is_word || s.starts_line(s.found)) return {};
  const bool has_own_place =
      starts_long_form(s.found) || s.found.is<"in", "then", "else", "with", "when", "and", "rec">();
  const bool is_defined = s.wants("a name") || s.wants("a field name") || s.wants("a type name");
  if (is_defined && (!has_own_place || s.next.is<"=", ":">())) return refuse(s.found);
  if (has_own_place || is_infix(s.found)) return {};
  if (s.in_pattern()) return refuse(s.found);
  const bool is_rare = s.found.is<"val", "method", "class", "constraint", "inherit", "initializer", "private",
                                  "virtual", "functor", "external">();
  return is_rare ? Cause{refuse(s.found)} : Cause{};
}

Cause wrong_case(const Scene& s) {
  if (s.found.kind == TokenKind::Upper && (s.wants("a type name") || s.wants("a field name"))) {
    return here(s, fmt::format("{} must start with a small letter", s.wanted.phrase));
  }
  if (s.found.kind == TokenKind::Lower && s.wants("a constructor") && s.previous.is<".">()) {
    return here(s, "a pattern cannot use a function or a value from a module",
                "match the shape of the value, as in `h :: t`");
  }
  if (s.found.kind == TokenKind::Lower &&
      (s.wants("a constructor") || s.wants("a module name") || s.wants("a module"))) {
    return here(s, fmt::format("{} must start with a capital letter", s.wanted.phrase));
  }
  if (s.between_items() && !s.history().empty() && s.history().front().is<"type">() &&
      s.found.is<"|", "of">() && s.previous.kind == TokenKind::Lower && s.before(s.previous).is<"=">()) {
    return syntax_error(s.previous.span, "a constructor must start with a capital letter");
  }
  if (s.wants<".">() && s.innermost().kind == Kind::TypeApply && s.previous.kind == TokenKind::Upper) {
    return syntax_error(s.previous.span, "a type name must start with a small letter");
  }
  return {};
}

// `let F x y = ...`, `Node l v r` and `type t = A (int)`.
Cause constructor_arguments(const Scene& s) {
  const bool declares = !s.history().empty() && s.history().front().is<"type", "exception">();
  if (declares && s.between_items() && s.previous.kind == TokenKind::Upper && starts_value(s.found) &&
      !s.starts_line(s.found)) {
    return here(s,
                fmt::format("`of` is missing between {} and the type of its argument", s.quote(s.previous)));
  }
  const std::optional<Node> applied = s.applied_constructor();
  if (!applied || !(starts_value(s.found) || s.found.is<"_">()) || s.starts_line(s.found)) return {};
  const Token first = s.first_token(*applied);
  if (s.innermost().kind == Kind::Binding && first.kind == TokenKind::Upper && s.in_pattern()) {
    return syntax_error(first.span, "the name of a function must start with a small letter");
  }
  return with_note(here(s, "a constructor takes its arguments as one tuple, as in `Pair (a, b)`",
                        "if the constructor and its argument are one value here, put them in parentheses"),
                   "this constructor already has its argument", first);
}

// Patterns and cases.

Cause computing_pattern(const Scene& s) {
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
    return here(s, fmt::format("a case needs `->` after its pattern, not {}", s.quote(s.found)));
  }
  if (in_case && s.found.is<":">())
    return here(s, "`:` cannot follow this pattern",
                "a list pattern is written `h :: t`, and an annotated one `(x : int)`");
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

Cause unfinished_head(const Scene& s) {
  if (s.wants("a parameter") && s.found.is<"->", ".">()) {
    return here(s, "this function has no parameter", "one that needs none takes `()`");
  }
  if (s.wants("a parameter") && s.found.is<"|">())
    return here(s, "`fun` takes no cases", "write `function` instead");
  if (!s.wants<"=">() || (s.innermost().kind != Kind::Binding && s.innermost().kind != Kind::Fun)) return {};
  if (s.found.is<"->", ":=", "<-">() || s.text(s.found) == "==")
    return here(s, fmt::format("a definition needs `=` here, not {}", s.quote(s.found)));
  if (s.found.is<"::", ",">())
    return here(s, fmt::format("a parameter with {} in it needs parentheses", s.quote(s.found)));
  if (s.found.is<"rec">()) return here(s, "`rec` goes directly after `let`");
  return here(s, fmt::format("this definition needs `=` before {}", s.quote(s.found)),
              "a definition has the form `let name parameters = value`");
}

// Tokens that belong to a form that is not there.

Cause missing_let(const Scene& s) {
  if (s.innermost().kind == Kind::ValueItem && s.wants<":">() && s.found.is<"=">()) {
    return syntax_error(s.first_token(s.innermost()).span, "a value is defined with `let`, not `val`");
  }
  if (s.found.is<"rec">() && s.between_items()) return here(s, "`let` is missing before `rec`");
  if (!s.found.is<"in">() || s.wanted.token != TokenKind::EndOfText) return {};
  const std::vector<Token>& tokens = s.history();
  for (std::size_t i = tokens.size(); i-- > 2;) {
    const Token name = tokens[i - 1];
    if (tokens[i].is<"=">() && name.kind == TokenKind::Lower && tokens[i - 2].is<"=", "in", "->", ";">() &&
        s.starts_line(name)) {
      return with_note(here(s, "this `in` has no `let` to belong to"),
                       fmt::format("is `let` missing before {}?", s.quote(name)), name);
    }
  }
  return {};
}

Cause stray_in(const Scene& s) {
  if (!s.found.is<"in">() || s.wanted.token != TokenKind::EndOfText) return {};
  const Diagnostic error = here(s, "this `in` has no `let` to belong to");
  if (s.last_item().kind != Kind::LetItem) return error;
  Diagnostic noted = with_note(error, "this `let` is a top-level definition, which takes no `in`",
                               s.first_token(s.last_item()));
  noted.hints.emplace_back(
      "remove the `in`; or, if `let ... in ...` is meant as a phrase of its own, put `;;` before it");
  return noted;
}

Cause stray_else(const Scene& s) {
  if (!s.found.is<"else">() || s.wants<"then">() || s.wants("an expression")) return {};
  const auto then = std::find_if(s.history().rbegin(), s.history().rend(),
                                 [](Token token) { return token.is<"then", "else">(); });
  if (then == s.history().rend() || then->is<"else">())
    return s.open_bracket() ? Cause{} : here(s, "this `else` has no `if` to belong to");
  const auto semicolon =
      std::find_if(s.history().rbegin(), then, [](Token token) { return token.is<";">(); });
  if (semicolon == then || s.innermost().begin > then->span.begin) return {};
  Diagnostic error =
      here(s, "this `else` has no `if` to belong to",
           s.previous.is<";">() ? "remove the `;`" : "put the steps after `then` between `begin` and `end`");
  return with_note(std::move(error), "this `;` has ended the `if`", *semicolon);
}

Cause stray_sign(const Scene& s) {
  if (s.in_pattern() || s.wants<"->", "=", "then", "with">() ||
      (!s.wanted.phrase.empty() && !s.wants("an expression")))
    return {};
  if (s.found.is<"_">()) return here(s, "`_` can only stand in a pattern, since it has no value");
  if (s.found.is<"->">())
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
  if (s.found.is<"then">())
    return here(s, "this `then` has no `if` to belong to", "each further test is written `else if`");
  if (s.found.is<"with">()) return here(s, "this `with` has no `match` or `try` to belong to");
  return {};
}

// Forms that are left unfinished.

Cause unbalanced_bracket(const Scene& s) {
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
  return with_note(here(s, cause), "it opens here", *opener);
}

// A `let` in the first column is meant as a new definition, even if the one before has swallowed it.
Cause swallowed_definition(const Scene& s) {
  if (!s.wants<"in">() || !(s.at_end() || starts_item(s.found))) return {};
  const Token let = s.first_token(s.innermost());
  const Token last = s.before(let);
  if (s.position(let).column != 1 || last.kind == TokenKind::EndOfText) return {};
  const std::string note = "this is read as a part of it, and so would need an `in`";
  if (last.is<";">()) {
    return with_note(
        syntax_error(last.span, "this `;` keeps the definition going", "remove it, or write `;;`"), note,
        let);
  }
  // Some people indent nothing, and then the first column says nothing.
  const bool unindented = std::any_of(s.drafts().begin(), s.drafts().end() - 1, [&](const Draft& draft) {
    return draft.kind == Kind::Let && s.position(s.first_token(draft)).column == 1;
  });
  if (unindented || s.position(let).line == s.position(last).line + 1) return {};
  return with_note(
      syntax_error(last.span, fmt::format("this definition is unfinished: expected an expression after {}",
                                          s.quote(last))),
      note, let);
}

Cause long_argument(const Scene& s) {
  if (!starts_long_form(s.found) || s.found.is<"let">() || !ends_value(s.previous) || s.in_pattern())
    return {};
  if (s.wants<"then", "with", "do", "->">() || (s.wants<"in">() && !s.found.is<"fun", "function">()))
    return {};
  if (s.starts_line(s.found) && !s.found.is<"fun", "function">()) {
    return here(s, fmt::format("something is missing before this {}", s.quote(s.found)),
                "put `;` between two steps, `;;` between two phrases, and parentheses around an argument");
  }
  return here(s, fmt::format("an argument that starts with {} needs parentheses", s.quote(s.found)));
}

Cause missing_keyword(const Scene& s) {
  const bool has_partner = s.wants<"in", "then", "with", "do", "to", "->", ".">();
  const Token opener = s.first_token(s.innermost());
  if (s.wants<"->">() && s.innermost().kind == Kind::Case)
    return here(s, fmt::format("this case needs `->` and a result before {}", s.quote(s.found)));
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

Cause missing_operand(const Scene& s) {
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

Diagnostic plain_mismatch(const Scene& s) {
  const std::string_view spelling = spelling_of(s.wanted.token);
  std::string expected = spelling.empty() ? std::string(s.wanted.phrase) : fmt::format("`{}`", spelling);
  if (s.wanted.token == TokenKind::Lower) expected = "a name";
  if (expected.empty())
    return here(
        s, s.at_end() ? "the input ends too early" : fmt::format("{} cannot stand here", s.quote(s.found)));
  const bool has_lead = !s.wanted.phrase.empty() && !spelling_of(s.previous.kind).empty();
  return here(s, fmt::format("expected {}{}, but found {}", expected,
                             has_lead ? " after " + s.quote(s.previous) : "", s.quote(s.found)));
}

// A quote that was left out makes the text up to the next quote a string.
void mention_runaway_string(const Scene& s, Diagnostic& error) {
  const auto string = std::find_if(s.history().begin(), s.history().end(), [&](Token token) {
    return s.text(token).starts_with('"') && s.text(token).find('\n') != std::string_view::npos &&
           s.text(token).find("\\\n") == std::string_view::npos;
  });
  if (string == s.history().end()) return;
  error.notes.push_back({"this string runs over several lines; is its closing quote missing?",
                         Span{string->span.begin, string->span.begin + 1}});
}

}  // namespace

Diagnostic explain(Parser& parser, Wanted wanted) {
  const Scene scene(parser, wanted);
  Cause cause;
  if (scene.found.kind == TokenKind::Invalid) cause = parser.lexer().error()->diagnostic;
  for (const auto recognise :
       {stray_comment_end, foreign_comment,    misused_quote,        number_range,  stray_dot,
        split_arrow,       conditional_from_c, keyword_as_name,      wrong_case,    constructor_arguments,
        computing_pattern, unfinished_head,    missing_let,          stray_in,      stray_else,
        stray_sign,        unbalanced_bracket, swallowed_definition, long_argument, missing_keyword,
        missing_operand}) {
    if (!cause) cause = recognise(scene);
  }
  Diagnostic error = cause ? *cause : plain_mismatch(scene);
  mention_runaway_string(scene, error);
  return error;
}

}  // namespace mgu::lang
