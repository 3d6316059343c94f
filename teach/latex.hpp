// Users' text in LaTeX, where it stays text, and the page around it.
#pragma once

#include <string>
#include <string_view>

namespace mgu::teach {

// Words in the running font.
std::string latex_prose(std::string_view text);
// Program text, in typewriter type. It may stand in mathematics too.
std::string latex_code(std::string_view text);

// A file that pdflatex compiles, with the packages that explanations, derivations and sheets use.
std::string latex_page(std::string_view body);

}  // namespace mgu::teach
