// Finds the errors of one phrase, one after another, so that each mistake gives one message.
#pragma once

#include "infer/errors/search/neighbours.hpp"
#include "infer/options.hpp"

namespace mgu::infer::errors {

// What is known of a phrase so far. It still stands if a limit ends the diagnosis.
struct Findings {
  Diagnostics errors;
  std::vector<std::size_t> blamed;  // earlier phrases, which later ones had better not believe
};

void find_errors(Neighbours& neighbours, const Options& options, Findings& findings);

}  // namespace mgu::infer::errors
