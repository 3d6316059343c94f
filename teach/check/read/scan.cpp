#include "teach/check/read/scan.hpp"

#include <algorithm>
#include <utility>

#include "teach/text.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach::checking {
namespace {

// A whole literal, a whole group in brackets, or else one byte.
std::size_t piece_length(std::string_view text) {
  const std::size_t whole = std::max(literal_length(text), group_length(text));
  return whole > 0 ? whole : 1;
}

bool is_opener(char byte) { return byte == '(' || byte == '[' || byte == '{'; }
bool is_closer(char byte) { return byte == ')' || byte == ']' || byte == '}'; }

// Of the arrow or the product sign that starts the text.
std::size_t connective_length(std::string_view text) {
  for (const std::string_view sign : {"->", "=>", "*", "→", "⇒", "⟶", "×", "∗"}) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 0;
}

bool is_whole_sign(std::string_view text, std::size_t at, std::string_view sign) {
  const char before = at == 0 ? ' ' : text[at - 1];
  const char after = at + sign.size() == text.size() ? ' ' : text[at + sign.size()];
  if (sign == ":") return before != ':' && after != ':' && after != '=';
  return sign != "=" || (before != ':' && after != '>');
}

// The first of the signs, and which it is.
std::pair<std::size_t, std::string_view> find_any(std::string_view text,
                                                  std::initializer_list<std::string_view> signs,
                                                  std::size_t from) {
  for (std::size_t at = from; at < text.size();) {
    const std::string_view rest = text.substr(at);
    for (const std::string_view sign : signs) {
      if (rest.starts_with(sign) && is_whole_sign(text, at, sign)) return {at, sign};
    }
    at += piece_length(rest);
  }
  return {nowhere, {}};
}

// One past the bracket that closes the first, or `nowhere`.
std::size_t end_of_group(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size();
       at += std::max<std::size_t>(1, literal_length(text.substr(at)))) {
    if (is_opener(text[at])) ++depth;
    if (is_closer(text[at]) && --depth == 0) return at + 1;
  }
  return nowhere;
}

bool takes_arguments(std::string_view word) {
  return unify::is_container(word) || is_among(word, {"result", "lazy_t", "format", "format4", "format6"});
}

}  // namespace

// A character between quotes is taken only if it is a sign, since 'a' may be a variable with a prime.
std::size_t literal_length(std::string_view text) {
  if (text.starts_with("'\\") && text.size() > 3 && text[3] == '\'') return 4;
  if (text.size() > 2 && text[0] == '\'' && text[2] == '\'' && word_length(text.substr(1, 1)) == 0) {
    const bool starts_variable = text.size() > 3 && is_ascii_letter(text[3]);
    return starts_variable ? 0 : 3;
  }
  if (!text.starts_with('"')) return 0;
  for (std::size_t at = 1; at < text.size() && text[at] != '\n'; at += text[at] == '\\' ? 2 : 1) {
    if (text[at] == '"') return at + 1;
  }
  return 0;
}

std::size_t word_length(std::string_view text) {
  std::size_t length = 0;
  for (; length < text.size() && connective_length(text.substr(length)) == 0; ++length) {
    const char byte = text[length];
    const bool is_ascii = static_cast<unsigned char>(byte) < 0x80;
    if (is_ascii && !is_ascii_letter(byte) && (byte < '0' || byte > '9') && byte != '_' && byte != '\'' &&
        byte != '?')
      break;
  }
  return length;
}

std::size_t group_length(std::string_view text) {
  return text.empty() || !is_opener(text[0]) ? 0 : std::min(end_of_group(text), text.size());
}

bool has_open_bracket(std::string_view text) {
  while (!text.empty()) {
    if (is_opener(text[0]) && end_of_group(text) == nowhere) return true;
    text.remove_prefix(piece_length(text));
  }
  return false;
}

std::optional<std::string_view> inside(std::string_view text, std::string_view openers) {
  if (text.empty() || openers.find(text[0]) == nowhere || end_of_group(text) != text.size())
    return std::nullopt;
  return trimmed(text.substr(1, text.size() - 2));
}

std::size_t find_outside(std::string_view text, std::string_view sign, std::size_t from) {
  return find_any(text, {sign}, from).first;
}

std::vector<std::string_view> split_outside(std::string_view text,
                                            std::initializer_list<std::string_view> signs) {
  std::vector<std::string_view> pieces;
  for (std::size_t start = 0;;) {
    const auto [at, sign] = find_any(text, signs, start);
    pieces.push_back(trimmed(text.substr(start, at - start)));
    if (at == nowhere) return pieces;
    start = at + sign.size();
  }
}

std::size_t type_length(std::string_view text) {
  std::size_t end = 0;
  bool is_whole = false;
  for (std::size_t at = 0; (at = text.find_first_not_of(' ', end)) != nowhere;) {
    const std::string_view rest = text.substr(at);
    const bool is_attached = at == end && at > 0;
    std::size_t length = word_length(rest);
    while (length > 0 && rest[0] >= 'A' && rest[0] <= 'Z' && rest.substr(length).starts_with('.') &&
           word_length(rest.substr(length + 1)) > 0) {
      length += 1 + word_length(rest.substr(length + 1));
    }
    if (const std::string_view word = rest.substr(0, length); length > 0) {
      const bool is_constructor = takes_arguments(word);
      if (is_whole && !is_constructor && word.find('.') == nowhere) break;
      is_whole = is_whole || !is_constructor;
    } else if (length = connective_length(rest); length > 0) {
      is_whole = false;
    } else if (is_opener(rest[0]) && rest[0] != '{' && (!is_whole || is_attached)) {
      length = group_length(rest);
      is_whole = true;
    } else if (is_attached && (rest[0] == '<' || rest[0] == '>')) {
      length = 1;
      is_whole = rest[0] == '>';
    } else {
      break;
    }
    end = at + length;
  }
  return end;
}

}  // namespace mgu::teach::checking
