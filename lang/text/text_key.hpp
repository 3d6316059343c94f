// A word as one number, for hash tables. Most words are short, and those are equal just if their keys are.
#pragma once

#include <cstdint>
#include <string_view>

namespace mgu::lang {

class TextKey {
 public:
  // The key of the empty text, and of no other.
  constexpr TextKey() = default;

  // The highest byte has the length, and the others have the text or else a hash of it. The pieces that are
  // read overlap, so that none reaches past the end.
  constexpr explicit TextKey(std::string_view text) {
    const char* const first = text.data();
    const std::size_t size = text.size();
    if (size > longest_exact) {
      for (std::size_t at = 0; at + 4 < size; at += 4) bits_ = (bits_ ^ four_bytes(first + at)) * mixer;
      bits_ = (bits_ ^ four_bytes(first + size - 4)) * mixer >> 8U | std::uint64_t{longest_exact + 1} << 56U;
    } else if (size >= 4) {
      bits_ = four_bytes(first) | four_bytes(first + size - 4) << 8 * (size - 4) | std::uint64_t{size} << 56U;
    } else if (size > 0) {
      bits_ = byte(first) | byte(first + size / 2) << 8U | byte(first + size - 1) << 16U |
              std::uint64_t{size} << 56U;
    }
  }

  [[nodiscard]] constexpr bool is_exact() const { return bits_ >> 56U <= longest_exact; }
  // Where to start looking in a table of that size.
  [[nodiscard]] constexpr std::size_t slot(std::size_t table_size) const {
    return static_cast<std::size_t>((bits_ * mixer >> 32U) * table_size >> 32U);
  }

  friend constexpr bool operator==(TextKey, TextKey) = default;

 private:
  static constexpr std::size_t longest_exact = 7;
  static constexpr std::uint64_t mixer = 0x9E3779B97F4A7C15U;

  static constexpr std::uint64_t byte(const char* at) { return static_cast<unsigned char>(*at); }
  static constexpr std::uint64_t four_bytes(const char* at) {
    return byte(at) | byte(at + 1) << 8U | byte(at + 2) << 16U | byte(at + 3) << 24U;
  }

  std::uint64_t bits_ = 0;
};

}  // namespace mgu::lang
