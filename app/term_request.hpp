// Runs a command on terms over decoded sources. The command line, the REPL and the playground share it.
#pragma once

#include <span>

#include "lang/source.hpp"
#include "unify/commands.hpp"

namespace mgu::app {

using TermCommand = unify::Report (*)(const unify::Request&);

// The sources take the place of the request's texts. Whatever keeps the problem from being judged is thrown
// as a `lang::Refusal`, which has a source only where the trouble has a place.
unify::Report run_on_sources(TermCommand command, unify::Request request,
                             std::span<const lang::SourcePtr> sources);

}  // namespace mgu::app
