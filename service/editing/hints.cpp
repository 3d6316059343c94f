#include "service/editing/hints.hpp"

#include <algorithm>

#include "infer/verdict.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"
#include "service/editing/spot.hpp"

namespace mgu::service {
namespace {

struct HintGatherer {
  infer::Environment& environment;
  const lang::Tree& tree;
  const infer::TypedPhrase& typed;
  infer::Style style;
  std::vector<TypeHint>& hints;

  // `outer` is the type of the definition that the node lies in, if it is known yet.
  void gather(lang::NodeId node, infer::Type outer) const {
    lang::check_stack(tree[node].span);
    if (tree[node].kind == lang::Kind::Binding) {
      const lang::view::Binding binding(tree, node);
      const infer::Type type = typed.type_of(binding.pattern);
      if (tree[binding.pattern].kind == lang::Kind::Variable && type != infer::no_type &&
          !environment.world.types.is_unknown(type))
        add(binding, type, outer);
      if (outer == infer::no_type) outer = type;
    }
    for (const lang::NodeId child : tree.children(node)) gather(child, outer);
  }

  void add(const lang::view::Binding& binding, infer::Type type, infer::Type outer) const {
    const lang::Span name = tree[binding.pattern].span;
    const std::string_view text = tree.source->text();
    const bool has_parameters = tree[binding.value].has(lang::Flag::Sugar);
    const auto line_end = static_cast<std::uint32_t>(std::min(text.find('\n', name.end), text.size()));
    hints.push_back({std::string(tree.source->text(name)), name, type_text(environment, style, type, outer),
                     has_parameters ? line_end : name.end, outer != infer::no_type});
  }
};

}  // namespace

std::vector<TypeHint> type_hints(const Buffer& buffer, lang::Span span) {
  std::vector<TypeHint> hints;
  const auto wanted = [&](const lang::Tree& tree, lang::NodeId item) {
    const lang::Node& node = tree[item];
    return node.kind == lang::Kind::LetItem && node.span.begin <= span.end && span.begin <= node.span.end;
  };
  const auto inspect = [&](infer::Environment& environment, const lang::Tree& tree, lang::NodeId item) {
    const infer::TypedPhrase typed(environment, tree, item);
    if (!typed.is_well_typed() || typed.constraints().rests_on_error) return;
    HintGatherer{environment, tree, typed, buffer.options.style, hints}.gather(item, infer::no_type);
  };
  infer::judge(buffer.options, std::nullopt, [&](infer::Session& session) {
    hints.clear();
    return session.inspect_items(buffer.source, wanted, inspect);
  });
  std::erase_if(hints,
                [&](const TypeHint& hint) { return hint.offset < span.begin || hint.offset > span.end; });
  return hints;
}

}  // namespace mgu::service
