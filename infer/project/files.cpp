#include "infer/project/files.hpp"

#include <filesystem>

namespace mgu::infer {

namespace fs = std::filesystem;

lang::SourcePtr Files::read(const std::string& path) const {
  return std::make_shared<const lang::Source>(path, lang::read_file(path == "-" ? "./-" : path));
}

std::optional<std::vector<Files::Entry>> Files::list(const std::string& folder) const {
  std::vector<Entry> entries;
  std::error_code error;
  for (fs::directory_iterator next(folder, error), end; !error && next != end; next.increment(error)) {
    std::error_code vanished;
    const auto add = [&](Entry::Kind kind) { entries.push_back({next->path().filename().string(), kind}); };
    if (next->is_symlink(vanished)) {
      add(Entry::Kind::Link);
    } else if (next->is_directory(vanished)) {
      add(Entry::Kind::Folder);
    } else if (fs::is_regular_file(next->path(), vanished)) {  // Emscripten lists a named pipe as a file
      add(Entry::Kind::File);
    }
  }
  return error ? std::nullopt : std::optional(std::move(entries));
}

bool Files::is_file(const std::string& path) const {
  std::error_code error;
  return fs::is_regular_file(path, error);
}

std::string Files::real_path(const std::string& path) const {
  std::error_code error;
  const fs::path absolute = fs::absolute(path, error);
  const fs::path real = fs::weakly_canonical(absolute, error);
  // In `missing/../link`, the link is left unresolved.
  return error || fs::weakly_canonical(real, error) != real ? "" : real.string();
}

const Files& disk() {
  static const Files files{};
  return files;
}

std::string folder_of(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  if (slash == std::string::npos) return ".";
  return path.substr(0, slash == 0 ? 1 : slash);
}

std::string path_in(const std::string& folder, std::string_view name) {
  if (folder == "." || name.starts_with('/')) return std::string(name);
  return std::string(folder).append(folder.ends_with('/') ? "" : "/").append(name);
}

bool is_inside(std::string_view path, std::string_view folder) {
  if (folder.empty() || !path.starts_with(folder)) return false;
  return path.size() == folder.size() || folder.ends_with('/') || path[folder.size()] == '/';
}

}  // namespace mgu::infer
