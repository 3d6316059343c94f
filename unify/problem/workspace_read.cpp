// From text to the terms of a workspace: an outline first, then the rule for variables, then the terms.
#include <fmt/format.h>

#include <unordered_set>

#include "unify/notation/type_names.hpp"
#include "unify/problem/workspace.hpp"

namespace mgu::unify {
namespace {

// Tells an error which of several texts it is in.
template <class Read>
void for_each_text(std::size_t count, Read read) {
  for (std::size_t input = 0; input < count; ++input) {
    try {
      read(input);
    } catch (ReadError& error) {
      error.input = input;
      throw;
    }
  }
}

// `{x / t}` is read with the variable first only where `{t / x}` makes no sense.
template <class Read>
auto in_either_order(Read read) {
  try {
    return read(SlashOrder::VariableLast);
  } catch (const ReadError& first) {
    try {
      return read(SlashOrder::VariableFirst);
    } catch (const ReadError&) {
      throw ReadError(first);
    }
  }
}

void require_equations(std::span<const Statement> statements) {
  for (const auto& [sides, end] : statements) {
    if (sides == 1) throw ReadError("expected `=` and the right side of this equation", end);
  }
}

// `a = b = c` is two equations.
std::vector<TermId> paired_sides(std::span<const Statement> statements, std::span<const TermId> terms) {
  std::vector<TermId> sides;
  for (const Statement& statement : statements) {
    for (std::size_t index = 1; index < statement.sides; ++index) {
      sides.insert(sides.end(), {terms[index - 1], terms[index]});
    }
    terms = terms.subspan(statement.sides);
  }
  return sides;
}

}  // namespace

Problem Workspace::read_problem(std::span<const std::string_view> texts) {
  Outline outline;
  std::vector<std::vector<Statement>> by_text;
  std::vector<Statement> all;
  for_each_text(texts.size(), [&](std::size_t input) {
    ProblemParser parser(texts[input], 0, convention_.notation, vocabulary_, outline);
    const auto& statements = by_text.emplace_back(parser.problem(texts.size() == 1));
    all.insert(all.end(), statements.begin(), statements.end());
  });
  const auto is_equation = [](const Statement& statement) { return statement.sides > 1; };
  const bool has_equations = all.empty() || std::any_of(all.begin(), all.end(), is_equation);
  if (has_equations)
    for_each_text(texts.size(), [&](std::size_t input) { require_equations(by_text[input]); });

  settle(outline);
  std::vector<TermId> terms = build(outline);
  return {has_equations ? paired_sides(all, terms) : std::move(terms), has_equations};
}

std::vector<Substitution> Workspace::read_substitution_problem(std::span<const std::string_view> texts) {
  return in_either_order([&](SlashOrder order) { return read_substitutions(texts, order); });
}

std::vector<Substitution> Workspace::read_substitutions(std::span<const std::string_view> texts,
                                                        SlashOrder order) {
  convention_.slash_order = order;
  Outline outline;
  // Where each substitution lies in `outline.bound`, in the order in which they apply.
  std::vector<std::vector<std::pair<std::size_t, std::size_t>>> extents(texts.size());
  for_each_text(texts.size(), [&](std::size_t input) {
    ProblemParser parser(texts[input], 0, convention_.notation, vocabulary_, outline);
    auto& own = extents[input];
    do {
      const auto chain = static_cast<std::ptrdiff_t>(own.size());
      do {
        const std::size_t first = outline.bound.size();
        parser.substitution(false, order);
        own.emplace_back(first, outline.bound.size() - first);
      } while (parser.take_composition());
      std::reverse(own.begin() + chain, own.end());
    } while (parser.has_more());
  });
  settle(outline);
  for (const Outline::Bound& bound : outline.bound) {
    if (convention_.rule != VariableRule::Declared && !bound.after_slash)
      vocabulary_[bound.name].variable = true;
  }

  const std::vector<TermId> terms = build(outline);
  std::vector<Substitution> substitutions;

  for_each_text(texts.size(), [&](std::size_t input) {
    for (const auto& [first, count] : extents[input]) {
      substitutions.push_back(
          bind(std::span(outline.bound).subspan(first, count), std::span(terms).subspan(first)));
    }
  });
  return substitutions;
}

template <class Parse>
Outline Workspace::outline_of(std::string_view text, std::size_t* position, Parse parse) {
  Outline outline;
  ProblemParser parser(text, position == nullptr ? 0 : *position, convention_.notation, vocabulary_, outline,
                       position == nullptr ? Surroundings::Alone : Surroundings::AmongWords);
  parser.has_more();
  parse(parser);
  if (position == nullptr) {
    parser.expect_end();
  } else {
    *position = parser.position();
  }
  return outline;
}

TermId Workspace::read_term(std::string_view text, std::size_t* position) {
  const SequenceEnd end = position == nullptr ? SequenceEnd::Text : SequenceEnd::Separator;
  return build(outline_of(text, position, [&](ProblemParser& parser) { parser.term(end); })).front();
}

Equation Workspace::read_equation(std::string_view text, std::size_t* position) {
  const std::vector<TermId> sides = build(outline_of(text, position, [](ProblemParser& parser) {
    const Statement statement = parser.statement();
    require_equations({&statement, 1});
    if (statement.sides > 2)
      throw ReadError("expected one equation, but found a chain of them", statement.end);
  }));
  return {sides[0], sides[1]};
}

std::vector<Equation> Workspace::read_equations(std::string_view text, std::size_t* position) {
  std::vector<Statement> statements;
  const std::vector<TermId> terms = build(outline_of(text, position, [&](ProblemParser& parser) {
    statements = parser.statements();
    require_equations(statements);
  }));
  return equations_from(paired_sides(statements, terms));
}

Substitution Workspace::read_substitution(std::string_view text, std::size_t* position) {
  const std::size_t start = position == nullptr ? 0 : *position;
  return in_either_order([&](SlashOrder order) {
    if (position != nullptr) *position = start;
    const Outline outline = outline_of(
        text, position, [&](ProblemParser& parser) { parser.substitution(convention_.about_types, order); });
    return bind(outline.bound, build(outline));
  });
}

void Workspace::settle(const Outline& outline) {
  if (convention_.rule != VariableRule::Declared) {
    convention_.rule = guess_rule(vocabulary_, outline);
  }
  const auto uses = [&](Symbol symbol) { return vocabulary_[symbol].applied; };
  const bool has_arithmetic =
      uses(builtin::plus) || uses(builtin::minus) || uses(builtin::divide) || uses(builtin::power);
  convention_.about_types = is_about_types(vocabulary_, outline);
  convention_.star_is_tuple =
      convention_.about_types || (convention_.rule == VariableRule::Marked && !has_arithmetic);
  for (std::uint32_t index = 0; convention_.about_types && uses(builtin::cell) && index < vocabulary_.size();
       ++index) {
    const Symbol symbol{index};
    if (uses(symbol) && standard_type_name(vocabulary_.name(symbol)) == "list") convention_.list = symbol;
  }
  convention_.has_pairs = outline.has_pairs;
  convention_.spaced_groups = outline.spaced_groups.value_or(convention_.notation == Notation::Words);
}

void Workspace::allow_other_spellings() {
  if (convention_.notation == Notation::Term) synonyms_.emplace(vocabulary_, convention_.about_types);
}

Symbol Workspace::meaning_of(Symbol written) const {
  return synonyms_ ? synonyms_->meaning_of(written, vocabulary_) : written;
}

TermId Workspace::leaf(Symbol symbol) {
  const Vocabulary::Entry& entry = vocabulary_[symbol];
  if (entry.leaf != no_term) return entry.leaf;
  const std::string_view name = vocabulary_.name(symbol);
  if (entry.variable || entry.rank != 0) return new_variable(symbol);
  // As in Prolog, each `_` is a variable of its own.
  if (convention_.notation == Notation::Term && name.starts_with('_')) {
    if (name == "_") return first_unused(std::array{std::string(name)}, next_anonymous_);
    if (convention_.rule != VariableRule::Declared) return new_variable(symbol);
  }
  if (takes_for_variable(convention_.rule, name)) return new_variable(symbol);
  return vocabulary_[symbol].leaf = store_.compound(symbol);
}

TermId Workspace::compound(Symbol symbol, std::span<const TermId> arguments) {
  if (symbol == builtin::times && !convention_.star_is_tuple) {
    TermId product = arguments.front();
    for (const TermId factor : arguments.subspan(1)) product = store_.compound(symbol, {product, factor});
    return product;
  }
  const Symbol list = synonyms_ && convention_.list == no_symbol ? synonyms_->list() : convention_.list;
  if (list != no_symbol) {
    const bool is_list = symbol == builtin::cell ? store_.symbol(arguments.back()) == builtin::nil
                                                 : arguments.size() == 1 &&
                                                       standard_type_name(vocabulary_.name(symbol)) == "list";
    if (is_list && list == builtin::cell)
      return store_.compound(list, {arguments.front(), leaf(builtin::nil)});
    if (is_list) return store_.compound(list, {arguments.front()});
  }
  return store_.compound(symbol, arguments);
}

std::vector<TermId> Workspace::build(const Outline& outline) {
  std::vector<TermId> stack;
  for (const auto& [written, arity] : outline.items) {
    const Symbol symbol = meaning_of(written);
    const TermId term = arity == 0 ? leaf(symbol) : compound(symbol, std::span(stack).last(arity));
    stack.resize(stack.size() - arity);
    stack.push_back(term);
  }
  return stack;
}

Substitution Workspace::bind(std::span<const Outline::Bound> names, std::span<const TermId> terms) {
  Substitution substitution;
  std::unordered_set<TermId> bound;
  for (const auto& [symbol, offset, after_slash] : names) {
    const TermId variable = leaf(meaning_of(symbol));
    if (!store_.is_variable(variable)) {
      throw ReadError(fmt::format("`{}` is not a variable, so it cannot be bound{}", name(variable),
                                  after_slash ? "; in `t / x` the variable comes last" : ""),
                      offset);
    }
    if (!bound.insert(variable).second)
      throw ReadError(fmt::format("`{}` is bound twice", name(variable)), offset);
    substitution.push_back({variable, terms[substitution.size()]});
  }
  return substitution;
}

}  // namespace mgu::unify
