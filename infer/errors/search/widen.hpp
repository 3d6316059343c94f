// Follows the slice of a conflict into the earlier definitions that it uses.
#pragma once

#include <memory>

#include "infer/errors/search/replay.hpp"

namespace mgu::infer::errors {

struct SlicedConflict {
  std::unique_ptr<Replay> replay;
  std::size_t failed;  // the first constraint that fails, or the size of the list
  bool is_between_types;
  std::vector<std::size_t> slice;
};

// The first conflict of the failing phrase, in a replay that also has the definitions which take part.
SlicedConflict slice_widely(Neighbours& neighbours, Settled& settled, Allowance& allowance);

}  // namespace mgu::infer::errors
