// Equations between terms or between types, drawn at random.
#pragma once

#include <string>

#include "teach/sheet/random.hpp"

namespace mgu::teach {

// The two sides of each agree in outline, so that whatever goes wrong comes from a shared variable. Variables
// are named in order. The text has more parentheses than it needs.
std::string random_equations(Random& random, int level, bool about_types);

}  // namespace mgu::teach
