#include "app/repl/repl.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "infer/at_exit.hpp"
#include "service/editing/completion.hpp"
#include "service/json/reports.hpp"
#include "service/json/teaching.hpp"
#include "service/json/terms.hpp"
#include "service/terms/request.hpp"
#include "teach/text.hpp"

namespace mgu::app {
namespace {

constexpr const char* typed_name = "<repl>";

lang::SourcePtr typed(std::string text) {
  return std::make_shared<const lang::Source>(typed_name, std::move(text));
}

// `:name`, as against the `:: rest` or `: int` of a phrase that goes on.
bool is_directive(std::string_view line) {
  return line.size() > 1 && line[0] == ':' && ((line[1] >= 'a' && line[1] <= 'z') || line[1] == '?');
}

}  // namespace

std::span<const Repl::Directive> Repl::directives() {
  static constexpr auto all = std::to_array<Directive>({
      {"type", "EXPR", "The type of an expression, which changes nothing", &Repl::type},
      {"explain", "EXPR", "Its constraints, and the steps that solve them", &Repl::explain},
      {"derive", "EXPR", "Its typing derivation", &Repl::derive},
      {"unify", "PROBLEM", "The steps to the most general unifier of S = T, U = V", &Repl::unify},
      {"load", "FILE", "Check a file, and keep its definitions", &Repl::load},
      {"help", "", "Show this list", &Repl::help},
      {"quit", "", "Leave, as Ctrl-D does", &Repl::quit},
  });
  return all;
}

Repl::Repl(infer::Options options, const Common& common)
    : common_(common), session_(std::move(options)), phrase_(session_.options().dialect) {
  session_.start_from(typed_name);
}

Status Repl::run(Lines& lines, bool is_interactive) {
  while (!has_quit_) {
    flush_output();
    const Line line = lines.read(phrase_.empty() ? "mgu> " : "...  ");
    if (line.kind == Line::Kind::EndOfInput) break;
    if (line.kind == Line::Kind::Abandoned) {
      phrase_.take();
      continue;
    }
    accept(line.text);
    // On a screen, the answer to a phrase of one line belongs right under it, even in a paste.
    const bool looks_ahead = (!is_interactive || phrase_.lines() > 1) && lines.has_more();
    if (phrase_.is_finished(looks_ahead)) finish_phrase();
  }
  finish_phrase();
  return highest_;
}

void Repl::accept(const std::string& line) {
  const std::string_view text = teach::trimmed(line);
  if (text == "#quit;;" || text == "#quit") {
    has_quit_ = true;
  } else if (is_directive(phrase_.empty() ? text : line)) {
    finish_phrase();
    attempt([&] { return run_directive(text); });
  } else {
    if (phrase_.ends_before(line)) finish_phrase();
    phrase_.add(line);
  }
}

void Repl::finish_phrase() {
  if (!phrase_.empty()) attempt([&] { return define(typed(phrase_.take())); });
}

// Nothing that the user types ends the session.
void Repl::attempt(const std::function<Status()>& work) {
  Status status = Status::CannotJudge;
  try {
    status = work();
  } catch (const lang::Refusal& refusal) {
    if (common_.json) print(service::term_error_json(refusal.diagnostic) + '\n');
    print_error(refusal.diagnostic.source ? render({refusal.diagnostic}, common_)
                                          : fmt::format("error: {}\n", lang::printable(refusal.what())));
  }
  highest_ = std::max(highest_, status);
}

Status Repl::run_directive(std::string_view line) {
  if (line.ends_with(";;")) line.remove_suffix(2);
  const std::string_view word = line.substr(0, line.find_first_of(" \t"));
  const std::string_view name = word == ":?" ? "help" : word.substr(1);
  const std::string operand(teach::trimmed(line.substr(word.size())));
  const auto refuse = [](std::string why) {
    return lang::Refusal(lang::DiagnosticKind::Syntax, {}, std::move(why));
  };

  for (const Directive& directive : directives()) {
    if (!directive.name.starts_with(name)) continue;
    if (operand.empty() != directive.operand.empty()) {
      throw refuse(
          fmt::format("write :{} {}", directive.name, operand.empty() ? directive.operand : "alone"));
    }
    return (this->*directive.run)(operand);
  }
  throw refuse(fmt::format("there is no command {}; :help lists them", word));
}

Status Repl::define(const lang::SourcePtr& source) {
  const infer::Report report = session_.check_or_undo(source);
  return show(report,
              common_.json ? service::check_json(source->name(), source.get(), report) : report.signature);
}

Status Repl::show(const infer::Report& report, std::string_view answer) const {
  if (common_.json || !common_.quiet) print(answer);
  if (!common_.json) print_error(render(report.diagnostics, common_));
  return status_of(report);
}

Status Repl::type(const std::string& expression) {
  const lang::SourcePtr source = typed(expression);
  const infer::Report report = session_.type_of(source);
  if (common_.json) return show(report, service::type_json(*source, report));
  return show(report, report.signature.empty() ? "" : report.signature + '\n');
}

Status Repl::explain(const std::string& expression) {
  const lang::SourcePtr source = typed(expression);
  const teach::Explained explained =
      teach::explain(session_, {source}, common_.json ? teach::Detail::States : teach::Detail::Steps);
  if (common_.json) return show(explained.report, service::explain_json(*source, explained));
  const auto& found = explained.explanation;
  return show(explained.report, found ? teach::render(*found, {.ascii = common_.ascii}) : "");
}

Status Repl::derive(const std::string& expression) {
  const lang::SourcePtr source = typed(expression);
  const teach::Derived derived = teach::derive(session_, {source});
  if (common_.json) return show(derived.report, service::derive_json(*source, derived));
  const auto& found = derived.derivation;
  return show(derived.report, found ? teach::render(*found, {.ascii = common_.ascii}) : "");
}

Status Repl::unify(const std::string& problem) {
  service::Request request{.texts = {}, .ascii = common_.ascii, .algorithm = service::Algorithm::Rules};
  if (common_.json) request.output = service::Output::Data;
  if (common_.quiet) request.output = service::Output::Verdict;
  const service::Report report =
      service::run_on_sources(service::run_unify, request, std::array{typed(problem)});
  print(request.output == service::Output::Data ? service::term_report_json(report) + '\n' : report.text);
  for (const std::string& note : report.notes) print_error(fmt::format("note: {}\n", note));
  return report.ok ? Status::Yes : Status::No;
}

Status Repl::load(const std::string& path) {
  const bool is_quoted = path.size() > 1 && path.front() == '"' && path.back() == '"';
  std::string file = is_quoted ? path.substr(1, path.size() - 2) : path;
  if (file == "-") file = "./-";  // standard input is ours
  const lang::SourcePtr source = read_source(file);
  session_.start_from(file);
  const infer::AtExit go_back([&] { session_.start_from(typed_name); });
  const Status status = define(source);
  if (status != Status::Yes)
    print_error(fmt::format("note: nothing of {} was kept\n", lang::printable(file)));
  return status;
}

// NOLINTNEXTLINE(readability-make-member-function-const): the table holds one type of method
Status Repl::help(const std::string& /*nothing*/) {
  std::string text = "Type an expression or a definition to see its type.\n\n";
  for (const Directive& directive : directives()) {
    text +=
        fmt::format("  {:23}{}\n", fmt::format(":{} {}", directive.name, directive.operand), directive.help);
  }
  text +=
      "\nAn unfinished phrase goes on in the next line; ;; or an empty line ends it.\n"
      "Tab completes a name, and Ctrl-C abandons the phrase.\n";
  (common_.json ? print_error : print)(text);
  return Status::Yes;
}

Status Repl::quit(const std::string& /*nothing*/) {
  has_quit_ = true;
  return Status::Yes;
}

service::Completion Repl::complete(std::string_view line) {
  const std::size_t space = line.find(' ');
  if (line.starts_with(':') && space == std::string_view::npos) {
    std::vector<std::string> words;
    for (const Directive& directive : directives()) words.push_back(fmt::format(":{}", directive.name));
    return service::complete_among(std::move(words), line);
  }
  if (line.starts_with(":l")) return service::complete_path(teach::trimmed(line.substr(space)));
  return service::complete_name(session_, line);
}

}  // namespace mgu::app
