// The first sentence of a type error. It is always about the marked code.
#pragma once

#include "infer/errors/message/contrast.hpp"
#include "infer/errors/rank/candidates.hpp"

namespace mgu::infer::errors {

// The site's text in backquotes if that is short, and otherwise "this call", "this pattern" or the like.
std::string subject(const Evidence& evidence, SiteId site);

// Says how `focus` fails to fit. It is the candidate's suspect, or the function of a call that is too long.
std::string headline(const Evidence& evidence, const Candidate& candidate, const Suspect& focus,
                     const Contrast& types);

}  // namespace mgu::infer::errors
