// How a catalogue is made: folders are listed, their dune files read, and their modules dealt to the stanzas.
#include <algorithm>
#include <filesystem>
#include <utility>

#include "infer/project/catalogue.hpp"

namespace mgu::infer {
namespace {

using Subfolders = DuneFile::Subfolders;

constexpr int max_include_depth = 4;

std::string_view extension_of(std::string_view name) {
  return name.substr(std::min(name.rfind('.'), name.size()));
}

bool is_left_out(const std::string& folder) { return folder == "_build" || folder == "_opam"; }

}  // namespace

Catalogue::Catalogue(const Sandbox& sandbox, const std::optional<std::string>& root,
                     const std::vector<std::string>& included, bool descends)
    : sandbox_(sandbox), has_included_(!included.empty()) {
  if (root) {
    Folder& top = scan(*root, nullptr, descends);
    if (!descends) searched_last_.push_back(&top);
  }
  for (const std::string& path : included) {
    Folder& folder = folder_at(path);
    if (descends) list(folder, false);
    searched_last_.push_back(&folder);
  }
  for (const auto& [key, folder] : folders_) excuse_copied_folders(folder);
  for (Component& component : components_) link(component);
  std::sort(files_.begin(), files_.end());
  unfiled_.component = &components_.emplace_back();
}

// Their files are compiled elsewhere, among other modules.
void Catalogue::excuse_copied_folders(const Folder& copier) {
  for (const std::string& name : copier.dune.copied_folders) {
    const std::filesystem::path path = path_in(copier.path, name);
    const auto copied = folders_.find(key_of_folder(path.lexically_normal().string()));
    if (copied != folders_.end() && copied->second.dune.stanzas.empty())
      copied->second.rest->stanza.doubt = "it is compiled in the folder that `copy_files` takes it to";
  }
}

// A folder may be named twice, in two spellings, only with -I.
std::string Catalogue::key_of_folder(std::string path) const {
  while (path.size() > 1 && path.ends_with('/')) path.pop_back();
  if (path.starts_with("./") && path[2] != '/') path.erase(0, 2);
  return has_included_ ? sandbox_.files.real_path(path) : path;
}

Catalogue::Folder& Catalogue::folder_at(const std::string& path) {
  const auto known = folders_.find(key_of_folder(path));
  return known != folders_.end() ? known->second : scan(path, nullptr, false);
}

Catalogue::Folder& Catalogue::scan(const std::string& path, Folder* parent, bool descends) {
  Folder& folder = folders_.try_emplace(key_of_folder(path), Folder{path}).first->second;
  if (parent != nullptr) {
    folder.bounds = parent->bounds;
    folder.dune.opened = parent->dune.opened;
    const std::string name = path.substr(path.rfind('/') + 1);
    for (const auto& [below, stanza] : parent->dune.for_subfolders) {
      if (below == name) folder.dune.add(stanza);
      if (is_inside(below, name) && below != name)
        folder.dune.for_subfolders.emplace(below.substr(name.size() + 1), stanza);
    }
  }
  const auto has = [&](std::string_view file) { return sandbox_.files.is_file(path_in(path, file)); };
  if (descends && has("dune-project")) folder.bounds.project = path;
  if (descends && folder.bounds.workspace.empty() && (folder.bounds.project == path || has("dune-workspace")))
    folder.bounds.workspace = path;
  const bool has_dune = has("dune");
  if (has_dune) read_dune(folder, path_in(path, "dune"), max_include_depth);

  const bool joins_parent = parent != nullptr && !folder.dune.subfolders && folder.dune.stanzas.empty() &&
                            parent->dune.subfolders.value_or(Subfolders::Apart) != Subfolders::Apart;
  if (joins_parent) {
    folder.dune.subfolders = parent->dune.subfolders;
    parent->joined.push_back(&folder);
  }
  // Listing a large folder takes longer than checking a small file.
  if (descends || has_dune) list(folder, descends);
  if (!joins_parent) form_components(folder);
  return folder;
}

void Catalogue::read_dune(Folder& folder, const std::string& path, int includes_left) {
  lang::SourcePtr source;
  try {
    source = sandbox_.read(path);
    if (source->text().starts_with("(* -*- tuareg"))
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, {}, "this is a program, and mgu runs nothing");
    for (const Sexp& stanza : read_sexps(source->text())) folder.dune.add(stanza);
  } catch (const lang::Refusal& refusal) {
    lang::Diagnostic& warning = warnings_.emplace_back(refusal.diagnostic);
    warning.severity = lang::Severity::Warning;
    warning.source = source ? source : std::make_shared<const lang::Source>(path, "");
    warning.hints.emplace_back("this folder is checked without what its dune file says");
    folder.dune = {.is_malformed = true};
    if (source && source->text().find("-open") != std::string_view::npos)
      folder.dune.stanzas.push_back({.doubt = "its flags could not be read"});
    return;
  }
  for (const Sexp& file : std::exchange(folder.dune.included, {})) {
    // Each is read once, so files that include each other come to an end.
    const std::string next = path_in(folder_of(path), file.atom);
    if (includes_left > 0 && dune_files_.insert(next).second) read_dune(folder, next, includes_left - 1);
  }
}

