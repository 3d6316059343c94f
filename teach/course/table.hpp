// Tables as spreadsheets save them (RFC 4180), with any separator.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mgu::teach {

struct TableRow {
  std::size_t line;
  std::vector<std::string>
      cells;              // without their quotes, the space around them, or the empty ones at the end
  bool is_closed = true;  // false when the text ends inside a quote
};

// Blank rows and lines that start with # are left out.
std::vector<TableRow> read_table(std::string_view text, char separator);

// The text as one cell between commas, which a spreadsheet will not run as a formula.
std::string csv_cell(std::string_view text);

}  // namespace mgu::teach
