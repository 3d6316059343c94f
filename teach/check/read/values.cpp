#include "teach/check/read/values.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/text/stack.hpp"
#include "teach/check/read/scan.hpp"
#include "teach/methods/lowering.hpp"
#include "teach/text.hpp"
#include "teach/types/parser.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach::checking {
namespace {

bool means_nothing(std::string_view text) {
  return is_among(lowered(text), {"", "empty", "nil", "none", "ε", "·", ".", "_", "()"});
}

// The sign between the name and the type of an entry, or nothing. Some courses write a map, `x -> t`.
std::string_view entry_sign(std::string_view entry) {
  const std::size_t colon = std::min(find_outside(entry, ":"), find_outside(entry, ":="));
  if (colon != nowhere) return entry.substr(colon, entry.substr(colon).starts_with(":=") ? 2 : 1);
  const std::string_view rest = trimmed(entry.substr(word_length(entry)));
  for (const std::string_view arrow : {"->", "→"}) {
    if (rest.starts_with(arrow) && word_length(entry) > 0) return rest.substr(0, arrow.size());
  }
  return {};
}

}  // namespace

PieceReader::Nesting::Nesting(PieceReader& reader, std::string_view piece) : depth_(reader.depth_) {
  constexpr std::size_t max_depth = 2'000;
  lang::check_stack({});
  reader.table_.store.spend_steps(2 * static_cast<std::int64_t>(piece.size()) + 8);
  if (depth_ == max_depth) reader.fail(piece, "this is defined in terms of itself, or is nested too deeply");
  ++depth_;
}

void PieceReader::fail(std::string_view piece, const std::string& message) const {
  throw unify::ReadError(message, offset_of(piece));
}

void PieceReader::define(std::string_view name, std::string_view value) {
  std::vector<std::string_view>& values = definitions_[name];
  const auto is_before = [](std::string_view one, std::string_view other) {
    return one.data() < other.data();
  };
  values.insert(std::upper_bound(values.begin(), values.end(), value, is_before), value);
}

std::optional<std::string_view> PieceReader::definition_of(std::string_view name) const {
  const auto found = definitions_.find(name);
  if (found == definitions_.end()) return std::nullopt;
  std::optional<std::string_view> chosen;
  for (const std::string_view value : found->second) {
    if (value.data() > name.data()) return chosen ? chosen : value;
    if (value.data() + value.size() <= name.data()) chosen = value;
  }
  return chosen;
}

// Names may be written with nothing between them, as in `USR`.
std::size_t PieceReader::defined_prefix(std::string_view text) const {
  constexpr std::size_t longest_name = 32;
  std::size_t length = std::min(word_length(text), longest_name);
  while (length > 0 && !is_defined(text.substr(0, length))) --length;
  return length;
}

Scheme PieceReader::scheme(std::string_view text, bool is_quantified) {
  try {
    TypeParser parser(table_, text);
    Scheme read = is_quantified ? parser.scheme() : Scheme{{}, parser.type()};
    if (parser.lexer().peek().kind != unify::TokenKind::End) parser.lexer().expected("the end of the type");
    return read;
  } catch (const unify::ReadError& error) {
    fail(text.substr(std::min(error.offset, text.size())), error.what());
  }
}

// Takes the name of a substitution that is applied to the rest of the text, if there is such a name.
std::optional<unify::Substitution> PieceReader::leading_substitution(std::string_view& text) {
  const std::size_t length = defined_prefix(text);
  const std::string_view rest = trimmed(text.substr(length));
  const bool is_applied = length > 0 && !rest.empty() && (rest[0] == '(' || word_length(rest) > 0) &&
                          (rest[0] < '0' || rest[0] > '9') &&
                          !unify::is_known_type(text.substr(0, word_length(text)));
  if (!is_applied) return std::nullopt;
  Solution named = named_solution(text.substr(0, length));
  if (named) text = inside(rest, "(").value_or(rest);
  return named;
}

Type PieceReader::type(std::string_view text) {
  const Nesting nesting(*this, text);
  if (const auto first = leading_substitution(text))
    return unify::substitute(table_.store, *first, type(text));
  return scheme(text, false).type;
}

// Its pieces are names, environments in braces and single entries. What is written out wins over what is
// named, since courses add to an environment on either side.
Environment PieceReader::environment(std::string_view text, bool is_outermost) {
  const Nesting nesting(*this, text);
  Environment named;
  Environment entries;
  const std::vector<std::string_view> pieces = split_outside(text, {",", ";", "+"});
  for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
    const auto has_entry = [](std::string_view each) { return !entry_sign(each).empty(); };
    if (const auto held = inside(*piece, "{[(")) {
      entries = entries + environment(*held, is_outermost);
    } else if (has_entry(*piece)) {
      // The commas of `∀a, b. t` part no entries.
      const std::string_view first = *piece;
      const auto ends_quantifier = std::find_if(
          piece + 1, pieces.end(), [&](std::string_view each) { return has_entry(each) || !is_name(each); });
      if (first.find('.') == nowhere && ends_quantifier != pieces.end() && !has_entry(*ends_quantifier) &&
          ends_quantifier->find('.') != nowhere) {
        piece = ends_quantifier;
      }
      add_entries(entries,
                  text_.substr(offset_of(first), offset_of(*piece) + piece->size() - offset_of(first)),
                  is_outermost);
    } else if (!means_nothing(*piece)) {
      named = named + named_environment(*piece, is_outermost);
    }
  }
  return named + entries;
}

