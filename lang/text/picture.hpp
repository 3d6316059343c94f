// Source lines with marks and labels beneath them.
#pragma once

#include <string>
#include <vector>

#include "lang/text/source.hpp"
#include "lang/text/terminal.hpp"

namespace mgu::lang {

struct PictureMark {
  Span span;
  std::string label;  // on one line, and safe for a terminal
  bool is_main;       // drawn with ^, on its first line and its last; any other with -, on its first line
  Color color;
};

// Shows each marked line once, in order. A long line is cut around its marks.
std::string draw_picture(const Source& source, const std::vector<PictureMark>& marks, bool ascii);

}  // namespace mgu::lang
