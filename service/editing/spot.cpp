#include "service/editing/spot.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "infer/session.hpp"
#include "lang/lex/lexer.hpp"
#include "lang/syntax/views.hpp"
#include "service/editing/closers.hpp"

namespace mgu::service {
namespace {

using lang::Kind;
using lang::NodeId;
using lang::Token;
using lang::TokenKind;

bool reaches(lang::Span span, std::uint32_t offset) { return span.begin <= offset && offset <= span.end; }
bool is_phrase(Kind kind) { return kind == Kind::LetItem || kind == Kind::ExpressionItem; }

// The narrowest child wins, since an annotation lies inside the span of what it is written on.
std::vector<NodeId> nodes_around(const lang::Tree& tree, NodeId item, std::uint32_t offset) {
  std::vector<NodeId> nodes;
  for (NodeId next = item; next != lang::no_node;) {
    nodes.push_back(std::exchange(next, lang::no_node));
    for (const NodeId child : tree.children(nodes.back())) {
      lang::Span span = tree[child].span;
      // The annotation on a function's result stands before the body that it is on.
      if (tree[child].kind == Kind::Annotated)
        span.begin = std::min(span.begin, tree[lang::view::Annotated(tree, child).type].span.begin);
      if (tree[child].kind == Kind::Empty || !reaches(span, offset)) continue;
      if (next == lang::no_node || tree[next].span.contains(span) || tree[next].span.end == span.begin)
        next = child;
    }
  }
  return nodes;
}

bool is_innermost_item(const lang::Tree& tree, NodeId item, std::uint32_t offset) {
  if (!reaches(tree[item].span, offset)) return false;
  if (is_phrase(tree[item].kind)) return true;
  const std::vector<NodeId> nodes = nodes_around(tree, item, offset);
  return std::none_of(nodes.begin() + 1, nodes.end(), [&](NodeId inner) {
    return tree[inner].kind != Kind::Unsupported && lang::is_item(tree[inner].kind);
  });
}

std::vector<Token> readable_tokens(const lang::Source& source, lang::Dialect dialect, lang::Span span) {
  std::vector<Token> tokens = lang::tokens_in(source, dialect, span);
  std::erase_if(tokens, [](Token token) { return token.kind <= TokenKind::Invalid; });
  return tokens;
}

bool is_word(Token token) { return token.kind == TokenKind::Lower || token.kind == TokenKind::Upper; }

void find_token(Spot& spot, lang::Dialect dialect, std::uint32_t offset) {
  const lang::Source& source = *spot.tree.source;
  const std::vector<Token> tokens = readable_tokens(source, dialect, spot.tree[spot.nodes.front()].span);
  auto at =
      std::find_if(tokens.begin(), tokens.end(), [&](Token token) { return reaches(token.span, offset); });
  if (at == tokens.end()) return;
  if (at + 1 != tokens.end() && at[1].span.begin == offset && !is_word(*at)) ++at;
  spot.token = *at;
  spot.precedes_dot = at + 1 != tokens.end() && at[1].is<".">();
  for (; at - tokens.begin() >= 2 && at[-1].is<".">() && at[-2].kind == TokenKind::Upper; at -= 2) {
    spot.qualifier.insert(0, fmt::format("{}.", source.text(at[-2].span)));
  }
  spot.follows_dot = at != tokens.begin() && at[-1].is<".">();
}

// Ends the check. What follows the item cannot matter, and the visitor may have read modules out of turn.
struct Visited {};

// One try at a text. When `is_final` is false, a broken item is not visited, and its span is given instead.
struct Attempt {
  const Buffer& buffer;
  std::uint32_t offset;
  const std::function<void(const Spot&)>& visit;

  [[nodiscard]] std::optional<lang::Span> on(const lang::SourcePtr& source, bool is_cut_short,
                                             bool is_final) const {
    std::optional<lang::Span> broken;
    const auto wanted = [&](const lang::Tree& tree, NodeId item) {
      return is_innermost_item(tree, item, offset);
    };
    const auto inspect = [&](infer::Environment& environment, const lang::Tree& tree, NodeId item) {
      if (tree[item].kind == Kind::Error && !is_final) {
        broken = tree[item].span;
        throw Visited();
      }
      std::optional<infer::TypedPhrase> typed;
      const infer::LocalScope local(environment.scope);
      if (is_phrase(tree[item].kind)) {
        const std::span<const infer::Item> visible = typed.emplace(environment, tree, item, offset).visible();
        std::for_each(visible.rbegin(), visible.rend(),
                      [&](const auto& name) { environment.scope.bind(name); });
      }
      Spot spot{environment, tree, nodes_around(tree, item, offset), typed ? &*typed : nullptr, is_cut_short};
      find_token(spot, buffer.options.dialect, offset);
      visit(spot);
      throw Visited();
    };
    try {
      infer::Session(buffer.options).inspect_items(source, wanted, inspect);
    } catch (const Visited&) {  // NOLINT(bugprone-empty-catch): that was its purpose
    }
    return broken;
  }
};

// The buffer with the item closed after the last of `kept`. No place before that moves.
lang::SourcePtr closed_after(const Buffer& buffer, lang::Span item, std::span<const Token> kept) {
  const std::string_view text = buffer.source->text();
  const std::uint32_t cut = kept.empty() ? item.begin : kept.back().span.end;
  return std::make_shared<const lang::Source>(
      buffer.source->name(),
      fmt::format("{}{} {}", text.substr(0, cut), closers_for(kept), text.substr(item.end)));
}

}  // namespace

void inspect_at(const Buffer& buffer, std::uint32_t offset, const std::function<void(const Spot&)>& visit) {
  const Attempt attempt{buffer, offset, visit};
  const std::optional<lang::Span> broken = attempt.on(buffer.source, false, false);
  if (!broken) return;
  std::vector<Token> tokens = readable_tokens(*buffer.source, buffer.options.dialect, *broken);
  // After an unclosed string or comment there are no more tokens, and what is closed would lie in their
  // place.
  if (tokens.empty() || tokens.back().span.end < offset) return;
  if (!attempt.on(closed_after(buffer, *broken, tokens), false, false)) return;
  std::erase_if(tokens, [&](Token token) { return token.span.begin > offset; });
  if (attempt.on(closed_after(buffer, *broken, tokens), true, false)) {
    static_cast<void>(attempt.on(buffer.source, true, true));
  }
}

std::string type_text(infer::Environment& environment, infer::Style style, infer::Type type,
                      infer::Type context) {
  infer::WeakNumbers weak_numbers;
  infer::TypePrinter printer(environment.world, environment.scope, style, weak_numbers);
  printer.current_module = environment.current_module;
  printer.begin();
  if (context != infer::no_type) printer.introduce(context);
  printer.introduce(type);
  if (context != infer::no_type) printer.on_one_line(context);
  return printer.on_one_line(type);
}

lang::Name name_for_path(lang::Names& names, std::string_view path) {
  lang::Name name = lang::no_name;
  for (std::size_t start = 0, dot = 0; dot != std::string_view::npos; start = dot + 1) {
    dot = path.find('.', start);
    const lang::Name part = names.intern(path.substr(start, dot - start));
    name = name == lang::no_name ? part : names.qualify(name, part);
  }
  return name;
}

lang::Span name_within(const lang::Source& source, lang::Span declaration, std::string_view name) {
  bool follows_quote = false;
  for (const Token token : lang::tokens_in(source, lang::Dialect::Textbook, declaration)) {
    if (source.text(token.span) == name && !follows_quote) return token.span;
    follows_quote = token.is<"'">();
  }
  return declaration;
}

}  // namespace mgu::service
