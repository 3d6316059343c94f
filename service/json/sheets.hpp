// Sheets and marks as the lines that `exercise` and `grade` print with --json. docs/teaching.md lists the
// keys.
#pragma once

#include <string>

#include "teach/marks.hpp"

namespace mgu::service {

std::string sheet_json(const teach::Sheet& sheet, teach::Answers answers);
std::string marks_json(const teach::MarkedSheet& sheet);

}  // namespace mgu::service
