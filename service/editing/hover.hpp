// The type of what is under the cursor.
#pragma once

#include <optional>
#include <string>

#include "service/editing/buffer.hpp"

namespace mgu::service {

struct Hover {
  lang::Span span;
  std::string text;        // `name : scheme`, or the type of an expression or a pattern
  std::string instance{};  // the type of this use of a polymorphic name
};

std::optional<Hover> hover_at(const Buffer& buffer, std::uint32_t offset);

}  // namespace mgu::service
