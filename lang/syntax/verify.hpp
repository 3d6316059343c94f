// Checks that a tree has the shapes that its views assume. Builds with assertions do so after each parse.
#pragma once

#include "lang/syntax/tree.hpp"

namespace mgu::lang {

bool is_well_formed(const Tree& tree);

}  // namespace mgu::lang
