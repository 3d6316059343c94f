#include "unify/notation/tokens.hpp"

#include <fmt/format.h>

#include <tao/pegtl/ascii.hpp>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/parse.hpp>
#include <tao/pegtl/rules.hpp>
#include <tao/pegtl/utf8.hpp>

namespace mgu::unify {
namespace {

namespace grammar {
using namespace tao::pegtl;  // NOLINT(google-build-using-namespace)

// Most text is ASCII, and this spares it the decoding.
template <class... Rules>
struct Wide : seq<at<not_range<'\0', '\x7f'>>, sor<Rules...>> {};

struct Space
    : sor<one<' ', '\t', '\r'>, Wide<utf8::one<0xA0, 0x202F, 0x3000, 0xFEFF>, utf8::range<0x2000, 0x200B>>> {
};
struct Comment : seq<one<'%'>, star<not_one<'\n'>>> {};
struct Control
    : utf8::ranges<0, 0x1F, 0x7F, 0x9F, 0x61C, 0x61C, 0x200E, 0x200F, 0x2028, 0x202E, 0x2066, 0x2069> {};
struct Visible : seq<not_at<Control>, utf8::any> {};

struct Greek : utf8::ranges<U'Α', U'Ω', U'α', U'ω', U'ϑ', U'ϖ', U'ϵ', U'ϵ', U'𝛼', U'𝜔'> {};
struct Apl : utf8::one<U'⍺', U'∆', U'∊', U'⍳', U'⍵'> {};
struct Letter
    : sor<identifier_first, Wide<utf8::ranges<0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x61B, 0x620, 0x1FFF, 0x2100,
                                              0x214F, 0x3040, 0xD7FF, 0xFB01, 0xFB02, 0x1D400, 0x1D7FF>>> {};
struct Quote : sor<one<'\''>, Wide<utf8::one<U'‘', U'’', U'′'>>> {};
struct Index : sor<digit, Quote, Wide<utf8::range<U'₀', U'₉'>>> {};
struct Indices : star<opt<one<'_'>>, Index> {};
struct Mark : sor<one<'?'>, seq<Quote, opt<Quote>>> {};
struct Name : sor<seq<opt<Mark>, Letter, star<sor<Letter, Index>>>, seq<one<'?'>, plus<digit>>,
                  seq<Wide<Apl>, Indices>> {};
struct Number : seq<plus<digit>, opt<one<'.'>, plus<digit>>> {};
struct String : seq<one<'"'>, until<one<'"'>, Visible>> {};
struct Constant : sor<Number, String, utf8::one<U'#', U'⊥', U'⊤', U'∅'>> {};

// Prolog's 'Big Kahuna'. In `'a1'` the last quote is a prime, and in `'a list 'b` it starts a name.
struct QuotedAtom : seq<Quote, not_at<sor<lower, Greek>, star<digit>, Quote>, Letter,
                        star<sor<Letter, digit, one<' '>>>, Quote, not_at<sor<Letter, Quote>>> {};

// Copied from a PDF, ↦ becomes 7→.
struct MapsTo : sor<string<'|', '-', '>'>, string<':', '='>, seq<one<'|', '7'>, utf8::one<U'→'>>,
                    utf8::one<U'↦', U'⟼', U'←', U'≔', U'⇨'>> {};
struct Equals : utf8::one<U'=', U'≐', U'≟'> {};
struct Similar : utf8::one<U'~', U'∼', U'≈', U'≃', U'≅', U'≡'> {};
struct OtherEquals : sor<two<'='>, string<'?', '='>, string<'=', '^', '?'>, string<'=', '?', '='>,
                         seq<opt<one<'.'>>, one<'='>, sor<one<'.'>, utf8::one<0x307>>>, string<'.', '='>,
                         seq<Similar, opt<one<'?', '='>, at<Space>>>> {};
struct BareName : seq<Name, not_at<one<'('>>> {};
struct AskedEquals : string<'=', '?'> {};
struct Relation : sor<string<'<', '-', '>'>, string<'<', '=', '>'>, seq<one<'<', '>', '!', '='>, one<'='>>,
                      string<'<', '>'>, two<'&'>, two<'|'>> {};

struct MarkedName : sor<seq<not_at<QuotedAtom>, Mark, any>, seq<sor<Greek, Apl>, Indices, eof>> {};
struct LetterName : seq<alpha, Indices, eof> {};
struct Capital : sor<upper, Wide<utf8::ranges<0xC0, 0xD6, 0xD8, 0xDE, U'Α', U'Ω', U'А', U'Я'>>> {};
}  // namespace grammar

// How many bytes at the start of the text the rule matches.
template <class Rule>
std::size_t length_of(std::string_view text) {
  namespace pegtl = tao::pegtl;
  pegtl::memory_input<pegtl::tracking_mode::lazy, pegtl::eol::lf, const char*> input(text.data(), text.size(),
                                                                                     "");
  return pegtl::parse<Rule>(input) ? static_cast<std::size_t>(input.current() - text.data()) : 0;
}

struct Lexeme {
  TokenKind kind;
  std::size_t length;
};

std::optional<TokenKind> punctuation(char character, Notation notation) {
  switch (character) {
    case '\n': return TokenKind::Newline;
    case ',': return TokenKind::Comma;
    case ';': return TokenKind::Semicolon;
    case '(':
    case '[':
    case '{': return TokenKind::Open;
    case ')':
    case ']':
    case '}': return TokenKind::Close;
    case '<': return notation == Notation::Term ? std::optional(TokenKind::Open) : std::nullopt;
    case '>': return notation == Notation::Term ? std::optional(TokenKind::Close) : std::nullopt;
    default: return std::nullopt;
  }
}

Lexeme single_character(std::string_view text) {
  using grammar::sor;
  if (const auto length = length_of<grammar::Equals>(text)) return {TokenKind::Equals, length};
  if (const auto length = length_of<sor<grammar::Letter, grammar::Apl>>(text))
    return {TokenKind::Name, length};
  if (const auto length = length_of<grammar::Visible>(text)) return {TokenKind::Other, length};
  return {TokenKind::Invalid, std::max<std::size_t>(1, length_of<grammar::Control>(text))};
}

Lexeme first_lexeme(std::string_view text, Notation notation, bool question_names) {
  if (text.empty()) return {TokenKind::End, 0};
  if (const auto kind = punctuation(text.front(), notation)) return {*kind, 1};
  if (notation == Notation::Chars) return single_character(text);
  if (const auto length = notation == Notation::Term ? length_of<grammar::QuotedAtom>(text) : 0)
    return {TokenKind::Constant, length};
  if (const auto length = length_of<grammar::Name>(text)) return {TokenKind::Name, length};
  if (const auto length = length_of<grammar::MapsTo>(text)) return {TokenKind::MapsTo, length};
  if (const auto length = length_of<grammar::Constant>(text)) return {TokenKind::Constant, length};
  if (notation == Notation::Words) {
    if (const auto length = length_of<grammar::Relation>(text)) return {TokenKind::Other, length};
  } else if (const auto length = length_of<grammar::OtherEquals>(text)) {
    return {TokenKind::Equals, length};
  }
  for (const Sign& sign : signs) {
    if (text.starts_with(sign.text)) return {TokenKind::Operator, sign.text.size()};
  }
  if (const auto length = length_of<grammar::AskedEquals>(text)) {
    const bool starts_name = question_names && length_of<grammar::BareName>(text.substr(1)) > 0;
    if (!starts_name) return {TokenKind::Equals, length};
  }
  return single_character(text);
}

// In `?x=?y` the second question mark belongs to a name, and in `x=?y` to the sign.
bool has_question_names(std::string_view text) {
  for (auto at = text.find('?'); at != std::string_view::npos; at = text.find('?', at + 1)) {
    if ((at == 0 || text[at - 1] != '=') && length_of<grammar::Name>(text.substr(at)) > 0) return true;
  }
  return false;
}

// The letter or digit that a mathematical one is a style of. Double-struck letters name sets, and stay.
char32_t upright(char32_t character) {
  if (character == U'ℎ') return 'h';
  if (character >= U'𝐀' && character <= U'𝚣' && (character < U'𝔸' || character > U'𝕫')) {
    const char32_t place = (character - U'𝐀') % 52;
    return place < 26 ? 'A' + place : 'a' + place - 26;
  }
  if (character >= U'𝚨' && character <= U'𝟉') {
    constexpr std::u32string_view greek = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑκϕρϖ";
    return greek[(character - U'𝚨') % greek.size()];
  }
  return character >= U'𝟎' && character <= U'𝟿' ? '0' + (character - U'𝟎') % 10 : character;
}

template <class Rule>
bool name_matches(std::string_view name) {
  return (is_straight(name) ? length_of<Rule>(name) : length_of<Rule>(straightened(name))) > 0;
}

std::string describe(const Token& token) {
  if (token.kind == TokenKind::End) return "the end";
  if (token.kind == TokenKind::Newline) return "the end of the line";
  if (token.kind != TokenKind::Invalid) return fmt::format("`{}`", token.text);
  std::string_view text = token.text;
  if (length_of<grammar::Control>(text) == 0) return "a byte that is not UTF-8";
  return fmt::format("the control character U+{:04X}", static_cast<std::uint32_t>(take_character(text)));
}

}  // namespace

Lexer::Lexer(std::string_view text, std::size_t position, Notation notation)
    : text_(text), position_(position), notation_(notation), question_names_(has_question_names(text)) {
  scan(notation_);
}

void Lexer::scan(Notation notation) {
  std::string_view rest = text_.substr(position_);
  const std::size_t spaces = length_of<grammar::star<grammar::Space>>(rest);
  rest.remove_prefix(spaces);
  if (notation == Notation::Term) rest.remove_prefix(length_of<grammar::Comment>(rest));
  const auto [kind, length] = first_lexeme(rest, notation, question_names_);
  next_ = {kind, spaces > 0, rest.substr(0, length)};
}

Token Lexer::take() {
  const Token taken = next_;
  position_ = offset_of(taken) + taken.text.size();
  scan(notation_);
  return taken;
}

void Lexer::widen() {
  if (notation_ == Notation::Chars) scan(Notation::Words);
}

void Lexer::fail(const Token& token, const std::string& message) const {
  throw ReadError(message, offset_of(token), token.kind == TokenKind::Newline ? 0 : token.text.size());
}

void Lexer::expected(std::string_view what) const {
  fail(next_, fmt::format("expected {}, but found {}", what, describe(next_)));
}

void Lexer::unclosed(const Token& open) const {
  const Place opened = place_of(text_, offset_of(open));
  const bool same_line = opened.line == place_of(text_, offset_of(next_)).line;
  expected(fmt::format("`{}` to close the `{}` at {}column {}", closer_of(open), open.text,
                       same_line ? "" : fmt::format("line {}, ", opened.line), opened.column));
}

char closer_of(const Token& open) {
  return std::string_view(")]}>")[std::string_view("([{<").find(open.text)];
}

bool is_arrow(const Token& token) {
  return std::any_of(signs.begin(), signs.end(), [&](const Sign& sign) {
    return sign.text == token.text && sign.symbol == builtin::arrow;
  });
}

bool binds(const Token& token) {
  return token.kind == TokenKind::MapsTo || token.kind == TokenKind::Equals || token.is(':') ||
         is_arrow(token);
}

std::string straightened(std::string_view name) {
  std::string straight;
  while (!name.empty()) {
    const std::string_view before = name;
    const char32_t written = take_character(name);
    const char32_t letter = upright(written);
    if (length_of<grammar::Quote>(before) > 0) {
      straight += '\'';
    } else if (written == U'ﬁ' || written == U'ﬂ') {
      straight += written == U'ﬁ' ? "fi" : "fl";
    } else if (letter != written && letter < 0x80) {
      straight += static_cast<char>(letter);
    } else if (letter != written && letter < 0x800) {
      straight += {static_cast<char>(0xC0U | letter >> 6U), static_cast<char>(0x80U | (letter & 0x3FU))};
    } else {
      straight += before.substr(0, before.size() - name.size());
    }
  }
  return straight;
}

std::string atom_name(std::string_view constant) {
  if (length_of<grammar::QuotedAtom>(constant) == 0) return std::string(constant);
  const std::string quoted = straightened(constant);
  const std::string bare = quoted.substr(1, quoted.size() - 2);
  const bool is_plain =
      length_of<grammar::lower>(bare) > 0 && !is_letter(bare) && bare.find(' ') == std::string::npos;
  return is_plain ? bare : quoted;
}

bool is_marked(std::string_view name) { return name_matches<grammar::MarkedName>(name); }
bool is_letter(std::string_view name) { return name_matches<grammar::LetterName>(name); }
bool is_capitalised(std::string_view name) { return name_matches<grammar::Capital>(name); }
bool is_word(std::string_view text) {
  return length_of<grammar::sor<grammar::Name, grammar::Number, grammar::String>>(text) > 0;
}

char32_t take_character(std::string_view& text) {
  const std::size_t length = length_of<grammar::utf8::any>(text);
  const auto byte = [&](std::size_t index) -> char32_t { return static_cast<unsigned char>(text[index]); };
  char32_t character = length == 1 ? byte(0) : byte(0) & (0x7FU >> length);
  for (std::size_t index = 1; index < length; ++index) character = character << 6U | (byte(index) & 0x3FU);
  text.remove_prefix(std::max<std::size_t>(1, length));
  return length == 0 ? U'\uFFFD' : character;
}

Place place_of(std::string_view text, std::size_t offset) {
  Place place{1, 1};
  for (text = text.substr(0, offset); !text.empty();) {
    place = take_character(text) == '\n' ? Place{place.line + 1, 1} : Place{place.line, place.column + 1};
  }
  return place;
}

}  // namespace mgu::unify
