#include "lang/lex/lexer.hpp"

#include <algorithm>
#include <charconv>
#include <tao/pegtl/parse.hpp>

#include "lang/lex/characters.hpp"
#include "lang/text/encoding.hpp"
#include "lang/text/text_key.hpp"

namespace mgu::lang {
namespace {

// The keywords and signs, and the operators that their first character would misplace, in a hash table.
class Spellings {
 public:
  consteval Spellings() {
    for (std::size_t i = 0; i < fixed_spellings.size(); ++i) add(fixed_spellings[i], fixed_kind(i));
    for (const char* word : {"mod", "land", "lor", "lxor"}) add(word, TokenKind::MultiplyOperator);
    for (const char* word : {"lsl", "lsr", "asr"}) add(word, TokenKind::PowerOperator);
    add("!=", TokenKind::CompareOperator);
  }

  [[nodiscard]] TokenKind find(std::string_view text, TokenKind otherwise) const {
    const TextKey key(text);
    for (std::size_t slot = key.slot(size); keys_[slot] != TextKey(); slot = (slot + 1) % size) {
      if (keys_[slot] == key && (key.is_exact() || text == spelling_of(kinds_[slot]))) return kinds_[slot];
    }
    return otherwise;
  }

 private:
  static constexpr std::size_t size = 512;

  constexpr void add(std::string_view text, TokenKind kind) {
    const TextKey key(text);
    std::size_t slot = key.slot(size);
    while (keys_[slot] != TextKey()) slot = (slot + 1) % size;
    keys_[slot] = key;
    kinds_[slot] = kind;
  }

  std::array<TextKey, size> keys_{};
  std::array<TokenKind, size> kinds_{};
};

constexpr Spellings spellings;

constexpr auto depth_changes = [] {
  std::array<int, token_kind_count> changes{};
  for (std::size_t i = 0; i < changes.size(); ++i) {
    if (closer_of(static_cast<TokenKind>(i)) != TokenKind::EndOfText) changes[i] = 1;
    if (is_closer(static_cast<TokenKind>(i))) changes[i] = -1;
  }
  return changes;
}();

struct Flawed {
  Flaw flaw;
  Span span;
};

// What the actions write to.
struct Batch {
  std::string_view text;
  Buffer<Token>& tokens;
  int& bracket_depth;
  std::optional<Span>& odd_space;
  std::size_t wanted;  // none after the end of the text

  [[nodiscard]] Span span_of(const auto& match) const {
    return {static_cast<std::uint32_t>(match.begin() - text.data()),
            static_cast<std::uint32_t>(match.end() - text.data())};
  }

  void add(TokenKind kind, Span span) {
    bracket_depth += depth_changes[index_of(kind)];
    if (bracket_depth > max_bracket_depth) throw Flawed{Flaw::TooManyBrackets, span};
    tokens.push_back({kind, span});
    wanted = kind == TokenKind::EndOfText ? 0 : wanted - 1;
  }
};

// Nothing when the value needs more than 64 bits.
std::optional<std::uint64_t> value_of(std::string_view digits, int base) {
  std::uint64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value, base).ec != std::errc{}) return {};
  return value;
}

// A decimal literal may reach the size of the least value, and any other may use the sign bit too.
bool fits(std::string_view literal, unsigned bits) {
  if (literal.size() < 10) return true;
  std::string digits(literal);
  std::erase(digits, '_');
  int base = 10;
  if (digits.size() > 2 && digits[0] == '0') {
    if (digits[1] == 'x' || digits[1] == 'X') base = 16;
    if (digits[1] == 'o' || digits[1] == 'O') base = 8;
    if (digits[1] == 'b' || digits[1] == 'B') base = 2;
  }
  const std::optional<std::uint64_t> value =
      value_of(std::string_view(digits).substr(base == 10 ? 0 : 2), base);
  const std::uint64_t sign_bit = std::uint64_t{1} << (bits - 1);
  return value && (base == 10 ? *value <= sign_bit : *value / 2 < sign_bit);
}

template <typename Rule>
struct Action : tao::pegtl::nothing<Rule> {};

template <TokenKind Kind, typename... Rules>
struct Action<lexical::lexeme<Kind, Rules...>> {
  static void apply(const auto& match, Batch& batch) { batch.add(Kind, batch.span_of(match)); }
};

