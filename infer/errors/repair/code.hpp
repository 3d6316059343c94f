// Pieces of program text, which get parentheses just where they need them.
#pragma once

#include <optional>
#include <string>

#include "infer/errors/search/outline.hpp"

namespace mgu::infer::errors {

enum class Tightness : std::uint8_t {
  Loose,      // if, fun, match, a tuple
  Operation,  // a + b
  Call,       // f x
  Atom,       // x, !r, p.x, [a; b]
};

struct Code {
  std::string text;
  Tightness tightness = Tightness::Atom;

  // The text, for a place that needs this much.
  [[nodiscard]] std::string at(Tightness needed) const {
    return tightness < needed ? '(' + text + ')' : text;
  }
  [[nodiscard]] std::string atom() const { return at(Tightness::Atom); }
  [[nodiscard]] std::string item() const { return at(Tightness::Operation); }
};

// The node's text, without parentheses that only its place needs.
Code code_of(const lang::Tree& tree, NodeId node);
Code applied(std::string_view function, const Code& argument);
Code tuple_of(const lang::Tree& tree, lang::Nodes items);
// The items of a tuple, as arguments or parameters.
std::string one_by_one(const lang::Tree& tree, NodeId tuple);

// What must stand in the site's place.
Tightness tightness_needed(const lang::Tree& tree, const Outline& outline, SiteId site);

// The node's span without its parentheses.
Span inner_span(const lang::Tree& tree, NodeId node);
// Where the node has this text outside its parts, as a Cons has `::`.
std::optional<Span> find_own_text(const lang::Tree& tree, NodeId node, std::string_view text);

inline Span span_over(const lang::Tree& tree, lang::Nodes nodes) {
  return {tree[nodes.front()].span.begin, tree[nodes.back()].span.end};
}
inline Span start_of(Span span) { return {span.begin, span.begin}; }
inline Span end_of(Span span) { return {span.end, span.end}; }

}  // namespace mgu::infer::errors
