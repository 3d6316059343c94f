// Which slips are looked for, and where.
#pragma once

#include "infer/errors/repair/checker.hpp"
#include "infer/errors/search/evidence.hpp"

namespace mgu::infer::errors {

// For a slip that changes how the whole phrase is read, so that its other faults mean nothing.
std::optional<Repair> repair_misreading(Replay& replay, EditChecker& checker);

// For a fault that is not between two types, such as an unbound name. `node` is at `fault` or within it.
std::optional<Repair> repair_fault(Replay& replay, EditChecker& checker, Span fault, NodeId node);

// For a conflict: all that pass, at each suspect whose removal would help.
std::vector<Repair> repair_conflict(const Evidence& evidence, EditChecker& checker);

}  // namespace mgu::infer::errors
