// The files of a project, and which module a name means in each of them.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "infer/project/dune.hpp"
#include "infer/project/sandbox.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

struct Component;

// A module that files make: a .ml with its .mli, or a group of such modules, as a wrapped library is.
struct Unit {
  std::string name{};
  std::string implementation{};  // paths; both are empty for a module that only a build could make
  std::string interface {};
  bool is_group = false;
  std::map<std::string, const Unit*> members{};
  const Unit* group = nullptr;
  const Component* component = nullptr;

  // The file that says what its users see.
  [[nodiscard]] const std::string& face() const { return interface.empty() ? implementation : interface; }
  // The name that reaches it from another library, such as "Shapes.Circle".
  [[nodiscard]] std::string full_name() const;
  // A group shows only its main module, if it has one: the member with the group's own name.
  [[nodiscard]] const Unit& outside() const;
};

// The folders around a place that bound what it can name. Each is empty if there is none.
struct Bounds {
  std::string project{};    // the nearest with a dune-project file
  std::string workspace{};  // the outermost with that, or with a dune-workspace file
};

// The modules of one stanza. Those of a folder that no stanza names form one too.
struct Component {
  Stanza stanza;
  std::string folder;
  Bounds bounds;
  Unit top{.is_group = true};
  std::vector<const Component*> libraries{};  // the indirect ones too
};

class Catalogue {
 public:
  // Looks at `root`, if there is one, and at the `included` folders. Only with `descends` does it look below.
  Catalogue(const Sandbox& sandbox, const std::optional<std::string>& root,
            const std::vector<std::string>& included, bool descends);

  // Each .ml and .lam file below the root, and each .mli without a .ml, in order.
  [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
  [[nodiscard]] const std::vector<lang::Diagnostic>& warnings() const { return warnings_; }

  // Whether the path is that of a module's file which was there when the folder was listed.
  [[nodiscard]] bool has(const std::string& path) const { return plain_files_.contains(path); }
  // Throws a `Refusal` if the file cannot or may not be read.
  [[nodiscard]] lang::SourcePtr read(const std::string& path) const;

  // Safe in several threads at once for the paths of `files`. A text that is no file has the empty path.
  const Unit& unit_of(const std::string& path);
  // What the name can mean in `user`, nearest first. `user` itself may be among them.
  std::vector<const Unit*> meanings(const Unit& user, const std::string& module);
  // Whether a module with no meaning here might exist all the same, and so is no misspelling.
  [[nodiscard]] bool might_exist(const Unit& user, const std::string& module) const;
  // The names that have a meaning in `user`.
  std::set<std::string> visible_names(const Unit& user);

 private:
  struct Folder {
    std::string path;
    Bounds bounds{};
    DuneFile dune{};
    bool is_listed = false;  // otherwise a file is looked for when its name comes up
    std::map<std::string, Unit> units{};
    std::vector<Folder*> joined{};  // the subfolders that `include_subdirs` adds
    Component* rest = nullptr;
  };

  Folder& folder_at(const std::string& path);
  Folder& scan(const std::string& path, Folder* parent, bool descends);
  void read_dune(Folder& folder, const std::string& path, int includes_left);
  void list(Folder& folder, bool descends);
  static Unit* add_file(Folder& folder, const std::string& name);
  void probe(Folder& folder, const std::string& module);
  void form_components(Folder& folder);
  void gather(Folder& folder, Component& component, Unit& group);
  void excuse_copied_folders(const Folder& copier);
  void link(Component& component);
  [[nodiscard]] const Component* library_named(const std::string& name, const Component& user) const;
  [[nodiscard]] std::string key_of_folder(std::string path) const;

  const Sandbox& sandbox_;
  bool has_included_;
  std::map<std::string, Folder> folders_;
  std::vector<Folder*> searched_last_;
  std::deque<Component> components_;
  std::deque<Unit> subgroups_;
  std::multimap<std::string, const Component*> libraries_;
  std::set<std::string> all_names_;
  std::set<std::string> dune_files_;   // those that an `include` has named
  std::set<std::string> plain_files_;  // no link leads to these
  std::vector<std::string> files_;
  std::vector<lang::Diagnostic> warnings_;
  Unit unfiled_;
};

}  // namespace mgu::infer
