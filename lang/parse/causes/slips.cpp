// Mistakes in how something is spelled. The first function that recognises the site gives the message.
#include <fmt/format.h>

#include <algorithm>

#include "lang/parse/causes/causes.hpp"

namespace mgu::lang {
namespace {

// Slips of a character or two.

Cause stray_comment_end(const ErrorSite& s) {
  const bool on_star = s.found.is<"*">() && s.next.is<")">() && touches(s.found, s.next);
  const bool after_star =
      s.text(s.previous).ends_with('*') && s.found.is<")">() && touches(s.previous, s.found);
  if ((!on_star && !after_star) || s.open_bracket()) return {};
  const std::uint32_t end = (on_star ? s.next : s.found).span.end;
  return syntax_error({end - 2, end}, "`*)` ends a comment, but no comment is open here");
}

Cause foreign_comment(const ErrorSite& s) {
  if (!s.text(s.found).starts_with("//") && !s.text(s.found).starts_with("/*") &&
      !(s.text(s.found) == "--" && s.starts_line(s.found)))
    return {};
  return here(s, "a comment is written between `(*` and `*)`");
}

Cause misused_quote(const ErrorSite& s) {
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

Cause number_range(const ErrorSite& s) {
  const Token dot = s.found.is<".">() ? s.found : s.previous;
  const Token number = s.before(dot);
  if (!dot.is<".">() || number.kind != TokenKind::Float || !s.text(number).ends_with('.') ||
      !touches(number, dot))
    return {};
  return syntax_error(
      {number.span.end - 1, dot.span.end}, "there are no ranges of numbers",
      s.in_pattern() ? "use a guard: `n when 1 <= n && n <= 5`" : "write the items out, or use `List.init`");
}

Cause stray_dot(const ErrorSite& s) {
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

Cause split_arrow(const ErrorSite& s) {
  const bool on_dash = s.found.is<"-">() && s.next.is<">">();
  if (!on_dash && !(s.previous.is<"-">() && s.found.is<">">())) return {};
  return replacing(syntax_error(on_dash ? Span{s.found.span.begin, s.next.span.end}
                                        : Span{s.previous.span.begin, s.found.span.end},
                                "`->` is written with no space in it"),
                   "->");
}

Cause conditional_from_c(const ErrorSite& s) {
  const auto is_mark = [](Token token) { return token.is<"?">() || token.kind == TokenKind::OptionalLabel; };
  const auto mark = std::find_if(s.history().rbegin(), s.history().rend(), is_mark);
  const bool follows = s.found.is<":">() && mark != s.history().rend() &&
                       s.position(*mark).line + 1 >= s.position(s.found).line;
  if (!follows && !s.found.is<"?">() && !(s.previous.is<"?">() && !s.in_pattern())) return {};
  return here(s, "OCaml has no `a ? b : c`", "write `if a then b else c`");
}

Cause copied_prompt(const ErrorSite& s) {
  if (!s.previous.is<"#">() || !s.starts_line(s.previous)) return {};
  return syntax_error(s.previous.span, "`#` starts a directive such as `#use`, and nothing else",
                      "leave out the toplevel's prompt; a comment is written between `(*` and `*)`");
}

Cause record_punctuation(const ErrorSite& s) {
  if (s.found.is<",">() && s.innermost().kind == Kind::RecordType)
    return replacing(here(s, "the fields of a record are separated by `;`"), ";");
  const std::optional<Token> opener = s.open_bracket();
  if (!opener || !opener->is<"{">() || !s.previous.is<":">() || s.innermost().kind != Kind::Annotated)
    return {};
  return replacing(syntax_error(s.previous.span, "a field gets its value with `=`, not `:`"), "=");
}

// In {a : int b : int}, the name b has been read as a part of the type `int b`.
Cause unseparated_fields(const ErrorSite& s) {
  if (s.innermost().kind != Kind::RecordType || !s.wants<"}">() || !s.found.is<"mutable", ":">()) return {};
  const Token last = s.found.is<":">() ? s.before(s.previous) : s.previous;
  if (!ends_value(last)) return {};
  return replacing(syntax_error(end_of(last), "the fields of a record are separated by `;`"), ";");
}

Cause comma_in_type(const ErrorSite& s) {
  if (!s.found.is<",">() || s.history().empty()) return {};
  if (s.between_items() && s.history().front().is<"type", "exception">())
    return replacing(here(s, "the parts of a type are joined with `*`, as in `int * string`"), " *");
  const std::optional<Token> opener = s.open_bracket();
  if (!s.wants<")">() || !opener || !s.after(s.after(*opener)).is<":">()) return {};
  return here(s, "an annotation needs parentheses of its own",
              "write `(x : int) (y : int)`, or for a pair `((x : int), (y : int))`");
}

// Names.

Cause keyword_as_name(const ErrorSite& s) {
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

Cause wrong_case(const ErrorSite& s) {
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
  if (s.wants<".">() && s.innermost().kind == Kind::TypeApply && !s.starts_line(s.previous) &&
      s.previous.kind == TokenKind::Upper) {
    return syntax_error(s.previous.span, "a type name must start with a small letter");
  }
  return {};
}

// `let F x y = ...`, `Node l v r` and `type t = A (int)`.
Cause constructor_arguments(const ErrorSite& s) {
  const bool declares = !s.history().empty() && s.history().front().is<"type", "exception">();
  if (declares && s.between_items() && s.previous.kind == TokenKind::Upper && starts_value(s.found) &&
      !s.starts_line(s.found)) {
    Diagnostic error =
        here(s, fmt::format("`of` is missing between {} and the type of its argument", s.quote(s.previous)));
    error.fixes.push_back({"add `of`", {{end_of(s.previous), " of"}}});
    return error;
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

}  // namespace

Cause slip_of_spelling(const ErrorSite& s) {
  for (const auto recognise :
       {stray_comment_end, foreign_comment, misused_quote, number_range, stray_dot, split_arrow,
        conditional_from_c, copied_prompt, record_punctuation, unseparated_fields, comma_in_type,
        keyword_as_name, wrong_case, constructor_arguments}) {
    if (Cause cause = recognise(s)) return cause;
  }
  return {};
}

}  // namespace mgu::lang
