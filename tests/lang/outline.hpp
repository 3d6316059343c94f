// A syntax tree as an s-expression, for tables of tests.
#pragma once

#include <fmt/format.h>

#include <array>
#include <string>

#include "lang/parse/parse.hpp"

namespace mgu::lang::testing {

// The flags that change a node's meaning.
inline std::string marks_of(const Node& node) {
  constexpr auto marks =
      std::to_array<std::pair<Flag, std::string_view>>({{Flag::Recursive, "/rec"},
                                                        {Flag::Mutable, "/mutable"},
                                                        {Flag::Private, "/private"},
                                                        {Flag::Covariant, "/+"},
                                                        {Flag::Contravariant, "/-"},
                                                        {Flag::Destructive, "/:="},
                                                        {Flag::Optional, "/?"},
                                                        {Flag::DefinesAnything, "/anything"},
                                                        {Flag::Downto, "/downto"}});
  std::string text;
  for (const auto& [flag, mark] : marks) text += node.has(flag) ? mark : "";
  return text;
}

// Literals and names stand for themselves, and an application or an applied type has no label.
inline std::string outline(const Tree& tree, const Names& names, NodeId id) {
  const Node& node = tree[id];
  const std::string name(names.text(node.name));
  constexpr std::array sorts{"Value:", "Type:", "Constructor:", "Field:", "Module:", "ModuleType:"};
  if (node.kind == Kind::UnknownName) return sorts.at(static_cast<std::size_t>(node.sort)) + name;
  if (node.kind == Kind::Unit) return "()";
  if (node.kind == Kind::Wildcard || node.kind == Kind::TypeWildcard) return "_";
  if (node.kind == Kind::TypeVariable) return "'" + name + marks_of(node);
  if ((node.kind >= Kind::Int && node.kind <= Kind::Bool) || node.kind == Kind::CharRange) {
    return std::string(literal_text(tree, id));
  }
  const bool bare = node.kind == Kind::Variable || node.kind == Kind::Apply || node.kind == Kind::TypeApply;
  std::string text =
      bare ? name
           : fmt::format("{}{}{}{}", name_of(node.kind), marks_of(node), name.empty() ? "" : " ", name);
  for (const NodeId child : tree.children(id))
    text += (text.empty() ? "" : " ") + outline(tree, names, child);
  return node.child_count == 0 && (bare || name.empty()) ? text : "(" + text + ")";
}

// A text and what became of it.
struct Reading {
  explicit Reading(std::string text, Entry entry = Entry::Implementation, Dialect dialect = Dialect::OCaml)
      : parsed(parse(std::make_shared<const Source>("a.ml", std::move(text)), names, dialect, entry)) {}

  [[nodiscard]] bool ok() const { return parsed.tree.root != no_node; }
  // The tree, or else the error.
  [[nodiscard]] std::string result() const {
    return ok() ? outline(parsed.tree, names, parsed.tree.root) : parsed.diagnostics.back().message;
  }

  Names names;
  Parsed parsed;
};

}  // namespace mgu::lang::testing
