// `mgu type`: the principal type of one expression.
#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "infer/verdict.hpp"
#include "service/json/reports.hpp"

namespace mgu::app {
namespace {

Status print_type(const ExpressionInput& input, const Common& common) {
  if (input.file && input.expression) throw UsageError("give an expression or --file, not both");
  const lang::SourcePtr source = input.source();
  const infer::Options options = input.program.settled(common, input.file == "-" ? std::nullopt : input.file);
  bool is_ready = true;
  const auto check = [&](infer::Session& session) {
    is_ready = is_ready && input.prepare(session, common);
    return is_ready ? session.type_of(source) : infer::Report{};
  };
  const infer::Report report = infer::judge(options, std::nullopt, check).report;
  if (!is_ready) return Status::CannotJudge;
  if (common.json) {
    print(service::type_json(*source, report));
  } else {
    if (!report.signature.empty()) print(report.signature + '\n');
    print_error(render(report.diagnostics, common));
  }
  return status_of(report);
}

}  // namespace

Command type_command() {
  auto input = std::make_shared<ExpressionInput>();
  return {"type", "Print the principal type of an expression", "mgu type '\\f g x. f (g x)'",
          input->describe(), [input](const Common& common) { return print_type(*input, common); }};
}

}  // namespace mgu::app
