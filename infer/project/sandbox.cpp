#include "infer/project/sandbox.hpp"

#include <fmt/format.h>

#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

std::string Sandbox::admit(const std::string& path, lang::Span span) const {
  std::string real = path.find('\0') == std::string::npos ? files.real_path(path) : "";
  for (const std::string& folder : allowed_) {
    if (is_inside(real, files.real_path(folder))) return real;
  }
  throw lang::Refusal(
      lang::DiagnosticKind::Io, span,
      fmt::format("`{}` leads outside the folders that may be read; allow another folder with -I", path));
}

lang::SourcePtr Sandbox::read(const std::string& path) const {
  admit(path);
  if (files.is_file(path)) return files.read(path);
  throw lang::Refusal(lang::DiagnosticKind::Io, {}, fmt::format("cannot find the file `{}`", path));
}

}  // namespace mgu::infer
