// The key to a `derive` problem, and the marks for an answer to one.
#pragma once

#include "teach/grade/answer.hpp"
#include "teach/methods/method.hpp"

namespace mgu::teach {

// The worked answer. These two throw a `Refusal` for a term that the method does not cover.
std::string derivation_key(TermQuestion& question, Method method, Look look);
// Its first line in ASCII, with `?` for what has to be found. Empty if the key has no working.
std::string first_line(TermQuestion& question, Method method);

// It fills in `Mark::lines`, where a judgment whose premises or outcome are still to come is Blank.
Mark grade_derivation(TermQuestion& question, Method method, const Answer& answer);

}  // namespace mgu::teach
