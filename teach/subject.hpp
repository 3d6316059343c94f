// What is to be explained or derived.
#pragma once

#include <optional>
#include <string>

#include "infer/session.hpp"

namespace mgu::teach {

// An expression or, given a name, the definition of that name in a program.
struct Subject {
  lang::SourcePtr source;
  std::optional<std::string> name{};
  // A place within the definition, for one that a later one hides or that stands in a module.
  std::optional<std::uint32_t> offset{};
};

// The expression that a file holds, or else the last name that it defines. Throws a `Refusal` for neither.
Subject subject_of_file(lang::SourcePtr source, lang::Dialect dialect);

// Checks the subject, after showing its phrase to `inspector`.
infer::Report inspect(infer::Session& session, const Subject& subject,
                      const infer::Session::Inspector& inspector);

}  // namespace mgu::teach
