// The names that an item seems to define, judged by its tokens alone, since it has no tree.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "lang/lex/token.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::lang {

struct DefinedName {
  NameSort sort;
  std::string text;
  Span span;
};

struct DefinedNames {
  std::vector<DefinedName> names{};
  bool anything = false;
};

// A name too many only hides what is known of an earlier one, while a name too few gets its uses blamed.
DefinedNames names_defined_by(const Source& source, std::span<const Token> item);

}  // namespace mgu::lang
