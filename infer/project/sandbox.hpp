// The folders that may be read. Programs come from strangers, so neither a path nor a link leads out of them.
#pragma once

#include "infer/project/files.hpp"

namespace mgu::infer {

class Sandbox {
 public:
  Sandbox(const Files& all, std::vector<std::string> allowed) : files(all), allowed_(std::move(allowed)) {}

  const Files& files;

  // The file's real path. Throws a `Refusal` at `span` if that lies outside, whether or not a file is there.
  std::string admit(const std::string& path, lang::Span span = {}) const;
  // Throws a `Refusal` unless it is a plain file, inside, that can be read.
  [[nodiscard]] lang::SourcePtr read(const std::string& path) const;

 private:
  std::vector<std::string> allowed_;
};

}  // namespace mgu::infer
