// The syntax tree: one kind of node, in one flat array. views.hpp reads the parts of a node by name.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/buffer.hpp"
#include "lang/syntax/kinds.hpp"
#include "lang/text/names.hpp"
#include "lang/text/source.hpp"

namespace mgu::lang {

enum class NodeId : std::uint32_t {};
inline constexpr NodeId no_node{std::numeric_limits<std::uint32_t>::max()};
using Nodes = std::span<const NodeId>;

enum class Flag : std::uint16_t {
  Parenthesised = 1U << 0U,  // the span includes the parentheses, or `begin` and `end`
  Infix = 1U << 1U,          // an Apply written `a + b`
  Prefix = 1U << 2U,         // an Apply written `-a` or `!a`
  Indexing = 1U << 3U,  // an Apply of Array.get, Array.set, String.get or String.set written a.(i), s.[i]
  Sugar = 1U << 4U,     // not written as such: the Fun of `let f x = e`, a result annotation, a pun
  Recursive = 1U << 5U,
  Mutable = 1U << 6U,
  Private = 1U << 7U,
  Covariant = 1U << 8U,
  Contravariant = 1U << 9U,
  Destructive = 1U << 10U,
  Downto = 1U << 11U,
  Optional = 1U << 12U,         // a label written with `?`
  DefinesAnything = 1U << 13U,  // an Error or Unsupported item such as a broken `open`
  Injective = 1U << 14U,
};

enum class NameSort : std::uint8_t { Value, Type, Constructor, Field, Module, ModuleType };

struct Node {
  Kind kind = Kind::Empty;
  NameSort sort = NameSort::Value;  // of an UnknownName
  std::uint16_t flags = 0;
  Name name = no_name;
  Span span{};
  std::uint32_t first_child = 0;
  std::uint32_t child_count = 0;

  [[nodiscard]] bool has(Flag flag) const { return (flags & static_cast<std::uint16_t>(flag)) != 0; }
  void set(Flag flag) { flags |= static_cast<std::uint16_t>(flag); }
};

// Valid OCaml that mgu does not cover.
struct UnsupportedFeature {
  std::string feature;  // in the plural: "objects", "GADTs"
  Span span;
};

// [@name payload], [@@name payload] or [@@@name payload]. It has no node.
struct Attribute {
  enum class Level : std::uint8_t { Node, Item, Floating };

  Level level = Level::Node;
  std::string_view name;     // without a leading `ocaml.`
  std::string_view payload;  // as it was written
  Span span;
};

class Tree {
 public:
  SourcePtr source;
  NodeId root = no_node;
  std::vector<UnsupportedFeature> unsupported;  // in the order of the source
  std::vector<Attribute> attributes;            // likewise

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  Node& operator[](NodeId id) { return nodes_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] std::span<const NodeId> children(NodeId id) const {
    return {children_.begin() + (*this)[id].first_child, (*this)[id].child_count};
  }
  [[nodiscard]] NodeId child(NodeId id, std::size_t index) const { return children(id)[index]; }
  [[nodiscard]] std::string_view text(NodeId id) const { return source->text((*this)[id].span); }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

  // `children` must not point into this tree.
  NodeId add(Kind kind, Span span, Name name = no_name, std::span<const NodeId> children = {}) {
    nodes_.push_back({kind, NameSort::Value, 0, name, span, static_cast<std::uint32_t>(children_.size()),
                      static_cast<std::uint32_t>(children.size())});
    children_.append(children);
    return NodeId{static_cast<std::uint32_t>(nodes_.size() - 1)};
  }

  // Forgets every node, and keeps the memory for the next phrase. A copy of a tree has none to spare.
  void clear();
  // Moves the tree to another table of names. `translations` has the new name for each old one.
  void translate_names(std::span<const Name> translations);

  [[nodiscard]] std::span<const Attribute> attributes_within(Span span) const;
  // Whether an attribute of this name, such as "deriving", is written anywhere in the node.
  [[nodiscard]] bool has_attribute(NodeId id, std::string_view name) const;

 private:
  Buffer<Node> nodes_;
  Buffer<NodeId> children_;
};

// The bytes that a String node stands for, with its escapes read.
std::string string_value(const Tree& tree, NodeId literal);

// A literal as it was written, without the parentheses and comments around it.
std::string_view literal_text(const Tree& tree, NodeId literal);

// The nodes that bind a value in a pattern or a parameter: Variable, Alias and UnknownName.
std::vector<NodeId> binders_of(const Tree& tree, NodeId pattern);

}  // namespace mgu::lang
