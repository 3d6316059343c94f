// The words and signs of the language.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "lang/text/source.hpp"

namespace mgu::lang {

// The kinds named here have many spellings. Each keyword and sign is a further kind: see `kind_of`.
enum class TokenKind : std::uint8_t {
  EndOfText,
  Invalid,  // the lexer could go no further, and knows why
  Lower,    // x
  Upper,    // Some
  Int,
  Int32,
  Int64,
  NativeInt,
  Float,
  Char,
  String,
  PrefixOperator,       // !! ~-
  CompareOperator,      // <= |>
  ConcatOperator,       // @ ^
  AddOperator,          // ++
  MultiplyOperator,     // / mod
  PowerOperator,        // ** lsl
  HashOperator,         // ##
  DotOperator,          // .%
  LetOperator,          // let*
  AndOperator,          // and*
  Label,                // ~x:
  OptionalLabel,        // ?x:
  QuotedExtension,      // {%name|text|}
  QuotedItemExtension,  // {%%name|text|}
  Lambda,               // λ, a backslash, or the `fn` of `fn x => e`
  Greek,                // α, ⍺
  Forall,               // ∀
  FirstFixed,
};

// clang-format off
inline constexpr auto fixed_spellings = std::to_array<std::string_view>({
    "(", "[", "[|", "{", "{<", "[%", "`", "!", "~", "?", "begin", "new", "true", "false", "_", "-", "-.", "+", "+.",
    "#", "lazy", "let", "fun", "function", "match", "try", "if", "while", "for", "assert", "object", "exception",
    ")", "]", "|]", "}", ">}", ">]", "[<", "[>", "[%%", "[@", "[@@", "[@@@", "'", ",", ".", "..", ":", "::", ":=",
    ":>", ";", ";;", "->", "<-", "=>", "|", "||", "&", "&&", "=", "<", ">", "*", "%", "+=",
    "and", "as", "class", "constraint", "do", "done", "downto", "else", "end", "external", "functor", "in",
    "include", "inherit", "initializer", "method", "module", "mutable", "nonrec", "of", "open", "or", "private",
    "rec", "sig", "struct", "then", "to", "type", "val", "virtual", "when", "with"});
// clang-format on

constexpr std::size_t index_of(TokenKind kind) { return static_cast<std::size_t>(kind); }
inline constexpr std::size_t token_kind_count = index_of(TokenKind::FirstFixed) + fixed_spellings.size();

constexpr TokenKind fixed_kind(std::size_t index) {
  return static_cast<TokenKind>(index_of(TokenKind::FirstFixed) + index);
}

// The kind of a keyword or sign. A misspelt one does not compile.
consteval TokenKind kind_of(std::string_view spelling) {
  std::size_t index = 0;
  while (fixed_spellings.at(index) != spelling) ++index;
  return fixed_kind(index);
}

// Empty for a kind with many spellings.
constexpr std::string_view spelling_of(TokenKind kind) {
  return kind < TokenKind::FirstFixed ? ""
                                      : fixed_spellings[index_of(kind) - index_of(TokenKind::FirstFixed)];
}

constexpr bool is_keyword(TokenKind kind) {
  const std::string_view spelling = spelling_of(kind);
  return !spelling.empty() && spelling.front() >= 'a' && spelling.front() <= 'z';
}

// A string literal as a template argument.
template <std::size_t Size>
struct Text {
  consteval Text(const char (&literal)[Size]) {  // NOLINT(*-explicit-*, *-avoid-c-arrays)
    for (std::size_t i = 0; i < Size; ++i) characters[i] = literal[i];
  }
  [[nodiscard]] constexpr std::string_view view() const { return {characters.data(), Size - 1}; }

  std::array<char, Size> characters{};
};

struct Token {
  TokenKind kind = TokenKind::EndOfText;
  Span span{};

  template <Text... Spellings>
  [[nodiscard]] bool is() const {
    return ((kind == kind_of(Spellings.view())) || ...);
  }
};

// The token that closes a bracket or a `begin`, or EndOfText if `kind` opens nothing.
constexpr TokenKind closer_of(TokenKind kind) {
  switch (index_of(kind)) {
    case index_of(kind_of("(")): return kind_of(")");
    case index_of(kind_of("{")): return kind_of("}");
    case index_of(kind_of("{<")): return kind_of(">}");
    case index_of(kind_of("[|")): return kind_of("|]");
    case index_of(kind_of("do")): return kind_of("done");
    case index_of(kind_of("begin")):
    case index_of(kind_of("struct")):
    case index_of(kind_of("sig")):
    case index_of(kind_of("object")): return kind_of("end");
    default: return spelling_of(kind).starts_with('[') ? kind_of("]") : TokenKind::EndOfText;
  }
}

constexpr bool is_closer(TokenKind kind) {
  return kind == kind_of(")") || kind == kind_of("]") || kind == kind_of("|]") || kind == kind_of("}") ||
         kind == kind_of(">}") || kind == kind_of("end") || kind == kind_of("done");
}

}  // namespace mgu::lang
