// `mgu exercise`: one sheet, or a sheet for each student of a class.
#include <fmt/format.h>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "app/commands/teach_options.hpp"
#include "service/course/files.hpp"
#include "service/json/sheets.hpp"
#include "teach/course/roster.hpp"
#include "teach/marks.hpp"
#include "teach/sheet/names_in_latex.hpp"
#include "teach/text.hpp"

namespace mgu::app {
namespace {

struct ExerciseRequest {
  std::uint64_t seed = 1;
  std::uint64_t count = 10;
  std::vector<std::string> kinds;
  std::string level = "2";
  std::string method = "plain";
  std::optional<std::string> own_sheet;
  bool answers = false;
  std::string student;
  std::optional<std::string> roster;
  teach::RosterColumns columns;
  std::optional<std::string> folder;
  FormatOption format;
  std::string paper = "letter";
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

class ExerciseCommand {
 public:
  ExerciseCommand(const ExerciseRequest& request, const Common& common)
      : request_(request), common_(common) {}

  void run() {
    if (request_.own_sheet) {
      own_sheet_ = service::read_sheet_file(*request_.own_sheet);
      teach::require_sound(*own_sheet_);
      if (request_.answers) teach::fill_in_answers(*own_sheet_, common_.ascii);
    }
    const std::vector<teach::Roster::Entry> entries = students();
    if (request_.folder) {
      write_folder(entries);
    } else {
      std::string all;
      for (const teach::Roster::Entry& entry : entries) all += sheet_for(entry.student);
      if (!common_.quiet) print(as_file(all));
    }
    const auto is_beyond_latin = [](const teach::Roster::Entry& entry) {
      return teach::needs_lualatex(entry.student.name);
    };
    if (is_latex() && std::any_of(entries.begin(), entries.end(), is_beyond_latin))
      note("compile with lualatex and the Noto fonts; pdflatex lacks the letters of some names");
  }

 private:
  [[nodiscard]] bool is_latex() const { return request_.format.is_latex() && !common_.json; }

  [[nodiscard]] std::vector<teach::Roster::Entry> students() const {
    if (!request_.roster) return {{{request_.student}, ""}};
    const lang::SourcePtr source = read_source(*request_.roster);
    teach::Roster roster = teach::read_roster(*source, request_.columns);
    // A code page cannot be told from its bytes.
    if (source->single_byte())
      print_error(
          "warning: the roster was read as Windows-1252; if its names come out wrong, save it as UTF-8\n");
    if (!roster.reading.empty()) note(roster.reading);
    if (request_.student.empty()) return roster.entries;
    std::erase_if(roster.entries, [&](const teach::Roster::Entry& entry) {
      return !teach::is_among(request_.student, {entry.student.name, entry.student.id, entry.student.email});
    });
    if (roster.entries.size() == 1) return roster.entries;
    throw UsageError(fmt::format(
        "{} has {} students called `{}`; give a name, an ID or an email address that is one's own",
        *request_.roster, roster.entries.size(), request_.student));
  }

  [[nodiscard]] std::string sheet_for(const teach::Student& student) const {
    teach::Sheet sheet = own_sheet_
                             ? *own_sheet_
                             : teach::generate_sheet({.seed = request_.seed,
                                                      .count = static_cast<std::size_t>(request_.count),
                                                      .kinds = kinds_in(request_.kinds),
                                                      .level = std::stoi(request_.level),
                                                      .method = teach::method_named(request_.method).value(),
                                                      .student = student.key(),
                                                      .ascii = common_.ascii});
    sheet.student = student;
    const teach::Answers answers = request_.answers ? teach::Answers::Worked : teach::Answers::Blank;
    return common_.json ? service::sheet_json(sheet, answers)
                        : teach::render(sheet, answers, request_.format.look(common_));
  }

  [[nodiscard]] std::string as_file(const std::string& body) const {
    if (!is_latex()) return body;
    return teach::latex_page(body, request_.paper == "a4" ? teach::Paper::A4 : teach::Paper::Letter);
  }

  void write_folder(std::span<const teach::Roster::Entry> entries) const {
    const char* const extension = common_.json ? ".json" : is_latex() ? ".tex" : ".txt";
    std::vector<service::OutputFile> files;
    for (const auto& [student, stem] : entries)
      files.push_back(
          {std::filesystem::path(*request_.folder) / (stem + extension), as_file(sheet_for(student))});
    const std::size_t count = service::write_new_files(files);
    note(fmt::format("wrote {} sheet{} to {}", count, count == 1 ? "" : "s", *request_.folder));
  }

  void note(std::string_view text) const {
    if (!common_.quiet) print_error(fmt::format("note: {}\n", lang::printable(text)));
  }

  const ExerciseRequest& request_;
  const Common& common_;
  std::optional<teach::Sheet> own_sheet_;
};

Status set_exercises(const ExerciseRequest& request, const Common& common) {
  if (request.count < 1 || request.count > teach::max_problems)
    throw UsageError(fmt::format("--count must be from 1 to the limit of {}", teach::max_problems));
  const teach::RosterColumns& columns = request.columns;
  if (!request.roster && (request.folder || !(columns.name + columns.id + columns.email).empty()))
    throw UsageError("--out and the choice of columns go together with --students");
  if (request.roster && !request.folder && request.student.empty() && !request.format.is_latex())
    throw UsageError("--students and --out go together, unless --format latex prints one file for the class");
  if (request.own_sheet && (!request.kinds.empty() || request.method != "plain"))
    throw UsageError("--from takes its problems as they are, so it goes with no --kind or --method");
  ExerciseCommand(request, common).run();
  return Status::Yes;
}

}  // namespace

Command exercise_command() {
  auto request = std::make_shared<ExerciseRequest>();
  std::vector<std::string> methods;
  methods.reserve(teach::all_methods.size());
  for (const teach::Method method : teach::all_methods) methods.emplace_back(name_of(method));
  return {
      "exercise",
      "Write a sheet of problems, or its key",
      "mgu exercise --seed 7 --count 10 --kind type,unify",
      {{"--seed", "N", "The same seed gives the same sheet; the default is 1", &request->seed},
       {"--count", "N", "How many problems; the default is 10", &request->count},
       {"--kind", "K,...", "Among type, unify, steps, derive and term; the default is all", &request->kinds},
       {"--level", "LEVEL", "How hard; the default is 2", &request->level, {"1", "2", "3"}},
       {"--method", "METHOD", "How `derive` problems are to be worked; the default is plain",
        &request->method, methods},
       {"--from", "SHEET", "Take the problems from a sheet of your own", &request->own_sheet},
       {"--answers", "", "Fill in the answers, with the working", &request->answers},
       {"--student", "NAME", "The sheet that this seed gives this student", &request->student},
       {"--students", "FILE", "A sheet for each student of a roster: a CSV file, or one name a line",
        &request->roster},
       {"--name-column", "COLUMN", "The roster's names, by heading or number; + joins two",
        &request->columns.name},
       {"--id-column", "COLUMN", "Its IDs", &request->columns.id},
       {"--email-column", "COLUMN", "Its email addresses", &request->columns.email},
       {"--out", "DIR", "The folder for those sheets; without it, LaTeX is one file for all",
        &request->folder},
       request->format.describe(),
       {"--paper", "SIZE", "For LaTeX; the default is letter", &request->paper, {"a4", "letter"}}},
      [request](const Common& common) { return set_exercises(*request, common); }};
}

}  // namespace mgu::app
