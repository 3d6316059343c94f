// The accounts that could be given of a conflict: each is a place to mark, with a repair or without.
#pragma once

#include "infer/errors/repair/checker.hpp"
#include "infer/errors/search/evidence.hpp"

namespace mgu::infer::errors {

struct Candidate {
  Span mark;
  const Suspect* suspect;  // whose types the message tells of, unless the repair names a cause
  const Repair* repair;    // or null
  bool can_lead;           // there is a sentence to say about the mark; otherwise it is only a place to look
  int points = 0;          // hundredths of log-odds

  [[nodiscard]] bool is_telltale() const {
    return repair != nullptr && can_lead && repair->is_thorough && errors::is_telltale(repair->slip);
  }
};

struct Lineup {
  const Evidence& evidence;
  const EditChecker& checker;
  std::span<const Repair> repairs;
  std::vector<Candidate> candidates{};  // at least one
};

Lineup line_up(const Evidence& evidence, const EditChecker& checker, std::span<const Repair> repairs);

}  // namespace mgu::infer::errors
