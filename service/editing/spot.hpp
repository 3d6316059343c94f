// What is known at one place in a buffer. Hover, go to definition and completion all start here.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "infer/scope/environment.hpp"
#include "infer/typed.hpp"
#include "lang/lex/token.hpp"
#include "service/editing/buffer.hpp"

namespace mgu::service {

struct Spot {
  infer::Environment& environment;  // with the local names that are in scope at the cursor
  const lang::Tree& tree;
  std::vector<lang::NodeId> nodes;  // those around the cursor, from the item inwards
  const infer::TypedPhrase* typed;  // null unless the item is a `let` or an expression
  bool is_cut_short;                // the item was read only up to the cursor, so its types are too general

  // The token at the cursor, or else one that ends there, with the `A.B.` before it.
  std::optional<lang::Token> token{};
  std::string qualifier{};
  bool follows_dot = false;
  bool precedes_dot = false;

  [[nodiscard]] const lang::Node& innermost() const { return tree[nodes.back()]; }
};

// Calls `visit` once, unless the offset is in no item. An item that does not parse is completed, if it can
// be.
void inspect_at(const Buffer& buffer, std::uint32_t offset, const std::function<void(const Spot&)>& visit);

// A type on one line. Its variables are named as they would be after those of `context`.
std::string type_text(infer::Environment& environment, infer::Style style, infer::Type type,
                      infer::Type context = infer::no_type);

// The name for a path such as `List.map`.
lang::Name name_for_path(lang::Names& names, std::string_view path);

// Where a declaration or a binder spells the name that it introduces, or else all of it.
lang::Span name_within(const lang::Source& source, lang::Span declaration, std::string_view name);

}  // namespace mgu::service
