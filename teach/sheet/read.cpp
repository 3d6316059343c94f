// Reads a sheet, however a student's editor has left it.
#include <fmt/format.h>

#include <charconv>

#include "teach/sheet.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

// `label: rest`
struct Field {
  std::string label;  // in lower case
  std::string_view rest;
};

// Word processors indent with no-break spaces and the like.
std::string_view unindented(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space :
         {" ", "\t", "\f", "\u00A0", "\u2002", "\u2003", "\u200B", "\u3000", "\uFEFF"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
    }
  }
  return text;
}

Field field_of(std::string_view line) {
  line = unindented(line);
  const auto length =
      static_cast<std::size_t>(std::find_if_not(line.begin(), line.end(), is_ascii_letter) - line.begin());
  const std::string_view rest = unindented(line.substr(length));
  if (length == 0 || !rest.starts_with(':') || rest.starts_with("::") || rest.starts_with(":="))
    return {"", line};
  return {lowered(line.substr(0, length)), rest.substr(1)};
}

// `12. rest` or `12) rest`. Before a kind, a colon or a space will do too.
struct Numbered {
  std::uint32_t number;
  std::string_view rest;
  bool has_stop;  // a full stop and a space, which continue no term
};

std::optional<Numbered> numbered(std::string_view line) {
  line = unindented(line);
  Numbered read{};
  const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), read.number);
  line.remove_prefix(static_cast<std::size_t>(end - line.data()));
  if (error != std::errc() || line.find_first_of(".): \t") != 0) return std::nullopt;
  read.rest = line.substr(1);
  read.has_stop = line.starts_with(". ");
  return line.find_first_of(".)") == 0 || kind_named(field_of(read.rest).label) ? std::optional(read)
                                                                                : std::nullopt;
}

// These lines may stand before the answer or after it.
bool read_setting(Problem& problem, const Field& field, bool in_answer) {
  if (field.label == "vars") problem.vars = trimmed(field.rest);
  if (field.label == "notation") problem.notation = trimmed(field.rest);
  if (field.label == "assume") problem.assumptions.emplace_back(trimmed(field.rest));
  if (field.label == "method") {
    const std::optional<Method> method = method_named(trimmed(field.rest));
    // In an answer, it may be the student's own remark.
    if (!method && !in_answer)
      problem.fault = "the method must be plain, constraints, equations, substitution or w";
    problem.method = method.value_or(problem.method);
  }
  return is_among(field.label, {"vars", "notation", "assume", "method"});
}

class SheetReader {
 public:
  explicit SheetReader(lang::SourcePtr source) : sheet_{.source = std::move(source)} {}

  Sheet read() {
    for (std::size_t index = 0; index < lines_.size(); ++index) {
      const std::string_view line = lines_[index];
      if (unindented(line).starts_with('#')) {
        if (sheet_.problems.empty()) check_version(line);
        if (sheet_.problems.empty()) read_student(unindented(unindented(line).substr(1)));
        if (in_answer_) sheet_.problems.back().answer += '\n';
      } else if (const auto start = numbered(line); start && starts_problem(*start, index)) {
        start_problem(*start, line);
      } else if (sheet_.problems.empty()) {
        read_student(line);
      } else {
        continue_problem(line);
      }
    }
    return std::move(sheet_);
  }

 private:
  void check_version(std::string_view comment) const {
    constexpr std::string_view mark = "# mgu sheet, version ";
    if (!comment.starts_with(mark)) return;
    int version = 0;
    std::from_chars(comment.data() + mark.size(), comment.data() + comment.size(), version);
    if (version <= sheet_version) return;
    throw lang::Refusal(
        lang::DiagnosticKind::Unsupported, span_of(comment),
        fmt::format("this sheet is of version {}, and this mgu reads version {}", version, sheet_version));
  }

  // From a line of the header. What mgu wrote there comes first, and so stays.
  void read_student(std::string_view line) {
    constexpr std::string_view title = "Exercises for ";
    const Field field = line.starts_with(title) ? Field{"name", line.substr(title.size())} : field_of(line);
    Student& student = sheet_.student;
    if (field.label == "name" && student.name.empty()) student.name = trimmed(field.rest);
    if (field.label == "id" && student.id.empty()) student.id = trimmed(field.rest);
    if (field.label == "email" && student.email.empty()) student.email = trimmed(field.rest);
  }

  // A student may number the lines of steps or of a derivation too.
  [[nodiscard]] bool starts_problem(const Numbered& start, std::size_t index) const {
    // In an answer, a numbered step may start with its rule and a colon.
    const std::string label = field_of(start.rest).label;
    if (!label.empty() && (!in_answer_ || kind_named(label) || label == "answer")) return true;
    if (in_answer_ && start.has_stop) {
      const Problem& last = sheet_.problems.back();
      const bool has_working = last.kind == Kind::Steps || last.kind == Kind::Derive || !last.fault.empty();
      if (start.number == last.number + 1 && !has_working) return true;
    }
    for (++index; index < lines_.size() && !numbered(lines_[index]); ++index) {
      if (field_of(lines_[index]).label == "answer") return true;
    }
    return false;
  }

  void start_problem(const Numbered& start, std::string_view line) {
    if (sheet_.problems.size() == max_problems) {
      throw lang::Refusal(lang::DiagnosticKind::Limit, span_of(line),
                          fmt::format("the limit on a sheet is {} problems", max_problems));
    }
    in_answer_ = false;
    Problem& problem = sheet_.problems.emplace_back();
    problem.number = start.number;
    problem.span = span_of(unindented(line));
    const Field field = field_of(start.rest);
    if (const auto kind = kind_named(field.label)) {
      problem.kind = *kind;
      problem.question = trimmed(field.rest);
      return;
    }
    problem.fault = "after its number it needs `type:`, `unify:`, `steps:`, `derive:` or `term:`";
    continue_problem(start.rest);
  }

  void continue_problem(std::string_view line) {
    Problem& problem = sheet_.problems.back();
    const Field field = field_of(line);
    if (read_setting(problem, field, in_answer_)) {
      if (in_answer_) problem.answer += '\n';
    } else if (in_answer_) {
      // Some write the label again.
      const std::string_view text = field.label == "answer" ? field.rest : unindented(line);
      problem.answer += fmt::format("\n{:{}}{}", "", width_of(line) - width_of(text), text);
    } else if (field.label == "answer") {
      in_answer_ = true;
      problem.answer = field.rest;
      problem.answer_start = sheet_.source->position(span_of(field.rest).begin);
    } else if (!unindented(line).empty()) {
      problem.question +=
          fmt::format("{}{}", problem.question.empty() ? "" : "\n", trimmed(unindented(line)));
    }
  }

  [[nodiscard]] lang::Span span_of(std::string_view part) const {
    const auto begin = static_cast<std::uint32_t>(part.data() - sheet_.source->text().data());
    return {begin, begin + static_cast<std::uint32_t>(part.size())};
  }

  Sheet sheet_;
  std::vector<std::string_view> lines_ = lines_of(sheet_.source->text());
  bool in_answer_ = false;
};

}  // namespace

Sheet read_sheet(lang::SourcePtr source) {
  constexpr std::size_t max_megabytes = 8;
  if (source->text().size() > max_megabytes << 20U) {
    throw lang::Refusal(lang::DiagnosticKind::Limit, {},
                        fmt::format("the limit on a sheet is {} MB", max_megabytes));
  }
  return SheetReader(std::move(source)).read();
}

}  // namespace mgu::teach
