// mgu unify, rename, match, generalize and compose.
#include <fmt/format.h>

#include <memory>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "service/json/terms.hpp"
#include "service/terms/request.hpp"

namespace mgu::app {
namespace {

struct TermOptions {
  std::vector<std::string> operands;
  std::vector<std::string> files;
  std::string notation = "term";
  std::string steps;
  std::string format = "text";
  service::Request request;
};

std::vector<lang::SourcePtr> sources_of(const TermOptions& options) {
  if (options.files.empty() && options.operands.empty()) {
    throw UsageError("there is nothing to work on: give operands, or --file");
  }
  if (!options.files.empty() && options.files.size() + options.operands.size() > 1) {
    throw UsageError("give either operands or one --file");
  }
  if (!options.files.empty()) return {read_source(options.files.front())};
  std::vector<lang::SourcePtr> sources;
  for (const std::string& operand : options.operands) {
    const std::string name =
        options.operands.size() == 1 ? "<operand>" : fmt::format("<operand {}>", sources.size() + 1);
    sources.push_back(operand == "-" ? read_source(operand) : std::make_shared<lang::Source>(name, operand));
  }
  return sources;
}

service::Request request_of(const TermOptions& options, const Common& common) {
  service::Request request = options.request;
  request.ascii = common.ascii;
  if (options.notation == "words") request.notation = unify::Notation::Words;
  if (options.notation == "chars") request.notation = unify::Notation::Chars;
  if (options.steps == "rules") request.algorithm = service::Algorithm::Rules;
  if (options.steps == "robinson") request.algorithm = service::Algorithm::Robinson;
  if (options.format == "latex") {
    if (common.json) throw UsageError("--json does not go with --format latex");
    request.output = service::Output::Latex;
  }
  if (common.json) request.output = service::Output::Data;
  if (common.quiet) request.output = service::Output::Verdict;
  return request;
}

Status run(service::TermCommand command, const TermOptions& options, const Common& common) {
  const bool json = common.json && !common.quiet;
  try {
    const service::Report report =
        service::run_on_sources(command, request_of(options, common), sources_of(options));
    if (json) {
      print(service::term_report_json(report) + '\n');
    } else {
      print(report.text);
    }
    for (const std::string& note : report.notes) print_error(fmt::format("note: {}\n", note));
    return report.ok ? Status::Yes : Status::No;
  } catch (const lang::Refusal& refusal) {
    if (json) print(service::term_error_json(refusal.diagnostic) + '\n');
    if (!refusal.diagnostic.source) throw UsageError(lang::printable(refusal.what()));
    print_error(lang::render(refusal.diagnostic, {common.color, common.ascii}));
    return Status::CannotJudge;
  }
}

// Gives the command its operands, what all five take, and its work.
Command completed(Command command, Option operands, service::TermCommand work,
                  const std::shared_ptr<TermOptions>& options = std::make_shared<TermOptions>()) {
  operands.target = &options->operands;
  command.options.insert(
      command.options.begin(),
      {std::move(operands),
       {"--file", "FILE", "Read the operands from a file, one a line; - is standard input", &options->files},
       {"--vars", "LIST", "The variables, such as x,y,A-F; otherwise they are guessed",
        &options->request.variables},
       {"--notation",
        "NOTATION",
        "Terms and types (the default), or flat sequences",
        &options->notation,
        {"term", "words", "chars"}}});
  command.run = [=](const Common& common) { return run(work, *options, common); };
  return command;
}

}  // namespace

Command unify_command() {
  const auto options = std::make_shared<TermOptions>();
  service::Request& request = options->request;
  return completed(
      {"unify",
       "Find the most general unifier of equations or expressions",
       "mgu unify --steps rules 'f(x, g(y)) = f(a, g(x))'",
       {{"--distinguish", "", "First rename the expressions apart, as `mgu rename` does",
         &request.distinguish},
        {"--steps",
         "ALGORITHM",
         "Show each step of a textbook algorithm",
         &options->steps,
         {"rules", "robinson"}},
        {"--format",
         "FORMAT",
         "Plain text (the default), or a LaTeX document",
         &options->format,
         {"text", "latex"}},
        {"--triangular", "", "Print bindings that refer to each other, which stay short",
         &request.triangular},
        {"--boxes", "", "Draw the result as nested boxes", &request.boxes}},
       {}},
      {"PROBLEM", "", "Equations such as 'S = T, U = V', or expressions to be made the same", {}},
      service::run_unify, options);
}

Command rename_command() {
  return completed({"rename",
                    "Rename variables so that no two expressions share one",
                    "mgu rename 'f(X, Y)' 'g(Y, Z)'",
                    {},
                    {}},
                   {"EXPRESSION", "", "The expressions; earlier ones keep their names", {}},
                   service::run_rename);
}

Command match_command() {
  return completed({"match",
                    "Find the substitution that turns a pattern into a term",
                    "mgu match 'f(X, g(Y))' 'f(a, g(h(Z)))'",
                    {},
                    {}},
                   {"EXPRESSION", "", "The pattern, then the term", {}}, service::run_match);
}

Command generalize_command() {
  return completed({"generalize",
                    "Find the least general generalisation of expressions",
                    "mgu generalize 'int -> int list' 'bool -> bool list'",
                    {},
                    {}},
                   {"EXPRESSION", "", "The expressions", {}}, service::run_generalize);
}

Command compose_command() {
  return completed({"compose", "Compose substitutions", "mgu compose '{x := f(y)}' '{y := a}'", {}, {}},
                   {"SUBSTITUTION", "", "The substitutions, in the order in which they apply", {}},
                   service::run_compose);
}

}  // namespace mgu::app
