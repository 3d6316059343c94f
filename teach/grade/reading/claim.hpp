// Finds what a short answer claims, among its labels, its working and its remarks.
//
// Exactly one claim is marked. An answer that makes two which differ is a hedge, and goes to a person.
#pragma once

#include <optional>
#include <string_view>

#include "teach/grade/reading/clauses.hpp"

namespace mgu::teach {

// Reads the types or the substitutions of one problem, and names each by a number.
class ClaimReader {
 public:
  struct Value {
    std::size_t number;
    bool may_be_working = false;  // as `x = a` may be, where `{x ↦ a}` is an answer
  };

  ClaimReader() = default;
  ClaimReader(const ClaimReader&) = delete;
  ClaimReader& operator=(const ClaimReader&) = delete;
  virtual ~ClaimReader() = default;

  // All of the text, or else it throws a `unify::ReadError`.
  virtual Value read(std::string_view text) = 0;
  virtual bool agree(std::size_t one, std::size_t other) = 0;
  // Adds `next` to the value before it, if they are parts of one.
  virtual bool extend(std::size_t /*value*/, std::size_t /*next*/) { return false; }
};

// The number of the value that is claimed, or nothing for a denial. Throws a `unify::ReadError`, at an offset
// in `answer`, when there is no claim or there are rivals.
std::optional<std::size_t> find_claim(std::string_view answer, std::string_view question,
                                      ClaimReader& reader);

}  // namespace mgu::teach