template <TokenKind Otherwise, typename... Rules>
struct Action<lexical::looked_up<Otherwise, Rules...>> {
  static void apply(const auto& match, Batch& batch) {
    batch.add(spellings.find(match.string_view(), Otherwise), batch.span_of(match));
  }
};

template <Flaw Cause, typename... Rules>
struct Action<lexical::flawed<Cause, Rules...>> {
  static void apply(const auto& match, Batch& batch) { throw Flawed{Cause, batch.span_of(match)}; }
};

template <>
struct Action<lexical::italic_word> {
  static void apply(const auto& match, Batch& batch) {
    batch.add(spellings.find(plain_letters(match.string_view()), TokenKind::Lower), batch.span_of(match));
  }
};

template <>
struct Action<lexical::integer> {
  static void apply(const auto& match, Batch& batch) {
    const auto add = [&](TokenKind kind, unsigned bits) {
      if (!fits(match.string_view(), bits)) throw Flawed{Flaw::IntegerTooLarge, batch.span_of(match)};
      batch.add(kind, batch.span_of(match));
    };
    switch (match.string_view().back()) {
      case 'l': return add(TokenKind::Int32, 32);
      case 'L': return add(TokenKind::Int64, 64);
      case 'n': return add(TokenKind::NativeInt, 64);
      default: return add(TokenKind::Int, 63);
    }
  }
};

template <>
struct Action<lexical::character_code> {
  static void apply(const auto& match, Batch& batch) {
    const std::string_view code = match.string_view();
    if (code > (code.front() == 'o' ? "o377" : "255")) {
      const Span span = batch.span_of(match);
      throw Flawed{Flaw::BadCharacterCode, {span.begin - 1, span.end}};
    }
  }
};

template <>
struct Action<lexical::unicode_escape> {
  static void apply(const auto& match, Batch& batch) {
    const std::string_view digits = match.string_view().substr(3, match.size() - 4);
    const std::uint64_t value = value_of(digits, 16).value_or(0);
    if (digits.size() > 6 || value > 0x10FFFF || (value >= 0xD800 && value <= 0xDFFF)) {
      throw Flawed{Flaw::BadUnicodeEscape, batch.span_of(match)};
    }
  }
};

template <>
struct Action<lexical::odd_space> {
  static void apply(const auto& match, Batch& batch) {
    if (!batch.odd_space) batch.odd_space = batch.span_of(match);
  }
};

bool is_last(const Token& token) {
  return token.kind == TokenKind::EndOfText || token.kind == TokenKind::Invalid;
}

}  // namespace

// Flattened, so that the common tokens are read by one loop with no calls.
[[gnu::flatten]] void Lexer::read(Buffer<Token>& tokens, std::size_t count) {
  if (!error_) {
    const std::string_view text = source_.text().substr(0, end_);
    lexical::Input input(text.data(), text.data() + offset_, text.data() + text.size(),
                         {dialect_ == Dialect::Textbook, source_.single_byte()});
    Batch batch{text, tokens, bracket_depth_, odd_space_, std::max<std::size_t>(count, 1)};
    try {
      while (batch.wanted > 0) tao::pegtl::parse<lexical::step, Action>(input, batch);
      offset_ = static_cast<std::uint32_t>(input.current() - text.data());
      return;
    } catch (const Flawed& flawed) {
      error_ = describe(flawed.flaw, source_, flawed.span);
    }
  }
  tokens.push_back({TokenKind::Invalid, error_->diagnostic.span});
}

bool is_reserved(std::string_view word) { return spellings.find(word, TokenKind::Lower) != TokenKind::Lower; }

void Lexer::restart_at(std::uint32_t offset) {
  offset_ = offset;
  bracket_depth_ = 0;
  error_.reset();
}

std::vector<Token> tokens_in(const Source& source, Dialect dialect, Span span) {
  Lexer lexer(source, dialect, {span.begin, whole_text.end});
  Buffer<Token> tokens;
  do {
    lexer.read(tokens, 1);
  } while (!is_last(tokens.back()) && tokens.back().span.begin < span.end);
  return {tokens.begin(), tokens.end() - 1};
}

}  // namespace mgu::lang
