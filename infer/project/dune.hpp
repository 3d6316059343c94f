// What a dune file says about which modules see which. Nothing in it is ever run.
#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "infer/project/sexp.hpp"

namespace mgu::infer {

// A `library`, `executable(s)` or `test(s)`.
struct Stanza {
  bool is_written = false;  // false for the stand-in that holds the files which no stanza names
  std::string library{};    // its name, if it is one
  std::string public_name{};
  bool is_wrapped = true;
  std::optional<Sexp> modules{};
  std::vector<std::string> libraries{};
  std::vector<std::string> opened{};  // by the flag -open
  bool sees_unknown_modules = false;  // brought by a preprocessor, or copied from another folder
  std::optional<Sexp> preprocess{};
  std::string doubt{};  // why its files may be valid though they seem not to be

  [[nodiscard]] bool has_module(const std::string& module) const;
  // Why the module's text may not be the OCaml that we know, or nothing.
  [[nodiscard]] std::string obstacle(const std::string& module) const;
};

struct DuneFile {
  enum class Subfolders : std::uint8_t { Apart, Unqualified, Qualified };

  std::vector<Stanza> stanzas{};
  std::optional<Subfolders> subfolders{};     // from `include_subdirs`
  std::vector<std::string> generated{};       // the modules that its rules make
  std::vector<std::string> opened{};          // from `env`, which holds for all the folders below too
  std::vector<std::string> copied_folders{};  // by `copy_files`
  bool is_malformed = false;
  std::vector<Sexp> included{};                       // the file names of its `include`s
  std::multimap<std::string, Sexp> for_subfolders{};  // the stanzas inside each `subdir`

  // Takes in one more stanza. Throws a `Refusal` if it is malformed.
  void add(const Sexp& stanza);
};

// "Circle" for circle.ml or circle.cppo.ml. Empty if no module can have that name.
std::string module_name(std::string_view file);

}  // namespace mgu::infer
