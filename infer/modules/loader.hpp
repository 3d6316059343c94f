// Finds top-level modules, in the prelude or in other files, and reads each on its first use.
#pragma once

#include <map>

#include "infer/modules/interface.hpp"
#include "infer/modules/neighbours.hpp"
#include "infer/options.hpp"
#include "infer/scope/environment.hpp"

namespace mgu::infer {

class Project;
struct PreludeFile;

class Loader {
 public:
  // Reads Stdlib. Whatever is wrong in any file is added to `sink`.
  Loader(World& shared, const Options& chosen, Diagnostics& sink);
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;
  ~Loader();

  World& world;
  const Options& options;
  Diagnostics& diagnostics;

  // A module's types must outlive those of the definition that first names it. So inside a definition, a
  // module that is not yet read counts as unknown. The checker then takes the definition back, calls
  // `read_postponed`, and starts again.
  bool inside_definition = false;
  [[nodiscard]] bool has_postponed() const { return !postponed_.empty(); }
  void read_postponed();

  // Allows the work that checking this source may take.
  void begin_reading(const lang::Source& source);
  // The same, and parses it whole. The tree lasts until the next call. Null for a broken expression.
  lang::Tree* parse(lang::SourcePtr source, lang::Dialect dialect, lang::Entry entry);
  bool last_parse_ended_early = false;

  // An environment for a user's file, whose items belong to `home`.
  Environment environment_for(ModuleId home);
  // Null when there is no such module, and no reason to think that a build would find one.
  const Item* find_module(Name name, lang::Span span);
  // Whether a file took the place of a module of the library, though no dune file says that it should.
  bool hid_standard_module = false;

  // Lets the program see what the file at `path` sees, unless the options have settled that.
  void start_from(const std::string& path);
  // Opens the modules that the file's build opens for it.
  void open_first(Environment& environment);
  // Why an error in the file may be none. Empty for most files.
  [[nodiscard]] std::string obstacle() const { return neighbours_ ? neighbours_->obstacle() : ""; }
  // Calls `check` with a file that `user` names in a `#use`.
  using CheckSource = std::function<void(const lang::SourcePtr&, lang::Dialect, lang::Entry)>;
  void use_file(const std::string& name, const lang::Source& user, lang::Span span, const CheckSource& check);

  // The signature of a file that has been checked with these diagnostics, for other files to use.
  std::shared_ptr<const Interface> send_out(ModuleId home, const Diagnostics& found);
  // The same for a module of the prelude, or with the sort TypeName for its types.
  std::shared_ptr<const Interface> send_out_standard(std::string_view module, Sort sort);

  // Modules that were read after a checkpoint of the type store must be forgotten when it is rewound.
  struct Mark {
    std::size_t searches;
    Exchange::Mark exchange;
  };
  [[nodiscard]] Mark mark() const { return {searches_.size(), exchange_.mark()}; }
  [[nodiscard]] std::vector<std::string> standard_modules_since(Mark mark) const;
  void forget_since(Mark mark);

 private:
  const Item* find_once(Name key, lang::Span span, const std::function<std::optional<Item>()>& search);
  std::optional<Item> find_neighbour(Name name, lang::Span span);
  Item bring_in(const Neighbour& neighbour);
  void look_from(const std::optional<std::string>& folder, const std::string& path);

  // Something that exists, and that mgu cannot see.
  static Item lacking(Sort sort, Name name) {
    return {.sort = sort, .is_unknown = true, .is_lacking = true, .name = name};
  }

  // standard_library.cpp
  void read_stdlib();
  const Item* find_standard(Name name, lang::Span span);
  const Item* find_in_any_version(Name name, lang::Span span);
  const Item* find_types(Name name);
  ModuleId load_standard(Name name, const PreludeFile& file, Sort sort);
  void read_standard(ModuleId module, std::string_view text, lang::Dialect dialect = lang::Dialect::OCaml);
  void finish_standard(ModuleId module, const PreludeFile& file);

  ModuleId textbook_ = no_module;
  lang::Tree tree_;
  std::unordered_map<Name, std::optional<Item>> found_;  // the library's are under Stdlib.List and so on
  std::vector<Name> searches_;
  std::vector<std::pair<Name, lang::Span>> postponed_;
  std::map<std::string, std::unique_ptr<Project>> projects_;  // by the folder started from
  std::shared_ptr<Neighbours> neighbours_;
  Exchange exchange_;
  std::vector<const lang::Source*> users_;  // each file that is in the middle of a `#use`
  std::size_t files_used_ = 0;
};

}  // namespace mgu::infer
