#include "app/commands/program_options.hpp"

namespace mgu::app {

std::vector<Option> ProgramOptions::describe() {
  return {
      {"--dialect",
       "DIALECT",
       "The default is ocaml for .ml, .mli and -, else textbook",
       &dialect,
       {"ocaml", "textbook"}},
      {"--style", "STYLE", "Spell types as 'a -> 'b, α → β or ⍺→∆", &style, {"ocaml", "greek", "apl"}},
      {"-I", "DIR", "Another folder to find modules and #use files in", &folders},
      {"--ocaml",
       "VERSION",
       "Judge by this version's library; the default is either",
       &version,
       {"4.13", "5.3"}},
      {"--no-case-warnings", "", "Give no warnings of missing or unused cases", &no_case_warnings},
  };
}

infer::Options ProgramOptions::settled(const Common& common, const std::optional<std::string>& path) const {
  const bool looks_like_ocaml = path && (*path == "-" || path->ends_with(".ml") || path->ends_with(".mli"));
  infer::Options options{.folders = folders};
  options.dialect =
      (dialect ? *dialect == "ocaml" : looks_like_ocaml) ? lang::Dialect::OCaml : lang::Dialect::Textbook;
  if (style == "greek" && !common.ascii) options.style = infer::Style::Greek;
  if (style == "apl" && !common.ascii) options.style = infer::Style::Apl;
  if (version) options.version = *version == "4.13" ? infer::Version::OCaml413 : infer::Version::OCaml53;
  options.warns_of_cases = !no_case_warnings;
  options.prints_types = !common.quiet;
  return options;
}

std::vector<Option> ExpressionInput::describe() {
  std::vector<Option> options = program.describe();
  options.insert(
      options.begin(),
      {{"EXPR", "", "An expression, or - to read one from standard input", &expression},
       {"--file", "FILE", "Read it from a file instead", &file},
       {"--assume", "'NAME : SCHEME'", "Add a name, such as \"id : forall 'a. 'a -> 'a\"", &assumptions}});
  return options;
}

lang::SourcePtr ExpressionInput::source() const {
  if (file) return read_source(*file);
  if (!expression) throw UsageError("give an expression, or --file");
  return *expression == "-" ? read_source("-")
                            : std::make_shared<const lang::Source>("<expression>", *expression);
}

bool ExpressionInput::prepare(infer::Session& session, const Common& common) const {
  if (file && *file != "-") session.start_from(*file);
  return std::all_of(assumptions.begin(), assumptions.end(), [&](const std::string& assumption) {
    const infer::Report report =
        session.assume(std::make_shared<const lang::Source>("<assumption>", assumption));
    print_error(render(report.diagnostics, common));
    return report.ok();
  });
}

lang::SourcePtr read_source(const std::string& path) {
  return std::make_shared<const lang::Source>(path == "-" ? "<stdin>" : path, lang::read_file(path));
}

std::string render(const infer::Diagnostics& diagnostics, const Common& common) {
  std::string text;
  for (const lang::Diagnostic& diagnostic : diagnostics)
    text += lang::render(diagnostic, {common.color, common.ascii});
  return text;
}

}  // namespace mgu::app