// `x : t`, or Wisconsin's `A.x:t.y:u`.
void PieceReader::add_entries(Environment& entries, std::string_view text, bool is_outermost) {
  const Nesting nesting(*this, text);
  const std::string_view colon = entry_sign(text);
  if (colon.empty()) fail(text, "expected a name, a colon and its type");
  const auto name_end = static_cast<std::size_t>(colon.data() - text.data());
  std::string_view name = trimmed(text.substr(0, name_end));
  const std::string_view rest = text.substr(name_end + colon.size());
  const std::size_t dot = find_outside(name, ".");
  if (dot != nowhere && (dot <= 3 || is_defined(name.substr(0, dot)))) {
    entries = entries + environment(name.substr(0, dot), is_outermost);
    name = trimmed(name.substr(dot + 1));
  }
  const std::size_t next_colon = find_outside(rest, ":");
  const std::size_t end = next_colon == nowhere ? nowhere : rest.rfind('.', next_colon);
  const auto sign = inside(name, "(");
  if (sign.value_or(name).empty() || sign.value_or(name).find(' ') != nowhere)
    fail(name, "expected a name, a colon and its type");
  entries = entries + Environment{{sign ? print_name(*sign) : std::string(name),
                                   scheme(trimmed(rest.substr(0, end)), true)}};
  if (end != nowhere) add_entries(entries, rest.substr(end + 1), is_outermost);
}

// `Γ`, `σΓ`, `σ(Γ)` or `Γ[x : t]`.
Environment PieceReader::named_environment(std::string_view text, bool is_outermost) {
  const std::string_view name = text.substr(0, word_length(text));
  if (const auto more = inside(trimmed(text.substr(name.size())), "{["); more && !name.empty())
    return named_environment(name, is_outermost) + environment(*more);
  if (const auto value = definition_of(text)) {
    if (!was_environment(*value)) {
      Environment read = environment(split_outside(*value, {"="}).back(), is_outermost);
      environments_[value->data()] = std::move(read);
    }
    return environments_[value->data()];
  }
  if (const auto first = leading_substitution(text))
    return textbook_types(table_).apply(*first, environment(text));
  if (!is_name(text)) fail(text, "expected a name, a colon and its type");
  if (is_outermost) empty_names_.insert(text);
  if (!empty_names_.contains(text))
    fail(text, fmt::format("the environment `{}` is not defined", excerpt(text)));
  return {};
}

Equations PieceReader::equations(std::string_view text) {
  const Nesting nesting(*this, text);
  const std::vector<std::string_view> stages = split_outside(text, {"="});
  if (stages.size() > 1) {
    // `C = …`, and `C1 + C2 = {…}`.
    if (is_defined(stages[0])) return equations(trimmed(text.substr(text.find('=') + 1)));
    if (inside(stages.back(), "{")) return equations(stages.back());
  }
  Equations all;
  const std::vector<std::string_view> pieces =
      split_outside(text, {",", ";", "+", " U ", " u ", "&", " and "});
  for (const std::string_view piece : pieces) {
    const std::vector<std::string_view> sides = split_outside(piece, {"=", "~"});
    const auto held = inside(piece, "{[(");
    const auto pair =
        held && piece[0] == '(' && find_outside(*held, "=") == nowhere ? split_outside(*held, {","}) : sides;
    if (pair.size() > 1) {
      for (std::size_t index = 1; index < pair.size(); ++index)
        all.push_back({type(pair[index - 1]), type(pair[index])});
    } else if (held) {
      all = joined(std::move(all), equations(*held));
    } else if (const auto value = definition_of(piece)) {
      if (!sets_.contains(value->data())) {
        Equations read = equations(*value);
        sets_[value->data()] = std::move(read);
      }
      all = joined(std::move(all), sets_[value->data()]);
    } else if (!means_nothing(piece)) {
      fail(piece,
           is_name(piece) ? fmt::format("`{}` is not defined", excerpt(piece)) : "expected an equation");
    }
    constexpr std::size_t max_equations = 5'000;
    table_.store.spend_steps(static_cast<std::int64_t>(all.size() / 8));
    if (all.size() > max_equations)
      fail(piece, fmt::format("the limit on a set is {} equations", max_equations));
  }
  return all;
}

}  // namespace mgu::teach::checking
