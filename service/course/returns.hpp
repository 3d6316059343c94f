// Marks the files that a class has returned.
#pragma once

#include "teach/marks.hpp"

namespace mgu::service {

// `paths` are files or folders. `against` is the sheet that all had, or a folder with one for each student.
//
// Whatever is wrong with one file ends up in its own marks. A folder stands for the whole class, so those who
// returned nothing follow with marks of their own.
std::vector<teach::MarkedSheet> mark_returns(std::span<const std::string> paths,
                                             const std::optional<std::string>& against,
                                             teach::GradeOptions options);

}  // namespace mgu::service
