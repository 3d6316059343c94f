// From source text to a syntax tree.
#pragma once

#include <optional>
#include <vector>

#include "lang/syntax/tree.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::lang {

enum class Dialect : std::uint8_t { OCaml, Textbook };

// What the text should be, and so what the root of its tree is.
enum class Entry : std::uint8_t {
  Implementation,  // a Structure
  Interface,       // a Signature
  Expression,      // an expression, which may end with ;;
  Problem,         // an expression, or `let f x = e` alone: that is `let f x = e in f`, with a Sugar Let
  Scheme,          // a type, or a TypeForall from `forall 'a.`, `∀α.` or `ALL 'a.`
  Assumption,      // a ValueItem from `name : scheme`
};

struct Parsed {
  Tree tree;                            // without a root when there is an error
  std::vector<Diagnostic> diagnostics;  // warnings, and then at most one error
  bool ended_early = false;             // the error is that the text stopped, so more text might mend it
};

// A few forms that OCaml reads but can never type, such as `x <- 1` and the pattern `1 .. 5`, have no tree.
// Their error is of kind Type, and is given only when the whole text parses.
Parsed parse(SourcePtr source, Names& names, Dialect dialect, Entry entry);

// The tree alone, for a caller that only tries a text: no time goes to explaining an error.
std::optional<Tree> try_parse(SourcePtr source, Names& names, Dialect dialect, Entry entry);

// `Parsed::ended_early` for an Implementation, as cheaply.
bool stops_inside_phrase(SourcePtr source, Dialect dialect);

}  // namespace mgu::lang
