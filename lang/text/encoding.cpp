#include "lang/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <optional>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/utf8.hpp>

namespace mgu::lang {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr char32_t replacement = 0xFFFD;

// UTF-16 or UTF-32.
struct WideForm {
  std::string_view mark;
  std::size_t width;
  bool big_endian;
};

constexpr WideForm utf16_little{"\xFF\xFE", 2, false};
constexpr WideForm utf16_big{"\xFE\xFF", 2, true};
constexpr std::array wide_forms{WideForm{"\xFF\xFE\0\0"sv, 4, false}, WideForm{"\0\0\xFE\xFF"sv, 4, true},
                                utf16_little, utf16_big};

// Without a mark, UTF-16 shows in the zero half of each ASCII character.
std::optional<WideForm> wide_form_of(std::string_view bytes) {
  for (const WideForm& form : wide_forms) {
    if (bytes.starts_with(form.mark)) return form;
  }
  if (bytes.size() % 2 != 0) return std::nullopt;
  const std::string_view sample = bytes.substr(0, 1024);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
  const auto stands_out = [&](std::size_t half) {
    return zeros[half] > sample.size() / 8 && zeros[half] > 8 * zeros[1 - half];
  };
  if (stands_out(1)) return utf16_little;
  if (stands_out(0)) return utf16_big;
  return std::nullopt;
}

std::string from_wide(std::string_view bytes, const WideForm& form) {
  const auto unit_at = [&](std::size_t offset) {
    if (offset + form.width > bytes.size()) return replacement;
    char32_t unit = 0;
    for (std::size_t i = 0; i < form.width; ++i) {
      unit =
          unit << 8U | static_cast<unsigned char>(bytes[offset + (form.big_endian ? i : form.width - 1 - i)]);
    }
    return unit;
  };
  std::string text;
  text.reserve(bytes.size() / form.width);
  for (std::size_t offset = 0; offset < bytes.size(); offset += form.width) {
    char32_t unit = unit_at(offset);
    if (unit >> 10U == 0xD800U >> 10U && unit_at(offset + form.width) >> 10U == 0xDC00U >> 10U) {
      offset += form.width;
      unit = 0x10000U + ((unit & 0x3FFU) << 10U) + (unit_at(offset) & 0x3FFU);
    }
    append_utf8(text, (unit >= 0xD800 && unit <= 0xDFFF) || unit > 0x10FFFF ? replacement : unit);
  }
  return text;
}

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u16string_view from_0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  return byte < 0xA0 ? from_0x80[byte - 0x80U] : char32_t{byte};
}

std::size_t valid_prefix(std::string_view bytes) {
  std::size_t size = 0;
  while (size < bytes.size()) {
    if (std::uint64_t eight = 0; size + sizeof eight <= bytes.size()) {
      std::memcpy(&eight, &bytes[size], sizeof eight);
      if ((eight & 0x8080808080808080U) == 0) {
        size += sizeof eight;
        continue;
      }
    }
    const std::size_t step = first_code_point(bytes.substr(size)).size;
    if (step == 0) break;
    size += step;
  }
  return size;
}

// Valid stretches stay as they are, since a file that two editors have touched may hold both forms.
std::string from_single_bytes(std::string_view bytes) {
  std::string text;
  while (true) {
    const std::size_t valid = valid_prefix(bytes);
    text.append(bytes.substr(0, valid));
    if (valid == bytes.size()) return text;
    append_utf8(text, from_windows_1252(static_cast<unsigned char>(bytes[valid])));
    bytes.remove_prefix(valid + 1);
  }
}

// As in OCaml, any number of \r before a \n are one line end. Each other \r is one too.
void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  std::size_t returns = 0;
  for (std::size_t next = kept; next < text.size(); ++next) {
    const char c = text[next];
    if (c == '\r') {
      ++returns;
    } else {
      if (c == '\n') kept -= returns;
      returns = 0;
    }
    text[kept++] = c == '\r' ? '\n' : c;
  }
  text.resize(kept);
}

}  // namespace

CodePoint first_code_point(std::string_view text) {
  tao::pegtl::memory_input<tao::pegtl::tracking_mode::lazy, tao::pegtl::eol::lf, const char*> input(
      text.data(), text.size(), "");
  const auto peeked = tao::pegtl::utf8::any::peek_t::peek(input);
  return {peeked.data, peeked.size};
}

void append_utf8(std::string& text, char32_t code_point) {
  if (code_point < 0x80) {
    text += static_cast<char>(code_point);
    return;
  }
  unsigned trailing = 1 + (code_point >= 0x800 ? 1 : 0) + (code_point >= 0x10000 ? 1 : 0);
  text += static_cast<char>(0xFF80U >> trailing | code_point >> (6 * trailing));
  while (trailing-- > 0) text += static_cast<char>(0x80U | (code_point >> (6 * trailing) & 0x3FU));
}

std::string plain_letters(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const auto [c, size] = first_code_point(text);
    if (c >= U'𝐴' && c <= U'𝑍') {
      append_utf8(plain, c - U'𝐴' + U'A');
    } else if (c >= U'𝑎' && c <= U'𝑧') {
      append_utf8(plain, c - U'𝑎' + U'a');
    } else if (c >= U'𝛼' && c <= U'𝜔') {
      append_utf8(plain, c - U'𝛼' + U'α');
    } else {
      plain += c == U'ℎ' ? "h" : text.substr(0, std::max<std::size_t>(size, 1));
    }
    text.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return plain;
}

Decoded decode(std::string bytes) {
  if (const std::optional<WideForm> form = wide_form_of(bytes)) bytes = from_wide(bytes, *form);
  std::size_t marks = 0;
  while (std::string_view(bytes).substr(marks).starts_with(utf8_mark)) marks += utf8_mark.size();
  bytes.erase(0, marks);
  const bool single_byte = valid_prefix(bytes) < bytes.size();
  if (single_byte) bytes = from_single_bytes(bytes);
  unify_line_ends(bytes);
  return {std::move(bytes), single_byte};
}

}  // namespace mgu::lang
