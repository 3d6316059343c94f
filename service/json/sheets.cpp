#include "service/json/sheets.hpp"

#include "service/json/list.hpp"
#include "service/json/reports.hpp"

namespace mgu::service {
namespace {

using Json = nlohmann::ordered_json;

Json score_json(int credit) {
  if (credit % teach::full_credit == 0) return credit / teach::full_credit;
  return static_cast<double>(credit) / teach::full_credit;
}

Json mark_json(const teach::Mark& mark) {
  Json made{{"number", mark.number},
            {"kind", name_of(mark.kind)},
            {"verdict", name_of(mark.verdict)},
            {"score", score_json(mark.credit)},
            {"feedback", mark.feedback}};
  if (!mark.answer.empty()) made["answer"] = mark.answer;
  return made;
}

}  // namespace

std::string sheet_json(const teach::Sheet& sheet, teach::Answers answers) {
  const auto problem_json = [&](const teach::Problem& problem) {
    Json made{{"number", problem.number},
              {"kind", name_of(problem.kind)},
              {"task", task_of(problem)},
              {"question", problem.question}};
    if (problem.kind == teach::Kind::Derive) made["method"] = name_of(problem.method);
    if (answers == teach::Answers::Worked)
      made.update({{"answer", problem.answer}, {"working", working(problem, {})}});
    return made;
  };
  return json_line({{"version", teach::sheet_version},
                    {"title", sheet.title()},
                    {"problems", list_of(sheet.problems, problem_json)}});
}

std::string marks_json(const teach::MarkedSheet& sheet) {
  const teach::Marks& marks = sheet.marks;
  const lang::Source none("", "");  // so that each diagnostic names its file, which may be the original
  return json_line({{"file", sheet.file},
                    {"score", score_json(marks.credit())},
                    {"out_of", marks.problems.size()},
                    {"problems", list_of(marks.problems, mark_json)},
                    {"diagnostics", to_json(marks.diagnostics, &none)},
                    {"name", sheet.student.name},
                    {"id", sheet.student.id}});
}

}  // namespace mgu::service
