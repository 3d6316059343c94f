#include "teach/notation.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "lang/text/diagnostic.hpp"

namespace mgu::teach {
namespace {

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; }

std::size_t offset_of_character(std::string_view text, std::size_t number) {
  std::size_t offset = 0;
  for (; offset < text.size(); ++offset) {
    if (starts_character(text[offset]) && number-- == 0) break;
  }
  return offset;
}

}  // namespace

std::string spell(const SchemeText& scheme, bool ascii) {
  if (scheme.quantified.empty()) return scheme.type;
  return fmt::format("{}{}. {}", ascii ? "ALL " : "∀", fmt::join(scheme.quantified, " "), scheme.type);
}

std::string spell(const BindingText& binding, bool ascii) {
  return fmt::format("{} {} {}", binding.variable, ascii ? "->" : "↦", binding.type);
}

std::string spell(std::span<const BindingText> substitution, bool ascii) {
  std::vector<std::string> bindings;
  bindings.reserve(substitution.size());
  for (const BindingText& binding : substitution) bindings.push_back(spell(binding, ascii));
  return fmt::format("{{{}}}", fmt::join(bindings, ", "));
}

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::count_if(text.begin(), text.end(), starts_character));
}

std::string excerpt(std::string_view text, std::size_t width) {
  std::string line;
  for (const char byte : text) {
    if (byte != ' ' && byte != '\n' && byte != '\t') {
      line += byte;
    } else if (!line.empty() && line.back() != ' ') {
      line += ' ';
    }
  }
  if (line.ends_with(' ')) line.pop_back();
  if (const std::size_t length = width_of(line); length > width) {
    constexpr std::string_view gap = " ... ";
    const std::size_t tail = (width - gap.size()) / 3;
    std::size_t from = offset_of_character(line, width - gap.size() - tail);
    std::size_t to = offset_of_character(line, length - tail);
    // Cut between words where there are any.
    if (const std::size_t space = line.rfind(' ', from); space != std::string::npos) from = space;
    if (const std::size_t space = line.find(' ', to - 1); space != std::string::npos) to = space + 1;
    line.replace(from, to - from, gap);
  }
  return lang::printable(line);
}

}  // namespace mgu::teach
