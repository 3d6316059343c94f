#include "lang/parse/recovery/extent.hpp"

#include <algorithm>
#include <optional>

#include "lang/lex/layout.hpp"
#include "lang/lex/token_roles.hpp"

namespace mgu::lang {
namespace {

// Each may cost a search to the end of the text, so the text is taken to end after this many.
constexpr int most_lexical_errors = 100;

bool is_opened_by_word(Token token) { return token.is<"struct", "sig", "object", "begin">(); }

// The tokens from one on, read as they are asked for. Text that is no token gives an Invalid one.
class ItemScanner {
 public:
  ItemScanner(const Source& source, Dialect dialect, Token first)
      : source_(source),
        lexer_(source, dialect, {first.span.begin, whole_text.end}),
        margin_(column_of(source, first)) {}

  Extent extent(std::uint32_t failure, bool in_module) {
    std::size_t index = 0;
    int open_begins = 0;
    do {
      if (at(index).is<"begin">()) ++open_begins;
      if (at(index).is<"end">() && open_begins > 0) --open_begins;
      index = past_nested(index);
      ++index;
    } while (!(at(index).is<"end">() ? in_module && ends_module(index, open_begins)
                                     : starts_next(index, failure)));
    const Token next = at(index);
    tokens_.truncate(index);
    return {{tokens_.begin(), tokens_.end()}, next};
  }

  // The place of the `in` of the `let` at `index`. The search stops at what looks like another item.
  std::optional<std::size_t> own_in(std::size_t index) {
    const std::uint32_t margin = std::max(margin_, indentation_of(source_, at(index)));
    for (int open_lets = 1; open_lets > 0;) {
      const Token token = at(++index);
      if (token.kind == TokenKind::EndOfText || token.kind == TokenKind::Invalid || token.is<";;">())
        return {};
      if (starts_item(token) && starts_line(source_, token) && column_of(source_, token) <= margin) return {};
      if (token.is<"let">() || token.kind == TokenKind::LetOperator) ++open_lets;
      if (token.is<"in">()) --open_lets;
    }
    return index;
  }

 private:
  Token at(std::size_t index) {
    while (index >= tokens_.size()) read_token();
    return tokens_[index];
  }

  void read_token() {
    lexer_.read(tokens_, 1);
    Token& token = tokens_.back();
    const bool runs_away = is_runaway_string(token);
    if (token.kind != TokenKind::Invalid && !runs_away) return;
    const std::string_view text = source_.text();
    if (runs_away || lexer_.error()->spoils_line)
      token.span.end = static_cast<std::uint32_t>(std::min(text.find('\n', token.span.begin), text.size()));
    token.kind = TokenKind::Invalid;
    if (++lexical_errors_ == most_lexical_errors) token.span.end = static_cast<std::uint32_t>(text.size());
    lexer_.restart_at(token.span.end);
  }

  // A string that has lost its closing quote, and so runs on into the next definition.
  [[nodiscard]] bool is_runaway_string(Token token) const {
    const std::string_view text = source_.text(token.span);
    return text.starts_with('"') &&
           text.find("\n" + std::string(margin_, ' ') + "let ") != std::string_view::npos;
  }

  [[nodiscard]] bool is_at_margin(Token token) const {
    return starts_line(source_, token) && column_of(source_, token) <= margin_;
  }

  // The `end` of a `struct` or the like at `index`, if it has one. No item starts in between.
  std::size_t past_nested(std::size_t index) {
    if (!at(index).is<"struct", "sig", "object">() || has_open_module_) return index;
    std::size_t last = index;
    for (int depth = 1; depth > 0 && at(last).kind != TokenKind::EndOfText;) {
      ++last;
      depth += is_opened_by_word(at(last)) ? 1 : at(last).is<"end">() ? -1 : 0;
    }
    has_open_module_ =
        !at(last).is<"end">() || (starts_line(source_, at(last)) && column_of(source_, at(last)) < margin_);
    return has_open_module_ ? index : last;
  }

  // An `end` that is indented within the item has only lost its `begin`.
  bool ends_module(std::size_t index, int open_begins) {
    if (!starts_line(source_, at(index))) return open_begins == 0;
    const std::uint32_t column = column_of(source_, at(index));
    return column < margin_ || (column == margin_ && open_begins == 0);
  }

  bool starts_next(std::size_t index, std::uint32_t failure) {
    const Token token = at(index);
    const Token before = at(index - 1);
    if (token.kind == TokenKind::EndOfText) return true;
    if (token.is<";;">()) return !has_open_module_ && !continues_after(index);
    if (token.is<"#">()) return is_at_margin(token);
    if (!starts_item(token) || index < local_until_) return false;
    const std::string_view gap = source_.text({before.span.end, token.span.begin});
    const bool follows_blank_line = std::count(gap.begin(), gap.end(), '\n') > 1;
    if (!is_at_margin(token)) {
      // Only layout tells an indented item from a part of this one, unless this one could go no further.
      const bool may_start =
          starts_line(source_, token) ? !token.is<"let">() || follows_blank_line : token.is<"let">();
      const bool may_lack_struct = at(0).is<"module">();
      if (!may_start || has_open_module_ || may_lack_struct || token.span.begin < failure ||
          !ends_value(before))
        return false;
    }
    if (!token.is<"let">()) return true;
    if (const std::optional<std::size_t> in = own_in(index)) {
      local_until_ = *in;
      is_unindented_ = is_unindented_ || is_at_margin(token);
      return false;
    }
    // Some people indent nothing, and then only a blank line sets a definition apart.
    return !is_unindented_ || ends_value(before) || follows_blank_line;
  }

  // The `;;` at `index` stands by mistake within the item, whose next line is indented.
  bool continues_after(std::size_t index) {
    const Token next = at(index + 1);
    return next.kind != TokenKind::EndOfText && starts_line(source_, next) &&
           column_of(source_, next) > margin_ && !starts_item(next);
  }

  const Source& source_;
  Lexer lexer_;
  std::uint32_t margin_;  // the column of the first token
  Buffer<Token> tokens_;
  int lexical_errors_ = 0;
  std::size_t local_until_ = 0;  // the place of the `in` of the local `let` that was last met
  bool has_open_module_ = false;
  bool is_unindented_ = false;
};

}  // namespace

Extent extent_of_item(const Source& source, Dialect dialect, Token first, std::uint32_t failure,
                      bool in_module) {
  return ItemScanner(source, dialect, first).extent(failure, in_module);
}

bool has_own_in(const Source& source, Dialect dialect, Token let) {
  return ItemScanner(source, dialect, let).own_in(0).has_value();
}

}  // namespace mgu::lang
