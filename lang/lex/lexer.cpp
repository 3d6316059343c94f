#include "lang/lex/lexer.hpp"

#include <algorithm>
#include <charconv>
#include <tao/pegtl/normal.hpp>
#include <tao/pegtl/nothing.hpp>
#include <tao/pegtl/parse.hpp>

#include "lang/lex/characters.hpp"
#include "lang/text/encoding.hpp"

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
    const std::uint64_t key = key_of(text);
    for (std::size_t slot = slot_of(key); keys_[slot] != 0; slot = (slot + 1) % size) {
      if (keys_[slot] != key) continue;
      return text.size() < sizeof key || text == spelling_of(kinds_[slot]) ? kinds_[slot] : otherwise;
    }
    return otherwise;
  }

 private:
  static constexpr std::size_t size = 512;

  // The last eight characters, which are all of most words.
  static constexpr std::uint64_t key_of(std::string_view text) {
    std::uint64_t key = 0;
    for (const char c : text) key = key << 8U | static_cast<unsigned char>(c);
    return key;
  }
  static constexpr std::size_t slot_of(std::uint64_t key) {
    return (key * 0x9E3779B97F4A7C15U >> 55U) % size;
  }

  constexpr void add(std::string_view text, TokenKind kind) {
    std::size_t slot = slot_of(key_of(text));
    while (keys_[slot] != 0) slot = (slot + 1) % size;
    keys_[slot] = key_of(text);
    kinds_[slot] = kind;
  }

  std::array<std::uint64_t, size> keys_{};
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
  const char* text;
  std::vector<Token>& tokens;
  int& bracket_depth;
  std::optional<Span>& odd_space;

  [[nodiscard]] Span span_of(const auto& match) const {
    return {static_cast<std::uint32_t>(match.begin() - text), static_cast<std::uint32_t>(match.end() - text)};
  }

  void add(TokenKind kind, Span span) {
    bracket_depth += depth_changes[index_of(kind)];
    if (bracket_depth > max_bracket_depth) throw Flawed{Flaw::TooManyBrackets, span};
    tokens.push_back({kind, span});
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

// Flattened, so that the whole lexical grammar is one loop with its position in a register.
[[gnu::flatten]] void Lexer::read(std::vector<Token>& tokens, std::size_t count) {
  if (!error_) {
    const std::string_view text = source_.text().substr(0, end_);
    lexical::Input input(text.data(), text.size(), "");
    input.textbook = dialect_ == Dialect::Textbook;
    input.single_byte = source_.single_byte();
    input.bump(offset_);
    Batch batch{input.begin(), tokens, bracket_depth_, odd_space_};
    const std::size_t had = tokens.size();
    try {
      while (tokens.size() == had || (tokens.size() - had < count && !is_last(tokens.back()))) {
        tao::pegtl::parse<lexical::step, Action>(input, batch);
      }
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
  std::vector<Token> tokens;
  do {
    lexer.read(tokens, 1);
  } while (!is_last(tokens.back()) && tokens.back().span.begin < span.end);
  tokens.pop_back();
  return tokens;
}

}  // namespace mgu::lang
