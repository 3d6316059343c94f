#include "service/editing/steps.hpp"

#include <map>

#include "infer/verdict.hpp"
#include "service/editing/outline.hpp"
#include "teach/explanation.hpp"

namespace mgu::service {
namespace {

std::optional<Symbol> value_around(const std::vector<Symbol>& symbols, std::uint32_t offset) {
  for (const Symbol& symbol : symbols) {
    if (!symbol.span.contains({offset, offset})) continue;
    if (symbol.is_value()) return symbol;
    return value_around(symbol.children, offset);
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> name_defined_at(const Buffer& buffer, std::uint32_t offset) {
  if (buffer.source->name().ends_with(".mli")) return std::nullopt;
  const std::optional<Symbol> value = value_around(symbols_in(buffer), offset);
  return value ? std::optional(value->name) : std::nullopt;
}

std::string steps_at(const Buffer& buffer, std::uint32_t offset) {
  const std::optional<Symbol> value = value_around(symbols_in(buffer), offset);
  if (!value)
    throw lang::Refusal(lang::DiagnosticKind::Io, {}, "put the cursor in the definition of a value");
  infer::Options options = buffer.options;
  options.prints_types = true;
  std::map<const infer::Session*, std::string> steps;
  const infer::Verdict verdict = infer::judge(options, std::nullopt, [&](infer::Session& session) {
    const teach::Explained explained = teach::explain(session, {buffer.source, value->name, offset});
    steps[&session] = explained.explanation ? teach::render(*explained.explanation, {}) : "";
    return explained.report;
  });
  std::string text = steps.at(verdict.session.get());
  const bool has_steps = !text.empty();
  for (const lang::Diagnostic& diagnostic : verdict.report.diagnostics) {
    const bool is_its_own = diagnostic.source == buffer.source && value->span.contains(diagnostic.span);
    if (is_its_own || !has_steps) text += (text.empty() ? "" : "\n") + lang::render(diagnostic, {});
  }
  return text;
}

}  // namespace mgu::service
