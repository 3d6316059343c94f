// The box picture of a term: a row of cells for each constructor, nested.
#pragma once

#include <string>
#include <string_view>

#include "unify/notation/print.hpp"

namespace mgu::unify {

inline constexpr std::size_t max_box_depth = 100;
inline constexpr std::size_t max_boxed_length = 10'000;  // of the term's text, in bytes

// The lines of the picture, each with its end, and the label to their left. A node of atoms alone is written
// flat. Throws `LimitExceeded` for a term too deep or too long to draw.
std::string draw_boxes(const Workspace& workspace, TermId term, bool ascii, std::string_view label = "");

}  // namespace mgu::unify
