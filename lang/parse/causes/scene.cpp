#include "lang/parse/causes/scene.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mgu::lang {
namespace {

bool holds_items(Kind kind) { return kind == Kind::Structure || kind == Kind::Signature; }

}  // namespace

Scene::Scene(Parser& parser, Wanted missing)
    : wanted(missing),
      previous(parser.previous()),
      found(parser.current()),
      next(parser.peek(1)),
      parser_(parser),
      source_(*parser.tree().source) {
  const bool in_item = drafts().size() > 1 && holds_items(drafts().front().kind);
  history_ = tokens_in(source_, parser.dialect(),
                       {in_item ? drafts()[1].begin : last_item().span.begin, found.span.begin});
}

Node Scene::last_item() const {
  if (!drafts().empty() || !between_items() || parser_.top().child_count == 0) return {};
  return parser_.tree()[parser_.tree().children(parser_.top_id()).back()];
}

std::optional<Node> Scene::applied_constructor() const {
  if (!parser_.has_top()) return std::nullopt;
  const Tree& tree = parser_.tree();
  for (NodeId id = parser_.top_id(); tree[id].child_count > 0; id = tree.children(id).back()) {
    if (tree[id].has(Flag::Parenthesised) || tree[id].span.end != previous.span.end ||
        tree[id].kind == Kind::List)
      break;
    if (tree[id].kind == Kind::Construct) return tree[id];
  }
  return std::nullopt;
}

std::vector<Token>::const_iterator Scene::find(std::uint32_t offset) const {
  return std::partition_point(history_.begin(), history_.end(),
                              [offset](const Token& token) { return token.span.begin < offset; });
}

Token Scene::token_at(std::uint32_t offset) const {
  const auto place = find(offset);
  return place == history_.end() ? found : *place;
}

Token Scene::before(Token token) const {
  const auto place = find(token.span.begin);
  return place == history_.begin() ? Token{} : *(place - 1);
}

std::optional<Token> Scene::open_bracket() const {
  int closed = 0;
  for (auto token = history_.rbegin(); token != history_.rend(); ++token) {
    if (is_closer(token->kind)) ++closed;
    if (closer_of(token->kind) != TokenKind::EndOfText && closed-- == 0) return *token;
  }
  return std::nullopt;
}

bool Scene::between_items() const {
  return drafts().empty() ? parser_.has_top() && holds_items(parser_.top().kind)
                          : holds_items(innermost().kind);
}

bool Scene::in_pattern() const {
  const auto owner = std::find_if(drafts().rbegin(), drafts().rend(), [](const Draft& draft) {
    return draft.kind == Kind::Case || draft.kind == Kind::Binding || draft.kind == Kind::Fun;
  });
  return owner != drafts().rend() && std::none_of(find(owner->begin), history_.end(), [](const Token& token) {
           return token.is<"->", "=", "when", ":", ".", "=>">();
         });
}

std::string_view Scene::rest_of_line(Token token) const {
  const std::string_view rest = source_.text().substr(token.span.end);
  return rest.substr(0, rest.find('\n'));
}

bool Scene::starts_line(Token token) const {
  const std::string_view earlier = source_.text().substr(0, token.span.begin);
  const std::size_t last = earlier.find_last_not_of(" \t");
  return last == std::string_view::npos || earlier[last] == '\n';
}

std::string Scene::quote(Token token) const {
  constexpr std::size_t longest_quoted = 40;
  if (token.kind == TokenKind::EndOfText) return "the end of the input";
  if (token.kind == TokenKind::String) return "this string";
  if (token.kind == TokenKind::Char) return "this character";
  const bool fits = text(token).size() <= longest_quoted && text(token).find('\n') == std::string_view::npos;
  return fits ? fmt::format("`{}`", text(token)) : "this";
}

}  // namespace mgu::lang
