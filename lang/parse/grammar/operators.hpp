// Binary operators, read by one loop from a table of precedences.
#pragma once

#include "lang/parse/grammar/rules.hpp"

namespace mgu::lang::grammar {

enum class Fixity : std::uint8_t { Left, Right, List, Postfix };

// A row of a table. An operator whose node is an Apply is also the function applied.
template <Fixity F, Kind K, typename... Sets>
struct level : any_of<Sets...> {
  static constexpr Fixity fixity = F;
  static constexpr Kind kind = K;
};
template <typename... Sets>
using left = level<Fixity::Left, Kind::Apply, Sets...>;
template <typename... Sets>
using right = level<Fixity::Right, Kind::Apply, Sets...>;
template <typename... Sets>
using postfix = level<Fixity::Postfix, Kind::Empty, Sets...>;

// Operands joined by the operators of `Levels`, which run from the loosest to the tightest.
// `Postfix` reads each postfix operator with what belongs to it.
template <typename Operand, typename Postfix, typename... Levels>
class operators {
 public:
  static bool match(ParseState& in) { return climb(in, 1); }

 private:
  struct Row {
    std::uint8_t precedence = 0;  // 0 for a token that is no operator
    Fixity fixity = Fixity::Left;
    Kind kind = Kind::Empty;
  };

  static constexpr auto table = [] {
    std::array<Row, token_kind_count> rows{};
    std::uint8_t precedence = 0;
    const auto add = [&]<typename Level>() {
      ++precedence;
      for (std::size_t i = 0; i < rows.size(); ++i) {
        if (Level::members[i]) rows[i] = {precedence, Level::fixity, Level::kind};
      }
    };
    (add.template operator()<Levels>(), ...);
    return rows;
  }();

  static const Row& next_row(const ParseState& in) { return table[index_of(in.current().kind)]; }

  // An operand, and then each operator that binds at least as tightly as `loosest`.
  [[gnu::noinline]] static bool climb(ParseState& in, int loosest) {
    in.check_depth();
    if (!matches<Operand>(in)) return false;
    // Each turn of the loop puts what it has read one level deeper in the tree.
    for (std::size_t turns = 0; next_row(in).precedence >= loosest; ++turns) {
      if (turns > max_nesting) detail::refuse_nesting(in.current().span);
      read_operator(in, next_row(in));
    }
    return true;
  }

  static void read_operator(ParseState& in, const Row& row) {
    if (row.fixity == Fixity::Postfix) {
      matches<must<Postfix>>(in);
      return;
    }
    in.open_around_top(row.kind);
    do {
      if (row.kind == Kind::Apply) {
        in.take_named(Kind::Variable);
        in.put_operator_first();
        flag<Flag::Infix>::match(in);
      } else {
        in.advance();
      }
      if (!climb(in, row.precedence + (row.fixity == Fixity::Right ? 0 : 1)))
        fail_wanting(wanted_by<Operand>());
    } while (row.fixity == Fixity::List && next_row(in).precedence == row.precedence);
    in.close();
  }
};

}  // namespace mgu::lang::grammar
