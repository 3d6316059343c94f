// What is made of terms: equations, sets of them, and substitutions.
#pragma once

#include <optional>
#include <vector>

#include "unify/notation/outline.hpp"

namespace mgu::unify {

// An expression, which has one side, or terms joined by equals signs.
struct Statement {
  std::size_t sides;
  std::size_t end;  // its offset
};

// Which side of the slash in a binding has the variable. Russell and Norvig put it first.
enum class SlashOrder : std::uint8_t { VariableLast, VariableFirst };

// Each method adds the terms it reads to the outline, or throws a `ReadError`.
class ProblemParser {
 public:
  ProblemParser(std::string_view text, std::size_t position, Notation notation, Vocabulary& vocabulary,
                Outline& outline, Surroundings surroundings = Surroundings::Alone)
      : reading_{Lexer(text, position, notation), vocabulary, outline, surroundings}, notation_(notation) {}

  void term(SequenceEnd end = SequenceEnd::Separator);
  Statement statement();
  // A union of sets in braces, or else as many as follow each other.
  std::vector<Statement> statements();
  // The whole text. A flat notation reads equations only from a text that is the only one.
  std::vector<Statement> problem(bool only_text);
  // `about_types` settles that `{a -> b / c}` binds c.
  void substitution(bool about_types, SlashOrder order);

  // Takes an `o` or `∘`, if one comes next.
  bool take_composition();

  // Skips line ends, and says whether any text is left.
  bool has_more();
  void expect_end();
  [[nodiscard]] std::size_t position() const { return reading_.lexer.position(); }

 private:
  // What a look ahead to the end of a statement or a binding finds.
  struct Shape {
    bool has_equals = false;       // outside all brackets
    bool wraps_equation = false;   // its first parenthesis holds an equals sign
    std::optional<Token> slash{};  // when it ends in `/ name`
    Token last{};
  };
  [[nodiscard]] Shape look_ahead() const;

  [[nodiscard]] bool at_set() const;
  bool take_empty_set();
  bool take_union();
  bool take_separator();
  bool take_conjunction(const Statement& before);
  void skip_heading();
  std::vector<Statement> set();
  void unwrap_call(std::vector<Statement>& read);
  void binding(bool about_types, SlashOrder order);
  void bound_name(bool after_slash);

  Reading reading_;
  Notation notation_;
};

}  // namespace mgu::unify
