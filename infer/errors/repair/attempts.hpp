// Tries edits at one node, and keeps those that pass.
#pragma once

#include <fmt/format.h>

#include "infer/errors/message/quote.hpp"
#include "infer/errors/repair/checker.hpp"
#include "infer/errors/repair/code.hpp"
#include "infer/errors/search/evidence.hpp"

namespace mgu::infer::errors {

// Some repairs are quadratic in the number of arguments or items.
inline constexpr std::size_t most_parts = 8;
// An expression of any type.
inline constexpr std::string_view hole = "(assert false)";

struct LocalName {
  Name name;
  SiteId binder;
  bool is_idle;  // it is never used
};

struct Attempts {
  Replay& replay;
  EditChecker& checker;
  std::optional<Span> fault;  // which a repair must end
  std::vector<Repair>& repairs;
  NodeId node;
  SiteId site = replay.outline.site_at(node);

  const lang::Tree& tree = replay.tree;
  const Outline& outline = replay.outline;
  World& world = replay.world;
  const Kind kind = tree[node].kind;
  const Span span = tree[node].span;

  // Each gives the repair if the edits pass, or else null. The pointer lasts until the next attempt.
  Repair* edit(Slip slip, Edits edits, std::string title);
  // The title also shows the node as it would be, if that is short.
  Repair* edit_and_show(Slip slip, Edits edits, std::string_view advice);
  Repair* rewrite(Slip slip, const Code& code, std::string_view advice);

  bool passes(const Edits& edits) { return checker.check(edits, fault).has_value(); }
  [[nodiscard]] lang::Edit replacement(const Code& code) const;
  // Edits that make two nodes change places.
  [[nodiscard]] Edits swap(NodeId left, NodeId right) const;

  [[nodiscard]] Code code() const { return code_of(tree, node); }
  [[nodiscard]] Role role() const { return outline.reason(site).role; }
  [[nodiscard]] bool is_pattern() const { return outline[site].is_pattern; }
  [[nodiscard]] std::string_view name_of(NodeId named) const { return world.names.text(tree[named].name); }
  // A few of the names that are bound around the node: first the idle ones, then the innermost.
  [[nodiscard]] std::vector<LocalName> local_names() const;
};

void sort_by_place(Edits& edits);

// Gives a repair, if there is one, its own place and sentence.
Repair* with_cause(Repair* repair, Span mark, std::string cause);

}  // namespace mgu::infer::errors
