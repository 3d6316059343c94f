// Flat sequences of words or characters, and matrices of them.
#include <fmt/format.h>

#include "unify/notation/outline.hpp"

namespace mgu::unify {
namespace {

class SequenceParser {
 public:
  SequenceParser(Reading& reading, SequenceEnd end) : reading_(reading), lexer_(reading.lexer), end_(end) {}

  void parse() {
    groups_.push_back({});
    while (!at_end()) step();
    if (groups_.size() > 1) lexer_.unclosed(groups_.back().open);
    if (groups_.back().items == 0) lexer_.expected("an expression");
    finish_group();
  }

 private:
  struct Group {
    Token open;
    std::size_t items = 0;
    std::size_t rows = 0;  // those that have ended
    std::size_t columns = 0;
    [[nodiscard]] std::size_t in_last_row() const { return items - rows * columns; }
  };

  [[nodiscard]] bool at_end() const {
    const Token& next = lexer_.peek();
    if (next.kind == TokenKind::End) return true;
    if (next.kind == TokenKind::Newline) return end_ != SequenceEnd::Text;
    if (groups_.size() > 1) return false;
    const bool separates = next.kind == TokenKind::Comma || next.kind == TokenKind::Equals || next.is('}');
    return next.is(')') || reading_.at_limit() || (end_ == SequenceEnd::Separator && separates);
  }

  void step() {
    const Token next = lexer_.peek();
    if (next.kind == TokenKind::Invalid) lexer_.expected("a word or a symbol");
    if (next.is(';') || next.kind == TokenKind::Newline) {
      if (next.is(';') && groups_.back().in_last_row() == 0) lexer_.expected("an item in this row");
      end_row();
    } else if (next.is('(')) {
      if (previous_.is(')') || is_word(previous_.text)) note_gap(next);
      groups_.push_back({next});
    } else if (next.is(')')) {
      finish_group();
      ++groups_.back().items;
    } else {
      atom();
      return;
    }
    previous_ = lexer_.take();
  }

  void atom() {
    const Token token = lexer_.take();
    const Token& next = lexer_.peek();
    const Symbol symbol = reading_.intern(token);
    if (previous_.is(')') && is_word(token.text)) note_gap(token);
    if (token.text == "->" || token.text == "→" || token.text == "⇒") reading_.outline.has_type_syntax = true;
    // `P(x)` shows that capitals are not this problem's variables.
    if (lexer_.notation() == Notation::Words && token.kind == TokenKind::Name && next.is('(') &&
        !next.spaced) {
      reading_.vocabulary[symbol].applied = true;
    }
    const bool space_before = groups_.back().in_last_row() > 0 && token.spaced;
    reading_.vocabulary.spell(symbol, {Form::Infix, 0, space_before, next.spaced});
    reading_.add(symbol, 0);
    ++groups_.back().items;
    previous_ = token;
  }

  void note_gap(const Token& token) {
    if (!reading_.outline.spaced_groups) reading_.outline.spaced_groups = token.spaced;
  }

  void end_row() {
    Group& group = groups_.back();
    const std::size_t length = group.in_last_row();
    if (length == 0) return;
    if (group.rows > 0 && length != group.columns) {
      lexer_.fail(lexer_.peek(),
                  fmt::format("the rows of a matrix must be equally long, but row 1 has length {} "
                              "and row {} has length {}",
                              group.columns, group.rows + 1, length));
    }
    group.columns = length;
    ++group.rows;
  }

  void finish_group() {
    end_row();
    const Group group = groups_.back();
    groups_.pop_back();
    if (group.items == 0) {
      reading_.add(reading_.vocabulary.intern("()"), 0);
    } else if (group.items > 1) {
      reading_.add(group.rows > 1 ? reading_.vocabulary.matrix(group.columns) : builtin::sequence,
                   group.items);
    }
  }

  Reading& reading_;
  Lexer& lexer_;
  SequenceEnd end_;
  std::vector<Group> groups_;
  Token previous_;
};

}  // namespace

void parse_sequence(Reading& reading, SequenceEnd end) { SequenceParser(reading, end).parse(); }

}  // namespace mgu::unify
