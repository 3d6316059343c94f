// Marks for answers, which are judged by their meaning.
#pragma once

#include "teach/sheet.hpp"

namespace mgu::teach {

enum class Verdict : std::uint8_t { Correct, NotMostGeneral, Wrong, Unreadable, Blank };

// "correct", "not-most-general" and so on.
std::string_view name_of(Verdict verdict);

// Each problem is worth one point. Credit is in hundredths of it, so that sums are exact.
inline constexpr int full_credit = 100;

// A line of working that was judged. Its verdict is Correct, Wrong or Unreadable.
struct LineMark {
  std::size_t line;  // on the sheet
  Verdict verdict;
  std::string reason{};
};

struct Mark {
  Verdict verdict = Verdict::Blank;
  std::string feedback{};  // one line, which does not give the answer away
  int credit = 0;
  std::uint32_t number = 0;
  Kind kind = Kind::TypeOf;
  bool is_judged = true;          // false when the problem itself is faulty
  std::string answer{};           // a right one, if that was asked for and the student's is not
  std::vector<LineMark> lines{};  // of steps and derivations, as far as they were followed
};

struct Marks {
  std::vector<Mark> problems;
  std::vector<lang::Diagnostic> diagnostics;  // errors for faulty problems, and warnings

  [[nodiscard]] int credit() const;
  // The numbers of the answers that a person must read, as "2, 5".
  [[nodiscard]] std::string unreadable() const;
  // 0 when every answer is right, 1 when not, and 2 when a problem could not be judged.
  [[nodiscard]] int status() const;
};

struct GradeOptions {
  bool reveals = false;  // fill in `Mark::answer`
  bool ascii = false;
};

// Marks `problem.answer`. No answer, however large or malformed, makes it throw.
Mark grade(const Problem& problem, GradeOptions options = {});

// With `original`, the problems are that sheet's, and `sheet` only supplies an answer for each number.
Marks grade(const Sheet& sheet, const Sheet* original = nullptr, GradeOptions options = {});

// Throws a `Refusal` that names the first problem which cannot be judged, or whose `term` has a wrong answer.
void require_sound(const Sheet& sheet);

// "7", "7.5", "7.25".
std::string points(int credit);

// A line for each problem, and the score.
std::string render(const Marks& marks, std::string_view file);

struct MarkedSheet {
  std::string file;
  Marks marks;
  Student student{};
};

// A header and a row for each sheet, with a column for each problem. No cell can be taken for a formula.
std::string csv_table(std::span<const MarkedSheet> sheets);

}  // namespace mgu::teach
