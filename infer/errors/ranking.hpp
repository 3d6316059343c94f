// Orders the suspects by a model that was fitted to students' own corrections; see docs/errors.md.
#pragma once

#include "infer/errors/features.hpp"

namespace mgu::infer {

// How a suspect stands to one that is already listed. If that one is innocent, its neighbours often are too.
enum class Relation : std::uint8_t { Far, Near, Sibling, Part, Inside, Parent, Around, SameName };
inline constexpr std::size_t relation_count = static_cast<std::size_t>(Relation::SameName) + 1;

Relation relation_of(const Outline& outline, SiteId site, SiteId listed);

// The suspects that the model chooses among.
std::vector<const Suspect*> candidates_of(const Inquiry& inquiry);

// The suspect that comes first whatever the model says, or null.
const Suspect* plain_culprit(const Inquiry& inquiry);

// One to three suspects, likeliest first.
std::vector<const Suspect*> rank(const Inquiry& inquiry);

}  // namespace mgu::infer
