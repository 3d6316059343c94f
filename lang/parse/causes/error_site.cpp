#include "lang/parse/causes/error_site.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/lex/layout.hpp"

namespace mgu::lang {
namespace {

bool holds_items(Kind kind) { return kind == Kind::Structure || kind == Kind::Signature; }

}  // namespace

ErrorSite::ErrorSite(ParseState& state, Wanted missing, const BrokenText& broken)
    : wanted(missing),
      previous(state.previous()),
      found(state.current()),
      next(state.peek(1)),
      state_(state),
      source_(state.source()),
      has_nodes_(state.height() > broken.height),
      tokens_(tokens_in(source_, state.dialect(),
                        {broken.span.begin, std::max(broken.span.end, found.span.end)})),
      history_size_(static_cast<std::size_t>(find(found.span.begin) - tokens_.begin())) {}

Node ErrorSite::last_item() const { return has_nodes_ && between_items() ? state_.top() : Node{}; }

std::optional<Node> ErrorSite::applied_constructor() const {
  if (!has_nodes_) return std::nullopt;
  const Tree& tree = state_.tree();
  for (NodeId id = state_.top_id(); tree[id].child_count > 0; id = tree.children(id).back()) {
    if (tree[id].has(Flag::Parenthesised) || tree[id].span.end != previous.span.end ||
        tree[id].kind == Kind::List)
      break;
    if (tree[id].kind == Kind::Construct) return tree[id];
  }
  return std::nullopt;
}

std::vector<Token>::const_iterator ErrorSite::find(std::uint32_t offset) const {
  return std::partition_point(tokens_.begin(), tokens_.end(),
                              [offset](const Token& token) { return token.span.begin < offset; });
}

Token ErrorSite::token_at(std::uint32_t offset) const {
  const auto place = find(offset);
  return place == tokens_.end() ? found : *place;
}

Token ErrorSite::before(Token token) const {
  const auto place = find(token.span.begin);
  return place == tokens_.begin() ? Token{} : *(place - 1);
}

std::optional<Token> ErrorSite::open_bracket() const {
  int closed = 0;
  for (auto token = history().rbegin(); token != history().rend(); ++token) {
    if (is_closer(token->kind)) ++closed;
    if (closer_of(token->kind) != TokenKind::EndOfText && closed-- == 0) return *token;
  }
  return std::nullopt;
}

bool ErrorSite::between_items() const { return holds_items(innermost().kind); }

bool ErrorSite::in_pattern() const {
  const auto owner = std::find_if(drafts().rbegin(), drafts().rend(), [](const Draft& draft) {
    return draft.kind == Kind::Case || draft.kind == Kind::Binding || draft.kind == Kind::Fun;
  });
  return owner != drafts().rend() && !between_items() &&
         std::none_of(find(std::min(owner->begin, found.span.begin)), find(found.span.begin),
                      [](const Token& token) { return token.is<"->", "=", "when", ":", ".", "=>">(); });
}

std::string_view ErrorSite::rest_of_line(Token token) const {
  const std::string_view rest = source_.text().substr(token.span.end);
  return rest.substr(0, rest.find('\n'));
}

bool ErrorSite::starts_line(Token token) const { return lang::starts_line(source_, token); }

std::string ErrorSite::quote(Token token) const {
  constexpr std::size_t longest_quoted = 40;
  if (token.kind == TokenKind::EndOfText)
    return token.span.begin < source_.text().size() ? "the end of the definition" : "the end of the input";
  if (token.kind == TokenKind::String) return "this string";
  if (token.kind == TokenKind::Char) return "this character";
  const bool fits = text(token).size() <= longest_quoted && text(token).find('\n') == std::string_view::npos;
  return fits ? fmt::format("`{}`", text(token)) : "this";
}

}  // namespace mgu::lang
