#include "unify/notation/latex.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "unify/notation/tokens.hpp"

namespace mgu::unify {
namespace {

using Replacement = std::pair<std::string_view, std::string_view>;

// clang-format off
constexpr auto replacements = std::to_array<Replacement>({
    {"|->", "\\mapsto "}, {"↦", "\\mapsto "}, {"->", "\\to "}, {"→", "\\to "}, {"⟶", "\\to "},
    {"=>", "\\Rightarrow "}, {"⇒", "\\Rightarrow "}, {"×", "\\times "}, {"÷", "\\div "}, {"·", "\\cdot "},
    {"−", "-"}, {"∗", "*"}, {"∘", "\\circ "}, {"⊥", "\\bot "}, {"⊤", "\\top "}, {"∅", "\\emptyset "},
    {"∀", "\\forall "}, {"∃", "\\exists "}, {"∧", "\\wedge "}, {"∨", "\\vee "}, {"¬", "\\neg "},
    {"≤", "\\leq "}, {"≥", "\\geq "}, {"≠", "\\neq "}, {"⊢", "\\vdash "}, {"≐", "\\doteq "},
    {", ", ",\\allowbreak "}, {"{", "\\{"}, {"}", "\\}"}, {"#", "\\#"}, {"$", "\\$"}, {"%", "\\%"},
    {"&", "\\&"}, {"_", "\\_"}, {"\\", "\\backslash "}, {"^", "\\mbox{\\textasciicircum}"}, {"~", "\\sim "},
    {"'", "\\mbox{\\textquotesingle}"}, {"\"", "\\mbox{\\texttt{\"}}"}, {"`", "\\mbox{\\textasciigrave}"},
    {"⍺", "\\alpha "}, {"∆", "\\Delta "}, {"∊", "\\epsilon "}, {"⍳", "\\iota "}, {"⍵", "\\omega "},
    {"α", "\\alpha "}, {"β", "\\beta "}, {"γ", "\\gamma "}, {"δ", "\\delta "}, {"ε", "\\varepsilon "},
    {"ζ", "\\zeta "}, {"η", "\\eta "}, {"θ", "\\theta "}, {"ι", "\\iota "}, {"κ", "\\kappa "},
    {"λ", "\\lambda "}, {"μ", "\\mu "}, {"ν", "\\nu "}, {"ξ", "\\xi "}, {"ο", "o"}, {"π", "\\pi "},
    {"ρ", "\\rho "}, {"σ", "\\sigma "}, {"ς", "\\varsigma "}, {"τ", "\\tau "}, {"υ", "\\upsilon "},
    {"φ", "\\varphi "}, {"ϕ", "\\phi "}, {"χ", "\\chi "}, {"ψ", "\\psi "}, {"ω", "\\omega "},
    {"ϵ", "\\epsilon "}, {"Γ", "\\Gamma "}, {"Δ", "\\Delta "}, {"Θ", "\\Theta "}, {"Λ", "\\Lambda "},
    {"Ξ", "\\Xi "}, {"Π", "\\Pi "}, {"Σ", "\\Sigma "}, {"Φ", "\\Phi "}, {"Ψ", "\\Psi "}, {"Ω", "\\Omega "},
});
// clang-format on

constexpr std::string_view latin_letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

// The accented letters that LaTeX's default font encoding can set.
bool is_accented(char32_t character) {
  return character >= U'À' && character <= U'ÿ' &&
         std::u32string_view(U"ÐðÞþ").find(character) == std::u32string_view::npos;
}

std::string take_other(std::string_view& text) {
  const std::string_view before = text;
  const char32_t character = take_character(text);
  const std::string_view bytes = before.substr(0, before.size() - text.size());
  if (character > ' ' && character < 0x7F) return std::string(bytes);
  if (character >= U'₀' && character <= U'₉')
    return fmt::format("{{}}_{}", static_cast<int>(character - U'₀'));
  if (is_accented(character)) return fmt::format("\\textit{{{}}}", bytes);
  return fmt::format("\\mbox{{[U+{:04X}]}}", static_cast<std::uint32_t>(character));
}

}  // namespace

std::string latex_math(std::string_view text) {
  std::string math;
  // Mathematics spaces its own operators, but would run two words together.
  bool after_operand = false;
  while (!text.empty()) {
    if (text.front() == ' ' || text.front() == '\n') {
      text.remove_prefix(1);
      math += after_operand && (is_word(text) || text.starts_with('(')) ? "\\ " : " ";
      continue;
    }
    after_operand =
        is_word(text.substr(0, 4)) || text.front() == ')' || text.front() == ']' || text.front() == '\'';
    const std::size_t word = std::min(text.find_first_not_of(latin_letters), text.size());
    const auto known = std::find_if(replacements.begin(), replacements.end(),
                                    [&](const Replacement& each) { return text.starts_with(each.first); });
    if (word > 1) {
      math += fmt::format("\\mathit{{{}}}", text.substr(0, word));
      text.remove_prefix(word);
    } else if (known != replacements.end()) {
      math += known->second;
      text.remove_prefix(known->first.size());
    } else {
      math += take_other(text);
    }
  }
  return math;
}

std::string latex_document(std::string_view body) {
  return fmt::format(
      "\\documentclass{{article}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n{}\\end{{document}}\n", body);
}

}  // namespace mgu::unify
