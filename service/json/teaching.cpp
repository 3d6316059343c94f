#include "service/json/teaching.hpp"

#include "service/json/list.hpp"
#include "service/json/reports.hpp"
#include "teach/derive/wording.hpp"
#include "teach/text.hpp"

namespace mgu::service {

using Json = nlohmann::ordered_json;
using teach::Derivation;
using teach::Explanation;

namespace {

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json scheme_json(const teach::SchemeText& scheme) {
  return {{"quantified", scheme.quantified}, {"type", scheme.type}, {"text", spell(scheme, false)}};
}

Json binding_json(const teach::BindingText& binding) {
  return {{"variable", binding.variable}, {"type", binding.type}};
}

Json equation_json(const Explanation::Equation& equation) {
  return {{"number", equation.number}, {"left", equation.left}, {"right", equation.right}};
}

Json failure_json(std::optional<unify::Failure::Kind> failure) {
  return failure ? Json(failure == unify::Failure::Kind::Clash ? "clash" : "occurs") : Json();
}

Json step_json(const Explanation::Step& step) {
  return {{"rule", unify::name_of(step.rule)},
          {"equation", equation_json(step.equation)},
          {"replacements", list_of(step.replacements, equation_json)},
          {"binding", step.binding ? binding_json(*step.binding) : Json()},
          {"failure", failure_json(step.failure)},
          {"remaining", list_of(step.remaining, equation_json)},
          {"substitution", list_of(step.substitution, binding_json)}};
}

Json folded_json(const Explanation::FoldedStep& step) {
  return {{"equation", equation_json(step.equation)},
          {"bindings", list_of(step.bindings, binding_json)},
          {"failure", failure_json(step.failure)}};
}

Json round_json(const lang::Source& source, const Explanation::Round& round) {
  const auto part_json = [&](const Explanation::Part& part) {
    Json instantiation;
    if (part.instantiation) {
      instantiation = {{"scheme", scheme_json(part.instantiation->scheme)},
                       {"renaming", list_of(part.instantiation->renaming, binding_json)}};
    }
    return Json{{"span", to_json(source, part.span)},
                {"source", part.source},
                {"type", part.type},
                {"instantiation", instantiation}};
  };
  const auto constraint_json = [&](const Explanation::Constraint& constraint) {
    Json made = equation_json(constraint.equation);
    made.update({{"rule", constraint.rule},
                 {"reason", constraint.reason},
                 {"span", to_json(source, constraint.span)},
                 {"source", constraint.source}});
    return made;
  };
  const auto generalisation_json = [&](const Explanation::Generalisation& each) {
    return Json{{"span", to_json(source, each.span)},
                {"name", each.name},
                {"scheme", scheme_json(each.scheme)},
                {"in_environment", each.in_environment},
                {"weak", each.weak}};
  };
  return {{"parts", list_of(round.parts, part_json)},
          {"constraints", list_of(round.constraints, constraint_json)},
          {"steps", list_of(round.steps, step_json)},
          {"folded", list_of(round.folded, folded_json)},
          {"solution", list_of(round.solution, binding_json)},
          {"generalisations", list_of(round.generalisations, generalisation_json)}};
}

Json node_json(const lang::Source& source, const teach::Wording& wording, const Derivation::Node& node) {
  const auto assumption_json = [](const Derivation::Assumption& assumption) {
    return Json{{"name", assumption.name}, {"scheme", scheme_json(assumption.scheme)}};
  };
  const auto constraint_json = [](const Derivation::Equation& equation) {
    return Json{{"left", equation.left}, {"right", equation.right}};
  };
  const auto premise_json = [&](const Derivation::Node& premise) {
    return node_json(source, wording, premise);
  };
  return {{"rule", node.rule},
          {"environment", list_of(node.environment, assumption_json)},
          {"expression", node.expression},
          {"type", text_or_null(node.type)},
          {"span", to_json(source, node.span)},
          {"instance", list_of(node.instance, binding_json)},
          {"constraints", list_of(node.constraints, constraint_json)},
          {"substitution", list_of(node.substitution, binding_json)},
          {"outcome", teach::trimmed(wording.outcome(node))},
          {"premises", list_of(node.premises, premise_json)}};
}

}  // namespace

Json to_json(const lang::Source& source, const teach::Explained& explained) {
  const Explanation none;
  const Explanation& shown = explained.explanation ? *explained.explanation : none;
  return {{"ok", explained.report.ok()},
          {"type", text_or_null(shown.type)},
          {"found", text_or_null(shown.found)},
          {"obstacle", text_or_null(shown.obstacle)},
          {"rounds", list_of(shown.rounds, [&](const auto& round) { return round_json(source, round); })},
          {"diagnostics", to_json(explained.report.diagnostics, &source)}};
}

Json to_json(const lang::Source& source, const teach::Derived& derived) {
  Json made{{"ok", derived.report.ok()}, {"method", name_of(derived.method)},
            {"type", nullptr},           {"failure", nullptr},
            {"derivation", nullptr},     {"closing", Json::array()},
            {"text", nullptr},           {"diagnostics", to_json(derived.report.diagnostics, &source)}};
  if (!derived.derivation) return made;
  const Derivation& derivation = *derived.derivation;
  const teach::Wording wording(derivation, {}, teach::Wording::Room::Unlimited);
  made.update({{"type", text_or_null(derivation.type)},
               {"failure", derivation.failure() ? failure_json(derivation.failure()->failure) : Json()},
               {"derivation", node_json(source, wording, derivation.root)},
               {"closing", wording.closing()},
               {"text", render(derivation, {})}});
  return made;
}

std::string explain_json(const lang::Source& source, const teach::Explained& explained) {
  return json_line(to_json(source, explained));
}

std::string derive_json(const lang::Source& source, const teach::Derived& derived) {
  return json_line(to_json(source, derived));
}

}  // namespace mgu::service
