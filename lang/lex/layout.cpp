#include "lang/lex/layout.hpp"

namespace mgu::lang {
namespace {

// Layout means nothing this far along a line, and looking no further keeps a one-line file linear.
constexpr std::uint32_t widest_layout = 200;

std::string_view line_before(const Source& source, Token token) {
  const std::uint32_t end = token.span.begin;
  const std::string_view earlier = source.text({end > widest_layout ? end - widest_layout : 0, end});
  return earlier.substr(earlier.rfind('\n') + 1);
}

std::uint32_t width_of(std::string_view text) {
  std::uint32_t width = 0;
  for (const char c : text) width = c == '\t' ? (width / 8 + 1) * 8 : width + 1;
  return width;
}

}  // namespace

bool starts_line(const Source& source, Token token) {
  const std::string_view earlier = source.text().substr(0, token.span.begin);
  const std::size_t last = earlier.find_last_not_of(" \t");
  return last == std::string_view::npos || earlier[last] == '\n';
}

std::uint32_t column_of(const Source& source, Token token) { return width_of(line_before(source, token)); }

std::uint32_t indentation_of(const Source& source, Token token) {
  const std::string_view line = line_before(source, token);
  return width_of(line.substr(0, line.find_first_not_of(" \t")));
}

}  // namespace mgu::lang
