// The ways to spell a type.
#pragma once

#include <cstdint>
#include <string>

namespace mgu::infer {

enum class Style : std::uint8_t {
  OCaml,  // 'a -> 'b
  Greek,  // α → β
  Apl,    // ⍺→∆
};

// The name of the variable that appears in that place, from 0: 'a … 'z, then 'a1 and so on.
std::string variable_name(Style style, std::size_t index);

}  // namespace mgu::infer
