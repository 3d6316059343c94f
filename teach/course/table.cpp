#include "teach/course/table.hpp"

#include <fmt/format.h>

#include "lang/text/diagnostic.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

std::string_view without_padding(std::string_view cell) {
  constexpr std::string_view no_break_space = "\u00A0";
  while (trimmed(cell).starts_with(no_break_space)) cell = trimmed(cell).substr(no_break_space.size());
  while (trimmed(cell).ends_with(no_break_space))
    cell = trimmed(cell).substr(0, trimmed(cell).size() - no_break_space.size());
  return trimmed(cell);
}

// Leaves the separator or the line end after it.
std::string take_cell(std::string_view& text, char separator, bool& is_closed) {
  std::string cell;
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  // Excel keeps the zeros of ="007".
  if (text.starts_with("=\"")) text.remove_prefix(1);
  for (bool is_first = true; text.starts_with('"'); is_first = false) {
    const std::size_t end = std::min(text.find('"', 1), text.size());
    is_closed = end < text.size();
    cell += is_first ? text.substr(1, end - 1) : text.substr(0, end);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  const std::size_t end = std::min(text.find_first_of(std::string{separator, '\n'}), text.size());
  cell += text.substr(0, end);
  text.remove_prefix(end);
  return std::string(without_padding(cell));
}

}  // namespace

std::vector<TableRow> read_table(std::string_view text, char separator) {
  std::vector<TableRow> rows;
  for (std::size_t line = 1; !text.empty();) {
    const std::string_view start = text;
    TableRow row{line, {}};
    if (trimmed(text.substr(0, text.find('\n'))).starts_with('#') &&
        !text.starts_with(std::string{'#', separator})) {
      text.remove_prefix(std::min(text.find('\n'), text.size()));
    } else {
      row.cells.push_back(take_cell(text, separator, row.is_closed));
      while (!text.empty() && text.front() != '\n') {
        text.remove_prefix(1);
        row.cells.push_back(take_cell(text, separator, row.is_closed));
      }
    }
    if (!text.empty()) text.remove_prefix(1);
    line += static_cast<std::size_t>(std::count(start.begin(), start.end() - text.size(), '\n'));
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

std::string csv_cell(std::string_view text) {
  std::string cell = trimmed(text).find_first_of("=+-@") == 0 ? "'" : "";
  for (const char byte : lang::printable(text)) cell.append(byte == '"' ? 2 : 1, byte == '\n' ? ' ' : byte);
  return cell.find_first_of(",;\"") == std::string::npos ? cell : fmt::format("\"{}\"", cell);
}

}  // namespace mgu::teach
