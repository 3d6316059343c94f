// Tries a change to the program, and quotes the program in a message.
#pragma once

#include "infer/at_exit.hpp"
#include "infer/errors/search/trials.hpp"

namespace mgu::infer {

// The conflicts that the phrase has while `replacement` stands where `target` does.
inline int conflicts_with(Trials& trials, lang::NodeId target, lang::Node replacement) {
  const lang::Node original = std::exchange(trials.tree[target], replacement);
  const AtExit restore([&] { trials.tree[target] = original; });
  return trials.conflicts_after_edit();
}

// The node's text, if it is short and on one line, or else "...".
std::string brief(const lang::Tree& tree, lang::NodeId node);
inline constexpr std::string_view elided = "...";

// The same without the parentheses around it.
std::string bare(const lang::Tree& tree, lang::NodeId node);

// The same, in parentheses if it needs them to be an argument.
std::string as_argument(const lang::Tree& tree, lang::NodeId node);

// "1st", "2nd" and so on, for a position from 0.
std::string ordinal(std::size_t position);

}  // namespace mgu::infer
