// Text as a terminal shows it.
#pragma once

#include <string>
#include <string_view>

namespace mgu::lang {

// Text made safe for a terminal, and the number of columns that its last line takes there.
struct TerminalText {
  std::string text;
  std::size_t width = 0;

  // Spells out control characters and invalid bytes, and turns tabs into spaces.
  void add(std::string_view raw);
};

enum class Color : unsigned char { Plain, Bold, Red, Yellow, Blue, Cyan };

std::string painted(Color color, std::string_view text);

}  // namespace mgu::lang
