// Text as people save it, and UTF-8.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace mgu::lang {

struct CodePoint {
  char32_t value = 0;
  std::size_t size = 0;  // in bytes; 0 when they are not valid UTF-8
};

CodePoint first_code_point(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);
inline bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

// The text with its mathematical italics, Latin and Greek, as ordinary letters.
std::string plain_letters(std::string_view text);

struct Decoded {
  std::string text;          // valid UTF-8, with no byte-order mark and \n for each line end
  bool single_byte = false;  // some bytes were read as Windows-1252
};

// Reads UTF-8, UTF-16 and UTF-32. Bytes that are none of them are Windows-1252, which includes Latin-1.
Decoded decode(std::string bytes);

}  // namespace mgu::lang
