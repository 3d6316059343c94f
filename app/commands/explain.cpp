// `mgu explain` and `mgu derive`: how an expression, or a definition in a file, gets its type.
#include <map>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "app/commands/teach_options.hpp"
#include "infer/verdict.hpp"

#include "service/json/teaching.hpp"

namespace mgu::app {
namespace {

struct ShowRequest {
  ExpressionInput input;
  FormatOption format;
  bool folds = false;            // of `explain`
  std::string method = "plain";  // of `derive`

  std::vector<Option> describe(Option own) {
    std::vector<Option> options = input.describe();
    for (Option& option : options) {
      if (option.is_operand()) option.help = "An expression, or - for standard input; with --file, a name";
      if (option.names == "--file")
        option.help = "Take an expression from a file, or a definition: the last, or EXPR";
    }
    options.push_back(std::move(own));
    options.push_back(format.describe());
    return options;
  }
};

// Hands `show` what `work` makes of the subject, in the setting that `mgu check` would judge it by.
template <class Result, class Work, class Show>
Status run(const ExpressionInput& input, const Common& common, Work work,
           std::string (*json)(const lang::Source&, const Result&), Show show) {
  const infer::Options options = input.program.settled(common, input.file == "-" ? std::nullopt : input.file);
  teach::Subject subject{input.source()};
  if (input.file && input.expression) {
    subject.name = input.expression;
  } else if (input.file) {
    subject = teach::subject_of_file(subject.source, options.dialect);
  }
  bool is_ready = true;
  std::map<const infer::Session*, Result> results;
  const infer::Verdict verdict = infer::judge(options, std::nullopt, [&](infer::Session& session) {
    is_ready = is_ready && input.prepare(session, common);
    return is_ready ? (results[&session] = work(session, subject)).report : infer::Report{};
  });
  if (!is_ready) return Status::CannotJudge;
  Result& result = results.at(verdict.session.get());
  result.report = verdict.report;
  if (common.json) {
    print(json(*subject.source, result));
  } else {
    if (!common.quiet) show(result);
    print_error(render(result.report.diagnostics, common));
  }
  return status_of(result.report);
}

Status show_explanation(const ShowRequest& request, const Common& common) {
  const auto work = [&](infer::Session& session, const teach::Subject& subject) {
    return teach::explain(session, subject, common.json ? teach::Detail::States : teach::Detail::Steps);
  };
  return run(request.input, common, work, service::explain_json, [&](const teach::Explained& explained) {
    if (!explained.explanation) return;
    const FormatOption& format = request.format;
    const std::string title =
        format.is_latex() ? teach::latex_code(explained.explanation->source) + "\\par\n" : "";
    const teach::Solving solving = request.folds ? teach::Solving::Folded : teach::Solving::EachStep;
    print(format.file(title + teach::render(*explained.explanation, format.look(common), solving)));
  });
}

Status show_derivation(const ShowRequest& request, const Common& common) {
  const auto work = [&](infer::Session& session, const teach::Subject& subject) {
    return teach::derive(session, subject, teach::method_named(request.method).value());
  };
  return run(request.input, common, work, service::derive_json, [&](const teach::Derived& derived) {
    if (derived.derivation)
      print(request.format.file(teach::render(*derived.derivation, request.format.look(common))));
  });
}

}  // namespace

Command explain_command() {
  auto request = std::make_shared<ShowRequest>();
  const Option fold{"--fold", "", "Solve each constraint in one line, without the trivial steps",
                    &request->folds};
  return {"explain", "Show the constraints, the steps that solve them, and the type",
          "mgu explain 'fun f x -> f (f x)'", request->describe(fold),
          [request](const Common& common) { return show_explanation(*request, common); }};
}

Command derive_command() {
  auto request = std::make_shared<ShowRequest>();
  Option method{"--method", "METHOD", "Show how the type is found, as a course does", &request->method};
  for (const teach::Method each : teach::all_methods) method.choices.emplace_back(name_of(each));
  return {"derive", "Print the typing derivation", "mgu derive 'let id = fun x -> x in id 2'",
          request->describe(method),
          [request](const Common& common) { return show_derivation(*request, common); }};
}

}  // namespace mgu::app
