// Puts a type error together: what does not fit, where each type came from, what to try, where else to look.
#pragma once

#include "infer/errors/rank/ranking.hpp"
#include "infer/print/style.hpp"

namespace mgu::infer {

// `listed` are the suspects, likeliest first.
lang::Diagnostic describe(const Inquiry& inquiry, std::span<const Ranked> listed, Style style);

// The solver's conflict as it stands, at the place where solving failed.
lang::Diagnostic describe_plainly(Environment& environment, const Conflict& conflict, lang::Span span,
                                  Style style);

}  // namespace mgu::infer
