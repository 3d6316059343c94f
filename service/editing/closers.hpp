// What a half-typed item lacks in order to parse.
#pragma once

#include <span>
#include <string>

#include "lang/lex/token.hpp"

namespace mgu::service {

// For `let f x = (if x`, this is ` then _hole )`. The name `_hole` is unbound, and so constrains nothing.
std::string closers_for(std::span<const lang::Token> item);

}  // namespace mgu::service
