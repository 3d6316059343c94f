// The phrases before and after one that failed. A slip often passes where it is, and fails in a later
// definition; and a repair must not break the definitions that follow.
#pragma once

#include <optional>

#include "infer/constraint.hpp"
#include "infer/errors/search/nodes.hpp"

namespace mgu::infer::errors {

// How far the neighbours reach on each side, in bytes.
inline constexpr std::uint32_t neighbours_reach = 12'000;

// The phrases are numbered in order. They lie in one structure, with no `open` or `include` between them.
class Neighbours {
 public:
  // The environment is that of the failing phrase.
  Neighbours(Environment& around, const lang::Tree& syntax, NodeId failing_phrase);

  Environment& environment;
  const lang::Tree& tree;

  [[nodiscard]] std::size_t size() const { return phrases_.size(); }
  [[nodiscard]] std::size_t failing() const { return failing_; }
  [[nodiscard]] NodeId node(std::size_t phrase) const { return phrases_[phrase].node; }
  [[nodiscard]] Span span(std::size_t phrase) const { return tree[node(phrase)].span; }
  // The last phrase that starts at or before the offset.
  [[nodiscard]] std::size_t phrase_at(std::uint32_t offset) const;
  // The earlier phrase that defines the item, unless its own type is in doubt.
  [[nodiscard]] std::optional<std::size_t> definer(const Item& item) const;
  // The first phrase, from the failing one on, that defines a value of this name, and the place of the name.
  [[nodiscard]] std::optional<std::pair<std::size_t, Span>> next_definer(Name name) const;
  // Whether `user` mentions a name that `phrase` defines.
  bool uses(std::size_t user, std::size_t phrase);

  // To generate phrases again, open a `LocalScope` and step back. Then, for each phrase in turn, either step
  // over it or bind what its new constraints define.
  void step_back_to(std::size_t phrase);
  void step_over(std::size_t phrase);
  void bind(const std::vector<Binder>& defined);

  // Before a phrase that comes after the failing one: binds the types and modules declared on the way, as
  // unknown.
  void step_up_to(std::size_t phrase);

  // Lets the names of an earlier phrase be used at any type from now on, in that scope.
  void doubt(std::size_t phrase, Scope& scope) const;

 private:
  struct Phrase {
    NodeId node;
    std::vector<Item> defined{};  // as they were checked, or of unknown type if they are yet to be
    std::vector<Item> declared_before{};
    std::vector<Name> mentioned{};
  };

  void add(NodeId node, bool is_checked);
  [[nodiscard]] Item doubtful(Item item) const;
  [[nodiscard]] const Origin* origin_here(const Item& item) const;

  std::vector<Phrase> phrases_;
  std::size_t failing_ = 0;
};

}  // namespace mgu::infer::errors
