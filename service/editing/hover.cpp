#include "service/editing/hover.hpp"

#include <fmt/format.h>

#include "lang/syntax/views.hpp"
#include "service/editing/spot.hpp"

namespace mgu::service {
namespace {

// The type of the definition around the cursor, so that an 'a inside it is the 'a of its signature.
infer::Type enclosing_type(const Spot& spot) {
  if (spot.nodes.size() < 2 || spot.tree[spot.nodes[1]].kind != lang::Kind::Binding) return infer::no_type;
  return spot.typed->type_of(lang::view::Binding(spot.tree, spot.nodes[1]).pattern);
}

std::string spelled_name(const Spot& spot, lang::NodeId variable) {
  const std::string_view name = spot.environment.world.names.text(spot.tree[variable].name);
  const char first = name.front();
  const bool is_identifier = first == '_' || (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z');
  return is_identifier ? std::string(name) : fmt::format("( {} )", name);
}

std::optional<Hover> hover_in(const Spot& spot, std::uint32_t offset, infer::Style style) {
  if (spot.typed == nullptr || !spot.token || lang::is_type(spot.innermost().kind)) return std::nullopt;
  // A cursor just after a name is on that name, not on the bracket that follows.
  const lang::NodeId node = spot.typed->node_at(std::min(offset, spot.token->span.end - 1));
  if (node == lang::no_node) return std::nullopt;
  const lang::Span span = spot.tree[node].span;
  const std::string here =
      type_text(spot.environment, style, spot.typed->type_of(node), enclosing_type(spot));
  const bool is_name = spot.tree[node].kind == lang::Kind::Variable;
  const infer::Item* binder = is_name ? spot.typed->binder_of(node) : nullptr;
  if (binder != nullptr && (binder->rests_on_error || binder->is_unknown)) {
    return Hover{span, fmt::format("{} (* its type is not known *)", spelled_name(spot, node))};
  }
  const bool has_scheme = binder != nullptr && !binder->is_monomorphic;
  if (spot.is_cut_short && (!has_scheme || binder->is_local())) return std::nullopt;
  if (!is_name) return Hover{span, here};
  if (!has_scheme) return Hover{span, fmt::format("{} : {}", spelled_name(spot, node), here)};

  const std::string scheme = type_text(spot.environment, style, binder->scheme(),
                                       binder->is_local() ? enclosing_type(spot) : infer::no_type);
  return Hover{span, fmt::format("{} : {}", spelled_name(spot, node), scheme),
               here == scheme || spot.is_cut_short ? "" : here};
}

}  // namespace

std::optional<Hover> hover_at(const Buffer& buffer, std::uint32_t offset) {
  std::optional<Hover> hover;
  inspect_at(buffer, offset, [&](const Spot& spot) {
    hover = hover_in(spot, offset, buffer.options.style);
    // An item that had to be completed is longer than the user's.
    if (hover && spot.tree.source != buffer.source && hover->span.end > spot.token->span.end &&
        spot.tree.source->text(hover->span) != buffer.source->text(hover->span)) {
      hover->span = spot.token->span;
    }
  });
  return hover;
}

}  // namespace mgu::service
