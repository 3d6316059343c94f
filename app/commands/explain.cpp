// `mgu explain` and `mgu derive`: how an expression, or a definition in a file, gets its type.
#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "app/commands/teach_options.hpp"
#include "service/json/teaching.hpp"

namespace mgu::app {
namespace {

struct ShowRequest {
  ExpressionInput input;
  FormatOption format;
  std::string method = "plain";  // of `derive`
  bool folds = false;            // of `explain`
};

using Show = Status (*)(infer::Session&, const teach::Subject&, const ShowRequest&, const Common&);

Status show_explanation(infer::Session& session, const teach::Subject& subject, const ShowRequest& request,
                        const Common& common) {
  const FormatOption& format = request.format;
  const teach::Explained explained =
      teach::explain(session, subject, common.json ? teach::Detail::States : teach::Detail::Steps);
  if (common.json) {
    print(service::explain_json(*subject.source, explained));
    return status_of(explained.report);
  }
  if (const auto& explanation = explained.explanation; explanation && !common.quiet) {
    const std::string title = format.is_latex() ? teach::latex_code(explanation->source) + "\\par\n" : "";
    print(format.file(title + teach::render(*explanation, format.look(common))));
  }
  print_error(render(explained.report.diagnostics, common));
  return status_of(explained.report);
}

Status show_derivation(infer::Session& session, const teach::Subject& subject, const ShowRequest& request,
                       const Common& common) {
  const FormatOption& format = request.format;
  const teach::Derived derived = teach::derive(session, subject, teach::method_named(request.method).value());
  if (common.json) {
    print(service::derive_json(*subject.source, derived));
    return status_of(derived.report);
  }
  if (derived.derivation && !common.quiet)
    print(format.file(teach::render(*derived.derivation, format.look(common))));
  print_error(render(derived.report.diagnostics, common));
  return status_of(derived.report);
}

Status run(const ShowRequest& request, Show show, const Common& common) {
  const ExpressionInput& input = request.input;
  const infer::Options options = input.program.settled(common, input.file == "-" ? std::nullopt : input.file);
  teach::Subject subject{input.source()};
  if (input.file && input.expression) {
    subject.name = input.expression;
  } else if (input.file) {
    subject = teach::subject_of_file(subject.source, options.dialect);
  }
  infer::Session session(options);
  if (!input.prepare(session, common)) return Status::CannotJudge;
  return show(session, subject, request, common);
}

Command command(std::string name, std::string summary, std::string example, Show show,
                const std::shared_ptr<ShowRequest>& request, Option own) {
  std::vector<Option> options = request->input.describe();
  for (Option& option : options) {
    if (option.is_operand()) option.help = "An expression, or - for standard input; with --file, a name";
    if (option.names == "--file")
      option.help = "Take an expression from a file, or a definition: the last, or EXPR";
  }
  options.push_back(std::move(own));
  options.push_back(request->format.describe());
  return {std::move(name), std::move(summary), std::move(example), std::move(options),
          [request, show](const Common& common) { return run(*request, show, common); }};
}

}  // namespace

Command explain_command() {
  auto request = std::make_shared<ShowRequest>();
  return command(
      "explain", "Show the constraints, the steps that solve them, and the type",
      "mgu explain 'fun f x -> f (f x)'", show_explanation, request,
      {"--fold", "", "Solve each constraint in one line, without the trivial steps", &request->folds});
}

Command derive_command() {
  auto request = std::make_shared<ShowRequest>();
  Option method{"--method", "METHOD", "Show how the type is found, as a course does", &request->method};
  for (const teach::Method each : teach::all_methods) method.choices.emplace_back(name_of(each));
  return command("derive", "Print the typing derivation", "mgu derive 'let id = fun x -> x in id 2'",
                 show_derivation, request, std::move(method));
}

}  // namespace mgu::app
