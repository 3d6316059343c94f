// Orders the candidates by a model that was fitted to students' corrections and to seeded slips; see
// docs/errors.md.
#pragma once

#include "infer/errors/rank/features.hpp"

namespace mgu::infer::errors {

// Gives the candidates their points, and puts the likeliest first.
void rank(Lineup& lineup);

// One to three ranked candidates with different marks.
std::vector<const Candidate*> shortlist(const Lineup& lineup);

}  // namespace mgu::infer::errors
