// `mgu check`: the signature and the errors of each file.
#include <fmt/format.h>

#include "app/cli/jobs.hpp"
#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "service/json/reports.hpp"

namespace mgu::app {
namespace {

struct CheckRequest {
  ProgramOptions program;
  std::vector<std::string> files;
  bool toplevel = false;
  std::optional<std::string> against;
  std::uint64_t jobs = 0;
};

// Whatever happens to one file ends up in its own report.
infer::Report check_file(const std::string& path, const infer::Options& options,
                         const lang::SourcePtr& against, lang::SourcePtr& source) {
  lang::Diagnostic failure;
  try {
    source = read_source(path);
    return infer::check_program(source, options, path == "-" ? std::nullopt : std::optional(path), against);
  } catch (const lang::Refusal& refusal) {
    failure = refusal.diagnostic;
  } catch (const std::bad_alloc&) {
    failure = {lang::DiagnosticKind::Limit, {}, "the limit on memory was reached"};
  }
  failure.source = source = std::make_shared<const lang::Source>(path, "");
  return {"", {failure}};
}

// A name that holds `*)` or a line end must not break out of its comment.
std::string heading(const std::string& path) {
  std::string name = lang::printable(path);
  std::replace(name.begin(), name.end(), '\n', ' ');
  for (const std::string_view bracket : {"(*", "*)"}) {
    for (std::size_t at = 0; (at = name.find(bracket, at)) != std::string::npos;) name.insert(++at, " ");
  }
  return fmt::format("(* {} *)\n", name);
}

Status check_files(const CheckRequest& request, const Common& common) {
  if (request.files.empty()) throw UsageError("give a file to check, or - for standard input");
  const lang::SourcePtr against = request.against ? read_source(*request.against) : nullptr;

  return run_jobs(request.files.size(), request.jobs, [&](std::size_t index) -> JobResult {
    const std::string& path = request.files[index];
    infer::Options options = request.program.settled(common, path);
    options.toplevel = request.toplevel;
    lang::SourcePtr source;
    infer::Report report = check_file(path, options, against, source);
    if (common.json) return {status_of(report), service::check_json(path, source.get(), report), ""};
    if (request.files.size() > 1 && !common.quiet) report.signature.insert(0, heading(path));
    return {status_of(report), std::move(report.signature), render(report.diagnostics, common)};
  });
}

}  // namespace

Command check_command() {
  auto request = std::make_shared<CheckRequest>();
  std::vector<Option> options = request->program.describe();
  options.insert(
      options.begin(),
      {{"FILE", "", "The files, each checked by itself; - is standard input", &request->files},
       {"--toplevel", "", "Print every phrase in order, as OCaml's toplevel does", &request->toplevel},
       {"--against", "FILE.mli", "Also check that each file provides this interface", &request->against},
       {"-j,--jobs", "N", "Check this many files at once; the default is one for each core",
        &request->jobs}});
  return {"check", "Type-check files, and print their signatures", "mgu check homework.ml",
          std::move(options), [request](const Common& common) { return check_files(*request, common); }};
}

}  // namespace mgu::app
