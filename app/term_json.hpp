// The reports of the commands on terms as JSON. docs/unification.md lists the keys.
#pragma once

#include <string>

#include "lang/diagnostic.hpp"
#include "unify/commands.hpp"

namespace mgu::app {

// One line, without its end. The report must be of `Output::Data`.
std::string term_report_json(const unify::Report& report);

// For a problem that could not be judged. A diagnostic without a source has no span.
std::string term_error_json(const lang::Diagnostic& diagnostic);

}  // namespace mgu::app
