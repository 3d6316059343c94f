#include "unify/notation/variables.hpp"

#include <fmt/format.h>

#include <optional>

#include "unify/notation/type_names.hpp"

namespace mgu::unify {
namespace {

constexpr std::string_view small = "abcdefghijklmnopqrstuvwxyz";
constexpr std::string_view capital = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view small_greek = "αβγδεζηθικλμνξοπρστυφχψω";
constexpr std::string_view capital_greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
constexpr std::string_view apl = "⍺∆∊⍳⍵";
constexpr std::string_view digits = "0123456789";
constexpr std::size_t max_range_digits = 5;

std::string_view first_character(std::string_view text) {
  std::string_view rest = text;
  take_character(rest);
  return text.substr(0, text.size() - rest.size());
}

std::vector<std::string> names_from(std::string_view letters, std::string_view prefix = "") {
  std::vector<std::string> names;
  while (!letters.empty()) {
    names.push_back(fmt::format("{}{}", prefix, first_character(letters)));
    take_character(letters);
  }
  return names;
}

// `t1-t9`: a stem and a range of numbers.
std::vector<std::string> numbered_range(const std::string& first, const std::string& last) {
  const std::size_t stem = first.find_last_not_of(digits) + 1;
  const auto is_numbered = [&](const std::string& name) {
    return name.find_last_not_of(digits) + 1 == stem && name.size() > stem &&
           name.size() <= stem + max_range_digits;
  };
  std::vector<std::string> names;
  if (!is_numbered(first) || !is_numbered(last) || !last.starts_with(first.substr(0, stem))) return names;
  for (int number = std::stoi(first.substr(stem)); number <= std::stoi(last.substr(stem)); ++number) {
    names.push_back(fmt::format("{}{}", first.substr(0, stem), number));
  }
  return names;
}

std::vector<std::string> range(const std::string& first, const std::string& last) {
  const std::string mark = first.substr(0, first.find_first_not_of("'?"));
  for (const std::string_view letters : {small, capital, small_greek, capital_greek, apl}) {
    const std::vector<std::string> names = names_from(letters, mark);
    const auto from = std::find(names.begin(), names.end(), first);
    const auto to = std::find(from, names.end(), last);
    if (to != names.end()) return {from, to + 1};
  }
  std::vector<std::string> names = numbered_range(first, last);
  if (names.empty()) {
    throw std::invalid_argument(fmt::format("`{}-{}` is not a range such as A-F or t1-t9", first, last));
  }
  return names;
}

// Takes a plain or a subscript digit, and gives it plain.
std::optional<char> take_digit(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  const bool is_subscript = text.starts_with("\xE2\x82") && text.size() > 2 && text.substr(0, 3) <= "₉";
  if (!is_subscript && (text.front() < '0' || text.front() > '9')) return std::nullopt;
  const char digit = is_subscript ? static_cast<char>('0' + (text[2] & 0xF)) : text.front();
  text.remove_prefix(is_subscript ? 3 : 1);
  return digit;
}

}  // namespace

bool takes_for_variable(VariableRule rule, std::string_view name) {
  switch (rule) {
    case VariableRule::Declared: return false;
    case VariableRule::Marked: return is_marked(name);
    case VariableRule::Letters: return is_letter(name);
    case VariableRule::Capitalised:
      return is_capitalised(name) && name != "Nat" && name != "Bool" && name != "Int";
    case VariableRule::CapitalisedTypes: return is_capitalised(name) && !is_known_type(name);
    case VariableRule::LastLetters: return is_letter(name) && name.front() >= 'u';
  }
  return false;
}

VariableRule guess_rule(const Vocabulary& vocabulary, const Outline& outline) {
  const auto finds = [&](VariableRule rule, bool Vocabulary::Entry::*use) {
    for (std::uint32_t index = 0; index < vocabulary.size(); ++index) {
      const Symbol symbol{index};
      if (vocabulary[symbol].*use && takes_for_variable(rule, vocabulary.name(symbol))) return true;
    }
    return false;
  };
  constexpr auto alone = &Vocabulary::Entry::alone;
  if (finds(VariableRule::Marked, alone)) return VariableRule::Marked;
  if (outline.has_type_syntax && finds(VariableRule::Letters, alone)) return VariableRule::Letters;
  const bool about_types = is_about_types(vocabulary, outline);
  const VariableRule capitals = about_types ? VariableRule::CapitalisedTypes : VariableRule::Capitalised;
  if (finds(capitals, alone) && !finds(capitals, &Vocabulary::Entry::applied)) return capitals;
  // `List[T] = List[Int]` and `t1 = int` would have no variable at all.
  const bool has_letters = outline.has_tilde || !finds(VariableRule::LastLetters, alone);
  return about_types && has_letters && finds(VariableRule::Letters, alone) ? VariableRule::Letters
                                                                           : VariableRule::LastLetters;
}

bool is_about_types(const Vocabulary& vocabulary, const Outline& outline) {
  if (outline.has_type_syntax) return true;
  // Haskell's `[a] ~ (b, c)` has no constructor with a name.
  bool is_haskell =
      outline.has_tilde && (vocabulary[builtin::cell].applied || vocabulary[builtin::tuple].applied);
  for (std::uint32_t index = 0; index < vocabulary.size(); ++index) {
    const Symbol symbol{index};
    const Form form = vocabulary[symbol].spelling.form;
    const std::string_view name = vocabulary.name(symbol);
    if (form == Form::Square || form == Form::Angle || (name.starts_with('\'') && is_marked(name)))
      return true;
    if (vocabulary[symbol].alone && is_base_type(name)) return true;
    if (form == Form::Round) is_haskell = false;
  }
  return is_haskell;
}

std::vector<DeclaredName> read_declaration(std::string_view list) {
  std::vector<DeclaredName> declared;
  Lexer lexer(list, 0, Notation::Words);
  const auto take_name = [&] {
    const Token& next = lexer.peek();
    if (next.kind == TokenKind::Name || next.kind == TokenKind::Other || next.is('#') || next.is('*')) {
      return straightened(lexer.take().text);
    }
    throw std::invalid_argument(fmt::format("expected a name at column {}, in a list such as x,y,A-F",
                                            place_of(list, lexer.offset_of(next)).column));
  };
  while (lexer.peek().kind != TokenKind::End) {
    const std::string first = take_name();
    if (lexer.peek().is('-')) {
      lexer.take();
      for (std::string& name : range(first, take_name())) declared.push_back({std::move(name), true});
    } else {
      declared.push_back({first, false});
    }
    if (lexer.peek().is(',')) lexer.take();
  }
  return declared;
}

std::vector<std::string> alphabet_of(std::string_view name, VariableRule rule) {
  const std::string_view first = first_character(name);
  if (rule == VariableRule::LastLetters) return names_from("uvwxyz");
  if (rule == VariableRule::Capitalised || rule == VariableRule::CapitalisedTypes) return names_from(capital);
  if (rule == VariableRule::Letters) return names_from(is_capitalised(name) ? capital : small);
  if (first == "'" || first == "?") return names_from(small, first);
  return names_from(apl.find(first) == std::string_view::npos ? small_greek : apl);
}

void append_sort_key(std::string& keys, std::string_view name) {
  // A name that the user chose should outlive an anonymous one.
  if (name.starts_with('_')) keys += "\xFF\xFF";
  for (std::string_view rest = name; !rest.empty();) {
    if (auto digit = take_digit(rest)) {
      // Of two numbers the longer is the greater, so the length goes first.
      keys += "00";
      const std::size_t start = keys.size();
      for (; digit; digit = take_digit(rest)) keys += *digit;
      keys[start - 1] = static_cast<char>(std::min<std::size_t>(keys.size() - start, 127));
    } else if (const std::size_t place = rest.front() == '\xE2' ? apl.find(rest.substr(0, 3)) : apl.size();
               place < apl.size()) {
      keys += '\xFF';
      keys += static_cast<char>('a' + place);
      take_character(rest);
    } else {
      const char byte = rest.front();
      keys += byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
      rest.remove_prefix(1);
    }
  }
  keys += '\0';
  keys += name;
}

}  // namespace mgu::unify
