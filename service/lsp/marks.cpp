#include "service/lsp/marks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "service/lsp/uri.hpp"

namespace mgu::service::lsp {
namespace {

constexpr std::size_t most_suspects = 3;

// What mgu could not judge may well be right, so it is not shown as the author's mistake.
int severity_of(const lang::Diagnostic& diagnostic) {
  constexpr int error = 1;
  constexpr int warning = 2;
  constexpr int information = 3;
  if (diagnostic.kind == lang::DiagnosticKind::Unsupported) return information;
  const bool is_unjudged =
      diagnostic.kind == lang::DiagnosticKind::Limit || diagnostic.kind == lang::DiagnosticKind::Io;
  return is_unjudged || diagnostic.severity == lang::Severity::Warning ? warning : error;
}

std::string full_message(const lang::Diagnostic& diagnostic) {
  std::string message = diagnostic.message;
  for (const lang::Note& note : diagnostic.notes) {
    if (!note.span) message += fmt::format("\nnote: {}", note.text);
  }
  for (const std::string& hint : diagnostic.hints) message += fmt::format("\nhint: {}", hint);
  return message;
}

bool lies_in(OpenDocument& document, const lang::Diagnostic& diagnostic) {
  return diagnostic.source->name() == document.text.source()->name();
}

Json related_places(Workspace& workspace, OpenDocument& document, const lang::Diagnostic& diagnostic) {
  Json places = Json::array();
  std::vector<lang::Span> shown{diagnostic.span};
  const auto add = [&](const lang::Source& source, lang::Span span, std::string_view message) {
    places.push_back({{"location", location_json(workspace, source, span)}, {"message", message}});
    shown.push_back(span);
  };
  if (!lies_in(document, diagnostic)) add(*diagnostic.source, diagnostic.span, "this is the place");
  for (const lang::Note& note : diagnostic.notes) {
    if (note.span) add(note.source ? *note.source : *diagnostic.source, *note.span, note.text);
  }
  for (std::size_t rank = 0; rank < std::min(diagnostic.suspects.size(), most_suspects); ++rank) {
    const lang::Span suspect = diagnostic.suspects[rank];
    if (std::find(shown.begin(), shown.end(), suspect) != shown.end()) continue;
    add(*diagnostic.source, suspect, "the mistake could also be here");
  }
  return places;
}

// One that lies in another file, such as the interface, is marked at the start of this one.
Json mark_json(Workspace& workspace, OpenDocument& document, const lang::Diagnostic& diagnostic) {
  const lang::Span span = lies_in(document, diagnostic) ? diagnostic.span : lang::Span{};
  return {{"range", range_json(document.text.lines(), span)},
          {"severity", severity_of(diagnostic)},
          {"source", "mgu"},
          {"code", lang::name_of(diagnostic.kind)},
          {"message", full_message(diagnostic)},
          {"relatedInformation", related_places(workspace, document, diagnostic)}};
}

}  // namespace

Json marks_of(Workspace& workspace, OpenDocument& document) {
  Json marks = Json::array();
  for (const lang::Diagnostic& diagnostic : document.diagnostics) {
    marks.push_back(mark_json(workspace, document, diagnostic));
  }
  return marks;
}

Json quick_fixes(Workspace& workspace, OpenDocument& document, lang::Span span) {
  Json actions = Json::array();
  for (const lang::Diagnostic& diagnostic : document.diagnostics) {
    const bool touches = diagnostic.span.begin <= span.end && span.begin <= diagnostic.span.end;
    if (!touches || !lies_in(document, diagnostic)) continue;
    for (const lang::Fix& fix : diagnostic.fixes) {
      Json edits = Json::array();
      for (const lang::Edit& edit : fix.edits) {
        edits.push_back({{"range", range_json(document.text.lines(), edit.span)},
                         {"newText", document.text.with_own_line_ends(edit.text)}});
      }
      Json action{{"title", fix.title},
                  {"kind", "quickfix"},
                  {"isPreferred", &fix == &diagnostic.fixes.front()},
                  {"diagnostics", Json::array({mark_json(workspace, document, diagnostic)})}};
      action["edit"]["changes"][document.uri] = std::move(edits);
      actions.push_back(std::move(action));
    }
  }
  return actions;
}

Json location_json(Workspace& workspace, const lang::Source& source, lang::Span span) {
  if (OpenDocument* open = workspace.named(source.name())) {
    return {{"uri", open->uri}, {"range", range_json(open->text.lines(), span)}};
  }
  return {{"uri", uri_of_path(source.name())},
          {"range", range_json(LineIndex(source.text(), workspace.encoding), span)}};
}

}  // namespace mgu::service::lsp
