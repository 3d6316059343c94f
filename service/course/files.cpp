#include "service/course/files.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "teach/course/rich_text.hpp"
#include "teach/text.hpp"

namespace mgu::service {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_files(const std::string& message) {
  throw lang::Refusal(lang::DiagnosticKind::Io, {}, message);
}

// What to say of a file that holds no text, or nothing.
std::string_view complaint_about(std::string_view bytes) {
  if (bytes.starts_with("%PDF")) return "this is a PDF, and a sheet must be plain text";
  if (bytes.starts_with("PK\x03\x04"))
    return "this is a zip archive or a Word file; unpack it, or save it as plain text";
  if (bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF"))
    return "this is a picture, and a sheet must be plain text";
  return {};
}

}  // namespace

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return path != "-" && fs::is_directory(path, ignored);
}

std::vector<std::string> files_below(const std::string& folder, const std::string& except) {
  std::vector<std::string> files;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    std::error_code ignored;
    const std::string name = entry->path().filename().string();
    const bool is_litter =
        name.starts_with('.') || teach::is_among(name, {"__MACOSX", "Thumbs.db", "desktop.ini"});
    if (is_litter || (entry->is_directory(ignored) && fs::equivalent(entry->path(), except, ignored))) {
      entry.disable_recursion_pending();
    } else if (fs::is_regular_file(entry->path(), ignored)) {  // Emscripten lists a named pipe as a file
      files.push_back(entry->path().string());
    }
  }
  if (error) refuse_files(fmt::format("cannot read the folder {}: {}", folder, error.message()));
  std::sort(files.begin(), files.end());
  return files;
}

teach::Sheet read_sheet_file(const std::string& path) {
  const std::string name = path == "-" ? "<stdin>" : path;
  lang::SourcePtr source = std::make_shared<const lang::Source>(name, "");
  try {
    std::string bytes = lang::read_file(path);
    if (const std::string_view complaint = complaint_about(bytes); !complaint.empty())
      refuse_files(std::string(complaint));
    if (teach::is_rich_text(bytes)) bytes = teach::plain_text_of(bytes);
    source = std::make_shared<const lang::Source>(name, std::move(bytes));
    return teach::read_sheet(source);
  } catch (lang::Refusal& refusal) {
    refusal.diagnostic.source = source;
    throw;
  }
}

std::vector<teach::Original> read_originals(const std::string& path) {
  if (!is_folder(path)) return {{path, read_sheet_file(path)}};
  std::vector<teach::Original> originals;
  for (const std::string& file : files_below(path)) {
    const bool is_below = fs::path(file).parent_path() != (fs::path(path) / "").parent_path();
    const bool is_made_beside = teach::is_among(fs::path(file).extension().string(),
                                                {".tex", ".pdf", ".aux", ".log", ".json", ".csv", ".zip"});
    if (!is_below && !is_made_beside) originals.push_back({file, read_sheet_file(file)});
  }
  if (originals.empty()) refuse_files(fmt::format("there is no sheet in the folder {}", path));
  return originals;
}

void write_file(const OutputFile& file) {
  std::error_code error;
  if (const fs::path folder = file.path.parent_path(); !folder.empty()) {
    fs::create_directories(folder, error);
    if (error) refuse_files(fmt::format("cannot make the folder {}: {}", folder.string(), error.message()));
  }
  std::FILE* stream = std::fopen(file.path.c_str(), "wb");
  const bool is_written =
      stream != nullptr && std::fwrite(file.bytes.data(), 1, file.bytes.size(), stream) == file.bytes.size();
  if (stream == nullptr || std::fclose(stream) != 0 || !is_written)
    error.assign(errno, std::generic_category());
  if (!error && file.is_program)
    fs::permissions(file.path, fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                    fs::perm_options::add, error);
  if (error) refuse_files(fmt::format("cannot write {}: {}", file.path.string(), error.message()));
}

std::size_t write_new_files(std::span<const OutputFile> files) {
  std::vector<const OutputFile*> missing;
  for (const OutputFile& file : files) {
    std::error_code ignored;
    if (!fs::exists(fs::symlink_status(file.path, ignored))) {
      missing.push_back(&file);
    } else if (is_folder(file.path.string()) || lang::read_file(file.path.string()) != file.bytes) {
      refuse_files(fmt::format("{} exists and differs, so nothing was written", file.path.string()));
    }
  }
  for (const OutputFile* file : missing) write_file(*file);
  return missing.size();
}

}  // namespace mgu::service
