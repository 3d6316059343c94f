// Users' text in LaTeX, where it stays text, and the page around it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace mgu::teach {

// The letters of Latin-1 and the common ones of Latin Extended-A, which the T1 encoding has.
bool is_in_latex_font(char32_t character);

// Words in the running font.
std::string latex_prose(std::string_view text);
// Program text, in typewriter type. It may stand in mathematics too.
std::string latex_code(std::string_view text);

enum class Paper : std::uint8_t { Letter, A4 };

// A file that pdflatex or lualatex compiles, with the packages that explanations, derivations and sheets use.
std::string latex_page(std::string_view body, Paper paper = Paper::Letter);

}  // namespace mgu::teach
