#include "service/course/returns.hpp"

#include <fmt/format.h>

#include "service/course/files.hpp"

namespace mgu::service {
namespace {

lang::Diagnostic about_file(const std::string& path, std::string message,
                            lang::Severity severity = lang::Severity::Warning) {
  return {.kind = lang::DiagnosticKind::Io,
          .message = std::move(message),
          .severity = severity,
          .source = std::make_shared<const lang::Source>(path, "")};
}

// Moodle puts the student's name in that of the folder.
std::string with_its_folder(const std::filesystem::path& file) {
  return (file.parent_path().filename() / file.filename()).string();
}

class ClassMarker {
 public:
  ClassMarker(const std::optional<std::string>& against, teach::GradeOptions options)
      : originals_(against ? read_originals(*against) : std::vector<teach::Original>()),
        has_one_each_(against && is_folder(*against)),
        options_(options) {}

  void mark(const std::string& path, const std::string& chosen_part) {
    teach::MarkedSheet& row = rows_.emplace_back(teach::MarkedSheet{path, {}});
    teach::Sheet sheet;
    try {
      sheet = read_sheet_file(path);
    } catch (const lang::Refusal& refusal) {
      row.marks.diagnostics.push_back(refusal.diagnostic);
    }
    const teach::Owner owner = has_one_each_ ? finder_.owner_of(chosen_part, sheet)
                                             : teach::Owner{originals_.empty() ? nullptr : originals_.data()};
    const bool is_stray = has_one_each_ && owner.original == nullptr;
    row.student = has_one_each_ && !is_stray ? student_of(*owner.original) : sheet.student;
    if (has_one_each_ && !is_stray) rows_by_owner_[owner.original].push_back(rows_.size() - 1);
    if (!sheet.source) return;
    if (!is_stray)
      row.marks = teach::grade(sheet, owner.original ? &owner.original->sheet : nullptr, options_);
    if (!owner.doubt.empty())
      row.marks.diagnostics.push_back(
          about_file(path, owner.doubt, is_stray ? lang::Severity::Error : lang::Severity::Warning));
  }

  void add_absentees() {
    for (const teach::Original& original : originals_) {
      if (!has_one_each_ || rows_by_owner_.contains(&original)) continue;
      rows_.push_back(
          {original.path, teach::grade(teach::Sheet(), &original.sheet, options_), student_of(original)});
      rows_.back().marks.diagnostics.push_back(about_file(original.path, "this sheet was not returned"));
    }
  }

  // Which of a student's files counts is for the teacher to say.
  std::vector<teach::MarkedSheet> rows_with_duplicates_noted() {
    for (const auto& [owner, places] : rows_by_owner_) {
      for (std::size_t index = 0; places.size() > 1 && index < places.size(); ++index) {
        teach::MarkedSheet& row = rows_[places[index]];
        const std::string& other = rows_[places[(index + 1) % places.size()]].file;
        row.marks.diagnostics.push_back(
            about_file(row.file, fmt::format("duplicate: this sheet was also returned as {}", other)));
      }
    }
    return std::move(rows_);
  }

 private:
  static teach::Student student_of(const teach::Original& original) {
    if (!original.sheet.student.name.empty()) return original.sheet.student;
    return {std::filesystem::path(original.path).stem().string()};
  }

  std::vector<teach::Original> originals_;
  teach::OwnerFinder finder_{originals_};
  bool has_one_each_;
  teach::GradeOptions options_;
  std::vector<teach::MarkedSheet> rows_;
  std::map<const teach::Original*, std::vector<std::size_t>> rows_by_owner_;
};

}  // namespace

std::vector<teach::MarkedSheet> mark_returns(std::span<const std::string> paths,
                                             const std::optional<std::string>& against,
                                             teach::GradeOptions options) {
  ClassMarker marker(against, options);
  for (const std::string& path : paths) {
    if (!is_folder(path)) {
      marker.mark(path, with_its_folder(path));
      continue;
    }
    const std::vector<std::string> files = files_below(path, against.value_or(""));
    if (files.empty())
      throw lang::Refusal(lang::DiagnosticKind::Io, {},
                          fmt::format("there is no sheet in the folder {}", path));
    for (const std::string& file : files) marker.mark(file, file.substr(path.size()));
  }
  if (std::any_of(paths.begin(), paths.end(), is_folder)) marker.add_absentees();
  return marker.rows_with_duplicates_noted();
}

}  // namespace mgu::service
