// How an explanation names a part of the program.
#pragma once

#include <string>

#include "lang/syntax/tree.hpp"

namespace mgu::teach {

// Its source on one line, cut short if it is long, and with `let f x = e` shown as the function that it is.
std::string quote_part(const lang::Tree& tree, const lang::Names& names, lang::NodeId node);

}  // namespace mgu::teach
