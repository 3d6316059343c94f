#include "service/lsp/workspace.hpp"

#include <algorithm>

#include "service/lsp/uri.hpp"

namespace mgu::service::lsp {
namespace {

lang::Dialect dialect_of(std::string_view name, std::string_view language) {
  const bool is_ocaml = name.ends_with(".ml") || name.ends_with(".mli") ||
                        (language.starts_with("ocaml") && !name.ends_with(".lam"));
  return is_ocaml ? lang::Dialect::OCaml : lang::Dialect::Textbook;
}

}  // namespace

Workspace::Workspace(infer::Options options, std::optional<lang::Dialect> dialect)
    : disk_(options.files != nullptr ? *options.files : infer::disk()),
      options_(std::move(options)),
      dialect_(dialect) {
  options_.files = this;
  options_.prints_types = false;
}

void Workspace::add_root(const std::string& uri) {
  if (const std::optional<std::string> path = path_of_uri(uri)) roots_.push_back(*path);
  note_disk_change();
}

void Workspace::remove_root(const std::string& uri) {
  std::erase(roots_, path_of_uri(uri).value_or(""));
  note_disk_change();
}

OpenDocument& Workspace::open(const std::string& uri, std::string_view language, std::string text) {
  note_disk_change();
  const std::optional<std::string> path = path_of_uri(uri);
  const std::string name = path.value_or(uri);
  documents_.erase(name);
  OpenDocument opened{
      uri, path, dialect_.value_or(dialect_of(name, language)), {name, std::move(text), encoding}};
  return documents_.emplace(name, std::move(opened)).first->second;
}

void Workspace::close(const std::string& uri) {
  documents_.erase(path_of_uri(uri).value_or(uri));
  note_disk_change();
}

void Workspace::note_edit(OpenDocument& document) {
  document.marks = Marks::Outdated;
  if (!document.path) return;
  const std::string root = root_of(*document.path);
  if (const auto project = projects_.find(root); project != projects_.end())
    project->second.forget(*document.path);
  for (auto& [name, other] : documents_) {
    if (other.path && root_of(name) == root) other.marks = std::max(other.marks, Marks::Doubtful);
  }
}

void Workspace::note_disk_change() {
  projects_.clear();
  for (auto& [name, document] : documents_) {
    if (document.path) document.marks = std::max(document.marks, Marks::Doubtful);
  }
}

OpenDocument* Workspace::named(const std::string& name) {
  const auto found = documents_.find(name);
  return found == documents_.end() ? nullptr : &found->second;
}

OpenDocument* Workspace::find(const std::string& uri) { return named(path_of_uri(uri).value_or(uri)); }

// The widest folder of the workspace that has the file, or else the file's own.
std::string Workspace::root_of(const std::string& path) const {
  std::string widest = infer::folder_of(path);
  for (const std::string& root : roots_) {
    if (infer::is_inside(widest, root)) widest = root;
  }
  return widest;
}

infer::Project& Workspace::project_of(const std::string& path) {
  using Extent = infer::Project::Extent;
  const std::string root = root_of(path);
  const bool is_in_workspace = std::find(roots_.begin(), roots_.end(), root) != roots_.end();
  infer::Project& project =
      projects_.try_emplace(root, root, options_, is_in_workspace ? Extent::Tree : Extent::Folder)
          .first->second;
  project.dialect = dialect_;
  return project;
}

Buffer Workspace::buffer_of(OpenDocument& document) {
  Buffer buffer{document.text.source(),
                document.path ? project_of(*document.path).options_for(*document.path) : options_};
  buffer.options.dialect = document.dialect;
  return buffer;
}

infer::Diagnostics Workspace::check(OpenDocument& document) {
  lang::Diagnostic failure;
  try {
    const Buffer buffer = buffer_of(document);
    const lang::SourcePtr interface =
        document.path ? project_of(*document.path).interface_of(*document.path) : nullptr;
    return infer::check_program(buffer.source, buffer.options, std::nullopt, interface).diagnostics;
  } catch (const lang::Refusal& refusal) {
    failure = refusal.diagnostic;
  } catch (const std::bad_alloc&) {
    failure = {lang::DiagnosticKind::Limit, {}, "the limit on memory was reached"};
  }
  if (!failure.source) failure.source = document.text.source();
  return {failure};
}

lang::SourcePtr Workspace::read(const std::string& path) const {
  const auto open = documents_.find(path);
  return open == documents_.end() ? disk_.read(path) : open->second.text.source();
}

// An open document is listed, with the folders that lead to it, even if none of them is on the disk.
std::optional<std::vector<infer::Files::Entry>> Workspace::list(const std::string& folder) const {
  std::optional<std::vector<Entry>> entries = disk_.list(folder);
  for (const auto& [path, document] : documents_) {
    if (!document.path || path == folder || !infer::is_inside(path, folder)) continue;
    const std::size_t start = folder.size() + (folder.ends_with('/') ? 0 : 1);
    const std::size_t slash = path.find('/', start);
    const Entry entry{path.substr(start, slash - start),
                      slash == std::string::npos ? Entry::Kind::File : Entry::Kind::Folder};
    if (!entries) entries.emplace();
    const auto is_same = [&](const Entry& listed) { return listed.name == entry.name; };
    if (std::none_of(entries->begin(), entries->end(), is_same)) entries->push_back(entry);
  }
  return entries;
}

bool Workspace::is_file(const std::string& path) const {
  return documents_.contains(path) || disk_.is_file(path);
}
std::string Workspace::real_path(const std::string& path) const { return disk_.real_path(path); }

}  // namespace mgu::service::lsp
