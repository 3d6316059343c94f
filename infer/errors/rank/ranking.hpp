// Orders the suspects by a model that was fitted to students' own corrections; see docs/errors.md.
#pragma once

#include "infer/errors/rank/features.hpp"

namespace mgu::infer {

struct Ranked {
  const Suspect* suspect;
  bool is_remote;  // so much less likely than the first that a message had better leave it out
};

// The suspects that the model chooses among.
std::vector<const Suspect*> candidates_of(const Inquiry& inquiry);

// The suspect that comes first whatever the model says, or null.
const Suspect* plain_culprit(const Inquiry& inquiry);

// One to three suspects, likeliest first.
std::vector<Ranked> rank(const Inquiry& inquiry);

}  // namespace mgu::infer
