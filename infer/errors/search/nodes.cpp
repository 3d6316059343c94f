#include "infer/errors/search/nodes.hpp"

#include <algorithm>

namespace mgu::infer::errors {

std::vector<NodeId> nodes_within(const lang::Tree& tree, NodeId root) {
  std::vector<NodeId> found;
  std::vector<NodeId> waiting{root};
  while (!waiting.empty()) {
    found.push_back(waiting.back());
    waiting.pop_back();
    const auto parts = tree.children(found.back());
    waiting.insert(waiting.end(), parts.rbegin(), parts.rend());
  }
  return found;
}

std::vector<NodeId> path_to(const lang::Tree& tree, NodeId root, Span span) {
  std::vector<NodeId> path{root};
  while (true) {
    const auto parts = tree.children(path.back());
    const auto inner = std::find_if(parts.rbegin(), parts.rend(),
                                    [&](NodeId part) { return tree[part].span.contains(span); });
    if (inner == parts.rend()) return path;
    path.push_back(*inner);
  }
}

std::vector<NodeId> binders_around(const lang::Tree& tree, std::span<const NodeId> path) {
  std::vector<NodeId> binders;
  const auto add = [&](NodeId pattern) {
    for (const NodeId binder : binders_of(tree, pattern)) binders.push_back(binder);
  };
  for (std::size_t depth = path.size() - 1; depth-- > 0;) {
    const NodeId node = path[depth];
    if (tree[node].kind == Kind::Fun) {
      for (const NodeId parameter : view::Fun(tree, node).parameters) add(parameter);
    } else if (tree[node].kind == Kind::Case) {
      add(view::Case(tree, node).pattern);
    } else if (tree[node].kind == Kind::For) {
      add(view::For(tree, node).counter);
    } else if (tree[node].kind == Kind::LetOperator) {
      for (const NodeId binding : view::LetOperator(tree, node).bindings)
        add(view::OperatorBinding(tree, binding).pattern);
    } else if (tree[node].has(Flag::Recursive) || tree[path[depth + 1]].kind != Kind::Binding) {
      for (const NodeId binding : bindings_of(tree, node)) add(view::Binding(tree, binding).pattern);
    }
  }
  return binders;
}

lang::Nodes bindings_of(const lang::Tree& tree, NodeId node) {
  if (tree[node].kind == Kind::Let) return view::Let(tree, node).bindings;
  return tree[node].kind == Kind::LetItem ? view::LetItem(tree, node).bindings : lang::Nodes{};
}

lang::Nodes cases_of(const lang::Tree& tree, NodeId node) {
  if (tree[node].kind == Kind::Match) return view::Match(tree, node).cases;
  if (tree[node].kind == Kind::Try) return view::Try(tree, node).cases;
  return tree[node].kind == Kind::Function ? view::Function(tree, node).cases : lang::Nodes{};
}

bool is_call(const lang::Node& node) {
  return node.kind == Kind::Apply && !node.has(Flag::Infix) && !node.has(Flag::Prefix) &&
         !node.has(Flag::Indexing);
}

}  // namespace mgu::infer::errors
