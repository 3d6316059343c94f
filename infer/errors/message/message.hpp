// Puts a type error together: what does not fit, where each type came from, what to try, where else to look.
#pragma once

#include "infer/errors/rank/candidates.hpp"
#include "infer/print/style.hpp"

namespace mgu::infer::errors {

// The lineup is ranked.
lang::Diagnostic describe(const Lineup& lineup, Style style);

// The solver's conflict as it stands, at the place where solving failed.
lang::Diagnostic describe_plainly(Environment& environment, const Conflict& conflict, Span span, Style style);

}  // namespace mgu::infer::errors
