// Marks one submission inside a platform's grading job. `root` is /autograder or /grade there.
//
// Each writes results/results.json whatever the student handed in, and throws a `lang::Refusal` only if that
// cannot be done.
#pragma once

#include <string>

#include "teach/marks.hpp"

namespace mgu::service {

// `against` is one sheet for all, or a folder in which the submitter's email address finds theirs.
void grade_for_gradescope(const std::string& root, const std::string& against, teach::GradeOptions options);

// The problem is in the question's parameters, where the bundle's server.py puts it.
void grade_for_prairielearn(const std::string& root, teach::GradeOptions options);

// The address by which Gradescope's submitter finds this sheet, in lower case. It may be empty.
std::string address_of(const teach::Student& student);

}  // namespace mgu::service
