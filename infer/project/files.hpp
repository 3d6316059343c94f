// The one door to the file system. An editor puts its open buffers in front of it by overriding these.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lang/text/source.hpp"

namespace mgu::infer {

// As it stands, this reads the disk. Several threads may call it at once.
class Files {
 public:
  struct Entry {
    enum class Kind : std::uint8_t { File, Folder, Link };
    std::string name;
    Kind kind;
  };

  virtual ~Files() = default;

  // Throws a `Refusal` when the file cannot be read.
  [[nodiscard]] virtual lang::SourcePtr read(const std::string& path) const;
  // In any order, without pipes, devices and the like. Nothing when the folder cannot be read.
  [[nodiscard]] virtual std::optional<std::vector<Entry>> list(const std::string& folder) const;
  // Whether it is a plain file, or a link to one.
  [[nodiscard]] virtual bool is_file(const std::string& path) const;
  // The absolute path with every link resolved, whether or not a file is there. Empty if there is none.
  [[nodiscard]] virtual std::string real_path(const std::string& path) const;
};

const Files& disk();

std::string folder_of(const std::string& path);
std::string path_in(const std::string& folder, std::string_view name);
// Whether the path is the folder, or lies below it. Compares the spelling alone.
bool is_inside(std::string_view path, std::string_view folder);

}  // namespace mgu::infer
