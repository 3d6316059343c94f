#include "service/lsp/document.hpp"

#include <algorithm>

namespace mgu::service::lsp {
namespace {

// A `Source` takes zero bytes for a sign of UTF-16, and \r\r\n for one line end. Either would move the places
// that the editor counts.
std::string as_the_editor_sees(std::string text) {
  std::replace(text.begin(), text.end(), '\0', '\x01');
  for (std::size_t at = 0; (at = text.find('\r', at)) != std::string::npos; ++at) {
    if (text[at + 1] != '\n') text[at] = '\n';
  }
  return text;
}

std::string_view byte_order_marks(std::string_view text) {
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  std::size_t size = 0;
  while (text.substr(size).starts_with(mark)) size += mark.size();
  return text.substr(0, size);
}

}  // namespace

void Document::replace(std::optional<Range> range, std::string_view text) {
  lines_.reset();
  source_.reset();
  if (!range) {
    text_ = text;
    return;
  }
  const LineIndex index(text_, encoding_);
  const auto [begin, end] = std::minmax({index.offset(range->start), index.offset(range->end)});
  text_.replace(begin, end - begin, text);
}

std::string Document::with_own_line_ends(std::string text) const {
  if (text_.find("\r\n") == std::string::npos) return text;
  for (std::size_t at = 0; (at = text.find('\n', at)) != std::string::npos; at += 2) text.insert(at, 1, '\r');
  return text;
}

const lang::SourcePtr& Document::source() const {
  if (!source_) source_ = std::make_shared<const lang::Source>(name_, as_the_editor_sees(text_));
  return source_;
}

const LineIndex& Document::lines() const {
  if (!lines_) lines_.emplace(source()->text(), encoding_, byte_order_marks(text_));
  return *lines_;
}

}  // namespace mgu::service::lsp
