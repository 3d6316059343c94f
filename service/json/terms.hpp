// The reports of the commands on terms as JSON. docs/unification.md lists the keys.
#pragma once

#include <string>

#include "lang/text/diagnostic.hpp"
#include "service/terms/commands.hpp"

namespace mgu::service {

// One line, without its end. The report must be of `Output::Data`.
std::string term_report_json(const Report& report);

// For a problem that could not be judged. A diagnostic without a source has no span.
std::string term_error_json(const lang::Diagnostic& diagnostic);

}  // namespace mgu::service
