#include "infer/errors/message/quote.hpp"

#include <fmt/format.h>

#include <array>

namespace mgu::infer {
namespace {

using lang::Flag;
using lang::Kind;

constexpr std::size_t longest_quote = 32;

std::string shortened(std::string_view text) {
  const bool is_short = text.size() <= longest_quote && text.find_first_of("\n`") == std::string_view::npos;
  return std::string(is_short ? text : elided);
}

}  // namespace

std::string brief(const lang::Tree& tree, lang::NodeId node) { return shortened(tree.text(node)); }

std::string bare(const lang::Tree& tree, lang::NodeId node) {
  const std::string_view text = tree.text(node);
  const Kind kind = tree[node].kind;
  const bool are_spare = tree[node].has(Flag::Parenthesised) && text.starts_with('(') &&
                         text.ends_with(')') &&
                         (kind == Kind::Apply || kind == Kind::Cons || kind == Kind::Construct);
  return shortened(are_spare ? text.substr(1, text.size() - 2) : text);
}

std::string as_argument(const lang::Tree& tree, lang::NodeId node) {
  const lang::Node& at = tree[node];
  const std::string text = brief(tree, node);
  const bool is_closed = at.child_count == 0 || at.has(Flag::Parenthesised) || at.has(Flag::Indexing) ||
                         at.kind == Kind::List || at.kind == Kind::Array || at.kind == Kind::Record ||
                         at.kind == Kind::GetField || (at.has(Flag::Prefix) && text.starts_with('!'));
  return is_closed && !text.starts_with('-') && text != elided ? text : fmt::format("({})", text);
}

std::string ordinal(std::size_t position) {
  const std::size_t number = position + 1;
  const std::size_t last = number % 100 / 10 == 1 ? 0 : number % 10;
  constexpr std::array endings{"th", "st", "nd", "rd"};
  return fmt::format("{}{}", number, endings[last < endings.size() ? last : 0]);
}

}  // namespace mgu::infer
