// What a name means in a file, by dune's rules.
#include "infer/project/catalogue.hpp"

#include <algorithm>
#include <array>

namespace mgu::infer {
namespace {

// The libraries that bring no module which the prelude has not heard of.
bool is_in_prelude(std::string_view library) {
  constexpr std::array<std::string_view, 8> known{"stdlib", "str",   "unix",  "threads",
                                                  "ounit2", "ounit", "oUnit", "threads.posix"};
  return std::find(known.begin(), known.end(), library) != known.end();
}

bool is_in_group(const Unit& user, const Unit* group) {
  return user.group != nullptr && (user.group == group || is_in_group(*user.group, group));
}

std::size_t shared_folders(const std::string& one, const std::string& other) {
  const std::string first = one + '/';
  const std::string second = other + '/';
  const auto end = std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first;
  return static_cast<std::size_t>(std::count(first.begin(), end, '/'));
}

}  // namespace

std::string Unit::full_name() const {
  if (group == nullptr || group->name.empty()) return name;
  return group->name == name ? group->full_name() : group->full_name() + '.' + name;
}

const Unit& Unit::outside() const {
  const auto main = members.find(name);
  return main == members.end() ? *this : main->second->outside();
}

lang::SourcePtr Catalogue::read(const std::string& path) const {
  return has(path) ? sandbox_.files.read(path) : sandbox_.read(path);
}

// In a folder of submissions, many libraries have the same name. Each student means the nearest, and one who
// lacks it never gets another's. A public name also reaches the other projects that are built with this one.
const Component* Catalogue::library_named(const std::string& name, const Component& user) const {
  const Component* nearest = nullptr;
  std::size_t best = 0;
  for (auto [next, end] = libraries_.equal_range(name); next != end; ++next) {
    const Component* library = next->second;
    const bool is_reached =
        library->bounds.project == user.bounds.project ||
        (library->stanza.public_name == name && library->bounds.workspace == user.bounds.workspace);
    if (!is_reached || library == nearest) continue;
    const std::size_t closeness = 1 + shared_folders(library->folder, user.folder);
    if (closeness >= best) nearest = closeness > best ? library : nullptr;
    best = std::max(best, closeness);
  }
  return nearest;
}

void Catalogue::link(Component& component) {
  std::vector<const Component*> reached{&component};
  bool sees_unknown = false;
  for (std::size_t index = 0; index < reached.size(); ++index) {
    const Component& user = *reached[index];
    sees_unknown = sees_unknown || user.stanza.sees_unknown_modules;
    for (const std::string& name : user.stanza.libraries) {
      const Component* library = library_named(name, user);
      if (library == nullptr) {
        sees_unknown = sees_unknown || !is_in_prelude(name);
      } else if (std::find(reached.begin(), reached.end(), library) == reached.end()) {
        reached.push_back(library);
      }
    }
  }
  component.libraries.assign(reached.begin() + 1, reached.end());
  component.stanza.sees_unknown_modules = sees_unknown;
}

const Unit& Catalogue::unit_of(const std::string& path) {
  if (path.empty()) return unfiled_;
  Folder& folder = folder_at(folder_of(path));
  const Unit* unit = add_file(folder, path.substr(path.rfind('/') + 1));
  return unit != nullptr ? *unit : folder.rest->top;
}

std::vector<const Unit*> Catalogue::meanings(const Unit& user, const std::string& module) {
  std::vector<const Unit*> found;
  const auto look_in = [&](const Unit& group) {
    const auto member = group.members.find(module);
    if (member != group.members.end() && !is_in_group(user, member->second))
      found.push_back(&member->second->outside());
  };
  for (const Unit* group = user.group; group != nullptr; group = group->group) look_in(*group);
  if (user.group == nullptr) look_in(user.component->top);
  for (const Component* library : user.component->libraries) {
    if (library->top.name.empty()) look_in(library->top);
    if (library->top.name == module) found.push_back(&library->top.outside());
  }
  // Shapes__Circle is the name under which dune compiles Circle.
  if (const std::size_t split = module.find("__"); split != std::string::npos) {
    for (const Component* library : user.component->libraries) {
      const auto member = library->top.members.find(module.substr(split + 2));
      if (library->top.name == module.substr(0, split) && member != library->top.members.end())
        found.push_back(member->second);
    }
  }
  for (Folder* folder : searched_last_) {
    // A stanza has said which of its own folder's modules it sees.
    if (!folder->dune.stanzas.empty() && folder->path == user.component->folder) continue;
    probe(*folder, module);
    if (const auto unit = folder->units.find(module); unit != folder->units.end())
      found.push_back(&unit->second);
  }
  return found;
}

bool Catalogue::might_exist(const Unit& user, const std::string& module) const {
  if (user.component->stanza.sees_unknown_modules || all_names_.contains(module)) return true;
  std::string stem = module;
  stem[0] = static_cast<char>(stem[0] - 'A' + 'a');
  return std::any_of(searched_last_.begin(), searched_last_.end(), [&](const Folder* folder) {
    return sandbox_.files.is_file(path_in(folder->path, stem + ".mll")) ||
           sandbox_.files.is_file(path_in(folder->path, stem + ".mly"));
  });
}

std::set<std::string> Catalogue::visible_names(const Unit& user) {
  std::set<std::string> names;
  const auto add = [&](const auto& members) {
    for (const auto& [name, unit] : members) {
      if (name != user.name && module_name(name) == name && !name.empty()) names.insert(name);
    }
  };
  for (const Unit* group = user.group; group != nullptr; group = group->group) add(group->members);
  for (const Component* library : user.component->libraries) {
    if (library->top.name.empty()) add(library->top.members);
    if (!library->top.name.empty()) names.insert(library->top.name);
  }
  for (const Folder* folder : searched_last_) {
    add(folder->units);
    if (folder->is_listed) continue;
    for (const auto& entry : sandbox_.files.list(folder->path).value_or(std::vector<Files::Entry>())) {
      const std::string name = module_name(entry.name);
      const bool is_source = entry.name.ends_with(".ml") || entry.name.ends_with(".mli");
      if (is_source && !name.empty() && name != user.name) names.insert(name);
    }
  }
  return names;
}

}  // namespace mgu::infer
