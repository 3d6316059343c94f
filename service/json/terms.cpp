#include "service/json/terms.hpp"

#include "service/json/list.hpp"
#include "service/json/reports.hpp"

namespace mgu::service {
namespace {

using Json = nlohmann::ordered_json;

Json sides(const TextPair& pair) { return {{"left", pair.left}, {"right", pair.right}}; }
Json binding(const TextPair& pair) { return {{"variable", pair.left}, {"term", pair.right}}; }
Json bindings(const std::vector<TextPair>& pairs) { return list_of(pairs, binding); }

Json rule_step(const RuleStepReport& step) {
  Json json{{"rule", step.rule}, {"equation", sides(step.equation)}, {"fails", step.fails}};
  if (!step.fails) {
    json["equations"] = list_of(step.equations, sides);
    json["eliminated"] = bindings(step.eliminated);
  }
  json["text"] = step.text;
  return json;
}

Json robinson_step(const RobinsonStepReport& step) {
  Json json{{"expressions", step.expressions},
            {"disagreement", sides(step.disagreement)},
            {"fails", !step.binding}};
  if (step.binding) {
    json["binding"] = binding(*step.binding);
    json["substitution"] = bindings(step.so_far);
  }
  return json;
}

std::string dump(const Json& json) { return json.dump(-1, ' ', false, Json::error_handler_t::replace); }

}  // namespace

std::string term_report_json(const Report& report) {
  Json json{{"ok", report.ok}, {"variables", report.variables}, {"guessed", report.guessed}};
  if (!report.expressions.empty()) json["expressions"] = report.expressions;
  if (report.term) json["term"] = *report.term;
  if (report.substitution) json["substitution"] = bindings(*report.substitution);
  if (!report.back.empty()) json["back"] = list_of(report.back, bindings);
  if (const auto& failure = report.failure) {
    json["failure"] = {{"kind", failure->kind},
                       {"left", failure->terms.left},
                       {"right", failure->terms.right},
                       {"message", failure->message},
                       {"renaming_helps", report.renaming_helps}};
  }
  if (report.rule_steps) json["steps"] = list_of(*report.rule_steps, rule_step);
  if (report.robinson_steps) json["steps"] = list_of(*report.robinson_steps, robinson_step);
  json["text"] = report.text;
  json["notes"] = report.notes;
  return dump(json);
}

std::string term_error_json(const lang::Diagnostic& diagnostic) {
  Json error{{"severity", "error"}, {"kind", name_of(diagnostic.kind)}, {"message", diagnostic.message}};
  if (const auto& source = diagnostic.source) {
    error["file"] = source->name();
    error["span"] = to_json(*source, diagnostic.span);
  }
  return dump({{"ok", false}, {"diagnostics", Json::array({error})}});
}

}  // namespace mgu::service
