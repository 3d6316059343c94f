// "Explain this type": the steps of inference for the definition under the cursor.
#pragma once

#include <optional>
#include <string>

#include "service/editing/buffer.hpp"

namespace mgu::service {

// The value whose definition holds the offset. A local `let` counts as part of the one around it.
std::optional<std::string> name_defined_at(const Buffer& buffer, std::uint32_t offset);

// What `mgu explain` prints for that definition, with its errors. Throws a `Refusal` if there is none.
std::string steps_at(const Buffer& buffer, std::uint32_t offset);

}  // namespace mgu::service
