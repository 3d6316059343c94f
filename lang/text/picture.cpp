#include "lang/text/picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

// These count bytes.
constexpr std::size_t longest_whole_line = 120;
constexpr std::size_t context_of_line = 60;  // what is kept of a longer one, shared among its marks
constexpr std::size_t least_context = 10;
constexpr std::size_t least_cut = 8;

// The part of a mark that lies on one line. It is measured in bytes, and then in columns.
struct Stroke {
  std::size_t from;
  std::size_t to;
  std::string label;
  bool is_main;
  Color color;
};

struct MarkedLine {
  std::string_view text;
  std::vector<Stroke> strokes;
  bool follows_gap = false;  // lines of the main mark are left out before it
};

// The text to show. The strokes are measured anew, in its columns.
std::string lay_out(std::string_view line, std::vector<Stroke>& strokes) {
  std::map<std::size_t, std::size_t> columns;
  for (const Stroke& stroke : strokes) columns[stroke.from] = columns[stroke.to] = 0;
  const std::size_t context = line.size() <= longest_whole_line
                                  ? line.size()
                                  : std::max(context_of_line / 2 / strokes.size(), least_context);
  const auto whole_character = [line](std::size_t offset) {
    while (offset < line.size() && is_continuation(line[offset])) ++offset;
    return offset;
  };

  TerminalText shown;
  std::size_t done = 0;
  const auto show_up_to = [&](std::size_t end, std::size_t head, std::size_t tail) {
    if (end - done > head + tail + least_cut) {
      shown.add(line.substr(done, whole_character(done + head) - done));
      shown.add("...");
      done = whole_character(end - tail);
    }
    shown.add(line.substr(done, end - done));
    done = end;
  };
  for (auto& [offset, column] : columns) {
    show_up_to(offset, offset == columns.begin()->first ? 0 : context, context);
    column = shown.width;
  }
  show_up_to(line.size(), context, 0);

  for (Stroke& stroke : strokes) {
    stroke.from = columns[stroke.from];
    stroke.to = std::max(columns[stroke.to], stroke.from + 1);
  }
  return shown.text.erase(shown.text.find_last_not_of(' ') + 1);
}

// Where strokes overlap, the shortest is on top, so that each can be seen.
std::string underline(const std::vector<Stroke>& strokes) {
  std::set<std::size_t> ends{0};
  for (const Stroke& stroke : strokes) ends.insert({stroke.from, stroke.to});
  std::string row;
  for (auto from = ends.begin(), to = std::next(from); to != ends.end(); from = to++) {
    const Stroke* top = nullptr;
    for (const Stroke& stroke : strokes) {
      if (stroke.from > *from || stroke.to < *to) continue;
      if (top == nullptr || stroke.to - stroke.from < top->to - top->from) top = &stroke;
    }
    row += top == nullptr ? std::string(*to - *from, ' ')
                          : painted(top->color, std::string(*to - *from, top->is_main ? '^' : '-'));
  }
  return row;
}

class Picture {
 public:
  Picture(const Source& source, bool ascii) : source_(source), ascii_(ascii) {}

  void add(const PictureMark& mark) {
    const std::string_view text = source_.text();
    const std::size_t begin = std::min<std::size_t>(mark.span.begin, text.size());
    const std::size_t end = std::clamp<std::size_t>(mark.span.end, begin, text.size());
    const std::size_t first_end = std::min(text.find('\n', begin), text.size());
    if (!mark.is_main || end <= first_end + 1) {
      add_stroke({begin, std::min(end, first_end), mark.label, mark.is_main, mark.color});
      return;
    }
    const std::size_t last_end = text[end - 1] == '\n' ? end - 1 : end;
    const std::size_t last_start = text.rfind('\n', last_end - 1) + 1;
    const std::size_t last_begin = std::min(text.find_first_not_of(" \t", last_start), last_end);
    add_stroke({begin, first_end, "", true, mark.color});
    add_stroke({last_begin, last_end, mark.label, true, mark.color}).follows_gap = last_start > first_end + 1;
  }

  std::string draw() {
    gutter_ = fmt::formatted_size("{}", lines_.rbegin()->first) + 2;
    std::uint32_t previous = 0;
    for (auto& [number, line] : lines_) {
      if (line.follows_gap && number > previous + 1) row("...", "");
      row(std::to_string(number), lay_out(line.text, line.strokes));
      draw_strokes(line.strokes);
      previous = number;
    }
    return std::move(out_);
  }

 private:
  // The stroke comes with offsets into the whole text.
  MarkedLine& add_stroke(Stroke stroke) {
    const std::string_view text = source_.text();
    const std::size_t start = text.substr(0, stroke.from).rfind('\n') + 1;
    MarkedLine& line = lines_[source_.position(static_cast<std::uint32_t>(start)).line];
    line.text = text.substr(start, text.find('\n', start) - start);
    stroke.from -= start;
    stroke.to -= start;
    for (Stroke& same : line.strokes) {
      if (same.from != stroke.from || same.to != stroke.to) continue;
      same.label += (same.label.empty() || stroke.label.empty() ? "" : "; ") + stroke.label;
      return line;
    }
    line.strokes.push_back(std::move(stroke));
    return line;
  }

  // The label of the last stroke stands beside it. The others hang below theirs, from right to left.
  void draw_strokes(std::vector<Stroke>& strokes) {
    std::stable_sort(strokes.begin(), strokes.end(),
                     [](const Stroke& left, const Stroke& right) { return left.from < right.from; });
    std::string marks = underline(strokes);
    const Stroke& last = strokes.back();
    const auto reaches_last = [&](const Stroke& other) { return other.to >= last.to; };
    if (!last.label.empty() && std::count_if(strokes.begin(), strokes.end(), reaches_last) == 1) {
      marks += ' ' + painted(last.color, last.label);
      strokes.pop_back();
    }
    row("", marks);

    std::erase_if(strokes, [](const Stroke& stroke) { return stroke.label.empty(); });
    for (; !strokes.empty(); strokes.pop_back()) {
      const Stroke& labelled = strokes.back();
      std::string text;
      std::size_t column = 0;
      for (const Stroke& waiting : strokes) {
        if (waiting.from < column || waiting.from == labelled.from) continue;
        text += std::string(waiting.from - column, ' ') + painted(waiting.color, bar());
        column = waiting.from + 1;
      }
      text += std::string(labelled.from - column, ' ');
      row("", text + painted(labelled.color, (ascii_ ? "\\ " : "└ ") + labelled.label));
    }
  }

  void row(std::string_view number, std::string_view text) {
    out_ += fmt::format("{:>{}} {}{}{}\n", number, gutter_, bar(), text.empty() ? "" : " ", text);
  }
  [[nodiscard]] std::string_view bar() const { return ascii_ ? "|" : "│"; }

  const Source& source_;
  bool ascii_;
  std::map<std::uint32_t, MarkedLine> lines_;
  std::size_t gutter_ = 0;
  std::string out_;
};

}  // namespace

std::string draw_picture(const Source& source, const std::vector<PictureMark>& marks, bool ascii) {
  if (source.text().empty() || marks.empty()) return "";
  Picture picture(source, ascii);
  for (const PictureMark& mark : marks) picture.add(mark);
  return picture.draw();
}

}  // namespace mgu::lang
