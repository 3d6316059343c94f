// A short answer, cut into the things that it says.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace mgu::teach {

struct Clause {
  enum class Role : std::uint8_t {
    Statement,
    Reason,       // after "because" or a comment's sign, or in brackets
    Alternative,  // after "or"
  };
  Role role;
  std::string_view text;  // a part of the answer, never blank
  bool starts_line;
};

// A clause ends where words start, or with its line unless a bracket or a sign carries it on.
std::vector<Clause> clauses_of(std::string_view answer);

// Each offset at which a label such as `f ::` or "The type is" could end, the last one first.
std::vector<std::size_t> label_ends(std::string_view clause);

}  // namespace mgu::teach
