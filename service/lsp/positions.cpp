#include "service/lsp/positions.hpp"

#include <algorithm>

#include "lang/text/encoding.hpp"

namespace mgu::service::lsp {

LineIndex::LineIndex(std::string_view text, Encoding encoding, std::string_view hidden)
    : text_(text), encoding_(encoding), hidden_width_(width(hidden)) {
  for (std::uint32_t next = 1; next <= text.size(); ++next) {
    const char last = text[next - 1];
    if (last == '\n' || (last == '\r' && !text.substr(next).starts_with('\n'))) starts_.push_back(next);
  }
}

std::uint32_t LineIndex::width(std::string_view text) const {
  if (encoding_ == Encoding::Utf8) return static_cast<std::uint32_t>(text.size());
  std::uint32_t units = 0;
  for (const char byte : text) {
    const bool needs_surrogates = encoding_ == Encoding::Utf16 && static_cast<unsigned char>(byte) >= 0xF0;
    units += lang::is_continuation(byte) ? 0 : needs_surrogates ? 2 : 1;
  }
  return units;
}

Position LineIndex::position(std::uint32_t offset) const {
  offset = std::min(offset, static_cast<std::uint32_t>(text_.size()));
  const auto start = std::upper_bound(starts_.begin(), starts_.end(), offset) - 1;
  const auto line = static_cast<std::uint32_t>(start - starts_.begin());
  return {line, (line == 0 ? hidden_width_ : 0) + width(text_.substr(*start, offset - *start))};
}

std::uint32_t LineIndex::offset(Position position) const {
  if (position.line >= starts_.size()) return static_cast<std::uint32_t>(text_.size());
  std::uint32_t at = starts_[position.line];
  std::uint32_t units = position.line == 0 ? hidden_width_ : 0;
  while (at < text_.size() && text_[at] != '\n' && text_[at] != '\r') {
    std::uint32_t next = at + 1;
    while (next < text_.size() && lang::is_continuation(text_[next])) ++next;
    units += width(text_.substr(at, next - at));
    if (units > position.character) break;
    at = next;
  }
  return at;
}

}  // namespace mgu::service::lsp
