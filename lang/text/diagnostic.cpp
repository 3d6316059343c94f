#include "lang/text/diagnostic.hpp"

#include <fmt/format.h>

#include <array>

#include "lang/text/picture.hpp"

namespace mgu::lang {
namespace {

std::string on_one_line(std::string_view text) {
  std::string line;
  for (const char c : printable(text)) line += c == '\n' ? std::string_view("\\n") : std::string_view(&c, 1);
  return line;
}

std::string place_name(const Source& source, Span span) {
  const Position start = source.position(span.begin);
  return fmt::format("{}:{}:{}", on_one_line(source.name()), start.line, start.column);
}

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
  const auto shade = [&](Color color) { return options.color ? color : Color::Plain; };
  const auto remark = [&](Color color, std::string_view word, std::string_view text) {
    return fmt::format("{} {}\n", painted(shade(color), word), printable(text));
  };
  const bool is_error = diagnostic.severity == Severity::Error;
  const Color main_color = is_error ? Color::Red : Color::Yellow;
  const Source* source = diagnostic.source.get();

  std::vector<PictureMark> marks{{diagnostic.span, on_one_line(diagnostic.label), true, shade(main_color)}};
  std::string below;
  for (const Note& note : diagnostic.notes) {
    if (!note.span || source == nullptr) {
      below += "  " + remark(Color::Blue, "note:", note.text);
      continue;
    }
    const PictureMark mark{*note.span, on_one_line(note.text), false, shade(Color::Blue)};
    if (!note.source || note.source == diagnostic.source) {
      marks.push_back(mark);
    } else {
      below += "  " + remark(Color::Blue, "note:", "in " + place_name(*note.source, *note.span));
      below += draw_picture(*note.source, {mark}, options.ascii);
    }
  }
  for (const std::string& hint : diagnostic.hints) below += "  " + remark(Color::Cyan, "hint:", hint);

  const std::string sentence = remark(main_color, is_error ? "error:" : "warning:", diagnostic.message);
  if (source == nullptr) return sentence + below;
  return fmt::format("{} {}{}{}", painted(shade(Color::Bold), place_name(*source, diagnostic.span) + ':'),
                     sentence, draw_picture(*source, marks, options.ascii), below);
}

std::string printable(std::string_view text) {
  TerminalText shown;
  shown.add(text);
  return std::move(shown.text);
}

}  // namespace mgu::lang
