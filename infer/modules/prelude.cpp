#include "infer/modules/prelude.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mgu::infer {
namespace {

struct EmbeddedFile {
  std::string_view name;
  std::string_view text;
};

// Only the build knows how many there are.
constexpr EmbeddedFile embedded_files[] = {
#include "prelude_files.inc"
};

// They rest on objects, effects or GADTs, or courses have no use for them.
constexpr std::string_view uncovered_modules[] = {"Bigarray",   "Dynlink", "Effect",    "Ephemeron",
                                                  "Event",      "Oo",      "Thread",    "Topdirs",
                                                  "ThreadUnix", "Type",    "UnixLabels"};

std::string module_of_file(std::string_view file) {
  std::string name(file.substr(0, file.find('.')));
  name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

std::vector<std::string_view> prelude_words(std::string_view text) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    if (!word.empty()) words.push_back(word);
    text.remove_prefix(std::min(text.size(), word.size() + 1));
  }
  return words;
}

// In `val name : ...`, `type ('a, 'b) name = ...`, `module type Name = ...`, `exception Name` and their like.
std::string_view name_on_line(std::string_view line) {
  const std::vector<std::string_view> words = prelude_words(line.substr(0, line.find_first_of(":=")));
  if (words.empty()) return {};
  return words.back() == ")" ? words[words.size() - 2] : words.back();
}

std::string describe_change(std::string_view module, const PreludeFile::Change& change) {
  const std::string path = module == "Stdlib"    ? std::string(change.name)
                           : change.name.empty() ? std::string(module)
                           : change.is_nested    ? std::string(change.name)
                                                 : fmt::format("{}.{}", module, change.name);
  if (change.release == Release::New) return fmt::format("`{}` is in OCaml 5.3, but not yet in 4.13", path);
  const std::string fact = fmt::format("`{}` was in OCaml 4.13, but is gone from 5.3", path);
  return change.replacement.empty() ? fact : fmt::format("{}; use `{}`", fact, change.replacement);
}

}  // namespace

std::string_view PreludeFile::types() const {
  const std::size_t comment = text.find("(*");
  const std::size_t end = comment == std::string_view::npos ? comment : text.find("(* values *)", comment);
  return text.substr(0, end == std::string_view::npos ? 0 : end);
}

Release PreludeFile::release() const {
  if (text.starts_with("(* added")) return Release::New;
  return text.starts_with("(* removed") ? Release::Old : Release::Both;
}

std::vector<PreludeFile::Change> PreludeFile::changes() const {
  std::vector<Change> found;
  for (std::size_t at = text.find("(* "); at != std::string_view::npos; at = text.find("(* ", at + 1)) {
    const std::string_view comment = text.substr(at, text.find(" *)", at) - at);
    const bool is_added = comment == "(* added";
    if (!is_added && !comment.starts_with("(* removed")) continue;
    const std::size_t start = text.rfind('\n', at) + 1;
    found.push_back({name_on_line(text.substr(start, at - start)), text[start] == ' ',
                     is_added ? Release::New : Release::Old,
                     comment.starts_with("(* removed: use ") ? comment.substr(comment.rfind(' ') + 1) : ""});
  }
  return found;
}

std::vector<std::string_view> PreludeFile::unknown_members() const {
  constexpr std::string_view opening = "(* unknown:";
  const std::string_view last_line = text.substr(text.rfind('\n', text.size() - 2) + 1);
  if (!last_line.starts_with(opening)) return {};
  return prelude_words(last_line.substr(opening.size(), last_line.find("*)") - opening.size()));
}

std::optional<PreludeFile> prelude_file(std::string_view module) {
  for (const EmbeddedFile& file : embedded_files) {
    if (file.name.size() == module.size() + 4 && file.name.ends_with(".mli") &&
        module_of_file(file.name) == module)
      return PreludeFile{file.text};
  }
  return std::nullopt;
}

std::string_view textbook_prelude() {
  const auto is_it = [](const EmbeddedFile& file) { return file.name == "textbook.txt"; };
  return std::find_if(std::begin(embedded_files), std::end(embedded_files), is_it)->text;
}

bool is_standard_module(std::string_view module) {
  return prelude_file(module) || module.starts_with("Camlinternal") || module.starts_with("OUnit") ||
         module.starts_with("Stdlib__") ||
         std::find(std::begin(uncovered_modules), std::end(uncovered_modules), module) !=
             std::end(uncovered_modules);
}

std::vector<std::string> prelude_modules() {
  std::vector<std::string> modules;
  for (const EmbeddedFile& file : embedded_files) {
    if (file.name.ends_with(".mli")) modules.push_back(module_of_file(file.name));
  }
  return modules;
}

std::string version_hint(std::string_view module, std::string_view member, Version version) {
  if (module == "Pervasives" && member.empty())
    return describe_change(module, {"", false, Release::Old, "Stdlib"});
  if (version != Version::Either) {
    const Release lacked = version == Version::OCaml413 ? Release::New : Release::Old;
    const std::string_view name = module.empty() ? "Stdlib" : module;
    for (const PreludeFile::Change& change : prelude_file(name).value_or(PreludeFile{}).changes()) {
      if (change.name == member && change.release == lacked) return describe_change(name, change);
    }
  }
  if (!prelude_file(module)) return {};
  if (module.starts_with("OUnit")) return "mgu knows OUnit 2.2";
  if (version == Version::Either) return "mgu knows the libraries of OCaml 4.13 and 5.3";
  return fmt::format("this is judged by the library of OCaml {}",
                     version == Version::OCaml413 ? "4.13" : "5.3");
}

}  // namespace mgu::infer
