// Finds top-level modules, in the prelude or in neighbouring files, and reads each on its first use.
#pragma once

#include <deque>

#include "infer/modules/folders.hpp"
#include "infer/options.hpp"
#include "infer/scope/environment.hpp"

namespace mgu::infer {

class Loader {
 public:
  // Reads Stdlib. Whatever is wrong in any file is added to `sink`.
  Loader(World& shared, const Options& chosen, Diagnostics& sink);

  World& world;
  const Options& options;
  Diagnostics& diagnostics;

  // A module's types must outlive those of the definition that first names it. So inside a definition, a
  // module that is not yet read counts as unbound. The checker then takes the definition back, calls
  // `read_postponed`, and starts again.
  bool inside_definition = false;
  [[nodiscard]] bool has_postponed() const { return !postponed_.empty(); }
  void read_postponed();

  // Null after a syntax error. The tree lives as long as the loader.
  lang::Tree* parse(lang::SourcePtr source, lang::Dialect dialect, lang::Entry entry);
  bool last_parse_ended_early = false;

  // An environment for a user's file, whose items belong to `home`.
  Environment environment_for(ModuleId home);
  const Item* find_module(Name name, lang::Span span);

  // Makes the folder of the file being checked the first to be searched.
  void start_from(const std::string& path);
  // Calls `check` with the tree of a file that `user` names in a `#use`.
  void use_file(const std::string& name, const lang::Source& user, lang::Span span,
                const std::function<void(lang::Tree&)>& check);

  // Modules that were read after a checkpoint of the type store must be forgotten when it is rewound.
  using Mark = std::size_t;
  [[nodiscard]] Mark mark() const { return searches_.size(); }
  void forget_since(Mark mark);

 private:
  const Item* find_once(Name key, lang::Span span, const std::function<std::optional<Item>()>& search);
  const Item* find_standard(Name name, lang::Span span);
  ModuleId read_standard(std::string_view module, std::string_view text);
  std::optional<Item> read_neighbour(Name name, lang::Span span);
  void read(const FoundFile& file, lang::Span span, const std::function<void(lang::Tree&)>& check);
  const FoundFile* being_read(const FoundFile& file);

  std::deque<lang::Tree> trees_;
  std::unordered_map<Name, std::optional<Item>> found_;  // the library's are under Stdlib.List and so on
  std::vector<Name> searches_;
  std::vector<std::pair<Name, lang::Span>> postponed_;
  std::vector<std::string> folders_;
  std::vector<FoundFile> reading_ =
      std::vector<FoundFile>(1);  // the file being checked, and each that it has led to
  std::size_t files_read_ = 0;
};

}  // namespace mgu::infer
