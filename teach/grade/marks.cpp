// Marks, added up and written out.
#include "teach/marks.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <map>
#include <set>

#include "teach/course/table.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

std::string csv_row(const MarkedSheet& sheet, const std::set<std::uint32_t>& numbers) {
  const Marks& marks = sheet.marks;
  std::map<std::uint32_t, int> credits;
  for (const Mark& mark : marks.problems) credits[mark.number] += mark.credit;
  std::string row = csv_cell(sheet.file);
  row += credits.empty() ? ",," : fmt::format(",{},{}", points(marks.credit()), marks.problems.size());
  for (const std::uint32_t number : numbers)
    row += "," + (credits.contains(number) ? points(credits[number]) : "");
  std::vector<std::string> notes;
  notes.reserve(marks.diagnostics.size());
  for (const lang::Diagnostic& diagnostic : marks.diagnostics) notes.push_back(diagnostic.message);
  if (const std::string unread = marks.unreadable(); !unread.empty())
    notes.push_back("unreadable: " + unread);
  return fmt::format("{},{},{},{}\n", row, csv_cell(fmt::format("{}", fmt::join(notes, "; "))),
                     csv_cell(sheet.student.name), csv_cell(sheet.student.id));
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 5> names{"correct", "not-most-general", "wrong", "unreadable",
                                                  "blank"};
  return names.at(static_cast<std::size_t>(verdict));
}

int Marks::credit() const {
  int sum = 0;
  for (const Mark& mark : problems) sum += mark.credit;
  return sum;
}

std::string Marks::unreadable() const {
  std::vector<std::uint32_t> numbers;
  for (const Mark& mark : problems) {
    if (mark.is_judged && mark.verdict == Verdict::Unreadable) numbers.push_back(mark.number);
  }
  return fmt::format("{}", fmt::join(numbers, ", "));
}

int Marks::status() const {
  const auto is_error = [](const lang::Diagnostic& each) { return each.severity == lang::Severity::Error; };
  if (std::any_of(diagnostics.begin(), diagnostics.end(), is_error)) return 2;
  const auto is_right = [](const Mark& mark) { return mark.verdict == Verdict::Correct; };
  return std::all_of(problems.begin(), problems.end(), is_right) ? 0 : 1;
}

std::string points(int credit) {
  if (credit % full_credit == 0) return fmt::format("{}", credit / full_credit);
  std::string text = fmt::format("{}.{:02}", credit / full_credit, credit % full_credit);
  if (text.ends_with('0')) text.pop_back();
  return text;
}

std::string render(const Marks& marks, std::string_view file) {
  std::string text = fmt::format("{}: {} out of {}\n", excerpt(file, std::string::npos),
                                 points(marks.credit()), marks.problems.size());
  for (const Mark& mark : marks.problems) {
    text += fmt::format("{:>3}. {:7}{}", mark.number, name_of(mark.kind), name_of(mark.verdict));
    if (mark.credit % full_credit != 0) text += fmt::format(" (earns {})", points(mark.credit));
    text += mark.feedback.empty() ? "\n" : fmt::format(": {}\n", mark.feedback);
    if (!mark.answer.empty()) text += "     a right answer is\n";
    for (const std::string_view line : lines_of(mark.answer))
      text += fmt::format("       {}\n", lang::printable(line));
  }
  return text;
}

std::string csv_table(std::span<const MarkedSheet> sheets) {
  std::set<std::uint32_t> numbers;
  for (const MarkedSheet& sheet : sheets) {
    for (const Mark& mark : sheet.marks.problems) numbers.insert(mark.number);
  }
  std::string table = "file,score,out_of";
  for (const std::uint32_t number : numbers) table += fmt::format(",{}", number);
  table += ",note,name,id\n";
  for (const MarkedSheet& sheet : sheets) table += csv_row(sheet, numbers);
  return table;
}

}  // namespace mgu::teach
