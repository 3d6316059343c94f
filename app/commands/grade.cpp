// `mgu grade`: marks for each sheet. Whatever is wrong with one ends up in its own marks.
#include <fmt/format.h>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "service/course/platforms.hpp"
#include "service/course/returns.hpp"
#include "service/json/sheets.hpp"

namespace mgu::app {
namespace {

struct GradeRequest {
  std::vector<std::string> sheets;
  std::optional<std::string> against;
  bool csv = false;
  bool answers = false;
  std::optional<std::string> gradescope;
  std::optional<std::string> prairielearn;
};

// The marks are in the results file, so the status only says that it was written.
Status grade_on_platform(const GradeRequest& request, teach::GradeOptions options) {
  if (!request.sheets.empty() || request.csv || (request.gradescope && request.prairielearn))
    throw UsageError(
        "a platform's folder holds the submission, so give no sheet, no --csv and no second platform");
  if (request.gradescope.has_value() != request.against.has_value())
    throw UsageError("--gradescope needs --against, and --prairielearn takes none");
  if (request.gradescope) service::grade_for_gradescope(*request.gradescope, *request.against, options);
  if (request.prairielearn) service::grade_for_prairielearn(*request.prairielearn, options);
  return Status::Yes;
}

void list_unreadable(std::span<const teach::MarkedSheet> sheets) {
  std::string list;
  for (const teach::MarkedSheet& sheet : sheets) {
    const std::string numbers = sheet.marks.unreadable();
    if (!numbers.empty())
      list += fmt::format("  {}: {}\n", teach::excerpt(sheet.file, std::string::npos), numbers);
  }
  if (!list.empty())
    print_error("note: these answers could not be read, so please mark them yourself\n" + list);
}

Status grade_sheets(const GradeRequest& request, const Common& common) {
  const teach::GradeOptions options{request.answers, common.ascii};
  if (request.gradescope || request.prairielearn) return grade_on_platform(request, options);
  if (request.sheets.empty()) throw UsageError("give a sheet to mark, or a folder of them");
  if (request.csv && common.json) throw UsageError("give --csv or --json, not both");
  const std::vector<teach::MarkedSheet> sheets =
      service::mark_returns(request.sheets, request.against, options);
  int status = 0;
  for (const teach::MarkedSheet& sheet : sheets) {
    status = std::max(status, sheet.marks.status());
    if (common.json) {
      print(service::marks_json(sheet));
      continue;
    }
    if (!request.csv && !common.quiet && !sheet.marks.problems.empty())
      print(teach::render(sheet.marks, sheet.file));
    print_error(render(sheet.marks.diagnostics, common));
  }
  if (request.csv && !common.quiet) print(teach::csv_table(sheets));
  if (!common.json && !common.quiet && (request.csv || sheets.size() > 1)) list_unreadable(sheets);
  return static_cast<Status>(status);
}

}  // namespace

Command grade_command() {
  auto request = std::make_shared<GradeRequest>();
  return {"grade",
          "Mark filled-in sheets",
          "mgu grade --against set --csv returned",
          {{"SHEET", "", "The sheets, or folders of them; - is standard input", &request->sheets},
           {"--against", "ORIGINAL", "Take the problems from this sheet, or each student's from this folder",
            &request->against},
           {"--csv", "", "Print a table with a row for each sheet", &request->csv},
           {"--answers", "", "Show a right answer beside each one that is not", &request->answers},
           {"--gradescope", "DIR", "Mark the submission in this /autograder, and write its results",
            &request->gradescope},
           {"--prairielearn", "DIR", "Mark the answer in this /grade, and write its results",
            &request->prairielearn}},
          [request](const Common& common) { return grade_sheets(*request, common); }};
}

}  // namespace mgu::app
