// Hints for a name that is not bound: a missing `rec`, a near miss, or a missing module.
#pragma once

#include "infer/errors/search/trials.hpp"

namespace mgu::infer {

// Adds a hint if the problem is an unbound name, and a change is found that brings no new conflict.
void add_spelling_hint(Trials& trials, lang::Diagnostic& problem);

}  // namespace mgu::infer
