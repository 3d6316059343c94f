#include "lang/parse/causes/assignment.hpp"

#include <fmt/format.h>

#include <cctype>

namespace mgu::lang {
namespace {

// No types are known yet, so the text around the variable has to show that it is a reference.
bool looks_like_reference(const Source& source, Span variable) {
  constexpr std::uint32_t reach = 4000;
  const std::string_view name = source.text(variable);
  const std::string_view text =
      source.text().substr(variable.begin > reach ? variable.begin - reach : 0, 2 * reach);
  const auto is_name_part = [&](std::size_t index) {
    return index < text.size() &&
           (std::isalnum(static_cast<unsigned char>(text[index])) != 0 || text[index] == '_');
  };
  for (std::size_t at = text.find(name, 1); at != std::string_view::npos; at = text.find(name, at + 1)) {
    if (is_name_part(at - 1) || is_name_part(at + name.size())) continue;
    const std::string_view after = text.substr(at + name.size());
    const bool is_annotated =
        after.starts_with(" : ") && after.substr(0, after.find_first_of(")=\n")).ends_with(" ref");
    if (text[at - 1] == '!' || after.starts_with(" = ref") || after.starts_with(" :=") || is_annotated)
      return true;
  }
  return false;
}

}  // namespace

Diagnostic assigned_variable(const Source& source, Span variable, Span arrow) {
  Diagnostic error{DiagnosticKind::Type, arrow,
                   fmt::format("`<-` sets a mutable field or an element of an array, but `{}` is a variable",
                               source.text(variable))};
  if (looks_like_reference(source, variable)) {
    error.offer({"a `ref` is set with `:=`", {{arrow, ":="}}});
  } else {
    error.hints.emplace_back(
        "a variable never changes: define a new one with `let`, or use a `ref`, which is set with `:=`");
  }
  return error;
}

}  // namespace mgu::lang
