#include "service/course/platforms.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "service/course/files.hpp"
#include "service/json/list.hpp"
#include "service/json/reports.hpp"
#include "teach/text.hpp"

namespace mgu::service {

using Json = nlohmann::ordered_json;

namespace {

[[noreturn]] void give_up(const std::string& message) {
  throw lang::Refusal(lang::DiagnosticKind::Io, {}, message);
}

double points_of(const teach::Mark& mark) { return static_cast<double>(mark.credit) / teach::full_credit; }

std::string feedback_of(const teach::Mark& mark) {
  std::string text(name_of(mark.verdict));
  if (!mark.feedback.empty()) text += fmt::format(": {}", mark.feedback);
  return mark.answer.empty() ? text : fmt::format("{}\na right answer is\n{}", text, mark.answer);
}

// The string at a JSON pointer such as /users/0/email.
std::string string_in(const std::string& file, const std::string& pointer) {
  const Json json = Json::parse(lang::read_file(file), nullptr, false);
  const Json::json_pointer place(pointer);
  if (!json.contains(place) || !json[place].is_string()) give_up(fmt::format("{} has no {}", file, pointer));
  return json[place].get<std::string>();
}

std::vector<std::string> submitted_files(const std::string& folder) {
  return is_folder(folder) ? files_below(folder) : std::vector<std::string>();
}

void write_results(const std::string& root, const Json& results) {
  write_file({std::filesystem::path(root) / "results" / "results.json", json_line(results)});
}

// Never by the file's name or its header, which the student chooses.
teach::Sheet original_for_submitter(const std::string& root, const std::string& against) {
  std::vector<teach::Original> originals = read_originals(against);
  if (!is_folder(against)) return std::move(originals.front().sheet);
  const std::string address = teach::lowered(string_in(root + "/submission_metadata.json", "/users/0/email"));
  for (teach::Original& original : originals) {
    if (!address.empty() && address_of(original.sheet.student) == address) return std::move(original.sheet);
  }
  give_up(fmt::format("no sheet was set for {}; please tell your teacher", address));
}

// The one file with answers in it. To take the best of several would reward a hedge.
teach::Sheet submitted_sheet(const std::string& folder) {
  std::optional<teach::Sheet> found;
  std::string trouble = "no file was submitted";
  for (const std::string& file : submitted_files(folder)) {
    const std::string name = std::filesystem::path(file).filename().string();
    teach::Sheet sheet;
    try {
      sheet = read_sheet_file(file);
      trouble = fmt::format("{}: no answer was found; write each after its `answer:`", name);
    } catch (const lang::Refusal& refusal) {
      trouble = fmt::format("{}: {}", name, refusal.what());
    }
    const auto is_answered = [](const teach::Problem& problem) {
      return !teach::trimmed(problem.answer).empty();
    };
    if (std::none_of(sheet.problems.begin(), sheet.problems.end(), is_answered)) continue;
    if (found && found->source->text() != sheet.source->text())
      give_up("several files have answers in them; submit only one");
    found = std::move(sheet);
  }
  if (!found) give_up(trouble);
  return std::move(*found);
}

Json gradescope_test(const teach::Mark& mark) {
  return {{"number", std::to_string(mark.number)},
          {"name", name_of(mark.kind)},
          {"score", points_of(mark)},
          {"max_score", 1},
          {"status", mark.verdict == teach::Verdict::Correct ? "passed" : "failed"},
          {"output", feedback_of(mark)},
          {"tags", Json::array({name_of(mark.verdict)})}};
}

teach::Mark mark_prairielearn_answer(const std::string& root, teach::GradeOptions options) {
  const std::string problem = string_in(root + "/data/data.json", "/params/sheet");
  teach::Sheet sheet = teach::read_sheet(std::make_shared<const lang::Source>("<question>", problem));
  if (sheet.problems.size() != 1) give_up("the question does not hold one problem; please tell your teacher");
  const std::vector<std::string> files = submitted_files(root + "/student");
  if (files.size() != 1) give_up(files.empty() ? "no answer was submitted" : "submit only one file");
  // It is never read as a sheet, so it cannot change the problem.
  teach::Problem& answered = sheet.problems.front();
  answered.answer = lang::Source("", lang::read_file(files.front())).text();
  answered.answer_start = {};
  return teach::grade(answered, options);
}

}  // namespace

std::string address_of(const teach::Student& student) {
  const std::string& address = student.email.empty() ? student.name : student.email;
  return address.find('@') == std::string::npos ? "" : teach::lowered(address);
}

void grade_for_gradescope(const std::string& root, const std::string& against, teach::GradeOptions options) {
  std::optional<teach::Sheet> original;
  teach::Sheet submitted;
  std::string output;
  try {
    original = original_for_submitter(root, against);
    submitted = submitted_sheet(root + "/submission");
  } catch (const lang::Refusal& refusal) {
    output = fmt::format("{}\n", refusal.what());
  }
  const teach::Marks marks = original ? teach::grade(submitted, &*original, options) : teach::Marks();
  for (const lang::Diagnostic& diagnostic : marks.diagnostics)
    output += fmt::format("{}\n", diagnostic.message);
  if (const std::string unread = marks.unreadable(); !unread.empty())
    output += fmt::format("These answers could not be read: {}. Reword them, or ask your teacher to look.\n",
                          unread);
  write_results(root, {{"score", static_cast<double>(marks.credit()) / teach::full_credit},
                       {"output", lang::printable(output)},
                       {"output_format", "text"},
                       {"tests", list_of(marks.problems, gradescope_test)}});
}

void grade_for_prairielearn(const std::string& root, teach::GradeOptions options) {
  // This costs the student no attempt.
  const auto ungradable = [&](std::string_view why) {
    write_results(root, {{"gradable", false}, {"format_errors", Json::array({lang::printable(why)})}});
  };
  teach::Mark mark;
  try {
    mark = mark_prairielearn_answer(root, options);
  } catch (const lang::Refusal& refusal) {
    return ungradable(refusal.what());
  }
  if (mark.verdict == teach::Verdict::Blank) return ungradable("the answer is blank");
  if (mark.verdict == teach::Verdict::Unreadable) return ungradable(mark.feedback);
  const Json test{{"name", name_of(mark.kind)},
                  {"points", points_of(mark)},
                  {"max_points", 1},
                  {"message", feedback_of(mark)}};
  write_results(root, {{"gradable", true}, {"score", points_of(mark)}, {"tests", Json::array({test})}});
}

}  // namespace mgu::service
