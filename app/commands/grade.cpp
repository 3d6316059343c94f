// `mgu grade`: marks for each sheet. Whatever is wrong with one ends up in its own marks.
#include <fmt/format.h>

#include <filesystem>
#include <map>
#include <set>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "service/json/sheets.hpp"

namespace mgu::app {
namespace {

namespace fs = std::filesystem;

struct GradeRequest {
  std::vector<std::string> sheets;
  std::optional<std::string> against;
  bool csv = false;
  bool answers = false;
};

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return path != "-" && fs::is_directory(path, ignored);
}

// In order, without hidden files.
std::vector<std::string> files_in(const std::string& folder) {
  std::vector<std::string> files;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    std::error_code ignored;
    if (entry.is_regular_file(ignored) && !entry.path().filename().string().starts_with('.'))
      files.push_back(entry.path().string());
  }
  if (files.empty()) throw UsageError(fmt::format("there is no sheet in the folder {}", folder));
  std::sort(files.begin(), files.end());
  return files;
}

teach::Sheet read_sheet(const std::string& path) {
  lang::SourcePtr source = std::make_shared<const lang::Source>(path, "");
  try {
    source = read_source(path);
    return teach::read_sheet(source);
  } catch (lang::Refusal& refusal) {
    refusal.diagnostic.source = source;
    throw;
  }
}

lang::Diagnostic about(const std::string& path, std::string message, lang::Severity severity) {
  return {lang::DiagnosticKind::Io,
          {},
          std::move(message),
          severity,
          std::make_shared<const lang::Source>(path, "")};
}

// The teacher's sheets: none, one for all, or a folder with one for each student.
class Originals {
 public:
  explicit Originals(const std::optional<std::string>& path) {
    if (!path) return;
    if (!is_folder(*path)) {
      common_ = read_sheet(*path);
      return;
    }
    for (const std::string& file : files_in(*path)) {
      // A handout may lie beside the sheet that it was made with.
      const auto [entry, is_new] = by_student_.try_emplace(student_of(file), file);
      if (!is_new && file.ends_with(".txt")) entry->second = file;
    }
  }

  std::optional<teach::Sheet> original_of(const std::string& path) {
    if (by_student_.empty()) return common_;
    const auto found = by_student_.find(student_of(path));
    if (found == by_student_.end())
      throw lang::Refusal(about(path, "no original has the name of this sheet", lang::Severity::Error));
    returned_.insert(found->first);
    return read_sheet(found->second);
  }

  [[nodiscard]] std::vector<std::string> not_returned() const {
    std::vector<std::string> files;
    for (const auto& [student, file] : by_student_) {
      if (!returned_.contains(student)) files.push_back(file);
    }
    return files;
  }

 private:
  static std::string student_of(const std::string& path) { return fs::path(path).stem().string(); }

  std::optional<teach::Sheet> common_;
  std::map<std::string, std::string> by_student_;
  std::set<std::string> returned_;
};

teach::Marks mark_file(const std::string& path, bool is_returned, Originals& originals,
                       teach::GradeOptions options) {
  try {
    const std::optional<teach::Sheet> original = originals.original_of(path);
    teach::Marks marks = teach::grade(is_returned ? read_sheet(path) : teach::Sheet(),
                                      original ? &*original : nullptr, options);
    if (!is_returned)
      marks.diagnostics.push_back(about(path, "this sheet was not returned", lang::Severity::Warning));
    return marks;
  } catch (const lang::Refusal& refusal) {
    return {{}, {refusal.diagnostic}};
  }
}

Status grade_sheets(const GradeRequest& request, const Common& common) {
  if (request.sheets.empty()) throw UsageError("give a sheet to mark, or a folder of them");
  if (request.csv && common.json) throw UsageError("give --csv or --json, not both");
  Originals originals(request.against);
  std::vector<teach::MarkedSheet> table;
  int status = 0;
  const auto mark = [&](const std::string& path, bool is_returned) {
    teach::MarkedSheet sheet{path, mark_file(path, is_returned, originals, {request.answers, common.ascii})};
    status = std::max(status, sheet.marks.status());
    if (common.json) return print(service::marks_json(sheet));
    if (!request.csv && !common.quiet && !sheet.marks.problems.empty())
      print(teach::render(sheet.marks, path));
    print_error(render(sheet.marks.diagnostics, common));
    if (request.csv) table.push_back(std::move(sheet));
  };

  for (const std::string& operand : request.sheets) {
    for (const std::string& path : is_folder(operand) ? files_in(operand) : std::vector{operand})
      mark(path, true);
  }
  // A folder stands for the whole class, so those who returned nothing get their row too.
  if (std::any_of(request.sheets.begin(), request.sheets.end(), is_folder)) {
    for (const std::string& path : originals.not_returned()) mark(path, false);
  }
  if (request.csv && !common.quiet) print(teach::csv_table(table));
  return static_cast<Status>(status);
}

}  // namespace

Command grade_command() {
  auto request = std::make_shared<GradeRequest>();
  return {"grade",
          "Mark filled-in sheets",
          "mgu grade --against set --csv returned",
          {{"SHEET", "", "The sheets, or folders of them; - is standard input", &request->sheets},
           {"--against", "ORIGINAL", "Take the problems from this sheet, or by file name from this folder",
            &request->against},
           {"--csv", "", "Print a table with a row for each sheet", &request->csv},
           {"--answers", "", "Show a right answer beside each one that is not", &request->answers}},
          [request](const Common& common) { return grade_sheets(*request, common); }};
}

}  // namespace mgu::app
