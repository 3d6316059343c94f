#include "service/terms/request.hpp"

#include "lang/text/diagnostic.hpp"

namespace mgu::service {

Report run_on_sources(TermCommand command, Request request, std::span<const lang::SourcePtr> sources) {
  request.texts.clear();
  for (const lang::SourcePtr& source : sources) request.texts.push_back(source->text());
  try {
    return command(request);
  } catch (const unify::ReadError& error) {
    const auto begin = static_cast<std::uint32_t>(error.offset);
    const auto end = static_cast<std::uint32_t>(error.offset + error.length);
    lang::Diagnostic diagnostic{lang::DiagnosticKind::Syntax, {begin, end}, error.what()};
    diagnostic.source = sources[error.input];
    throw lang::Refusal(std::move(diagnostic));
  } catch (const unify::LimitExceeded& error) {
    throw lang::Refusal(lang::DiagnosticKind::Limit, {}, error.what());
  } catch (const std::invalid_argument& error) {
    throw lang::Refusal(lang::DiagnosticKind::Syntax, {}, error.what());
  }
}

}  // namespace mgu::service
