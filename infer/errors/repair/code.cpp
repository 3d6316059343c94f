#include "infer/errors/repair/code.hpp"

#include <fmt/format.h>

namespace mgu::infer::errors {
namespace {

Tightness tightness_of(const lang::Tree& tree, NodeId node, std::string_view text) {
  const lang::Node& at = tree[node];
  if (at.kind == Kind::Apply) {
    if (is_call(at)) return Tightness::Call;
    if (at.has(Flag::Indexing))
      return view::Apply(tree, node).arguments.size() == 2 ? Tightness::Atom : Tightness::Loose;
    return at.has(Flag::Prefix) && text.starts_with('!') ? Tightness::Atom : Tightness::Operation;
  }
  if (at.kind == Kind::Cons || text.starts_with('-')) return Tightness::Operation;
  if (tree.children(node).empty() ||
      is_any_of(at.kind, {Kind::List, Kind::Array, Kind::Record, Kind::RecordWith, Kind::GetField}))
    return Tightness::Atom;
  return is_any_of(at.kind, {Kind::Construct, Kind::Lazy, Kind::Assert}) ? Tightness::Call : Tightness::Loose;
}

}  // namespace

Span inner_span(const lang::Tree& tree, NodeId node) {
  const Span span = tree[node].span;
  const std::string_view text = tree.text(node);
  const bool is_enclosed =
      tree[node].has(Flag::Parenthesised) && text.starts_with('(') && text.ends_with(')');
  return is_enclosed ? Span{span.begin + 1, span.end - 1} : span;
}

Code code_of(const lang::Tree& tree, NodeId node) {
  const Span inner = inner_span(tree, node);
  const bool are_spare =
      inner != tree[node].span &&
      is_any_of(tree[node].kind, {Kind::Apply, Kind::Cons, Kind::Construct, Kind::Int, Kind::Float});
  const bool keeps_parentheses =
      !are_spare && (tree[node].has(Flag::Parenthesised) || tree[node].kind == Kind::Annotated);
  const std::string_view text = are_spare ? tree.source->text(inner) : tree.text(node);
  return {std::string(text), keeps_parentheses ? Tightness::Atom : tightness_of(tree, node, text)};
}

Code applied(std::string_view function, const Code& argument) {
  return {fmt::format("{} {}", function, argument.atom()), Tightness::Call};
}

Code tuple_of(const lang::Tree& tree, lang::Nodes items) {
  std::string text;
  for (const NodeId item : items) text += (text.empty() ? "(" : ", ") + code_of(tree, item).item();
  return {text + ')'};
}

std::string one_by_one(const lang::Tree& tree, NodeId tuple) {
  std::string text;
  for (const NodeId item : view::Tuple(tree, tuple).items)
    text += (text.empty() ? "" : " ") + code_of(tree, item).atom();
  return text;
}

Tightness tightness_needed(const lang::Tree& tree, const Outline& outline, SiteId site) {
  const SiteId parent = outline.parent(site);
  if (parent == no_site) return Tightness::Operation;
  const lang::Node& around = outline.node(parent);
  const Role role = outline.reason(site).role;
  if (around.kind == Kind::Cons) return role == Role::Tail ? Tightness::Operation : Tightness::Call;
  if (around.kind == Kind::Apply) {
    if (around.has(Flag::Infix)) return Tightness::Call;
    const bool is_index = around.has(Flag::Indexing) &&
                          view::Apply(tree, outline[parent].node).arguments[0] != outline[site].node;
    return is_index ? Tightness::Operation : Tightness::Atom;
  }
  const bool is_tight = is_any_of(around.kind, {Kind::Construct, Kind::Lazy, Kind::Assert}) ||
                        (role == Role::Record && outline.reason(site).parent == outline[parent].node) ||
                        role == Role::Parameter;
  return is_tight ? Tightness::Atom : Tightness::Operation;
}

std::optional<Span> find_own_text(const lang::Tree& tree, NodeId node, std::string_view text) {
  const Span whole = tree[node].span;
  const lang::Nodes parts = tree.children(node);
  std::uint32_t begin = whole.begin;
  for (std::size_t index = 0; index <= parts.size(); ++index) {
    const Span part = index < parts.size() ? tree[parts[index]].span : end_of(whole);
    const std::size_t found = tree.source->text({begin, std::max(begin, part.begin)}).find(text);
    if (found != std::string_view::npos) {
      begin += static_cast<std::uint32_t>(found);
      return Span{begin, begin + static_cast<std::uint32_t>(text.size())};
    }
    begin = std::max(begin, part.end);
  }
  return std::nullopt;
}

}  // namespace mgu::infer::errors
