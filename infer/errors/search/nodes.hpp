// Ways to get about in a syntax tree.
#pragma once

#include <span>
#include <vector>

#include "lang/syntax/views.hpp"

namespace mgu::infer::errors {

namespace view = lang::view;
using lang::Flag;
using lang::Kind;
using lang::NodeId;
using lang::Span;

// The node and all within it, outer before inner, in the order of their parts.
std::vector<NodeId> nodes_within(const lang::Tree& tree, NodeId root);

// The nodes from `root` down to the innermost one around the span.
std::vector<NodeId> path_to(const lang::Tree& tree, NodeId root, Span span);

// The nodes that bind the local names in scope at the end of a path, innermost first.
std::vector<NodeId> binders_around(const lang::Tree& tree, std::span<const NodeId> path);

// Of a Let or a LetItem. Any other node has none.
lang::Nodes bindings_of(const lang::Tree& tree, NodeId node);
// Of a Match, a Function or a Try. Any other node has none.
lang::Nodes cases_of(const lang::Tree& tree, NodeId node);

// An application that is written `f a b`, and not with an operator or an index.
bool is_call(const lang::Node& node);

inline bool is_any_of(Kind kind, std::initializer_list<Kind> kinds) {
  for (const Kind other : kinds) {
    if (kind == other) return true;
  }
  return false;
}

}  // namespace mgu::infer::errors
