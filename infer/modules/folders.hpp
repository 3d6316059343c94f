// The folders that a program may read other files from. Programs come from strangers, so neither a path nor
// a symbolic link leads outside them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lang/text/source.hpp"

namespace mgu::infer {

struct FoundFile {
  std::string path;      // to show
  std::string identity;  // with every link resolved: the one to read, and to compare
};

// The first plain file that one of `folders` has under one of `names`. Throws a `Refusal` at `span` if the
// only candidates lie outside all of `allowed`.
std::optional<FoundFile> find_file(const std::vector<std::string>& names,
                                   const std::vector<std::string>& folders,
                                   const std::vector<std::string>& allowed, lang::Span span);

std::string folder_of(const std::string& path);
std::string identity_of(const std::string& path);

}  // namespace mgu::infer
