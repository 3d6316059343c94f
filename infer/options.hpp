// How a program is to be checked.
#pragma once

#include <string>
#include <vector>

#include "infer/print/style.hpp"
#include "lang/parse/parse.hpp"

namespace mgu::infer {

struct Options {
  lang::Dialect dialect = lang::Dialect::OCaml;
  Style style = Style::OCaml;
  bool prints_types = true;            // false when the verdict and the diagnostics are enough
  bool toplevel = false;               // print every phrase in order, and allow a type to be defined again
  std::vector<std::string> folders{};  // where other files may be read from
};

}  // namespace mgu::infer