void Catalogue::list(Folder& folder, bool descends) {
  if (std::exchange(folder.is_listed, true)) return;
  auto entries = sandbox_.files.list(folder.path);
  if (!entries) {
    warnings_.push_back({lang::DiagnosticKind::Io,
                         {},
                         "cannot read this folder",
                         lang::Severity::Warning,
                         std::make_shared<const lang::Source>(folder.path, "")});
    return;
  }
  // Backwards, so that a.ml comes before A.ml and is the one that `A` means.
  std::sort(entries->begin(), entries->end(), [](const auto& a, const auto& b) { return a.name > b.name; });
  for (const auto& [name, kind] : *entries) {
    if (name.starts_with('.')) continue;
    const std::string path = path_in(folder.path, name);
    if (kind == Files::Entry::Kind::Folder) {
      if (descends && !is_left_out(name)) scan(path, &folder, true);
    } else if (name.ends_with(".lam")) {
      if (descends) files_.push_back(path);
    } else if (add_file(folder, name) != nullptr && kind == Files::Entry::Kind::File) {
      plain_files_.insert(path);
    }
  }
  for (const std::string& module : folder.dune.generated)
    folder.units.try_emplace(module, Unit{.name = module});
  for (const auto& [name, unit] : folder.units) {
    all_names_.insert(name);
    if (descends && !unit.face().empty())
      files_.push_back(unit.implementation.empty() ? unit.interface : unit.implementation);
  }
}

// A file such as day-1.ml is a unit like any other, which no name reaches.
Unit* Catalogue::add_file(Folder& folder, const std::string& name) {
  const std::string_view extension = extension_of(name);
  if (extension != ".ml" && extension != ".mli" && extension != ".mll" && extension != ".mly") return nullptr;
  const std::string stem = name.substr(0, name.size() - extension.size());
  const std::string module = module_name(name);
  const std::string path = path_in(folder.path, name);
  for (const std::string& key : {module.size() == stem.size() ? module : stem, stem + '.'}) {
    Unit& unit = folder.units.try_emplace(key, Unit{.name = key, .component = folder.rest}).first->second;
    if (extension == ".mll" || extension == ".mly") return &unit;
    std::string& place = extension == ".ml" ? unit.implementation : unit.interface;
    if (place.empty()) place = path;
    if (place == path) return &unit;
  }
  return nullptr;
}

void Catalogue::probe(Folder& folder, const std::string& module) {
  if (folder.is_listed || module_name(module) != module) return;
  std::string stem = module;
  stem[0] = static_cast<char>(stem[0] - 'A' + 'a');
  for (const std::string& name : {stem + ".mli", module + ".mli", stem + ".ml", module + ".ml"}) {
    if (sandbox_.files.is_file(path_in(folder.path, name))) add_file(folder, name);
  }
}

// What no stanza names is given the benefit of the doubt: it sees the whole folder, and all of its libraries.
void Catalogue::form_components(Folder& folder) {
  const auto form = [&](Stanza stanza) -> Component& {
    stanza.opened.insert(stanza.opened.begin(), folder.dune.opened.begin(), folder.dune.opened.end());
    Component& component = components_.emplace_back(Component{std::move(stanza), folder.path, folder.bounds});
    component.top.component = &component;
    gather(folder, component, component.top);
    return component;
  };
  Stanza rest;
  for (const Stanza& stanza : folder.dune.stanzas) {
    Component& component = form(stanza);
    rest.libraries.insert(rest.libraries.end(), stanza.libraries.begin(), stanza.libraries.end());
    if (stanza.library.empty()) continue;
    rest.libraries.push_back(stanza.library);
    if (stanza.is_wrapped) component.top.name = module_name(stanza.library);
    libraries_.emplace(stanza.library, &component);
    libraries_.emplace(stanza.public_name, &component);
  }
  form(std::move(rest));
}

void Catalogue::gather(Folder& folder, Component& component, Unit& group) {
  folder.rest = &component;  // the last to come here is the rest
  if (folder.dune.is_malformed || !folder.dune.copied_folders.empty())
    component.stanza.sees_unknown_modules = true;
  for (auto& [name, unit] : folder.units) {
    if (!component.stanza.has_module(name)) continue;
    group.members.emplace(name, &unit);
    if (unit.component != nullptr) continue;
    unit.component = &component;
    unit.group = &group;
  }
  for (Folder* below : folder.joined) {
    Unit* inner = &group;
    if (folder.dune.subfolders == Subfolders::Qualified) {
      const std::string name = module_name(below->path.substr(below->path.rfind('/') + 1));
      inner = &subgroups_.emplace_back(
          Unit{.name = name, .is_group = true, .group = &group, .component = &component});
      group.members.emplace(name, inner);
    }
    gather(*below, component, *inner);
  }
}

}  // namespace mgu::infer
