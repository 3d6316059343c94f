// Whether the name of a module that cannot be found is a slip for that of a known one.
#pragma once

#include <cstdint>
#include <string_view>

namespace mgu::infer {

enum class Likeness : std::uint8_t {
  None,
  Related,  // Lists, Parray or Hashtable: it may be a mistake, but people also give modules such names
  Slip,     // Lisst, Lsit or Strng: nobody would choose it
};

Likeness likeness(std::string_view written, std::string_view known);

}  // namespace mgu::infer
