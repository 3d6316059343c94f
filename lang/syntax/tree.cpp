#include "lang/syntax/tree.hpp"

#include <algorithm>
#include <charconv>

#include "lang/lex/lexer.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

// The number spelled by exactly `count` digits at the start of `text`.
std::optional<std::uint32_t> number_at(std::string_view text, std::size_t count, int base) {
  std::uint32_t value = 0;
  if (count == 0 || text.size() < count) return std::nullopt;
  const std::string_view digits = text.substr(0, count);
  const auto read = std::from_chars(digits.data(), digits.data() + digits.size(), value, base);
  if (read.ptr != digits.data() + digits.size()) return {};
  return value;
}

// Appends what the escape stands for, and gives its length. `text` starts just after the backslash.
std::size_t read_escape(std::string_view text, std::string& value) {
  constexpr std::string_view letters = "ntbr\\'\" ";
  constexpr std::string_view meanings = "\n\t\b\r\\'\" ";
  const auto byte = [&](std::uint32_t code, std::size_t length) {
    value += static_cast<char>(code);
    return length;
  };
  if (const std::size_t index = letters.find(text.front()); index != std::string_view::npos) {
    return byte(static_cast<unsigned char>(meanings[index]), 1);
  }
  if (text.front() == '\n') return std::min(text.find_first_not_of(" \t", 1), text.size());
  if (const auto code = number_at(text, 3, 10)) return byte(*code, 3);
  if (const auto code = number_at(text.substr(1), 2, 16); code && text.front() == 'x') return byte(*code, 3);
  if (const auto code = number_at(text.substr(1), 3, 8); code && text.front() == 'o') return byte(*code, 4);
  if (const std::size_t close = text.substr(0, 9).find('}'); text.starts_with("u{")) {
    if (const auto code = number_at(text.substr(2), close - 2, 16)) {
      append_utf8(value, *code);
      return close + 1;
    }
  }
  return byte('\\', 0);
}

}  // namespace

void Tree::clear() {
  root = no_node;
  unsupported.clear();
  attributes.clear();
  nodes_.clear();
  children_.clear();
}

void Tree::translate_names(std::span<const Name> translations) {
  for (Node& node : nodes_) node.name = translations[static_cast<std::size_t>(node.name)];
}

std::span<const Attribute> Tree::attributes_within(Span span) const {
  const auto first_from = [this](std::uint32_t offset) {
    const auto is_before = [offset](const Attribute& attribute) { return attribute.span.begin < offset; };
    return static_cast<std::size_t>(std::partition_point(attributes.begin(), attributes.end(), is_before) -
                                    attributes.begin());
  };
  const std::size_t first = first_from(span.begin);
  return std::span(attributes).subspan(first, first_from(span.end) - first);
}

bool Tree::has_attribute(NodeId id, std::string_view name) const {
  const std::span<const Attribute> within = attributes_within((*this)[id].span);
  return std::any_of(within.begin(), within.end(),
                     [name](const Attribute& each) { return each.name == name; });
}

std::string string_value(const Tree& tree, NodeId literal) {
  std::string_view text = literal_text(tree, literal);
  const std::size_t delimiter = text.front() == '{' ? text.find('|') + 1 : 1;
  text = text.substr(delimiter, text.size() - 2 * delimiter);
  if (delimiter > 1) return std::string(text);
  std::string value;
  for (std::size_t next = 0; next < text.size();) {
    const char c = text[next++];
    if (c == '\\') {
      next += read_escape(text.substr(next), value);
    } else {
      value += c;
    }
  }
  return value;
}

std::string_view literal_text(const Tree& tree, NodeId literal) {
  if (!tree[literal].has(Flag::Parenthesised) || tree[literal].kind == Kind::Unit) return tree.text(literal);
  std::optional<Span> span;
  int attribute_depth = 0;
  int inner_depth = 0;  // as in -(1)
  for (const Token& token : tokens_in(*tree.source, Dialect::Textbook, tree[literal].span)) {
    if (closer_of(token.kind) == kind_of("]")) ++attribute_depth;
    if (attribute_depth > 0) {
      if (token.is<"]">()) --attribute_depth;
      continue;
    }
    if (token.is<"(", "begin">()) {
      if (span) ++inner_depth;
    } else if (is_closer(token.kind) ? inner_depth-- > 0 : !token.is<";">()) {
      span = Span{span.value_or(token.span).begin, token.span.end};
    }
  }
  return tree.source->text(span.value_or(tree[literal].span));
}

std::vector<NodeId> binders_of(const Tree& tree, NodeId pattern) {
  std::vector<NodeId> binders;
  for (std::vector<NodeId> pending{pattern}; !pending.empty();) {
    const NodeId node = pending.back();
    pending.pop_back();
    const Kind kind = tree[node].kind;
    const bool is_unknown_value = kind == Kind::UnknownName && tree[node].sort == NameSort::Value;
    if (kind == Kind::Variable || kind == Kind::Alias || is_unknown_value) binders.push_back(node);
    if (kind == Kind::LabelledParameter) {
      pending.push_back(view::LabelledParameter(tree, node).pattern);
    } else {
      pending.insert(pending.end(), tree.children(node).rbegin(), tree.children(node).rend());
    }
  }
  return binders;
}

}  // namespace mgu::lang
