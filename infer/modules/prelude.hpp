// The standard library's signatures, from infer/prelude/, embedded in the program.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mgu::infer {

// The text of a file such as "list.mli".
std::optional<std::string_view> prelude_file(std::string_view name);

// The members of a module, or with "" the modules, that OCaml's library has and the prelude lacks.
std::vector<std::string_view> lacking_members(std::string_view module);

// The modules of the prelude, such as "List".
std::vector<std::string> prelude_modules();

}  // namespace mgu::infer
