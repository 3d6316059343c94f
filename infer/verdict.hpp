// A file can be valid in more than one setting: under either version of the library, say. It is a mistake
// only if it is one in all of them.
#pragma once

#include "infer/session.hpp"

namespace mgu::infer {

struct Verdict {
  std::unique_ptr<Session> session;
  Report report;
  bool is_excused = false;  // it has faults that a step of its build might mend, so its types mean nothing
};

// Whether the program is at fault, whatever else could not be judged.
bool has_mistakes(const Report& report);

// Calls `check` with a new session, and once more for each other setting that could change the outcome.
// `path` is the file that the program came from, if any, whose neighbours it may use.
Verdict judge(const Options& options, const std::optional<std::string>& path,
              const std::function<Report(Session&)>& check);

}  // namespace mgu::infer
