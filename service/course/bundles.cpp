#include "service/course/bundles.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <random>

#include "service/course/platforms.hpp"
#include "service/course/zip.hpp"
#include "teach/marks.hpp"

namespace mgu::service {
namespace {

std::string bundle_file(std::string_view name) {
  const std::map<std::string_view, std::string_view> files{
#include "bundle_files.inc"
  };
  return std::string(files.at(name));
}

std::string filled_in(std::string text, std::string_view gap, std::string_view filling) {
  return text.replace(text.find(gap), gap.size(), filling);
}

std::vector<teach::Original> sound_originals(const std::string& sheets) {
  std::vector<teach::Original> originals = read_originals(sheets);
  for (const teach::Original& original : originals) teach::require_sound(original.sheet);
  return originals;
}

std::string fresh_uuid() {
  std::random_device random;
  const auto bits = [&](unsigned mask) { return random() & mask; };
  return fmt::format("{:08x}-{:04x}-4{:03x}-{:04x}-{:04x}{:08x}", bits(~0U), bits(0xFFFF), bits(0xFFF),
                     0x8000U | bits(0x3FFF), bits(0xFFFF), bits(~0U));
}

// The problem as a student sees it, and as the grader reads it. No answer goes with it.
nlohmann::json question_parameters(teach::Problem problem) {
  problem.number = 1;
  std::string shown = problem.question;
  if (const std::string variables = variables_of(problem); !variables.empty())
    shown += "\nvariables: " + variables;
  for (const std::string& assumption : problem.assumptions) shown += fmt::format("\nassume {}", assumption);
  return {{"task", task_of(problem)},
          {"question", shown},
          {"sample", sample_of(problem)},
          {"sheet", render(teach::Sheet{.problems = {problem}}, teach::Answers::Blank, {})}};
}

}  // namespace

std::string gradescope_bundle(const std::string& sheets, const std::string& program) {
  std::vector<OutputFile> files{{"setup.sh", bundle_file("setup.sh"), true},
                                {"run_autograder", bundle_file("run_autograder.sh"), true},
                                {"mgu", program, true}};
  const bool has_one_each = is_folder(sheets);
  std::set<std::string> addresses;
  for (const auto& [path, sheet] : sound_originals(sheets)) {
    const std::string address = address_of(sheet.student);
    if (has_one_each && (address.empty() || !addresses.insert(address).second)) {
      throw lang::Refusal(
          lang::DiagnosticKind::Io, {},
          fmt::format("{} has no email address of its own, by which Gradescope names a student; make "
                      "the sheets from a roster that has them",
                      path));
    }
    files.push_back({has_one_each ? "set" / std::filesystem::path(path).filename() : "set",
                     std::string(sheet.source->text())});
  }
  return zip_archive(files);
}

std::vector<OutputFile> prairielearn_bundle(const std::string& sheets, const std::string& program,
                                            const std::filesystem::path& course) {
  nlohmann::json pool = nlohmann::json::array();
  for (const auto& [path, sheet] : sound_originals(sheets)) {
    for (const teach::Problem& problem : sheet.problems) pool.push_back(question_parameters(problem));
  }
  // A JSON string of ASCII is also a string in Python.
  const std::string literal = nlohmann::json(pool.dump(-1, ' ', true)).dump();
  const std::filesystem::path whole = std::filesystem::weakly_canonical(std::filesystem::absolute(sheets));
  const std::filesystem::path question = course / "questions" / whole.stem();
  return {{question / "info.json", filled_in(bundle_file("info.json"), "@UUID@", fresh_uuid())},
          {question / "question.html", bundle_file("question.html")},
          {question / "server.py", filled_in(bundle_file("server.py"), "\"@POOL@\"", literal)},
          {course / "serverFilesCourse/mgu/run.sh", bundle_file("run.sh"), true},
          {course / "serverFilesCourse/mgu/mgu", program, true}};
}

}  // namespace mgu::service
