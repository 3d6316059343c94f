#include "service/json/teaching.hpp"

#include "service/json/list.hpp"
#include "service/json/reports.hpp"

namespace mgu::service {

using Json = nlohmann::ordered_json;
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

Json step_json(const Explanation::Step& step) {
  Json failure;
  if (step.failure) failure = step.failure == unify::Failure::Kind::Clash ? "clash" : "occurs";
  return {{"rule", unify::name_of(step.rule)},
          {"equation", equation_json(step.equation)},
          {"replacements", list_of(step.replacements, equation_json)},
          {"binding", step.binding ? binding_json(*step.binding) : Json()},
          {"failure", failure},
          {"remaining", list_of(step.remaining, equation_json)},
          {"substitution", list_of(step.substitution, binding_json)}};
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
          {"solution", list_of(round.solution, binding_json)},
          {"generalisations", list_of(round.generalisations, generalisation_json)}};
}

Json derivation_json(const lang::Source& source, const teach::Derivation& node) {
  const auto assumption_json = [](const teach::Derivation::Assumption& assumption) {
    return Json{{"name", assumption.name}, {"scheme", scheme_json(assumption.scheme)}};
  };
  const auto premise_json = [&](const teach::Derivation& premise) {
    return derivation_json(source, premise);
  };
  return {{"rule", node.rule},
          {"environment", list_of(node.environment, assumption_json)},
          {"expression", node.expression},
          {"type", node.type},
          {"span", to_json(source, node.span)},
          {"instance", list_of(node.instance, binding_json)},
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
  return {{"ok", derived.report.ok()},
          {"derivation", derived.derivation ? derivation_json(source, *derived.derivation) : Json()},
          {"diagnostics", to_json(derived.report.diagnostics, &source)}};
}

std::string explain_json(const lang::Source& source, const teach::Explained& explained) {
  return json_line(to_json(source, explained));
}

std::string derive_json(const lang::Source& source, const teach::Derived& derived) {
  return json_line(to_json(source, derived));
}

}  // namespace mgu::service
