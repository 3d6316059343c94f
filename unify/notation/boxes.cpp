#include "unify/notation/boxes.hpp"

#include <fmt/format.h>

namespace mgu::unify {
namespace {

using Picture = std::vector<std::string>;

// In a terminal's columns, where an accent takes none and an ideograph two.
std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character < 0x300 || character > 0x36F) width += character >= 0x3040 && character <= 0xD7A3 ? 2 : 1;
  }
  return width;
}

// The characters of a horizontal rule.
struct Border {
  std::string_view left, line, joint, right;
};

class Artist {
 public:
  Artist(const Workspace& workspace, bool ascii)
      : workspace_(workspace), store_(workspace.store()), printer_(workspace, ascii), ascii_(ascii) {}

  Picture draw(TermId term, std::size_t depth) {
    if (depth > max_box_depth) {
      throw LimitExceeded(fmt::format("the limit on the nesting of boxes is {}", max_box_depth));
    }
    const auto arguments = store_.arguments(term);
    const auto is_atom = [&](TermId part) { return store_.arguments(part).empty(); };
    if (std::all_of(arguments.begin(), arguments.end(), is_atom)) return lines_of(printer_.alone(term));

    const Symbol symbol = store_.symbol(term);
    const Form form = workspace_.vocabulary()[symbol].spelling.form;
    const Picture head{std::string(printer_.head(term))};
    const bool is_infix = printer_.is_infix(term) || symbol == builtin::tuple;
    std::vector<Picture> cells;
    for (const TermId argument : arguments) {
      if (is_infix && !cells.empty()) cells.push_back(head);
      cells.push_back(draw(argument, depth + 1));
    }
    if (form == Form::Matrix) return grid(cells, workspace_.vocabulary().columns(symbol));
    if (!is_infix && symbol != builtin::sequence)
      cells.insert(form == Form::Postfix ? cells.end() : cells.begin(), head);
    return grid(cells, cells.size());
  }

 private:
  static Picture lines_of(std::string_view text) {
    Picture lines(1);
    for (const char byte : text) {
      if (byte == '\n') {
        lines.emplace_back();
      } else {
        lines.back() += byte;
      }
    }
    return lines;
  }

  [[nodiscard]] Picture grid(std::span<const Picture> cells, std::size_t columns) const {
    std::vector<std::size_t> widths(columns);
    for (std::size_t index = 0; index < cells.size(); ++index) {
      std::size_t& width = widths[index % columns];
      for (const std::string& line : cells[index]) width = std::max(width, width_of(line));
    }
    Picture picture{rule({"┌", "─", "┬", "┐"}, widths)};
    for (std::size_t first = 0; first < cells.size(); first += columns) {
      if (first > 0) picture.push_back(rule({"├", "─", "┼", "┤"}, widths));
      add_row(picture, cells.subspan(first, columns), widths);
    }
    picture.push_back(rule({"└", "─", "┴", "┘"}, widths));
    return picture;
  }

  void add_row(Picture& picture, std::span<const Picture> cells, std::span<const std::size_t> widths) const {
    const std::string_view wall = ascii_ ? "|" : "│";
    std::size_t height = 0;
    for (const Picture& cell : cells) height = std::max(height, cell.size());
    for (std::size_t row = 0; row < height; ++row) {
      std::string& line = picture.emplace_back(wall);
      for (std::size_t column = 0; column < cells.size(); ++column) {
        const std::string_view text = row < cells[column].size() ? cells[column][row] : std::string_view();
        line.append(text).append(widths[column] - width_of(text), ' ').append(wall);
      }
    }
  }

  [[nodiscard]] std::string rule(Border border, std::span<const std::size_t> widths) const {
    if (ascii_) border = {"+", "-", "+", "+"};
    std::string line;
    for (const std::size_t width : widths) {
      line += line.empty() ? border.left : border.joint;
      for (std::size_t column = 0; column < width; ++column) line += border.line;
    }
    return line.append(border.right);
  }

  const Workspace& workspace_;
  const TermStore& store_;
  Printer printer_;
  bool ascii_;
};

}  // namespace

std::string draw_boxes(const Workspace& workspace, TermId term, bool ascii, std::string_view label) {
  try {
    Printer(workspace, ascii, max_boxed_length).alone(term);
  } catch (const OutputTooLong&) {
    throw LimitExceeded(
        fmt::format("the limit on a term drawn as boxes is {} bytes; without --boxes it can be "
                    "longer, and --triangular keeps it short",
                    max_boxed_length));
  }
  const Picture picture = Artist(workspace, ascii).draw(term, 0);
  const std::string margin(width_of(label), ' ');
  std::string text;
  for (std::size_t row = 0; row < picture.size(); ++row) {
    text += fmt::format("{}{}\n", row == (picture.size() - 1) / 2 ? label : margin, picture[row]);
  }
  return text;
}

}  // namespace mgu::unify
