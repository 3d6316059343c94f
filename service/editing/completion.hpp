// What Tab offers. Each takes the line up to the cursor, or the operand so far.
#pragma once

#include "infer/session.hpp"

namespace mgu::service {

struct Completion {
  std::size_t typed = 0;  // how many bytes of each word are there already
  std::vector<std::string> words{};
};

// The names in scope, the keywords, and after `List.` the members of that module.
Completion complete_name(infer::Session& session, std::string_view line);
Completion complete_path(std::string_view path);
// Those of `words` that start with `typed`, in order.
Completion complete_among(std::vector<std::string> words, std::string_view typed);

}  // namespace mgu::service
