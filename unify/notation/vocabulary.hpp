// The names of a problem, and how the problem spells them.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "unify/store.hpp"

namespace mgu::unify {

enum class Notation : std::uint8_t { Term, Words, Chars };

// The constructors that every vocabulary starts with. The operators come first.
namespace builtin {
inline constexpr Symbol arrow{0};
inline constexpr Symbol cons{1};
inline constexpr Symbol plus{2};
inline constexpr Symbol minus{3};
inline constexpr Symbol times{4};
inline constexpr Symbol divide{5};
inline constexpr Symbol power{6};
inline constexpr Symbol tuple{7};  // (a, b)
inline constexpr Symbol cell{8};   // [head | tail]
inline constexpr Symbol nil{9};
inline constexpr Symbol sequence{10};  // of words or characters
inline constexpr std::array<std::string_view, 11> names{"->", "::", "+",   "-",  "*", "/",
                                                        "^",  ",",  "[|]", "[]", " "};
}  // namespace builtin

inline bool is_operator(Symbol symbol) { return symbol <= builtin::power; }

// A way to write an operator.
struct Sign {
  std::string_view text;
  Symbol symbol;
};
inline constexpr std::array<Sign, 20> signs{{
    {"->", builtin::arrow}, {"::", builtin::cons},  {"+", builtin::plus},   {"-", builtin::minus},
    {"*", builtin::times},  {"/", builtin::divide}, {"^", builtin::power},  {"→", builtin::arrow},
    {"⇒", builtin::arrow},  {"=>", builtin::arrow}, {"⟶", builtin::arrow},  {"⟹", builtin::arrow},
    {"➔", builtin::arrow},  {"−>", builtin::arrow}, {"–>", builtin::arrow}, {"−", builtin::minus},
    {"×", builtin::times},  {"∗", builtin::times},  {"·", builtin::times},  {"÷", builtin::divide},
}};

// Its place among the signs, which it must be one of.
std::uint8_t sign_index(std::string_view text);

// How tightly a form holds its operands.
enum class Precedence : std::uint8_t { Any, Arrow, Cons, Sum, Product, Negation, Power, Postfix, Atom };
Precedence precedence_of(Symbol infix);
bool is_right_associative(Symbol infix);

// How a constructor is written with its arguments.
enum class Form : std::uint8_t {
  Unseen,
  Round,    // f(a, b)
  Square,   // List[a]
  Angle,    // List<a>
  Postfix,  // a list
  Prefix,   // Maybe a
  Infix,    // a -> b
  Matrix,   // a b; c d
};

struct Spelling {
  Form form = Form::Unseen;
  std::uint8_t sign = 0;  // an index into `signs`
  bool space_before = true;
  bool space_after = true;
};

class Vocabulary {
 public:
  struct Entry {
    std::uint32_t end = 0;          // of the name, in `text_`
    TermId leaf = no_term;          // the variable or constant of this name
    Spelling spelling{};            // as first seen
    std::uint32_t rank = 0;         // the place among the declared variables, from 1
    bool alone = false;             // seen without arguments
    bool applied = false;           // seen with arguments
    bool spaced_arguments = false;  // seen as `f (a, b)`
    bool variable = false;          // a variable whatever the rule says
  };

  Vocabulary();

  Symbol intern(std::string_view name);
  // The constructor of the matrices of this width, whose arguments are the items row by row.
  Symbol matrix(std::size_t columns);
  [[nodiscard]] std::size_t columns(Symbol matrix) const;

  // It lasts until the next name is added.
  [[nodiscard]] std::string_view name(Symbol symbol) const {
    const auto index = static_cast<std::size_t>(symbol);
    const std::uint32_t begin = index == 0 ? 0 : entries_[index - 1].end;
    return {text_.data() + begin, entries_[index].end - begin};
  }
  Entry& operator[](Symbol symbol) { return entries_[static_cast<std::size_t>(symbol)]; }
  const Entry& operator[](Symbol symbol) const { return entries_[static_cast<std::size_t>(symbol)]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size()); }

  // Only the first spelling of a symbol counts.
  void spell(Symbol symbol, Spelling spelling) {
    if ((*this)[symbol].spelling.form == Form::Unseen) (*this)[symbol].spelling = spelling;
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Symbol symbol = no_symbol;
  };
  void grow();

  std::string text_;
  std::vector<Entry> entries_;
  // Open addressing, as a problem may have a million names and a node for each would dominate reading it.
  std::vector<Slot> slots_;
};

}  // namespace mgu::unify
