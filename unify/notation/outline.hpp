// Terms as they were read, before it is known which names are variables.
#pragma once

#include <optional>
#include <vector>

#include "unify/notation/tokens.hpp"

namespace mgu::unify {

struct Outline {
  struct Item {
    Symbol symbol;
    std::uint32_t arity;
  };
  // The left side of a binding.
  struct Bound {
    Symbol name;
    std::size_t offset;
    bool after_slash;
  };

  std::vector<Item> items;  // each term in turn, arguments before their constructor
  std::vector<Bound> bound;
  bool has_type_syntax = false;       // an arrow, `a list` or `Maybe a`
  bool has_tilde = false;             // Haskell's sign for an equation between types
  bool has_pairs = false;             // equations written (s, t)
  std::optional<bool> spaced_groups;  // in a flat notation, whether `a (b c)` rather than `a(b c)`
};

// What may follow a term.
enum class Surroundings : std::uint8_t {
  Alone,
  AmongWords,      // also a word such as `by`, or a remark in brackets
  TypeAmongWords,  // and any sign but an arrow or a product's
};

// Where a term is read from, and where it goes.
struct Reading {
  Lexer lexer;
  Vocabulary& vocabulary;
  Outline& outline;
  Surroundings surroundings = Surroundings::Alone;
  // Where the term must end, if not at the first token that cannot continue it.
  const char* limit = nullptr;

  [[nodiscard]] bool at_limit() const { return lexer.peek().text.data() == limit; }

  Symbol intern(const Token& token) {
    const bool stays = token.kind != TokenKind::Name || is_straight(token.text);
    return stays ? vocabulary.intern(token.text) : vocabulary.intern(straightened(token.text));
  }

  void add(Symbol symbol, std::size_t arity) {
    (arity == 0 ? vocabulary[symbol].alone : vocabulary[symbol].applied) = true;
    outline.items.push_back({symbol, static_cast<std::uint32_t>(arity)});
  }

  void skip_newlines() {
    while (lexer.peek().kind == TokenKind::Newline) lexer.take();
  }
};

// Reads one term in the notation for terms and types.
void parse_term(Reading& reading);

// What ends a flat sequence, outside its parentheses.
enum class SequenceEnd : std::uint8_t {
  Text,       // a new line starts a new row
  Line,       // `,` and `=` are items like any other
  Separator,  // `,`, `=`, `}` or a new line
};

// Reads one flat sequence or matrix.
void parse_sequence(Reading& reading, SequenceEnd end);

}  // namespace mgu::unify
