// From source text to a syntax tree.
#pragma once

#include <vector>

#include "lang/diagnostic.hpp"
#include "lang/syntax.hpp"

namespace mgu::lang {

enum class Dialect : std::uint8_t { OCaml, Textbook };

// What the text should be, and so what the root of its tree is.
enum class Entry : std::uint8_t {
  Implementation,  // a Structure
  Interface,       // a Signature
  Expression,      // an expression, which may end with ;;
  Scheme,          // a type, or a TypeForall from `forall 'a.`, `∀α.` or `ALL 'a.`
  Assumption,      // a ValueItem from `name : scheme`
};

struct Parsed {
  Tree tree;                            // without a root when there is an error
  std::vector<Diagnostic> diagnostics;  // warnings, and at most one error, of kind Syntax or Limit
  bool ended_early = false;             // the error is that the text stopped, so more text might mend it
};

Parsed parse(SourcePtr source, Names& names, Dialect dialect, Entry entry);

}  // namespace mgu::lang
