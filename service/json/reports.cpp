#include "service/json/reports.hpp"

#include <nlohmann/json.hpp>

namespace mgu::service {

using Json = nlohmann::ordered_json;

namespace {

Json spans_json(const lang::Source& source, const std::vector<lang::Span>& spans) {
  Json list = Json::array();
  for (const lang::Span span : spans) list.push_back(to_json(source, span));
  return list;
}

Json fixes_json(const lang::Source& source, const std::vector<lang::Fix>& fixes) {
  Json list = Json::array();
  for (const lang::Fix& fix : fixes) {
    Json edits = Json::array();
    for (const lang::Edit& edit : fix.edits)
      edits.push_back({{"span", to_json(source, edit.span)}, {"text", edit.text}});
    list.push_back({{"title", fix.title}, {"edits", edits}});
  }
  return list;
}

Json diagnostic_json(const lang::Diagnostic& diagnostic) {
  const lang::Source& source = *diagnostic.source;
  Json notes = Json::array();
  for (const lang::Note& note : diagnostic.notes) {
    notes.push_back({{"message", note.text}});
    if (note.span) notes.back()["span"] = to_json(note.source ? *note.source : source, *note.span);
    if (note.source) notes.back()["file"] = note.source->name();
  }
  return {{"severity", diagnostic.severity == lang::Severity::Error ? "error" : "warning"},
          {"kind", lang::name_of(diagnostic.kind)},
          {"message", diagnostic.message},
          {"span", to_json(source, diagnostic.span)},
          {"suspects", spans_json(source, diagnostic.suspects)},
          {"slice", spans_json(source, diagnostic.slice)},
          {"notes", notes},
          {"hints", diagnostic.hints},
          {"fixes", fixes_json(source, diagnostic.fixes)}};
}

}  // namespace

Json to_json(const lang::Source& source, lang::Span span) {
  const lang::Position begin = source.position(span.begin);
  const lang::Position end = source.position(span.end);
  return {begin.line, begin.column, end.line, end.column};
}

Json to_json(const infer::Diagnostics& diagnostics, const lang::Source* subject) {
  Json list = Json::array();
  for (const lang::Diagnostic& diagnostic : diagnostics) {
    list.push_back(diagnostic_json(diagnostic));
    if (subject != nullptr && diagnostic.source.get() != subject)
      list.back()["file"] = diagnostic.source->name();
  }
  return list;
}

std::string json_line(const Json& value) {
  return value.dump(-1, ' ', true, Json::error_handler_t::replace) + '\n';
}

std::string check_json(const std::string& path, const lang::Source* source, const infer::Report& report) {
  return json_line({{"file", path},
                    {"ok", report.ok()},
                    {"signature", report.signature},
                    {"diagnostics", to_json(report.diagnostics, source)}});
}

std::string type_json(const lang::Source& source, const infer::Report& report) {
  return json_line({{"ok", report.ok()},
                    {"type", report.ok() ? Json(report.signature) : Json()},
                    {"diagnostics", to_json(report.diagnostics, &source)}});
}

}  // namespace mgu::service
