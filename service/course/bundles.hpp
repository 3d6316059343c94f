// What a teacher uploads to a platform. The scripts and pages are in bundle/.
#pragma once

#include "service/course/files.hpp"

namespace mgu::service {

// `sheets` is one sheet or a folder of them, and `program` the bytes of an mgu for Linux. A faulty problem is
// met with a `lang::Refusal`.

// The zip archive of an autograder.
std::string gradescope_bundle(const std::string& sheets, const std::string& program);

// A question that draws one of the sheets' problems, and the grader, as they lie in a course's folder.
std::vector<OutputFile> prairielearn_bundle(const std::string& sheets, const std::string& program,
                                            const std::filesystem::path& course);

}  // namespace mgu::service
