// The type of a format string, as `Printf`, `Format` and `Scanf` read it.
#pragma once

#include <string_view>

#include "infer/solve/conflict.hpp"

namespace mgu::infer {

struct FormatType {
  Type type = no_type;  // none when the format is invalid
  Fault fault{};
};

FormatType format_type(Types& types, std::string_view format, Level level);

}  // namespace mgu::infer
