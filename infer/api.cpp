// The installed interface, over `infer::Session`. Its enums are its own, so the private ones are free to
// change.
#include <mgu/infer.hpp>

#include "infer/session.hpp"

namespace mgu::typing {
namespace {

infer::Style private_style(Style style) {
  switch (style) {
    case Style::Greek: return infer::Style::Greek;
    case Style::Apl: return infer::Style::Apl;
    case Style::OCaml: break;
  }
  return infer::Style::OCaml;
}

infer::Options private_options(const Options& options, Dialect usual) {
  const bool is_ocaml = options.dialect.value_or(usual) == Dialect::OCaml;
  return {.dialect = is_ocaml ? lang::Dialect::OCaml : lang::Dialect::Textbook,
          .style = private_style(options.style),
          .toplevel = options.toplevel,
          .folders = options.folders};
}

Diagnostic::Kind public_kind(lang::DiagnosticKind kind) {
  switch (kind) {
    case lang::DiagnosticKind::Syntax: return Diagnostic::Kind::Syntax;
    case lang::DiagnosticKind::Scope: return Diagnostic::Kind::Scope;
    case lang::DiagnosticKind::Type: return Diagnostic::Kind::Type;
    case lang::DiagnosticKind::Unsupported: return Diagnostic::Kind::Unsupported;
    case lang::DiagnosticKind::Limit: return Diagnostic::Kind::Limit;
    case lang::DiagnosticKind::MissingCase: return Diagnostic::Kind::MissingCase;
    case lang::DiagnosticKind::UnusedCase: return Diagnostic::Kind::UnusedCase;
    case lang::DiagnosticKind::Io: break;
  }
  return Diagnostic::Kind::Io;
}

Span public_span(const lang::Source& source, lang::Span span) {
  const lang::Position begin = source.position(span.begin);
  const lang::Position end = source.position(span.end);
  return {begin.line, begin.column, end.line, end.column};
}

Diagnostic public_diagnostic(const lang::Diagnostic& from) {
  const auto place = [&](lang::Span span) { return public_span(*from.source, span); };
  const bool is_error = from.severity == lang::Severity::Error;
  Diagnostic diagnostic{.severity = is_error ? Diagnostic::Severity::Error : Diagnostic::Severity::Warning,
                        .kind = public_kind(from.kind),
                        .file = from.source->name(),
                        .span = place(from.span),
                        .message = from.message,
                        .hints = from.hints,
                        .text = lang::render(from, {})};
  for (const lang::Span span : from.suspects) diagnostic.suspects.push_back(place(span));
  for (const lang::Span span : from.slice) diagnostic.slice.push_back(place(span));
  for (const lang::Note& note : from.notes) {
    const lang::Source& source = note.source ? *note.source : *from.source;
    diagnostic.notes.push_back({note.text, source.name()});
    if (note.span) diagnostic.notes.back().span = public_span(source, *note.span);
  }
  for (const lang::Fix& fix : from.fixes) {
    diagnostic.fixes.push_back({fix.title});
    for (const lang::Edit& edit : fix.edits)
      diagnostic.fixes.back().edits.push_back({place(edit.span), edit.text});
  }
  return diagnostic;
}

// Reads a text, hands it to `work`, and makes a result of the report or of a refusal to read.
template <class Read, class Work>
Result judge(const std::string& name, Read read, Work work) {
  infer::Report report;
  try {
    report = work(std::make_shared<const lang::Source>(name, std::string(read())));
  } catch (const lang::Refusal& refusal) {
    report.diagnostics = {refusal.diagnostic};
    report.diagnostics[0].source = std::make_shared<const lang::Source>(name, "");
  }
  const Verdict failure = report.status() == 1 ? Verdict::IllTyped : Verdict::CannotJudge;
  Result result{report.ok() ? Verdict::WellTyped : failure, std::move(report.signature)};
  for (const lang::Diagnostic& one : report.diagnostics) result.diagnostics.push_back(public_diagnostic(one));
  return result;
}

}  // namespace

Result type_of(std::string_view expression, const Options& options) {
  return Session(options).type_of(expression);
}

Result check(std::string_view program, const Options& options) {
  return judge(
      options.name, [&] { return program; },
      [&](const lang::SourcePtr& source) {
        return infer::check_program(source, private_options(options, Dialect::OCaml), std::nullopt);
      });
}

Result check_file(const std::string& path, const Options& options) {
  const Dialect usual = path.ends_with(".ml") || path.ends_with(".mli") ? Dialect::OCaml : Dialect::Textbook;
  return judge(
      path, [&] { return lang::read_file(path == "-" ? "./-" : path); },  // never the caller's standard input
      [&](const lang::SourcePtr& source) {
        return infer::check_program(source, private_options(options, usual), path);
      });
}

struct Session::State {
  State(std::string text_name, infer::Options options)
      : name(std::move(text_name)), session(std::move(options)) {}

  template <class Work>
  Result run(std::string_view text, Work work) {
    return judge(
        name, [&] { return text; }, [&](const lang::SourcePtr& source) { return (session.*work)(source); });
  }

  std::string name;
  infer::Session session;
};

Session::Session(const Options& options) {
  infer::Options chosen = private_options(options, Dialect::Textbook);
  chosen.toplevel = true;
  state_ = std::make_unique<State>(options.name, std::move(chosen));
}

Session::Session(Session&& other) noexcept = default;
Session& Session::operator=(Session&& other) noexcept = default;
Session::~Session() = default;

Result Session::define(std::string_view phrases) {
  return state_->run(phrases, &infer::Session::check_or_undo);
}

Result Session::assume(std::string_view assumption) {
  return state_->run(assumption, &infer::Session::assume);
}

Result Session::type_of(std::string_view expression) {
  return state_->run(expression, &infer::Session::type_of);
}

}  // namespace mgu::typing
