// A zip archive that stores its files as they are, which needs no library for compression.
#pragma once

#include "service/course/files.hpp"

namespace mgu::service {

// The same files always give the same bytes. There may be 65,535 of them, and 4 GB in all.
std::string zip_archive(std::span<const OutputFile> files);

}  // namespace mgu::service
