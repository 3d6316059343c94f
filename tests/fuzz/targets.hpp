// What the fuzzer exercises. Any input may be refused, but none may crash, hang or break a promise.
#pragma once

#include <string_view>

namespace mgu::fuzz {

// Throws if a promise is broken, or if there is no such target: parse, check, terms, sheet, roster, dune or
// lsp.
void run_target(std::string_view target, std::string_view input);

}  // namespace mgu::fuzz
