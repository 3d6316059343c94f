#include "lang/lex/lexical_error.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

struct Lookalike {
  std::u32string_view characters;
  std::string_view plain;
};

constexpr auto lookalikes = std::to_array<Lookalike>({{U"→⟶⇒↦", "->"},
                                                      {U"←", "<-"},
                                                      {U"–—−‐‑", "-"},
                                                      {U"×∗·", "*"},
                                                      {U"÷", "/"},
                                                      {U"≤", "<="},
                                                      {U"≥", ">="},
                                                      {U"≠", "<>"},
                                                      {U"∧", "&&"},
                                                      {U"∨", "||"},
                                                      {U"¬", "not"},
                                                      {U"…", "..."},
                                                      {U"；", ";"},
                                                      {U"，", ","},
                                                      {U"（⟨", "("},
                                                      {U"）⟩", ")"},
                                                      {U"：", ":"},
                                                      {U"ˆ", "^"}});

Diagnostic stray_character(const Source& source, Span span) {
  const std::string_view text = source.text(span);
  const char32_t c = first_code_point(text).value;
  const auto among = [c](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
  if (c == 0) return syntax_error(span, "this is a NUL byte, so the file does not look like text");
  if (among(U"“”„«»″")) {
    return syntax_error(span, fmt::format("{} is a curly quote, but a string needs straight quotes", text),
                        "type \" on both sides; word processors and slides change it");
  }
  if (among(U"‘’‚′´")) {
    return syntax_error(span, fmt::format("{} is a curly quote, but OCaml needs the straight quote '", text));
  }
  if (among(U"λ\\")) {
    return syntax_error(span,
                        fmt::format("`{}` does not start a function in OCaml: write `fun x -> ...`", text),
                        "--dialect textbook reads the lambda notation");
  }
  for (const auto& [characters, plain] : lookalikes) {
    if (!among(characters)) continue;
    Diagnostic error = syntax_error(span, fmt::format("`{}` is not part of OCaml: write `{}`", text, plain));
    error.fixes.push_back({fmt::format("write `{}`", plain), {{span, std::string(plain)}}});
    return error;
  }
  const std::string cause =
      fmt::format("the character `{}` (U+{:04X}) can only stand in a string or a comment", printable(text),
                  static_cast<std::uint32_t>(c));
  if (c >= U'α' && c <= U'ω') return syntax_error(span, cause, "OCaml writes a type variable as 'a");
  return syntax_error(
      span, cause,
      c >= U'À' && c <= U'ž' ? "a name is made of the letters of western Europe, digits, _ and '" : "");
}

Diagnostic open_comment(const Source& source, Span span) {
  Diagnostic error = syntax_error(span, "this comment is never closed with `*)`");
  if (source.text().substr(span.end).starts_with(')')) {
    error.offer({"`(*)` opens a comment; multiplication as a function is written `( * )`",
                 {{{span.begin, span.end + 1}, "( * )"}}});
  }
  return error;
}

Diagnostic bad_number(std::string_view text, Span span) {
  return syntax_error(span, fmt::format("`{}` is neither a number nor a name", text),
                      "a name cannot start with a digit, and a product needs its `*`");
}

Diagnostic integer_too_large(std::string_view text, Span span) {
  switch (text.back()) {
    case 'l': return syntax_error(span, "this number is too large for the type int32");
    case 'L': return syntax_error(span, "this number is too large for the type int64");
    case 'n': return syntax_error(span, "this number is too large for the type nativeint");
    default:
      return syntax_error(span, "this number is too large for the type int",
                          "max_int is 4611686018427387903");
  }
}

Diagnostic diagnostic_for(Flaw flaw, const Source& source, Span span) {
  const std::string_view text = source.text(span).substr(0, 60);
  switch (flaw) {
    case Flaw::StrayCharacter: return stray_character(source, span);
    case Flaw::OpenComment: return open_comment(source, span);
    case Flaw::OpenString: return syntax_error(span, "this string is never closed");
    case Flaw::OpenStringInComment:
      return syntax_error(span, "this quote opens a string inside a comment, and the string is never closed",
                          "quotes must come in pairs, even in a comment");
    case Flaw::BadCharacterEscape:
      return syntax_error(span, fmt::format("`{}` does not start a valid character", printable(text)),
                          R"(the escapes are '\n', '\t', '\r', '\b', '\\', '\'', '\065' and '\x41')");
    case Flaw::BadCharacterCode:
      return syntax_error(span, fmt::format("the character code `{}` is above 255", text));
    case Flaw::BadUnicodeEscape:
      return syntax_error(span, fmt::format("`{}` is not a Unicode character", text));
    case Flaw::WideCharacter:
      return syntax_error(span, fmt::format("{} takes several bytes, but a char holds only one", text),
                          "put it in a string, between double quotes");
    case Flaw::BadNumber: return bad_number(text, span);
    case Flaw::IntegerTooLarge: return integer_too_large(source.text(span), span);
    case Flaw::TooManyBrackets: break;
  }
  return {DiagnosticKind::Limit, span,
          fmt::format("brackets are nested deeper than the limit of {} here", max_bracket_depth)};
}

}  // namespace

Diagnostic syntax_error(Span span, std::string_view cause, std::string_view hint) {
  Diagnostic diagnostic{DiagnosticKind::Syntax, span, fmt::format("syntax error: {}", cause)};
  if (!hint.empty()) diagnostic.hints.emplace_back(hint);
  return diagnostic;
}

[[gnu::noinline]] LexicalError describe(Flaw flaw, const Source& source, Span span) {
  const bool is_open =
      flaw == Flaw::OpenComment || flaw == Flaw::OpenString || flaw == Flaw::OpenStringInComment;
  return {diagnostic_for(flaw, source, span), is_open,
          is_open || flaw == Flaw::BadCharacterCode || flaw == Flaw::BadUnicodeEscape};
}

Diagnostic odd_space_warning(const Source& source, Span span) {
  const auto c = static_cast<std::uint32_t>(first_code_point(source.text(span)).value);
  return {.span = span,
          .message = fmt::format("this is {} space (U+{:04X}), which the OCaml compiler rejects",
                                 c == 0xA0 || c == 0x202F ? "a no-break" : "an unusual", c),
          .severity = Severity::Warning,
          .hints = {"mgu reads each of them as a plain space; replace them before you compile"}};
}

}  // namespace mgu::lang
