#include "lang/syntax_error.hpp"

#include <fmt/core.h>

namespace mgu::lang {

Diagnostic syntax_error(Span span, std::string_view cause, std::string_view hint) {
  Diagnostic diagnostic{DiagnosticKind::Syntax, span, fmt::format("syntax error: {}", cause)};
  if (!hint.empty()) diagnostic.hints.emplace_back(hint);
  return diagnostic;
}

Diagnostic explain(Parser& parser, Wanted wanted) {
  const std::string_view expected = wanted.phrase.empty() ? spelling_of(wanted.token) : wanted.phrase;
  const std::string_view found = parser.text(parser.current());
  return syntax_error(parser.current().span, expected.empty() ? fmt::format("`{}` cannot stand here", found)
                                                              : fmt::format("expected {} here", expected));
}

}  // namespace mgu::lang
