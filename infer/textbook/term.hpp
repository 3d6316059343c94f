// Hindley–Milner type inference as the books give it, with no tuning and none of OCaml's quirks.
//
// Read this folder in order: term.hpp, types.hpp, working.hpp, and then the two algorithms, constraints.cpp
// and algorithm_w.cpp. It needs nothing else but the substitutions and the four rules of unify/.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace mgu::infer::textbook {

// Every function takes one argument. A literal or an operator is a name that the environment knows.
struct Term {
  enum class Form : std::uint8_t {
    Name,         // x
    Function,     // λp. e
    Application,  // e1 e2
    Let,          // let p = e1 in e2
    LetRec,       // let rec f = e1 in e2
    If,           // if e1 then e2 else e3
    Tuple,        // (e1, …, en)
    Primitive,    // a name with all its operands, such as e1 :: e2, or [] with none
    Match,        // match e0 with p1 -> e1 | … | pn -> en
  };

  Form form;
  std::string name{};
  std::vector<Term> parts{};     // each e above
  std::vector<Term> patterns{};  // each p, or f: a Name, or a Tuple or Primitive of patterns
  std::string annotation{};      // of a Name in a pattern: the name under which the environment has its type
};

}  // namespace mgu::infer::textbook
