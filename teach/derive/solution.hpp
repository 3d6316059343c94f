// The plain derivation, which is read off the checker's typed result.
#pragma once

#include "infer/typed.hpp"
#include "teach/derivation.hpp"
#include "teach/methods/lowering.hpp"
#include "teach/types/importer.hpp"

namespace mgu::teach {

// `assumed` are the names of the library that the judgments are to list. The phrase must be well typed.
Derivation read_off(const infer::TypedPhrase& typed, Importer& importer, TypeTable& table, infer::Style style,
                    const Expression& expression, const Library& library,
                    const textbook::Environment& assumed);

}  // namespace mgu::teach
