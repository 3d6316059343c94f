#include "service/editing/closers.hpp"

#include <algorithm>
#include <vector>

namespace mgu::service {
namespace {

using lang::TokenKind;

constexpr std::string_view hole = "_hole";

// The keywords and signs that must follow this token, in order.
std::vector<std::string_view> awaited_after(lang::Token token, bool starts_item) {
  if (token.is<"let">() && starts_item) return {"="};
  if (token.is<"let">() || token.kind == TokenKind::LetOperator) return {"=", "in"};
  if (token.is<"match", "try">()) return {"with", "->"};
  if (token.is<"fun", "function">() || token.kind == TokenKind::Lambda) return {"->"};
  if (token.is<"if">()) return {"then"};
  if (token.is<"while">()) return {"do"};
  if (token.is<"for">()) return {"=", "to", "do"};
  const std::string_view closer = lang::spelling_of(lang::closer_of(token.kind));
  return closer.empty() ? std::vector<std::string_view>() : std::vector{closer};
}

bool ends_operand(lang::Token token) {
  return (token.kind >= TokenKind::Lower && token.kind <= TokenKind::String) || lang::is_closer(token.kind) ||
         token.is<"true", "false", "_">();
}

}  // namespace

std::string closers_for(std::span<const lang::Token> item) {
  std::vector<std::string_view> awaited;  // the soonest is last
  const auto meet = [&](std::string_view spelling) {
    if (!awaited.empty() && awaited.back() == spelling) awaited.pop_back();
  };
  bool is_in_lambda = false;
  for (const lang::Token& token : item) {
    const bool is_arrow = token.is<"->", "=>">() || (is_in_lambda && token.is<".">());
    is_in_lambda = token.kind == TokenKind::Lambda || (is_in_lambda && !is_arrow);
    meet(is_arrow ? "->" : token.is<"downto">() ? "to" : lang::spelling_of(token.kind));
    if (token.is<"open">()) meet("=");
    if (token.is<"when">()) {
      meet("->");
      awaited.emplace_back("->");
    }
    const std::vector<std::string_view> more = awaited_after(token, &token == item.data());
    awaited.insert(awaited.end(), more.rbegin(), more.rend());
  }

  std::string text;
  const auto add = [&](std::string_view word) { text.append(" ").append(word); };
  if (!item.empty() && !ends_operand(item.back())) add(hole);
  for (; !awaited.empty(); awaited.pop_back()) {
    const std::string_view word = awaited.back();
    add(word);
    if (word == "do") text.append(" ").append(hole).append(" done");
    if (word == "=" || word == "in" || word == "with" || word == "->" || word == "then" || word == "to")
      add(hole);
  }
  return text;
}

}  // namespace mgu::service
