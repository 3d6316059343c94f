// Runs a command on terms over decoded sources. The command line, the REPL and the playground share it.
#pragma once

#include <span>

#include "lang/text/source.hpp"
#include "service/terms/commands.hpp"

namespace mgu::service {

using TermCommand = Report (*)(const Request&);

// The sources take the place of the request's texts. Whatever keeps the problem from being judged is thrown
// as a `lang::Refusal`, which has a source only where the trouble has a place.
Report run_on_sources(TermCommand command, Request request, std::span<const lang::SourcePtr> sources);

}  // namespace mgu::service
