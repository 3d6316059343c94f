// The spellings of Standard ML, Haskell and books, each answered with ours.
#include <fmt/format.h>

#include <algorithm>

#include "lang/parse/causes/causes.hpp"

namespace mgu::lang {
namespace {

// The last token with this text, up to and with the one that was found.
std::optional<Token> last_word(const ErrorSite& s, std::string_view word) {
  if (s.text(s.found) == word) return s.found;
  const auto place = std::find_if(s.history().rbegin(), s.history().rend(),
                                  [&](Token token) { return s.text(token) == word; });
  return place == s.history().rend() ? std::nullopt : std::optional(*place);
}

// fun swap (a, b) = (b, a)
Cause clausal_function(const ErrorSite& s) {
  if (!s.found.is<"=">() || !s.wants<"->">() || s.innermost().kind != Kind::Fun) return {};
  const Token fun = s.first_token(s.innermost());
  const Token name = s.after(fun);
  if (name.kind != TokenKind::Lower || name.span == s.previous.span) {
    return with_fix(here(s, "the parameters of a `fun` are followed by `->`, not `=`"), "write `->`",
                    {{s.found.span, "->"}});
  }
  const std::string head = printable(s.source().text({name.span.begin, s.previous.span.end}));
  return syntax_error(
      fun.span, "`fun` makes a function with no name, as in `fun x -> ...`",
      fmt::format("a named one is written `let {} = ...`, with `let rec` if it calls itself",
                  head.size() <= 40 && head.find('\n') == std::string::npos ? head : "name parameters"));
}

// let val x = 1 in x end
Cause local_declaration(const ErrorSite& s) {
  if (s.previous.is<"let">() && s.found.is<"val", "fun">() && !s.next.is<"=">()) {
    return here(s, fmt::format("`let` takes no {}", s.quote(s.found)),
                "write `let name parameters = value in result`, with no `end`");
  }
  if (!s.found.is<"end">() || s.open_bracket() || !last_word(s, "in") || s.starts_line(s.found)) return {};
  return with_fix(here(s, "`let ... in ...` takes no `end`"), "remove it",
                  {{{s.previous.span.end, s.found.span.end}, ""}});
}

// A name that is a keyword elsewhere, and then a token that only that reading explains.
Cause foreign_keyword(const ErrorSite& s) {
  struct Word {
    std::string_view text;
    bool is_shown;
    std::string_view ours;
  };
  const bool declares = s.found.is<"|", "of", "'", "=">();
  for (const auto& [text, is_shown, ours] : {
           Word{"case", s.found.is<"of">(), "`match value with pattern -> result | ...`"},
           Word{"datatype", declares, "`type 'a name = A | B of 'a`"},
           Word{"data", s.found.is<"|">() && s.between_items(), "`type 'a name = A | B of 'a`"},
           Word{"letrec", s.found.is<"in">(), "`let rec`"},
           Word{"elif", s.found.is<"then">(), "`else if`"},
           Word{"elseif", s.found.is<"then">(), "`else if`"},
           Word{"lambda", s.found.is<":", "->">(), "`fun x -> ...`"},
           Word{"fn", s.found.is<"->">(), "`fun x -> ...`"},
       }) {
    if (!is_shown) continue;
    if (const std::optional<Token> word = last_word(s, text))
      return syntax_error(word->span, fmt::format("`{}` is not a keyword here: write {}", text, ours));
  }
  return {};
}

// A Greek letter is otherwise a type variable.
Cause greek_operator(const ErrorSite& s) {
  if (s.found.kind != TokenKind::Greek) return {};
  const std::string_view text = s.text(s.found);
  for (const auto& [books, ours] : {std::pair{"π1", "fst"}, {"π₁", "fst"}, {"π2", "snd"}, {"π₂", "snd"}}) {
    if (text == books) return replacing(here(s, fmt::format("`{}` is written `{}` here", books, ours)), ours);
  }
  if (text != "μ" || s.next.kind != TokenKind::Lower) return {};
  return with_fix(here(s, "`μf. e` is written `fix f. e` here"), "write `fix`", {{s.found.span, "fix "}});
}

Cause foreign_sign(const ErrorSite& s) {
  if (s.found.is<"=>">() && s.wants<"->">() && s.innermost().kind == Kind::Fun)
    return with_fix(here(s, "the parameters of a `fun` are followed by `->`, not `=>`"), "write `->`",
                    {{s.found.span, "->"}});
  if (s.found.is<"and">() &&
      (s.wants<"then", "do">() || (s.wants<")">() && starts_value(s.next) && !s.starts_line(s.found))))
    return replacing(here(s, "`and` joins definitions; two conditions are joined with `&&`"), "&&");
  if (s.found.is<"->">() && s.previous.kind == TokenKind::Upper && s.before(s.previous).is<"::">() &&
      !s.in_pattern())
    return syntax_error(s.before(s.previous).span, "a type is not declared with `::`",
                        "annotate the definition: `let f (x : int) : int = ...`");
  const bool on_hash = s.found.is<"#">() && s.next.kind == TokenKind::Int && touches(s.found, s.next);
  if (on_hash || (s.previous.is<"#">() && s.found.kind == TokenKind::Int && touches(s.previous, s.found)))
    return here(s, "the parts of a tuple have no numbers",
                "use `fst` and `snd`, or a pattern: `let (a, b, c) = t in ...`");
  if (s.previous.is<"~">() && is_literal(s.found))
    return with_fix(syntax_error(s.previous.span, "a negative number is written with `-`, as in `f (-1)`"),
                    "write `-`",
                    {{{s.previous.span.begin, s.found.span.end}, fmt::format("(-{})", s.text(s.found))}});
  if (s.wants<"|">() && s.found.is<"]">() && s.innermost().kind == Kind::Unsupported)
    return here(s, "the type of a list is written `'a list`, not `[a]`");
  return {};
}

}  // namespace

Cause foreign_spelling(const ErrorSite& s) {
  for (const auto recognise :
       {clausal_function, local_declaration, foreign_keyword, greek_operator, foreign_sign}) {
    if (Cause cause = recognise(s)) return cause;
  }
  return {};
}

}  // namespace mgu::lang
