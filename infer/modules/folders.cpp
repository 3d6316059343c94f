#include "infer/modules/folders.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "lang/text/diagnostic.hpp"

namespace mgu::infer {
namespace {

namespace fs = std::filesystem;

bool is_inside(const fs::path& file, const std::string& folder) {
  std::error_code error;
  const fs::path root = fs::canonical(folder, error);
  return !error && std::mismatch(root.begin(), root.end(), file.begin(), file.end()).first == root.end();
}

}  // namespace

std::optional<FoundFile> find_file(const std::vector<std::string>& names,
                                   const std::vector<std::string>& folders,
                                   const std::vector<std::string>& allowed, lang::Span span) {
  std::optional<std::string> outside;
  for (const std::string& folder : folders) {
    for (const std::string& name : names) {
      if (name.find('\0') != std::string::npos) continue;
      const fs::path path = folder == "." ? fs::path(name) : fs::path(folder) / name;
      std::error_code error;
      // Most searches are for a library module, and end here.
      if (name.find('/') == std::string::npos && !fs::exists(fs::symlink_status(path, error))) continue;
      const fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
      if (error) continue;
      // A path that leads outside is refused whether or not a file is there.
      if (std::none_of(allowed.begin(), allowed.end(),
                       [&](const std::string& root) { return is_inside(real, root); })) {
        outside = outside.value_or(path.string());
      } else if (fs::is_regular_file(real, error) && fs::canonical(real, error) == real) {
        return FoundFile{path.string(), real.string()};
      }
    }
  }
  if (!outside) return std::nullopt;
  throw lang::Refusal(
      lang::DiagnosticKind::Io, span,
      fmt::format("`{}` leads outside the folders that may be read; allow another folder with -I", *outside));
}

std::string folder_of(const std::string& path) {
  const fs::path folder = fs::path(path).parent_path();
  return folder.empty() ? "." : folder.string();
}

std::string identity_of(const std::string& path) {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  return error ? path : real.string();
}

}  // namespace mgu::infer
