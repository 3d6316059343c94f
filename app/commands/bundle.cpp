// `mgu bundle`: the files that make a platform mark sheets.
#include <fmt/format.h>

#include "app/commands/commands.hpp"
#include "service/course/bundles.hpp"

namespace mgu::app {
namespace {

struct BundleRequest {
  std::string platform;
  std::optional<std::string> sheets;
  std::optional<std::string> out;
  std::optional<std::string> program;
};

// Both platforms run it in a Linux image that has none of our libraries.
std::string program_to_bundle(const BundleRequest& request) {
#ifdef __EMSCRIPTEN__
  if (!request.program) throw UsageError("the platforms run Linux, so --program must name an mgu for Linux");
#endif
  const std::string path = request.program.value_or("/proc/self/exe");
  std::error_code ignored;
  std::string bytes = request.program || std::filesystem::exists(path, ignored) ? lang::read_file(path) : "";
  if (!bytes.starts_with("\177ELF"))
    throw UsageError("the platforms run Linux, so --program must name an mgu for Linux");
  constexpr std::size_t headers = 4096;
  if (std::string_view(bytes).substr(0, headers).find("/ld-") != std::string_view::npos)
    print_error(
        "warning: this mgu needs shared libraries, which the platform may lack; --program takes a static "
        "one\n");
  return bytes;
}

Status make_bundle(const BundleRequest& request, const Common& common) {
  if (request.platform.empty() || !request.sheets || !request.out)
    throw UsageError("give a platform, the sheets and --out");
  const std::string program = program_to_bundle(request);
  if (request.platform == "gradescope") {
    service::write_new_files(
        std::array{service::OutputFile{*request.out, service::gradescope_bundle(*request.sheets, program)}});
  } else {
    service::write_new_files(service::prairielearn_bundle(*request.sheets, program, *request.out));
  }
  if (!common.quiet) print_error(fmt::format("note: wrote {}\n", lang::printable(*request.out)));
  return Status::Yes;
}

}  // namespace

Command bundle_command() {
  auto request = std::make_shared<BundleRequest>();
  return {
      "bundle",
      "Make an autograder for Gradescope or PrairieLearn",
      "mgu bundle gradescope set --out autograder.zip",
      {{"PLATFORM", "", "Where the sheets are marked", &request->platform, {"gradescope", "prairielearn"}},
       {"SHEETS", "", "One sheet, or a folder with one for each student", &request->sheets},
       {"--out", "PATH", "The zip file for Gradescope, or the course's folder for PrairieLearn",
        &request->out},
       {"--program", "FILE", "The mgu for Linux to put in; the default is this one", &request->program}},
      [request](const Common& common) { return make_bundle(*request, common); }};
}

}  // namespace mgu::app
