#include "tests/fuzz/targets.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "infer/project/project.hpp"
#include "service/terms/commands.hpp"
#include "teach/derivation.hpp"
#include "teach/explanation.hpp"
#include "teach/marks.hpp"
#include "tests/fuzz/lsp.hpp"
#include "tests/fuzz/roster.hpp"
#include "tests/infer/memory_files.hpp"
#include "unify/problem/workspace.hpp"

namespace mgu::fuzz {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

void require_printable(std::string_view text) {
  const auto is_control = [](char byte) {
    return (byte >= 0 && byte < ' ' && byte != '\n' && byte != '\t') || byte == '\x7f';
  };
  require(std::none_of(text.begin(), text.end(), is_control), "no control character is printed");
}

void require_sound(const std::vector<lang::Diagnostic>& diagnostics) {
  for (const lang::Diagnostic& diagnostic : diagnostics) {
    const lang::Span span = diagnostic.span;
    require(span.begin <= span.end && span.end <= diagnostic.source->text().size(),
            "a span lies in its source");
    require(diagnostic.suspects.empty() || diagnostic.suspects.front() == span,
            "the first suspect is the span");
    require_printable(lang::render(diagnostic, {}));
  }
}

lang::SourcePtr source_of(std::string_view bytes) {
  return std::make_shared<const lang::Source>("input", std::string(bytes));
}

// The length picks the options, so that a finding is a plain file and any program can be a seed.
lang::Dialect dialect_for(std::string_view input) {
  return input.size() % 2 == 0 ? lang::Dialect::OCaml : lang::Dialect::Textbook;
}

void parse(std::string_view input) {
  const lang::SourcePtr source = source_of(input);
  for (const lang::Entry entry : {lang::Entry::Implementation, lang::Entry::Interface,
                                  lang::Entry::Expression, lang::Entry::Assumption}) {
    lang::Names names;
    const lang::Parsed parsed = lang::parse(source, names, dialect_for(input), entry);
    require((parsed.tree.root == lang::no_node) == (infer::count_errors(parsed.diagnostics) == 1),
            "a tree or one error");
    require_sound(parsed.diagnostics);
  }
}

void show_the_work(const lang::SourcePtr& source, const infer::Options& options) {
  const teach::Subject subject = teach::subject_of_file(source, options.dialect);
  infer::Session session(options);
  if (source->text().size() % 7 < 2) {
    const teach::Method method = teach::all_methods[source->text().size() / 7 % teach::all_methods.size()];
    const teach::Derived derived = teach::derive(session, subject, method);
    if (derived.derivation) require_printable(teach::render(*derived.derivation, {}));
  } else if (const teach::Explained explained = teach::explain(session, subject); explained.explanation) {
    require_printable(teach::render(*explained.explanation, {}));
  }
}

void check(std::string_view input) {
  const lang::SourcePtr source = source_of(input);
  const infer::Options options{.dialect = dialect_for(input), .toplevel = input.size() % 3 == 0};
  const infer::Report report = infer::check_program(source, options, std::nullopt);
  require_sound(report.diagnostics);
  require_printable(report.signature);
  if (input.size() % 5 != 0 ||
      (!report.ok() && report.diagnostics.front().kind == lang::DiagnosticKind::Syntax))
    return;
  try {
    show_the_work(source, options);
  } catch (const lang::Refusal& refusal) {
    require(!refusal.diagnostic.message.empty(), "a refusal names its cause");
  }
}

void terms(std::string_view input) {
  const lang::SourcePtr source = source_of(input);
  const std::size_t choice = input.size();
  service::Request request{
      .texts = {source->text()},
      .notation = choice % 4 == 3 ? static_cast<unify::Notation>(choice % 3) : unify::Notation::Term,
      .output = service::Output::Data};
  request.algorithm = static_cast<service::Algorithm>(choice / 4 % 3);
  request.distinguish = choice % 7 == 0;
  request.triangular = choice % 5 == 0 && request.algorithm == service::Algorithm::Fast;
  request.boxes = choice % 11 == 0;
  for (const auto command : std::array{service::run_unify, service::run_rename, service::run_match,
                                       service::run_generalize, service::run_compose}) {
    try {
      require_printable(command(request).text);
    } catch (const unify::ReadError& error) {
      require_printable(error.what());
    } catch (const unify::LimitExceeded& limit) {
      require_printable(limit.what());
    } catch (const std::invalid_argument& senseless) {
      require_printable(senseless.what());
    }
  }
}

void sheet(std::string_view input) {
  try {
    const teach::Marks marks =
        teach::grade(teach::read_sheet(source_of(input)), nullptr, {.reveals = input.size() % 2 == 0});
    require_sound(marks.diagnostics);
    require_printable(teach::render(marks, "input"));
  } catch (const lang::Refusal& refusal) {
    require(!refusal.diagnostic.message.empty(), "a refusal names its cause");
  }
}

// The input is the dune file of a folder and of one below it.
void dune(std::string_view input) {
  const infer::MemoryFiles files({{"/p/dune", std::string(input)},
                                  {"/p/a.ml", "let a = 1"},
                                  {"/p/main.ml", "let b = A.a, Lib.A.a, X.C.c"},
                                  {"/p/x/dune", std::string(input.substr(input.size() / 2))},
                                  {"/p/x/c.ml", "let c = Lib.a"}});
  infer::Project project("/p", {.files = &files});
  require_sound(project.warnings());
  require(project.files().size() == 3, "no dune file hides a source file");
  for (const std::string& path : project.files()) require_sound(project.check(path).report.diagnostics);
}

}  // namespace

void run_target(std::string_view target, std::string_view input) {
  if (target == "parse") return parse(input);
  if (target == "check") return check(input);
  if (target == "terms") return terms(input);
  if (target == "sheet") return sheet(input);
  if (target == "roster") return roster(input);
  if (target == "dune") return dune(input);
  if (target == "lsp") return lsp(input);
  throw std::invalid_argument("the targets are parse, check, terms, sheet, roster, dune and lsp");
}

}  // namespace mgu::fuzz
