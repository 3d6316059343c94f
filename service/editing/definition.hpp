// Where the name under the cursor was defined.
#pragma once

#include <optional>

#include "service/editing/buffer.hpp"

namespace mgu::service {

struct Place {
  lang::SourcePtr source;
  lang::Span span;
};

// Nothing for a name of the standard library, which has no file.
std::optional<Place> definition_of(const Buffer& buffer, std::uint32_t offset);

}  // namespace mgu::service
