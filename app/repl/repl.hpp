// The REPL without its input: what it does with each line.
#pragma once

#include "app/commands/program_options.hpp"
#include "app/repl/lines.hpp"
#include "service/editing/phrase.hpp"

namespace mgu::app {

class Repl {
 public:
  Repl(infer::Options options, const Common& common);

  // Reads to the end of the input, or to :quit. Gives the highest status of all that it judged.
  Status run(Lines& lines, bool is_interactive);
  service::Completion complete(std::string_view line);

 private:
  struct Directive {
    std::string_view name;
    std::string_view operand;  // empty if it takes none
    std::string_view help;
    Status (Repl::*run)(const std::string&);
  };
  static std::span<const Directive> directives();

  void accept(const std::string& line);
  void finish_phrase();
  void attempt(const std::function<Status()>& work);
  Status run_directive(std::string_view line);
  Status define(const lang::SourcePtr& source);
  Status show(const infer::Report& report, std::string_view answer) const;

  Status type(const std::string& expression);
  Status explain(const std::string& expression);
  Status derive(const std::string& expression);
  Status unify(const std::string& problem);
  Status load(const std::string& path);
  Status help(const std::string& /*nothing*/);
  Status quit(const std::string& /*nothing*/);

  Common common_;
  infer::Session session_;
  service::Phrase phrase_;
  Status highest_ = Status::Yes;
  bool has_quit_ = false;
};

}  // namespace mgu::app
