// What one file sees of other files. infer/project/ provides it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

struct Interface;

// A top-level module that comes from another file, or from several.
struct Neighbour {
  enum class Kind : std::uint8_t {
    Checked,  // `interface` is its signature
    Group,    // a wrapped library, which has `members`
    Unknown,  // only a build could tell
    Faulty,   // unknown, for a reason that has been reported
  };
  Kind kind;
  std::string name;
  std::shared_ptr<const Interface> interface {};
  std::vector<Neighbour> members{};
};

class Neighbours {
 public:
  virtual ~Neighbours() = default;

  // Has the module checked, if it is not yet. `span` is where it is first needed. Nothing if no file makes
  // it.
  virtual std::optional<Neighbour> find(const std::string& module, lang::Span span,
                                        std::vector<lang::Diagnostic>& problems) = 0;
  // Whether a dune file says which modules this file is compiled with.
  virtual bool is_described() = 0;
  // Whether a module that is not found might exist all the same, and so is no misspelling.
  virtual bool might_exist(const std::string& module) = 0;
  // The modules that `find` would find.
  virtual std::vector<std::string> names() = 0;
  // The modules that are open before the first line.
  virtual std::vector<std::string> opened() = 0;
  // This file's module as other libraries name it, such as "Shapes.Circle".
  virtual std::string own_name() = 0;
  // Why an error in this file may be none, such as a preprocessor that rewrites it. Empty for most files.
  virtual std::string obstacle() = 0;

  // The file that `user` names in a `#use`. Throws a `Refusal` at `span`.
  virtual lang::SourcePtr used_file(const std::string& name, const lang::Source& user, lang::Span span) = 0;
  // The same for all the paths of one file.
  virtual std::string identity(const lang::Source& file) = 0;
};

}  // namespace mgu::infer
