#include "teach/latex.hpp"

#include <fmt/format.h>

#include "unify/notation/latex.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {
namespace {

std::string escaped(char32_t character, std::string_view bytes) {
  switch (character) {
    case '\\': return "\\textbackslash{}";
    case '^': return "\\textasciicircum{}";
    case '~': return "\\textasciitilde{}";
    case '\'': return "\\textquotesingle{}";
    case '`': return "\\textasciigrave{}";
    case U'’': return "'";
    case '\t':
    case '\n': return " ";
    default: break;
  }
  if (character < ' ' || character > '~') {
    return is_in_latex_font(character) ? std::string(bytes) : fmt::format("${}$", unify::latex_math(bytes));
  }
  if (bytes.find_first_of("#$%&_{}") == 0) return fmt::format("\\{}", bytes);
  // Braces keep these from forming a ligature, or an argument of the command before them.
  return bytes.find_first_of("-<>,[]*") == 0 ? fmt::format("{{{}}}{{}}", bytes) : std::string(bytes);
}

}  // namespace

bool is_in_latex_font(char32_t character) {
  constexpr std::u32string_view extended = U"ĂăĄąĆćČčĎďĐđĘęĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŢţŤťŮůŰűŹźŻżŽž";
  return (character >= U'À' && character <= U'ÿ') || extended.find(character) != std::u32string_view::npos;
}

std::string latex_prose(std::string_view text) {
  std::string prose;
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t character = unify::take_character(text);
    prose += escaped(character, before.substr(0, before.size() - text.size()));
  }
  return prose;
}

std::string latex_code(std::string_view text) { return fmt::format("\\texttt{{{}}}", latex_prose(text)); }

std::string latex_page(std::string_view body, Paper paper) {
  constexpr std::string_view preamble = R"(\usepackage{iftex}
\iftutex\else\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
\usepackage{array,longtable,bussproofs}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\LTpre}{4pt}
\setlength{\LTpost}{2pt}
\frenchspacing
\raggedright
\begin{document}
)";
  return fmt::format("\\documentclass[{}paper]{{article}}\n{}{}\\end{{document}}\n",
                     paper == Paper::A4 ? "a4" : "letter", preamble, body);
}

}  // namespace mgu::teach
