// The first line of a type error.
#pragma once

#include "infer/errors/message/contrast.hpp"
#include "infer/errors/search/inquiry.hpp"

namespace mgu::infer {

// The site's text in backquotes if that is short, and otherwise "this call", "this pattern" or the like.
std::string subject(const Inquiry& inquiry, SiteId site);

// "call", "pattern" or the like.
std::string_view noun(const Outline& outline, SiteId site);

// Says how `focus` fails to fit. It is the marked site, or else a part of it.
std::string headline(const Inquiry& inquiry, SiteId marked, const Suspect& focus, const Contrast& types);

}  // namespace mgu::infer
