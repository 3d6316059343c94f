#include "lang/text/diagnostic.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

constexpr std::size_t tab_width = 4;
// A long line is cut to a window around the mark. These count bytes.
constexpr std::size_t longest_whole_line = 140;
constexpr std::size_t window_before = 40;
constexpr std::size_t window_size = 110;
constexpr std::uint32_t most_lines = 5;  // a longer span shows its first lines and its last

constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view yellow = "1;33";
constexpr std::string_view blue = "1;34";
constexpr std::string_view cyan = "1;36";

struct Range {
  char32_t first;
  char32_t last;
};

constexpr auto control = std::to_array<Range>(
    {{0, 0x1F}, {0x7F, 0x9F}, {0x61C, 0x61C}, {0x200E, 0x200F}, {0x2028, 0x202E}, {0x2066, 0x2069}});
constexpr auto zero_width = std::to_array<Range>({{0x300, 0x36F},
                                                  {0x1AB0, 0x1AFF},
                                                  {0x200B, 0x200D},
                                                  {0x2060, 0x2060},
                                                  {0x20D0, 0x20FF},
                                                  {0xFE00, 0xFE0F},
                                                  {0xFEFF, 0xFEFF}});
constexpr auto double_width = std::to_array<Range>({{0x1100, 0x115F},
                                                    {0x2E80, 0xA4CF},
                                                    {0xAC00, 0xD7A3},
                                                    {0xF900, 0xFAFF},
                                                    {0xFE30, 0xFE6F},
                                                    {0xFF00, 0xFF60},
                                                    {0xFFE0, 0xFFE6},
                                                    {0x1F300, 0x1FAFF},
                                                    {0x20000, 0x3FFFD}});

bool among(const auto& ranges, char32_t c) {
  return std::any_of(ranges.begin(), ranges.end(), [c](Range r) { return r.first <= c && c <= r.last; });
}

// Text made safe for a terminal, and the number of columns that it takes there.
struct Shown {
  std::string text;
  std::size_t width = 0;

  void add(std::string_view piece, std::size_t columns) {
    text += piece;
    width += columns;
  }
  void add_ascii(std::string_view piece) { add(piece, piece.size()); }

  void add_escaped(std::string_view raw) {
    while (!raw.empty()) {
      const auto [c, size] = first_code_point(raw);
      if (size == 1 && c == '\n') {
        text += '\n';
        width = 0;
      } else if (size == 1 && c == '\t') {
        add_ascii(std::string(tab_width - width % tab_width, ' '));
      } else if (size == 0 || (size == 1 && among(control, c))) {
        add_ascii(fmt::format("\\x{:02x}", static_cast<unsigned char>(raw.front())));
      } else if (among(control, c)) {
        add_ascii(fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(c)));
      } else if (among(zero_width, c)) {
        add(raw.substr(0, size), 0);
      } else {
        add(raw.substr(0, size), among(double_width, c) ? 2 : 1);
      }
      raw.remove_prefix(std::max<std::size_t>(size, 1));
    }
  }
};

std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : printable(text)) line += c == '\n' ? std::string_view("\\n") : std::string_view(&c, 1);
  return line;
}

class Renderer {
 public:
  Renderer(const Diagnostic& diagnostic, RenderOptions options)
      : diagnostic_(diagnostic), source_(diagnostic.source.get()), options_(options) {}

  std::string render() {
    const bool is_error = diagnostic_.severity == Severity::Error;
    const std::string_view color = is_error ? red : yellow;
    if (source_ != nullptr) {
      const Position start = source_->position(diagnostic_.span.begin);
      out_ += paint(bold, fmt::format("{}:{}:{}:", on_one_line(source_->name()), start.line, start.column));
      out_ += ' ';
      measure_gutter();
    }
    remark(paint(color, is_error ? "error:" : "warning:"), diagnostic_.message);
    excerpt(diagnostic_.span, '^', color);
    for (const Note& note : diagnostic_.notes) {
      remark("  " + paint(blue, "note:"), note.text);
      if (note.span) excerpt(*note.span, '-', blue);
    }
    for (const std::string& hint : diagnostic_.hints) remark("  " + paint(cyan, "hint:"), hint);
    return std::move(out_);
  }

