// What mgu has to say about a place in a program.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "lang/text/source.hpp"

namespace mgu::lang {

enum class Severity : std::uint8_t { Error, Warning };
enum class DiagnosticKind : std::uint8_t {
  Syntax,
  Scope,
  Type,
  Unsupported,
  Limit,
  Io,
  MissingCase,
  UnusedCase,
};

// A further remark. One with a span is drawn as a label under its place, so it should be a few words.
struct Note {
  std::string text;
  std::optional<Span> span{};
  SourcePtr source{};  // only if the span is in another text than the diagnostic's
};

// Puts the text in place of the span. An empty span inserts.
struct Edit {
  Span span;
  std::string text;

  friend bool operator==(const Edit&, const Edit&) = default;
};

// A repair that has been checked. Its edits are in the order of the source, and do not overlap.
struct Fix {
  std::string title;
  std::vector<Edit> edits;
};

struct Diagnostic {
  DiagnosticKind kind = DiagnosticKind::Syntax;
  Span span{};
  std::string message{};  // may have several lines; the first stands alone
  Severity severity = Severity::Error;
  SourcePtr source{};
  std::vector<Note> notes{};
  std::vector<std::string> hints{};
  std::vector<Span> suspects{};  // likeliest first; when there are any, the first is `span`
  std::vector<Span> slice{};
  std::string label{};       // a few words under the mark at `span`
  std::vector<Fix> fixes{};  // likeliest first; a reader sees only the hints

  // Adds the fix, and its title as a hint.
  void offer(Fix fix) {
    hints.push_back(fix.title);
    fixes.push_back(std::move(fix));
  }
};

// Ends the work on a file or a phrase. Whoever catches it fills in the source, if that is missing.
class Refusal : public std::runtime_error {
 public:
  explicit Refusal(Diagnostic cause) : std::runtime_error(cause.message), diagnostic(std::move(cause)) {}
  Refusal(DiagnosticKind kind, Span span, std::string message)
      : Refusal(Diagnostic{kind, span, std::move(message)}) {}

  Diagnostic diagnostic;
};

// "syntax", "scope" and so on.
std::string_view name_of(DiagnosticKind kind);

// The part of the source within `span`, after edits that all lie in that part.
std::string edited(const Source& source, Span span, const std::vector<Edit>& edits);

struct RenderOptions {
  bool color = false;
  bool ascii = false;
};

// `FILE:LINE:COLUMN: error: ...`, the source line with the span marked, then the notes and the hints.
std::string render(const Diagnostic& diagnostic, RenderOptions options);

// The text with control characters and invalid bytes spelled out, safe for a terminal. Keeps \n.
std::string printable(std::string_view text);

}  // namespace mgu::lang
