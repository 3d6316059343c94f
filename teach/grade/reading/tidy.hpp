// Undoes what keyboards, word processors and LaTeX do to an answer, before anything reads it. Lines stay.
#pragma once

#include <string>
#include <string_view>

#include "teach/sheet.hpp"

namespace mgu::teach {

std::string tidied(const Problem& problem);

// Books write `λfx.f(fx)` for `λf x.f(f x)`. With a `question`, the text is a derivation of that term:
// only its terms change, and the names that the question has stay whole.
std::string with_letters_apart(std::string_view text, std::string_view question = {});

}  // namespace mgu::teach
