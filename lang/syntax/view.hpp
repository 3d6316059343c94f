// What the views in views.hpp are made of.
#pragma once

#include <cassert>
#include <cstddef>

#include "lang/syntax/tree.hpp"

namespace mgu::lang::view {

// A view reads its parts when it is made, and the optimiser drops those that nobody uses. Its lists of nodes
// point into the tree, so they last only until a node is added.
template <Kind... Kinds>
class View {
 public:
  View(const Tree& tree, NodeId node) : tree_(&tree), node_(&tree[node]), parts_(tree.children(node)) {
    assert(fits(tree, node));
  }

  static bool fits(const Tree& tree, NodeId node) { return ((tree[node].kind == Kinds) || ...); }

 protected:
  [[nodiscard]] Name own_name() const { return node_->name; }
  [[nodiscard]] NameSort own_sort() const { return node_->sort; }
  [[nodiscard]] bool has(Flag flag) const { return node_->has(flag); }

  [[nodiscard]] NodeId at(std::size_t index) const { return parts_[index]; }
  [[nodiscard]] NodeId maybe(std::size_t index) const { return index < parts_.size() ? at(index) : no_node; }
  [[nodiscard]] NodeId unless_empty(std::size_t index) const {
    return (*tree_)[at(index)].kind == Kind::Empty ? no_node : at(index);
  }
  [[nodiscard]] NodeId last() const { return parts_.back(); }

  [[nodiscard]] Nodes all() const { return parts_; }
  [[nodiscard]] Nodes all_but_last() const { return parts_.first(parts_.size() - 1); }
  [[nodiscard]] Nodes from(std::size_t index) const { return parts_.subspan(index); }
  [[nodiscard]] Nodes children_of(std::size_t index) const { return tree_->children(at(index)); }

 private:
  const Tree* tree_;
  const Node* node_;
  Nodes parts_;
};

}  // namespace mgu::lang::view
