// A table of answers to one problem, each with the verdict that it should get.
#pragma once

#include "teach/marks.hpp"
#include "tests/catch.hpp"

namespace mgu::teach::answers {

inline constexpr Verdict correct = Verdict::Correct;
inline constexpr Verdict instance = Verdict::NotMostGeneral;
inline constexpr Verdict wrong = Verdict::Wrong;
inline constexpr Verdict unreadable = Verdict::Unreadable;
inline constexpr Verdict blank = Verdict::Blank;

struct Row {
  std::string answer;
  Verdict verdict;
  std::string_view feedback{};  // a part of it
};

inline void check(Problem problem, const std::vector<Row>& rows) {
  for (const Row& row : rows) {
    problem.answer = row.answer;
    const Mark mark = grade(problem);
    CAPTURE(problem.question, row.answer.substr(0, 600), mark.feedback);
    CHECK(mark.is_judged);
    CHECK(name_of(mark.verdict) == name_of(row.verdict));
    CHECK(mark.feedback.find(row.feedback) != std::string::npos);
    CHECK((mark.credit == full_credit) == (row.verdict == correct));
  }
}

}  // namespace mgu::teach::answers
