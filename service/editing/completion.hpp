// What can be written at the cursor: in a buffer, and on the REPL's line.
#pragma once

#include "infer/session.hpp"
#include "service/editing/candidates.hpp"

namespace mgu::service {

struct Completions {
  lang::Span typed;  // the start of the word, up to the cursor, which a candidate replaces
  std::vector<Candidate> candidates{};
};

// The names in scope and the keywords; after `List.` that module's members; after `point.` its fields.
Completions completions_at(const Buffer& buffer, std::uint32_t offset);

// What Tab offers in the REPL. Each takes the line up to the cursor, or the operand so far.
struct Completion {
  std::size_t typed = 0;  // how many bytes of each word are there already
  std::vector<std::string> words{};
};

Completion complete_name(infer::Session& session, std::string_view line);
Completion complete_path(std::string_view path);
// Those of `words` that start with `typed`, in order.
Completion complete_among(std::vector<std::string> words, std::string_view typed);

}  // namespace mgu::service
