#include "teach/explain/quote.hpp"

#include <fmt/format.h>

#include "lang/syntax/views.hpp"
#include "teach/notation.hpp"

namespace mgu::teach {

std::string quote_part(const lang::Tree& tree, const lang::Names& names, lang::NodeId node) {
  const lang::Node& syntax = tree[node];
  std::string_view text = tree.text(node);
  if (syntax.kind == lang::Kind::Variable) {
    // An operator, or the function behind `a.(i)`.
    return names.text(syntax.name) == "~-" ? "-" : excerpt(names.text(syntax.name));
  }
  if (syntax.kind == lang::Kind::Fun && syntax.has(lang::Flag::Sugar)) {
    const lang::view::Fun function(tree, node);
    const lang::Span parameters{tree[function.parameters.front()].span.begin,
                                tree[function.parameters.back()].span.end};
    const bool is_annotated =
        lang::view::Annotated::fits(tree, function.body) && tree[function.body].has(lang::Flag::Sugar);
    return excerpt(fmt::format(
        "fun {} -> {}", tree.source->text(parameters),
        tree.text(is_annotated ? lang::view::Annotated(tree, function.body).item : function.body)));
  }
  const bool keeps_brackets = syntax.kind == lang::Kind::Tuple || syntax.kind == lang::Kind::Unit ||
                              syntax.kind == lang::Kind::Annotated;
  if (syntax.has(lang::Flag::Parenthesised) && !keeps_brackets && text.starts_with('('))
    text = text.substr(1, text.size() - 2);
  return excerpt(text);
}

}  // namespace mgu::teach
