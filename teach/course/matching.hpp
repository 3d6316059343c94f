// Whose sheet a returned file is, whatever it has been renamed to.
#pragma once

#include <map>
#include <set>

#include "teach/sheet.hpp"

namespace mgu::teach {

// A sheet as it was set.
struct Original {
  std::string path;
  Sheet sheet;
};

struct Owner {
  const Original* original = nullptr;
  std::string doubt{};  // why the match may be wrong, or why there is none
};

// Three things tell: the problems, the student in the header, and the path. Any two outweigh the third, and
// alone they count in that order.
class OwnerFinder {
 public:
  explicit OwnerFinder(std::span<const Original> originals);

  // `path` is the part that the student or the site chose. `returned` is empty if it could not be read.
  [[nodiscard]] Owner owner_of(std::string_view path, const Sheet& returned) const;

 private:
  using Candidates = std::set<const Original*>;

  [[nodiscard]] Candidates by_problems(const Sheet& returned) const;
  [[nodiscard]] Candidates by_header(const Student& student) const;
  [[nodiscard]] Candidates by_file_name(std::string_view path) const;
  [[nodiscard]] Candidates by_words_in(std::string_view path) const;

  std::span<const Original> originals_;
  std::vector<std::vector<std::string>> names_;  // the words of each original's student
  std::map<std::string, Candidates> by_question_;
};

}  // namespace mgu::teach
