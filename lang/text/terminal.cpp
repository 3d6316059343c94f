#include "lang/text/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

constexpr std::size_t tab_width = 4;

struct Range {
  char32_t first;
  char32_t last;
};

constexpr auto control = std::to_array<Range>(
    {{0, 0x1F}, {0x7F, 0x9F}, {0x61C, 0x61C}, {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2066, 0x2069}});
constexpr auto zero_width = std::to_array<Range>({{0x300, 0x36F},
                                                  {0x1AB0, 0x1AFF},
                                                  {0x200B, 0x200D},
                                                  {0x2060, 0x2060},
                                                  {0x20D0, 0x20FF},
                                                  {0xFE00, 0xFE0F},
                                                  {0xFEFF, 0xFEFF}});
constexpr auto double_width = std::to_array<Range>({{0x1100, 0x115F},
                                                    {0x2E80, 0xA4CF},
                                                    {0xAC00, 0xD7A3},
                                                    {0xF900, 0xFAFF},
                                                    {0xFE30, 0xFE6F},
                                                    {0xFF00, 0xFF60},
                                                    {0xFFE0, 0xFFE6},
                                                    {0x1F300, 0x1FAFF},
                                                    {0x20000, 0x3FFFD}});

bool among(const auto& ranges, char32_t c) {
  return std::any_of(ranges.begin(), ranges.end(), [c](Range r) { return r.first <= c && c <= r.last; });
}

}  // namespace

void TerminalText::add(std::string_view raw) {
  const auto add_ascii = [&](std::string_view piece) {
    text += piece;
    width += piece.size();
  };
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~'; };
  while (!raw.empty()) {
    const auto plain =
        static_cast<std::size_t>(std::find_if_not(raw.begin(), raw.end(), is_plain) - raw.begin());
    add_ascii(raw.substr(0, plain));
    raw.remove_prefix(plain);
    if (raw.empty()) return;
    const auto [c, size] = first_code_point(raw);
    if (size == 1 && c == '\n') {
      text += '\n';
      width = 0;
    } else if (size == 1 && c == '\t') {
      add_ascii(std::string(tab_width - width % tab_width, ' '));
    } else if (size == 0 || (size == 1 && among(control, c))) {
      add_ascii(fmt::format("\\x{:02x}", static_cast<unsigned char>(raw.front())));
    } else if (among(control, c)) {
      add_ascii(fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(c)));
    } else {
      text += raw.substr(0, size);
      if (!among(zero_width, c)) width += among(double_width, c) ? 2 : 1;
    }
    raw.remove_prefix(std::max<std::size_t>(size, 1));
  }
}

std::string painted(Color color, std::string_view text) {
  constexpr auto codes = std::to_array<std::string_view>({"", "1", "1;31", "1;33", "1;34", "1;36"});
  if (color == Color::Plain) return std::string(text);
  return fmt::format("\x1b[{}m{}\x1b[0m", codes[static_cast<std::size_t>(color)], text);
}

}  // namespace mgu::lang
