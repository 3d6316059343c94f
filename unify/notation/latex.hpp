// Plain text as LaTeX. It needs no package, and whatever the text holds stays text.
#pragma once

#include <string>
#include <string_view>

namespace mgu::unify {

// A term, a type, an equation or a substitution, for use between dollar signs. Lines may break at its commas.
std::string latex_math(std::string_view text);

// A file that pdflatex compiles.
std::string latex_document(std::string_view body);

}  // namespace mgu::unify
