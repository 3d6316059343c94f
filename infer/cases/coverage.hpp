// Which cases of a match can be reached, and a value that reaches none.
//
// This follows Luc Maranget, "Warnings for pattern matching" (JFP 17, 2007). The cases are the rows of a
// matrix of patterns. Its first column splits the values by their constructor: the specialised matrix S(c)
// for each constructor c that the column names, and the default matrix D for all the others. When no column
// is left, the first row wins, and if there is no row, the constructors chosen on the way spell a missing
// value. The paper asks about one row at a time; here one descent answers for all of them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "infer/cases/pattern.hpp"

namespace mgu::infer::cases {

struct Arm {
  PatternId pattern;
  bool is_guarded = false;
  bool is_reached = false;
};

// A value as its constructors, outermost first and from the left. Where it ends early, any value will do.
struct Choice {
  Head head;
  bool has_parts = true;  // false for a constructor that no case names, whose parts do not matter
};
using Example = std::vector<Choice>;

class Coverage {
 public:
  Coverage(Types& types, const Patterns& patterns) : types_(types), patterns_(patterns) {}

  // Marks the arms that some value reaches. False if that is too much work.
  bool explore(std::span<Arm> arms);
  [[nodiscard]] const std::optional<Example>& missing() const { return missing_; }

 private:
  // A row is a linked list of patterns, so that a smaller matrix shares the columns that it keeps.
  struct Cell {
    PatternId pattern;
    std::uint32_t next;
    bool is_all_any;  // this pattern and those after it
  };
  struct Row {
    std::uint32_t cell;
    std::uint32_t arm;
  };
  struct Rows {
    std::size_t begin = 0;
    std::size_t end = 0;
  };

  void descend(std::size_t first_row);
  bool settle(std::size_t first_row);
  void add_alternatives(PatternId pattern, std::uint32_t rest, std::uint32_t arm);
  void specialise(const Head& head, Rows named, Rows others);
  [[nodiscard]] std::optional<Head> unnamed_head(Rows named, std::size_t count) const;
  std::uint32_t prepend(PatternId pattern, std::uint32_t rest);
  [[nodiscard]] const Head& head_of(Row row) const { return patterns_.head(cells_[row.cell].pattern); }

  Types& types_;
  const Patterns& patterns_;
  std::span<Arm> arms_;
  std::vector<Cell> cells_;  // the first is the empty row
  std::vector<Row> rows_;    // a stack of matrices
  Example path_;
  std::optional<Example> missing_;
  std::int64_t work_left_ = 0;
};

}  // namespace mgu::infer::cases
