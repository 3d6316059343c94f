// What the tests of derivations share.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "teach/marks.hpp"
#include "teach/sheet/random_terms.hpp"
#include "tests/catch.hpp"

namespace mgu::teach::answers {

inline Mark mark_of(Method method, const std::string& term, const std::string& answer) {
  Problem problem{.kind = Kind::Derive, .question = term, .answer = answer};
  problem.method = method;
  return grade(problem);
}

inline std::string key_of(Method method, const std::string& term, bool ascii = true) {
  Problem problem{.kind = Kind::Derive, .question = term};
  problem.method = method;
  const Mark revealed = grade(problem, {.reveals = true, .ascii = ascii});
  CAPTURE(term, revealed.feedback);
  REQUIRE(revealed.is_judged);
  return revealed.answer;
}

// Typable or not.
inline std::string some_term(Random& random) {
  while (true) {
    const auto outline = static_cast<TermShape::Outline>(random.between(0, 2));
    const int size = random.between(3, 9);
    if (const auto term = random_term(random, {outline, size, random.between(1, 3)})) return print(*term);
  }
}

inline std::string with(std::string text, std::string_view from, std::string_view to) {
  REQUIRE(text.find(from) != std::string::npos);
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

struct Case {
  std::string answer;
  Verdict verdict;
  std::string_view feedback{};  // a part of it
};

inline void expect(Method method, const std::string& term, const std::vector<Case>& cases) {
  for (const Case& each : cases) {
    const Mark mark = mark_of(method, term, each.answer);
    CAPTURE(term, each.answer, mark.feedback);
    CHECK(name_of(mark.verdict) == name_of(each.verdict));
    CHECK(mark.feedback.find(each.feedback) != std::string::npos);
    CHECK((mark.credit == full_credit) == (each.verdict == Verdict::Correct));
  }
}

}  // namespace mgu::teach::answers
