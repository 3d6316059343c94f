// The syntax tree: one kind of node, in one flat array.
#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <vector>

#include "lang/text/names.hpp"
#include "lang/text/source.hpp"

namespace mgu::lang {

enum class NodeId : std::uint32_t {};
inline constexpr NodeId no_node{std::numeric_limits<std::uint32_t>::max()};

// Beside each kind stand its name, if it has one, and its children: `x?` may be absent, `x*` repeats, and
// `x|Empty` is an Empty node when absent. A name may be a path wherever OCaml allows one.
enum class Kind : std::uint8_t {
  Empty,

  // Expressions and patterns alike; their children are of the same sort.
  Int,        // -1 is a literal, as in OCaml
  Int32,      //
  Int64,      //
  NativeInt,  //
  Float,      //
  Char,       //
  String,     // see `string_value`
  Bool,       //
  Unit,       // also `begin end`
  Variable,   // name; an operator has no parentheses in its name, and unary minus is ~- or ~-.
  Tuple,      // [item, item, item*]
  List,       // [item*]
  Cons,       // [head, tail]
  Array,      // [item*]
  Construct,  // name [argument?]; the argument of C (a, b) is one Tuple
  Record,     // [Field, Field*]
  Field,      // name [value]; a punned {x} has the Variable x as its value
  Annotated,  // [item, type]
  Lazy,       // [item]
  LocalOpen,  // name of the module [item]; M.(e) and `let open M in e`

  // Expressions.
  Fun,           // [pattern, pattern*, body]; a result annotation makes the body Annotated
  Function,      // [Case, Case*]
  Apply,         // [function, argument, argument*]; a + b is [+, a, b], Infix
  Let,           // [Binding, Binding*, body], maybe Recursive
  If,            // [condition, then, else?]
  Sequence,      // [item, item, item*]
  Match,         // [scrutinee, Case, Case*]
  Try,           // [body, Case, Case*]
  RecordWith,    // [original, Field, Field*]
  GetField,      // name [record]
  SetField,      // name [record, value]
  While,         // [condition, body]
  For,           // [Variable or Wildcard, from, to, body]
  Assert,        // [condition]
  LetException,  // [Constructor, body]
  LetModule,     // name [module, body]
  Case,          // [pattern, guard?, body]
  Binding,       // [pattern, value]; `f x = e` is [f, Fun], and `x : t = e` is [Annotated [x, t], e]

  // Patterns.
  Wildcard,          //
  Alias,             // name [pattern]
  Or,                // [left, right]
  CharRange,         //
  ExceptionPattern,  // [pattern]

  // Types.
  TypeVariable,  // name, without its quote
  TypeWildcard,  //
  TypeArrow,     // [from, to]
  TypeTuple,     // [type, type, type*]
  TypeApply,     // name [argument*]
  TypeForall,    // [TypeVariable, TypeVariable*, type]; only on a let-bound name, or from `Entry::Scheme`
  TypeAlias,     // name of the variable [type]; `t as 'a`

  // The parts of declarations.
  TypeDeclaration,  // name [TypeParameters, manifest|Empty, VariantType|RecordType|Empty], maybe Private
  TypeParameters,   // [(TypeVariable or TypeWildcard)*], each maybe Covariant or Contravariant
  VariantType,      // [Constructor*]
  Constructor,      // name [type*] or [RecordType]; the names [], ::, (), true and false are allowed
  RecordType,       // [FieldType, FieldType*]
  FieldType,        // name [type], maybe Mutable

  // The items of structures and signatures.
  LetItem,         // [Binding, Binding*], maybe Recursive
  ExpressionItem,  // [expression]
  TypeItem,        // [TypeDeclaration, TypeDeclaration*], Recursive unless `nonrec`
  ExceptionItem,   // [Constructor]
  ExceptionAlias,  // name [Construct]; `exception E = F`
  ValueItem,       // name [type]; `val`
  ExternalItem,    // name [type, String, String*]
  ModuleItem,      // name [module]; `module M : S = e` has an Ascription, and `module _` no name
  ModuleSpec,      // name [module type]; `module M : S` in a signature
  ModuleTypeItem,  // name [module type]
  OpenItem,        // [module]
  IncludeItem,     // [module], or [module type] in a signature
  Directive,       // name [String?]; #use "file"

  // Modules and their types.
  Structure,       // [item*]
  ModulePath,      // name
  Ascription,      // [module, module type]
  Signature,       // [item*]
  ModuleTypePath,  // name
  ModuleTypeOf,    // [module]
  WithTypes,       // [module type, TypeDeclaration, TypeDeclaration*]; each is Destructive for `:=`

  Unsupported,  // valid OCaml that is listed in `Tree::unsupported`
};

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
};

struct Node {
  Kind kind = Kind::Empty;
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
  std::string feature;  // in the plural: "objects", "functors", "labelled arguments"
  Span span;
};

class Tree {
 public:
  SourcePtr source;
  NodeId root = no_node;
  std::vector<UnsupportedFeature> unsupported;  // in the order of the source

  [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  Node& operator[](NodeId id) { return nodes_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] std::span<const NodeId> children(NodeId id) const {
    return {children_.data() + (*this)[id].first_child, (*this)[id].child_count};
  }
  [[nodiscard]] NodeId child(NodeId id, std::size_t index) const { return children(id)[index]; }
  [[nodiscard]] std::string_view text(NodeId id) const { return source->text((*this)[id].span); }
  [[nodiscard]] std::size_t size() const { return nodes_.size(); }

  // `children` must not point into this tree.
  NodeId add(Kind kind, Span span, Name name = no_name, std::span<const NodeId> children = {}) {
    nodes_.push_back({kind, 0, name, span, static_cast<std::uint32_t>(children_.size()),
                      static_cast<std::uint32_t>(children.size())});
    for (const NodeId child : children) children_.push_back(child);
    return NodeId{static_cast<std::uint32_t>(nodes_.size() - 1)};
  }

  void reserve(std::size_t nodes);

 private:
  std::vector<Node> nodes_;
  std::vector<NodeId> children_;
};

// The bytes that a String node stands for, with its escapes read.
std::string string_value(const Tree& tree, NodeId literal);

// A literal as it was written, without the parentheses and comments around it.
std::string_view literal_text(const Tree& tree, NodeId literal);

// The Variable and Alias nodes of a pattern.
std::vector<NodeId> binders_of(const Tree& tree, NodeId pattern);

// The attributes written within a node, which the tree leaves out. Each is without its payload:
// "[@@noalloc]".
std::vector<std::string> attributes_in(const Tree& tree, NodeId node);

}  // namespace mgu::lang
