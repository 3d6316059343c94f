// The signatures of the standard library, Str, Unix and OUnit, from infer/prelude/, embedded in the program.
//
// A file has what either OCaml 4.13 or OCaml 5.3 has. Comments in it say the rest:
//   (* added *), (* removed: use X *)  after an item's first line, or as the first line of the whole file
//   (* unknown: a B *)                 names that exist, in a form that mgu does not cover
//   (* values *)                       ends the types, which are all that the other files need of this one
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "infer/options.hpp"
#include "infer/scope/item.hpp"

namespace mgu::infer {

struct PreludeFile {
  // An item that only one version has.
  struct Change {
    std::string_view name;  // empty for the whole module
    bool is_nested;
    Release release;
    std::string_view replacement;
  };

  std::string_view text;

  // The text up to `(* values *)`, or nothing.
  [[nodiscard]] std::string_view types() const;
  [[nodiscard]] Release release() const;
  [[nodiscard]] std::vector<Change> changes() const;
  [[nodiscard]] std::vector<std::string_view> unknown_members() const;
};

// The file of a module such as "List".
std::optional<PreludeFile> prelude_file(std::string_view module);
// What the textbook dialect has besides, in that dialect.
std::string_view textbook_prelude();
// Whether it comes with OCaml or OUnit, be it in the prelude or not.
bool is_standard_module(std::string_view module);
// The modules of the prelude, such as "List".
std::vector<std::string> prelude_modules();

// What there is to say about versions, when `module` of the prelude has no such member. With no `module`, the
// name stood alone, and with no `member` the module itself is unbound. May be empty.
std::string version_hint(std::string_view module, std::string_view member, Version version);

}  // namespace mgu::infer
