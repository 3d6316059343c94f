// Students' names on a handout, each in its own script.
#pragma once

#include <string>
#include <string_view>

namespace mgu::teach {

// Whether it has a character that pdflatex can only show by its code.
bool needs_lualatex(std::string_view name);

// Under lualatex, each script is set in its Noto font.
std::string latex_name(std::string_view name);

}  // namespace mgu::teach
