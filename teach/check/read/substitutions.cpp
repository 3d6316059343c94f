// The half of `PieceReader` that reads substitutions.
#include <fmt/format.h>

#include "teach/check/read/lines.hpp"
#include "teach/check/read/scan.hpp"
#include "teach/check/read/values.hpp"
#include "teach/grade/answer.hpp"
#include "teach/text.hpp"
#include "unify/rules.hpp"

namespace mgu::teach::checking {
namespace {

bool is_identity(std::string_view name) {
  return is_among(lowered(name), {"i", "id", "identity", "empty", "ε", "ι"});
}

}  // namespace

PieceReader::Solution PieceReader::solution(std::string_view text) {
  if (const auto known = solutions_.find(text.data()); known != solutions_.end()) return known->second;
  const Nesting nesting(*this, text);
  const std::vector<std::string_view> stages = split_outside(text, {"="});
  const std::string_view last = stages.back();
  const Solution result = is_denial(last) ? std::nullopt : composition(last);
  if (lowered(last).find("unify") != nowhere && result)
    faults_.push_back({offset_of(last), "this unifier is not worked out", Fault::Kind::Gap});
  for (const std::string_view stage : stages) {
    if (stage.data() == last.data() || stage.empty() ||
        (is_name(stage) && stage.data() == stages[0].data() && !definition_of(stage)))
      continue;
    Solution earlier;
    try {
      earlier = composition(stage);
    } catch (const unify::ReadError&) {
      continue;  // a step on the way, in a notation of the student's own
    }
    if (earlier && result ? same_solutions(table_, as_equations(*earlier), as_equations(*result))
                          : !earlier && !result)
      continue;
    faults_.push_back(
        {offset_of(stage), fmt::format("`{}` does not come to `{}`", excerpt(stage), excerpt(last))});
    break;
  }
  return solutions_[text.data()] = result;
}

// `S; T` applies S first, and `T o S` does too.
PieceReader::Solution PieceReader::composition(std::string_view text) {
  const Nesting nesting(*this, text);
  if (!inside(text, "{[") && (find_outside(text, ":=") != nowhere || find_outside(text, "/") != nowhere ||
                              find_outside(text, "->") != nowhere))
    return bindings(text);
  unify::Substitution all;
  for (const std::string_view step : split_outside(text, {";"})) {
    const std::vector<std::string_view> factors = split_outside(step, {" o "});
    for (auto factor = factors.rbegin(); factor != factors.rend(); ++factor) {
      const Solution next = product(*factor);
      if (!next) return std::nullopt;
      all = unify::compose(table_.store, all, *next);
    }
  }
  return all;
}

// Substitutions side by side, of which the last applies first.
PieceReader::Solution PieceReader::product(std::string_view text) {
  if (text.empty()) fail(text, "expected a substitution");
  unify::Substitution all;
  while (!text.empty()) {
    const Nesting nesting(*this, text.substr(0, 1));
    std::size_t length = group_length(text);
    Solution next = unify::Substitution();
    if (const std::size_t word = unify_length(text); word > 0) {
      text = trimmed(text.substr(word));
      length = std::max(group_length(text), word_length(text));
      next = unifier_of(text.substr(0, length));
    } else if (length > 0) {
      const auto held = inside(text.substr(0, length), "(");
      next = held && !held->empty() ? composition(*held) : bindings(text.substr(0, length));
    } else if (length = defined_prefix(text); length > 0) {
      next = named_solution(text.substr(0, length));
    } else if (is_identity(text.substr(0, word_length(text)))) {
      length = word_length(text);
    } else if (text[0] == 'I' || text[0] == '.' || text[0] == 'o') {
      length = 1;
    } else {
      fail(text, word_length(text) == 0
                     ? "expected a substitution"
                     : fmt::format("`{}` is not defined", excerpt(text.substr(0, word_length(text)))));
    }
    if (!next) return std::nullopt;
    all = unify::compose(table_.store, *next, all);
    text = trimmed(text.substr(length));
  }
  return all;
}

// Of equations, or of two types in parentheses.
PieceReader::Solution PieceReader::unifier_of(std::string_view text) {
  if (text.empty()) fail(text, "expected equations");
  const auto held = inside(text, "(");
  const bool names_sets = held && is_defined(split_outside(*held, {","}).front());
  const bool holds_sets =
      held && (names_sets || held->starts_with('{') || split_outside(*held, {","}).size() != 2);
  const unify::RuleTrace trace = unify::solve_by_rules(table_.store, equations(holds_sets ? *held : text));
  return trace.failure ? std::nullopt : Solution(trace.unifier);
}

PieceReader::Solution PieceReader::named_solution(std::string_view name) {
  const auto value = definition_of(name);
  if (!value) fail(name, fmt::format("`{}` is not defined", excerpt(name)));
  return solution(*value);
}

unify::Substitution PieceReader::bindings(std::string_view text) {
  unify::Substitution all;
  std::set<Type> bound;
  for (const std::string_view piece : split_outside(inside(text, "{[(").value_or(text), {",", ";"})) {
    if (piece.empty()) continue;
    all.push_back(binding(inside(piece, "(").value_or(piece)));
    if (!bound.insert(all.back().variable).second)
      faults_.push_back(
          {offset_of(piece), fmt::format("`{}` is bound twice", table_.print(all.back().variable))});
  }
  return all;
}

unify::Binding PieceReader::binding(std::string_view text) {
  for (const std::string_view sign : {"/", ":=", "=", ":", ",", "<-", "←"}) {
    const std::size_t at = find_outside(text, sign);
    if (at == nowhere) continue;
    unify::Binding made{type(trimmed(text.substr(0, at))), type(trimmed(text.substr(at + sign.size())))};
    const bool is_reversed = sign == "/" ? table_.store.is_variable(made.term)
                                         : sign == "=" && !table_.store.is_variable(made.variable);
    if (is_reversed) std::swap(made.variable, made.term);
    if (!table_.store.is_variable(made.variable)) fail(text, "expected a type variable");
    return made;
  }
  // `'a -> t` reads as a function type.
  const Type whole = type(text);
  if (table_.constructor_of(whole) != TypeTable::arrow ||
      !table_.store.is_variable(table_.argument(whole, 0)))
    fail(text, "expected a variable and the type that it stands for");
  return {table_.argument(whole, 0), table_.argument(whole, 1)};
}

}  // namespace mgu::teach::checking
