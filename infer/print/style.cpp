#include "infer/print/style.hpp"

#include <fmt/format.h>

#include <array>
#include <span>

namespace mgu::infer {

std::string variable_name(Style style, std::size_t index) {
  static constexpr std::array<std::string_view, 22> greek{"α", "β", "γ", "δ", "ε", "ζ", "η", "θ",
                                                          "ι", "κ", "μ", "ν", "ξ", "π", "ρ", "σ",
                                                          "τ", "υ", "φ", "χ", "ψ", "ω"};
  static constexpr std::array<std::string_view, 5> apl{"⍺", "∆", "∊", "⍳", "⍵"};
  constexpr std::size_t letters = 26;

  std::string name;
  std::size_t round = 0;
  if (style == Style::OCaml) {
    name = {'\'', static_cast<char>('a' + index % letters)};
    round = index / letters;
  } else {
    const auto pool = style == Style::Greek ? std::span<const std::string_view>(greek) : apl;
    name = pool[index % pool.size()];
    round = index / pool.size();
  }
  return round == 0 ? name : fmt::format("{}{}", name, round);
}

}  // namespace mgu::infer
