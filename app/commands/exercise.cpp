// `mgu exercise`: one sheet, or a sheet for each student of a class.
#include <fmt/format.h>

#include <cstdio>
#include <cstring>
#include <filesystem>
#include <set>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "app/commands/teach_options.hpp"
#include "service/json/sheets.hpp"
#include "teach/text.hpp"

namespace mgu::app {
namespace {

namespace fs = std::filesystem;

struct ExerciseRequest {
  std::uint64_t seed = 1;
  std::uint64_t count = 10;
  std::vector<std::string> kinds;
  std::string level = "2";
  bool answers = false;
  std::string student;
  std::optional<std::string> roster;
  std::optional<std::string> folder;
  FormatOption format;
};

std::vector<teach::Kind> kinds_in(const std::vector<std::string>& lists) {
  if (lists.empty()) return {teach::all_kinds.begin(), teach::all_kinds.end()};
  std::vector<teach::Kind> kinds;
  for (std::string list : lists) {
    std::replace(list.begin(), list.end(), ',', '\n');
    list += '\n';
    for (const std::string_view name : teach::lines_of(list)) {
      const auto kind = teach::kind_named(teach::trimmed(name));
      if (!kind)
        throw UsageError(fmt::format("--kind takes type, unify, steps, derive and term, not `{}`", name));
      kinds.push_back(*kind);
    }
  }
  return kinds;
}

std::string sheet_for(const std::string& student, const ExerciseRequest& request, const Common& common) {
  const teach::Sheet sheet =
      teach::generate_sheet({request.seed, static_cast<std::size_t>(request.count), kinds_in(request.kinds),
                             std::stoi(request.level), student, common.ascii});
  const teach::Answers answers = request.answers ? teach::Answers::Worked : teach::Answers::Blank;
  if (common.json) return service::sheet_json(sheet, answers);
  return request.format.file(teach::render(sheet, answers, request.format.look(common)));
}

// Each name becomes a file's, on any system.
std::vector<std::string> read_roster(const std::string& path) {
  const lang::SourcePtr source = read_source(path);
  std::vector<std::string> names;
  std::set<std::string> seen;
  std::size_t number = 0;
  for (const std::string_view line : teach::lines_of(source->text())) {
    ++number;
    const std::string_view name = teach::trimmed(line);
    if (name.empty() || name.starts_with('#')) continue;
    const auto refuse = [&](std::string_view why) {
      throw UsageError(fmt::format("{}, line {}: `{}` {}", path, number, teach::excerpt(name), why));
    };
    constexpr std::size_t max_length = 200;
    if (name.starts_with('.') || name.find_first_of("/\\:*?\"<>|\t") != std::string_view::npos ||
        name.size() > max_length || lang::printable(name) != name) {
      refuse("cannot be the name of a file");
    }
    if (!seen.insert(teach::lowered(name)).second) refuse("is listed twice");
    names.emplace_back(name);
  }
  if (names.empty()) throw UsageError(fmt::format("{} lists no student", path));
  return names;
}

void write_file(const fs::path& path, const std::string& text) {
  std::FILE* file = std::fopen(path.c_str(), "wbx");
  const bool is_written = file != nullptr && std::fwrite(text.data(), 1, text.size(), file) == text.size();
  if (file == nullptr || std::fclose(file) != 0 || !is_written)
    throw UsageError(fmt::format("cannot write {}: {}", path.string(), std::strerror(errno)));
}

// A file that is there may hold a student's work, so nothing is written if any would change.
void write_class(const ExerciseRequest& request, const Common& common) {
  const std::string_view extension = common.json ? ".json" : request.format.is_latex() ? ".tex" : ".txt";
  std::vector<std::pair<fs::path, std::string>> files;
  for (const std::string& student : read_roster(*request.roster)) {
    const fs::path path = fs::path(*request.folder) / fmt::format("{}{}", student, extension);
    std::string text = sheet_for(student, request, common);
    if (!fs::exists(path)) {
      files.emplace_back(path, std::move(text));
    } else if (lang::read_file(path.string()) != text) {
      throw UsageError(fmt::format("{} exists and differs, so nothing was written", path.string()));
    }
  }
  std::error_code error;
  fs::create_directories(*request.folder, error);
  if (error) throw UsageError(fmt::format("cannot make the folder {}: {}", *request.folder, error.message()));
  for (const auto& [path, text] : files) write_file(path, text);
  if (common.quiet) return;
  print_error(fmt::format("note: wrote {} sheet{} to {}\n", files.size(), files.size() == 1 ? "" : "s",
                          lang::printable(*request.folder)));
}

Status set_exercises(const ExerciseRequest& request, const Common& common) {
  if (request.count < 1 || request.count > teach::max_problems)
    throw UsageError(fmt::format("--count must be from 1 to the limit of {}", teach::max_problems));
  if (request.roster.has_value() != request.folder.has_value())
    throw UsageError("--students and --out go together");
  if (request.roster && !request.student.empty()) throw UsageError("give --student or --students, not both");
  if (request.roster) {
    write_class(request, common);
  } else if (const std::string text = sheet_for(request.student, request, common); !common.quiet) {
    print(text);
  }
  return Status::Yes;
}

}  // namespace

Command exercise_command() {
  auto request = std::make_shared<ExerciseRequest>();
  return {
      "exercise",
      "Write a sheet of problems, or its key",
      "mgu exercise --seed 7 --count 10 --kind type,unify",
      {{"--seed", "N", "The same seed gives the same sheet; the default is 1", &request->seed},
       {"--count", "N", "How many problems; the default is 10", &request->count},
       {"--kind", "K,...", "Among type, unify, steps, derive and term; the default is all", &request->kinds},
       {"--level", "LEVEL", "How hard; the default is 2", &request->level, {"1", "2", "3"}},
       {"--answers", "", "Fill in the answers, with the working", &request->answers},
       {"--student", "NAME", "The sheet that this seed gives this student", &request->student},
       {"--students", "FILE", "A sheet for each name in the file, one name a line", &request->roster},
       {"--out", "DIR", "The folder for those sheets", &request->folder},
       request->format.describe()},
      [request](const Common& common) { return set_exercises(*request, common); }};
}

}  // namespace mgu::app
