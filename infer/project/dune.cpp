#include "infer/project/dune.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lang/text/diagnostic.hpp"

namespace mgu::infer {
namespace {

[[noreturn]] void refuse_stanza(const Sexp& place, std::string message) {
  throw lang::Refusal(lang::DiagnosticKind::Syntax, place.span, std::move(message));
}

const std::string& sole_word(const Sexp& field) {
  if (field.arguments().size() != 1 || field.arguments().front().is_list)
    refuse_stanza(field, fmt::format("`{}` takes one word", field.head()));
  return field.arguments().front().atom;
}

// In dune's language of sets, `a b \ c` is a difference. A set that only a build could tell has everything.
bool set_has(std::span<const Sexp> set, const std::string& module) {
  bool has = false;
  bool subtracts = false;
  for (const Sexp& part : set) {
    if (part.atom == "\\") {
      subtracts = true;
    } else if (part.atom.starts_with(':') || part.atom.starts_with("%{")) {
      has = has || !subtracts;
    } else if (part.is_list ? set_has(part.items, module) : module_name(part.atom) == module) {
      has = !subtracts;
    }
  }
  return has;
}

bool runs_a_program(const Sexp& preprocessor, const std::string& module) {
  if (preprocessor.head() != "per_module") return preprocessor.head() == "action";
  for (const Sexp& choice : preprocessor.arguments()) {
    if (set_has(choice.arguments(), module)) return runs_a_program(choice.items.front(), module);
  }
  return false;
}

void read_flags(const Sexp& holder, Stanza& stanza) {
  for (const std::string_view name : {"flags", "ocamlc_flags"}) {
    const Sexp* field = holder.field(name);
    if (field == nullptr) continue;
    std::string previous;
    for (const std::string& flag : field->atoms()) {
      if (std::exchange(previous, flag) == "-open") stanza.opened.push_back(flag);
      if (flag == "-rectypes" || flag == "-nolabels" || flag == "-pp" || flag == "-ppx")
        stanza.doubt = "it is compiled with " + flag;
    }
  }
}

// `(select a.ml from (x -> a.x.ml) ...)` makes a module, and `(re_export x)` names a library.
void read_libraries(const Sexp& field, Stanza& stanza, DuneFile& file) {
  for (const Sexp& library : field.arguments()) {
    if (library.head() == "select" && library.items.size() > 1) {
      file.generated.push_back(module_name(library.items[1].atom));
      stanza.sees_unknown_modules = true;
    } else {
      for (const std::string& name : library.atoms()) {
        if (name != "re_export") stanza.libraries.push_back(name);
      }
    }
  }
}

Stanza read_stanza(const Sexp& sexp, DuneFile& file) {
  Stanza stanza{.is_written = true};
  for (const Sexp& field : sexp.arguments()) {
    if (!field.is_list) refuse_stanza(field, "a field stands in parentheses, as in `(name main)`");
  }
  if (sexp.head() == "library") {
    if (const Sexp* name = sexp.field("public_name")) stanza.library = stanza.public_name = sole_word(*name);
    if (const Sexp* name = sexp.field("name")) stanza.library = sole_word(*name);
    if (stanza.library.empty()) refuse_stanza(sexp.items.front(), "this library has no `name`");
  }
  if (const Sexp* wrapped = sexp.field("wrapped")) stanza.is_wrapped = wrapped->atoms().back() != "false";
  if (const Sexp* modules = sexp.field("modules")) stanza.modules = *modules;
  if (const Sexp* libraries = sexp.field("libraries")) read_libraries(*libraries, stanza, file);
  if (const Sexp* root = sexp.field("root_module")) file.generated.push_back(module_name(sole_word(*root)));
  if (const Sexp* preprocess = sexp.field("preprocess"); preprocess && preprocess->items.size() > 1) {
    stanza.preprocess = preprocess->items[1];
    stanza.sees_unknown_modules = stanza.sees_unknown_modules || stanza.preprocess->is_list;
  }
  read_flags(sexp, stanza);
  return stanza;
}

DuneFile::Subfolders read_subfolders(const Sexp& sexp) {
  const std::string& mode = sole_word(sexp);
  if (mode == "unqualified") return DuneFile::Subfolders::Unqualified;
  if (mode == "qualified") return DuneFile::Subfolders::Qualified;
  if (mode != "no") refuse_stanza(sexp, "`include_subdirs` takes `no`, `unqualified` or `qualified`");
  return DuneFile::Subfolders::Apart;
}

}  // namespace

bool Stanza::has_module(const std::string& module) const {
  return !modules || set_has(modules->arguments(), module);
}

std::string Stanza::obstacle(const std::string& module) const {
  if (preprocess && runs_a_program(*preprocess, module)) return "a preprocessor rewrites its text";
  return doubt;
}

void DuneFile::add(const Sexp& stanza) {
  const std::string_view head = stanza.head();
  if (head.empty()) refuse_stanza(stanza, "a stanza has the form `(library ...)`");
  if (head == "library" || head == "executable" || head == "executables" || head == "test" ||
      head == "tests") {
    stanzas.push_back(read_stanza(stanza, *this));
  } else if (head == "include_subdirs") {
    subfolders = read_subfolders(stanza);
  } else if (head == "rule" || head == "menhir") {
    // A target may be named in the action alone. A file that is there wins over a rule, so too many is safe.
    for (const std::string& word : stanza.atoms()) {
      if (word.ends_with(".ml")) generated.push_back(module_name(word));
    }
    if (const Sexp* merged = stanza.field("merge_into")) generated.push_back(module_name(sole_word(*merged)));
  } else if (head == "copy_files" || head == "copy_files#") {
    for (const std::string& word : stanza.atoms()) {
      if (word.find('/') != std::string::npos) copied_folders.push_back(word.substr(0, word.rfind('/')));
    }
  } else if (head == "env") {
    Stanza settings;
    for (const Sexp& profile : stanza.arguments()) {
      if (profile.head() == "_" || profile.head() == "dev") read_flags(profile, settings);
    }
    opened = settings.opened;
  } else if (head == "include") {
    included.push_back({.span = stanza.span, .atom = sole_word(stanza)});
  } else if (head == "subdir" && stanza.items.size() > 1) {
    for (const Sexp& inner : stanza.arguments().subspan(1)) {
      DuneFile().add(inner);  // so that a fault is reported in the file that has it
      for_subfolders.emplace(stanza.items[1].atom, inner);
    }
  }
}

std::string module_name(std::string_view file) {
  std::string name(file.substr(0, file.find('.')));
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  const auto may_follow = [&](char c) {
    return is_letter(c) || (c >= '0' && c <= '9') || c == '_' || c == '\'';
  };
  if (name.empty() || !is_letter(name[0]) || !std::all_of(name.begin(), name.end(), may_follow)) return {};
  if (name[0] >= 'a') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

}  // namespace mgu::infer