 private:
  [[nodiscard]] std::string paint(std::string_view color, std::string_view text) const {
    return options_.color ? fmt::format("\x1b[{}m{}\x1b[0m", color, text) : std::string(text);
  }

  void measure_gutter() {
    std::uint32_t last = diagnostic_.span.end;
    for (const Note& note : diagnostic_.notes) last = std::max(last, note.span.value_or(Span{}).end);
    gutter_ = fmt::formatted_size("{}", source_->position(last).line) + 2;
  }

  void remark(std::string_view label, std::string_view text) {
    out_ += fmt::format("{} {}\n", label, printable(text));
  }

  void row(std::string_view label, std::string_view text) {
    out_ += fmt::format("{:>{}} {}{}{}\n", label, gutter_, options_.ascii ? "|" : "│",
                        text.empty() ? "" : " ", text);
  }

  void excerpt(Span span, char marker, std::string_view color) {
    if (source_ == nullptr || source_->text().empty()) return;
    const std::string_view text = source_->text();
    const std::size_t begin = std::min<std::size_t>(span.begin, text.size());
    const std::size_t end = std::clamp<std::size_t>(span.end, begin, text.size());
    const std::uint32_t first = source_->position(span.begin).line;
    const std::uint32_t last =
        end > begin ? source_->position(static_cast<std::uint32_t>(end - 1)).line : first;
    std::size_t start = text.substr(0, begin).rfind('\n') + 1;
    for (std::uint32_t number = first; number <= last; ++number) {
      const std::string_view line = text.substr(start, text.find('\n', start) - start);
      if (last - first < most_lines || number - first < most_lines - 2 || number == last) {
        const std::size_t from = number == first ? begin - start : line.find_first_not_of(" \t");
        if (from == std::string_view::npos) {
          row(fmt::format("{}", number), "");
        } else {
          marked_line(number, line, from, std::max(from, std::min(end - start, line.size())), marker, color);
        }
      } else if (number + 1 == last) {
        row("...", "");
      }
      start += line.size() + 1;
    }
  }

  void marked_line(std::uint32_t number, std::string_view line, std::size_t from, std::size_t to, char marker,
                   std::string_view color) {
    const auto whole_character = [line](std::size_t offset) {
      while (offset < line.size() && is_continuation(line[offset])) ++offset;
      return std::min(offset, line.size());
    };
    const bool cut = line.size() > longest_whole_line;
    const std::size_t left = cut ? whole_character(from - std::min(from, window_before)) : 0;
    const std::size_t right = cut ? whole_character(left + window_size) : line.size();
    to = std::min(to, right);

    Shown shown;
    if (left > 0) shown.add_ascii("...");
    shown.add_escaped(line.substr(left, from - left));
    const std::size_t indent = shown.width;
    shown.add_escaped(line.substr(from, to - from));
    const std::size_t length = std::max<std::size_t>(shown.width - indent, 1);
    shown.add_escaped(line.substr(to, right - to));
    if (right < line.size()) shown.add_ascii("...");
    shown.text.erase(shown.text.find_last_not_of(' ') + 1);
    row(fmt::format("{}", number), shown.text);
    row("", std::string(indent, ' ') + paint(color, std::string(length, marker)));
  }

  const Diagnostic& diagnostic_;
  const Source* source_;
  RenderOptions options_;
  std::size_t gutter_ = 0;
  std::string out_;
};

}  // namespace

std::string_view name_of(DiagnosticKind kind) {
  constexpr auto names = std::to_array<std::string_view>(
      {"syntax", "scope", "type", "unsupported", "limit", "io", "missing-case", "unused-case"});
  return names[static_cast<std::size_t>(kind)];
}

std::string edited(const Source& source, Span span, const std::vector<Edit>& edits) {
  std::string text;
  for (const Edit& edit : edits) {
    text += source.text({span.begin, edit.span.begin});
    text += edit.text;
    span.begin = edit.span.end;
  }
  return text += source.text(span);
}

std::string render(const Diagnostic& diagnostic, RenderOptions options) {
  return Renderer(diagnostic, options).render();
}

std::string printable(std::string_view text) {
  Shown shown;
  shown.add_escaped(text);
  return std::move(shown.text);
}

}  // namespace mgu::lang
