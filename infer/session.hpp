// Checks programs one after another in the same environment: a single file, or each phrase of a REPL.
#pragma once

#include "infer/modules/structure.hpp"
#include "infer/print/signature_printer.hpp"

namespace mgu::infer {

struct Report {
  std::string signature;  // or the type, for an expression
  Diagnostics diagnostics;
  bool ended_early = false;  // the one error is that the text stopped in the middle of a phrase

  [[nodiscard]] bool ok() const;
  // 0 when well typed, 1 when not, and 2 when that could not be judged.
  [[nodiscard]] int status() const;
};

class Session {
 public:
  explicit Session(Options options);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

  // Lets programs read the files beside this one.
  void start_from(const std::string& path) {
    loader_.start_from(path);
    loader_.open_first(environment_);
  }

  // Checks a program, or an interface if the source's name ends in .mli, and keeps what it defines. With
  // `against`, also checks that the program provides that interface.
  Report check(lang::SourcePtr source, lang::SourcePtr against = nullptr);
  // The same, but after an error the environment is as it was, weak variables included.
  Report check_or_undo(lang::SourcePtr source);
  // Adds `name : scheme` to the environment.
  Report assume(lang::SourcePtr assumption);
  // The principal type of an expression. The environment stays as it was.
  Report type_of(lang::SourcePtr expression);

  // Looks at a phrase just before it would be checked, and may make a `TypedPhrase` of it. All the
  // modules that it names are read by then. Whatever it does to the store is undone.
  using Inspector = std::function<void(Environment&, lang::Tree&, lang::NodeId phrase)>;
  // Like `type_of`, but first shows the expression to `inspect`, if it parses and is supported.
  Report inspect_expression(lang::SourcePtr expression, const Inspector& inspect);
  // Like `check`, but shows `inspect` the last LetItem that defines `name`, and ends after that one.
  Report inspect_definition(lang::SourcePtr source, std::string_view name, const Inspector& inspect);
  // Like `check`, but shows `inspect` each item that is `wanted`, in a module too, outer ones first.
  using Filter = std::function<bool(const lang::Tree&, lang::NodeId item)>;
  Report inspect_items(lang::SourcePtr source, const Filter& wanted, const Inspector& inspect);

  Environment& environment() { return environment_; }
  Loader& loader() { return loader_; }
  [[nodiscard]] const Options& options() const { return options_; }

 private:
  using Work = std::function<void(StructureChecker&, Report&)>;

  Report run(const lang::SourcePtr& source, const Work& work);
  Report keeping_if(const std::function<bool(const Report&)>& keep, const std::function<Report()>& work);
  Report check_once(const lang::SourcePtr& source, const lang::SourcePtr& against);
  void decide_value_restriction(const lang::SourcePtr& source);
  void check_file(StructureChecker& checker, const lang::SourcePtr& source, const lang::SourcePtr& against,
                  Report& report);
  void check_against(const lang::SourcePtr& source, const lang::SourcePtr& against);
  void show(lang::Tree& tree, lang::NodeId phrase, const Inspector& inspect);

  Options options_;
  World world_;
  Diagnostics diagnostics_;
  Loader loader_{world_, options_, diagnostics_};
  ModuleId home_ = world_.add_module(lang::no_name, no_module);
  Environment environment_ = loader_.environment_for(home_);
  StructureChecker assumptions_{loader_, environment_};  // they share their free variables
  WeakNumbers weak_numbers_;
  SignaturePrinter printer_{world_, home_, options_.style, weak_numbers_};
};

// Checks one program by itself. `path` is the file that it came from, if any, whose neighbours it may use.
Report check_program(const lang::SourcePtr& source, const Options& options,
                     const std::optional<std::string>& path, const lang::SourcePtr& against = nullptr);

}  // namespace mgu::infer
