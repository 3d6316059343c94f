// How a program is to be checked.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "infer/print/style.hpp"
#include "lang/parse/parse.hpp"

namespace mgu::infer {

namespace errors {
struct Lineup;
}
class Files;
class Neighbours;
class SharedPrelude;

// Whose standard library a program is judged by.
enum class Version : std::uint8_t { Either, OCaml413, OCaml53 };

struct Options {
  lang::Dialect dialect = lang::Dialect::OCaml;
  Style style = Style::OCaml;
  bool prints_types = true;            // false when the verdict and the diagnostics are enough
  bool toplevel = false;               // print every phrase in order, and allow a type to be defined again
  std::vector<std::string> folders{};  // where other files may be read from
  bool warns_of_cases = true;          // of missing and unused ones
  bool reads_ahead = false;            // a long file may be parsed on a second thread
  Version version = Version::Either;
  bool prefers_standard_modules = false;  // to a neighbouring file of the same name, which no dune file names
  const Files* files = nullptr;           // null for the disk
  std::shared_ptr<SharedPrelude> prelude{};  // worth having for more than a file or two

  // A `Project` sets these two. Without one, a session looks beside the file that it starts from.
  std::shared_ptr<Neighbours> neighbours{};
  bool owns_interface = false;  // the .mli is the author's own, so a mistake in it is one of the program's

  // Sees the ranked suspects of each type error, for fitting and tests.
  std::function<void(const errors::Lineup&)> on_lineup{};
};

}  // namespace mgu::infer
