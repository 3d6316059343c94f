// What the files of repairs share. Each repair says whether it worked, and then has left its hint.
#pragma once

#include <fmt/format.h>

#include "infer/errors/message/quote.hpp"
#include "infer/errors/search/inquiry.hpp"

namespace mgu::infer {

class Repairer {
 public:
  Repairer(const Inquiry& inquiry, const Suspect& suspect) : inquiry_(inquiry), suspect_(suspect) {}

  Fix run();

 private:
  using NodeId = lang::NodeId;
  using Nodes = std::vector<NodeId>;

  // Some repairs are quadratic in the number of arguments or items.
  static constexpr std::size_t most_parts = 8;

  // repairs.cpp
  bool by_form();
  bool recursion();
  bool literal();
  bool list_items();
  bool missing_else();
  bool tuple_order();
  std::optional<std::pair<std::size_t, std::size_t>> working_swap(std::size_t start);
  bool missing_arguments();
  bool wrapping();

  // operator_repairs.cpp
  bool operation();
  bool negative_argument();
  bool assignment();
  bool arithmetic(bool to_float);
  NodeId converted(NodeId node, bool to_float, int depth);
  bool other_operator(std::string_view written, NodeId left, NodeId right);
  bool operand_as_argument();
  bool cons();

  // call_repairs.cpp
  bool call();
  bool regroup();
  bool missing_semicolon(std::size_t arity);
  bool spread_tuple();
  bool gather_tuple();
  bool insert_argument(std::size_t arity);
  bool swap_arguments();
  bool drop_argument(std::size_t arity);
  [[nodiscard]] std::string written(const Nodes& items, std::size_t first, std::size_t end) const;
  [[nodiscard]] std::string callee() const;

  // A change must do as well as a hole. One that keeps the target whole cannot end the conflicts inside it.
  bool works(NodeId replacement) { return leaves_at_most(suspect_.conflicts_with_hole, replacement); }
  bool works_around(NodeId replacement) {
    return suspect_.conflicts_apart < inquiry_.conflicts &&
           leaves_at_most(suspect_.conflicts_apart, replacement);
  }
  bool leaves_at_most(int conflicts, NodeId replacement);
  template <class... Arguments>
  bool found(Repair repair, fmt::format_string<Arguments...> hint, Arguments&&... arguments) {
    fix_ = {repair, fmt::format(hint, std::forward<Arguments>(arguments)...)};
    return true;
  }

  // New nodes, which share their parts with the old ones.
  NodeId make(lang::Kind kind, const Nodes& parts = {}) { return tree_.add(kind, node_.span, {}, parts); }
  NodeId named(lang::Kind kind, std::string_view name, const Nodes& parts = {});
  NodeId apply(std::string_view function, Nodes arguments);
  NodeId itself();

  [[nodiscard]] Nodes parts_of(NodeId node) const {
    return {tree_.children(node).begin(), tree_.children(node).end()};
  }
  [[nodiscard]] std::string_view name_of(NodeId node) const {
    return trials_.world.names.text(tree_[node].name);
  }
  [[nodiscard]] bool is_call(NodeId node) const;

  const Inquiry& inquiry_;
  const Suspect& suspect_;
  Trials& trials_ = inquiry_.trials;
  lang::Tree& tree_ = trials_.tree;
  const NodeId target_ = inquiry_.outline[suspect_.site].node;
  const lang::Node node_ = tree_[target_];
  const Nodes parts_ = parts_of(target_);
  Fix fix_;
};

}  // namespace mgu::infer
