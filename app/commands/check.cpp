// `mgu check`: the signature and the errors of each file, alone or in a project.
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <span>
#include <utility>

#include "app/cli/jobs.hpp"
#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "infer/modules/shared_prelude.hpp"
#include "infer/project/project.hpp"
#include "infer/verdict.hpp"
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

JobResult shown(const std::string& path, const lang::Source* source, infer::Report report, bool is_named,
                const Common& common) {
  if (common.json) return {status_of(report), service::check_json(path, source, report), ""};
  if (is_named && !common.quiet) report.signature.insert(0, heading(path));
  return {status_of(report), std::move(report.signature), render(report.diagnostics, common)};
}

infer::Options options_of(const CheckRequest& request, const Common& common, const std::string& path) {
  infer::Options options = request.program.settled(common, path);
  options.toplevel = request.toplevel;
  options.reads_ahead = request.jobs != 1;
  return options;
}

Status check_files(std::span<const std::string> paths, const CheckRequest& request, const Common& common,
                   const lang::SourcePtr& against) {
  const auto prelude = paths.size() > 2 ? std::make_shared<infer::SharedPrelude>() : nullptr;
  return run_jobs(paths.size(), request.jobs, [&](std::size_t index) {
    infer::Options options = options_of(request, common, paths[index]);
    options.prelude = prelude;
    lang::SourcePtr source;
    infer::Report report = check_file(paths[index], options, against, source);
    return shown(paths[index], source.get(), std::move(report), request.files.size() > 1, common);
  });
}

struct Tally {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t unjudged = 0;

  void add(const infer::Report& report) {
    ++(report.ok() ? passed : has_mistakes(report) ? failed : unjudged);
  }
  [[nodiscard]] std::string text() const {
    const std::size_t total = passed + failed + unjudged;
    return fmt::format("{} file{}: {} passed, {} failed, {} not fully judged\n", total, total == 1 ? "" : "s",
                       passed, failed, unjudged);
  }
};

// What a `#use` reads may be a file of the project too, which then has the diagnostic in its own report.
bool is_repeated(infer::Project& project, const std::string& path, const lang::Diagnostic& diagnostic) {
  if (diagnostic.source->name() == path) return false;
  const auto home = std::filesystem::path(diagnostic.source->name()).lexically_normal();
  const auto is_home = [&](const std::string& file) {
    return file != path && std::filesystem::path(file).lexically_normal() == home;
  };
  const auto file = std::find_if(project.files().begin(), project.files().end(), is_home);
  if (file == project.files().end()) return false;
  const infer::Diagnostics& own = project.check(*file).report.diagnostics;
  return std::any_of(own.begin(), own.end(), [&](const lang::Diagnostic& other) {
    return other.source->name() == *file && other.span == diagnostic.span &&
           other.message == diagnostic.message;
  });
}

Status check_folder(const std::string& folder, const CheckRequest& request, const Common& common) {
  const infer::Options options = options_of(request, common, folder);
  infer::Project project(folder, options);
  if (request.program.dialect) project.dialect = options.dialect;
  const std::size_t count = project.files().size();
  const auto check_all = [&](std::size_t threads) {
    run_jobs(count, threads, [&](std::size_t index) {
      project.check(project.files()[index]);
      return JobResult{Status::Yes, "", ""};
    });
  };
  check_all(request.jobs);
  if (project.depends_on_order() && request.jobs != 1) {
    project.forget_results();
    check_all(1);
  }

  // JSON has a line for each file and no other, so there the first file carries the warnings.
  infer::Diagnostics warnings = project.warnings();
  if (!common.json || count == 0) print_error(render(std::exchange(warnings, {}), common));
  if (count == 0)
    throw UsageError(fmt::format("`{}` has no .ml or .lam file below it", lang::printable(folder)));
  Status highest = Status::Yes;
  Tally tally;
  for (const std::string& path : project.files()) {
    auto [source, report] = project.check(path);
    if (path.ends_with(".mli") && report.diagnostics.empty()) continue;
    std::erase_if(report.diagnostics,
                  [&](const lang::Diagnostic& one) { return is_repeated(project, path, one); });
    report.diagnostics.insert(report.diagnostics.begin(), warnings.begin(), warnings.end());
    warnings.clear();
    tally.add(report);
    const JobResult result = shown(path, source.get(), std::move(report), true, common);
    print(result.output);
    print_error(result.errors);
    highest = std::max(highest, result.status);
  }
  if (!common.quiet) print_error(tally.text());
  return highest;
}

Status check_operands(const CheckRequest& request, const Common& common) {
  if (request.files.empty()) throw UsageError("give a file or a folder to check, or - for standard input");
  const auto is_folder = [](const std::string& path) {
    std::error_code error;
    return path != "-" && std::filesystem::is_directory(path, error);
  };
  if (request.against && std::any_of(request.files.begin(), request.files.end(), is_folder))
    throw UsageError("--against is for files; in a folder, each .ml is held to its own .mli");
  const lang::SourcePtr against = request.against ? read_source(*request.against) : nullptr;

  Status highest = Status::Yes;
  for (auto next = request.files.begin(); next != request.files.end();) {
    const auto folder = std::find_if(next, request.files.end(), is_folder);
    const auto files = std::span(&*next, static_cast<std::size_t>(folder - next));
    highest = std::max(highest, check_files(files, request, common, against));
    if (folder == request.files.end()) break;
    highest = std::max(highest, check_folder(*folder, request, common));
    next = folder + 1;
  }
  return highest;
}

}  // namespace

Command check_command() {
  auto request = std::make_shared<CheckRequest>();
  std::vector<Option> options = request->program.describe();
  options.insert(
      options.begin(),
      {{"FILE", "", "Files, each checked by itself, or folders of projects; - is standard input",
        &request->files},
       {"--toplevel", "", "Print every phrase in order, as OCaml's toplevel does", &request->toplevel},
       {"--against", "FILE.mli", "Also check that each file provides this interface", &request->against},
       {"-j,--jobs", "N", "Check this many files at once; the default is one for each core",
        &request->jobs}});
  return {"check", "Type-check files or projects, and print their signatures", "mgu check homework.ml",
          std::move(options), [request](const Common& common) { return check_operands(*request, common); }};
}

}  // namespace mgu::app
