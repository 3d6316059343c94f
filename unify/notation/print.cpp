#include "unify/notation/print.hpp"

#include <fmt/format.h>

namespace mgu::unify {
namespace {

Precedence tighter_than(Precedence precedence) {
  return Precedence{static_cast<std::uint8_t>(static_cast<int>(precedence) + 1)};
}

}  // namespace

OutputTooLong::OutputTooLong(std::size_t limit)
    : LimitExceeded(fmt::format("the output would be longer than the limit of {} bytes", limit)) {}

void OutputBudget::check_length(TermStore& store, const Substitution& substitution) const {
  std::vector<std::uint32_t> leaves(store.size());
  const auto leaves_of = [&](TermId term) -> std::uint32_t& {
    return leaves[static_cast<std::size_t>(term)];
  };
  const auto within_limit = [&](std::uint64_t count) {
    if (count > limit_) throw OutputTooLong(limit_);
    return static_cast<std::uint32_t>(count);
  };
  std::uint64_t total = 0;
  store.begin_walk();
  for (const Binding& binding : substitution) {
    store.continue_walk(binding.term, every_term, [&](TermId part) {
      std::uint64_t count = store.arguments(part).empty() ? 1 : 0;
      for (const TermId argument : store.arguments(part)) count += leaves_of(argument);
      leaves_of(part) = within_limit(count);
    });
    total = within_limit(total + leaves_of(binding.term));
  }
}

std::string Printer::operator()(TermId term) {
  pieces_.clear();
  add(term, Precedence::Any);
  return has_separator(term) ? fmt::format("({})", flush()) : flush();
}

std::string Printer::alone(TermId term) {
  pieces_.clear();
  if (spelling(term).form == Form::Matrix) {
    add_sequence(term, "\n");
    std::reverse(pieces_.begin(), pieces_.end());
  } else {
    add(term, Precedence::Any);
  }
  return flush();
}

std::string Printer::abridged(TermId term) {
  constexpr std::size_t enough = 400;
  pieces_.clear();
  add(term, Precedence::Any);
  const std::string text = take_text(enough);
  return pieces_.empty() ? text : text + "...";
}

std::string Printer::flush() {
  std::string text = take_text(limit_);
  if (text.size() > limit_) throw OutputTooLong(limit_);
  return text;
}

std::string Printer::take_text(std::size_t enough) {
  std::string text;
  while (!pieces_.empty() && text.size() <= enough) {
    const Piece piece = pieces_.back();
    pieces_.pop_back();
    if (piece.term == no_term) {
      text += piece.text;
    } else if (store_.arguments(piece.term).empty()) {
      text += name(piece.term);
    } else {
      const auto first = static_cast<std::ptrdiff_t>(pieces_.size());
      const bool parenthesised = precedence(piece.term) < piece.context;
      if (parenthesised) add("(");
      add_compound(piece.term);
      if (parenthesised) add(")");
      std::reverse(pieces_.begin() + first, pieces_.end());
    }
  }
  return text;
}

std::string_view Printer::name(TermId term) const {
  return variables_.name && store_.is_variable(term) ? variables_.name(term)
                                                     : vocabulary_.name(store_.symbol(term));
}

Spelling Printer::spelling(TermId term) const { return vocabulary_[store_.symbol(term)].spelling; }

std::string_view Printer::head(TermId term) const {
  const bool respelled = is_operator(store_.symbol(term)) && spelling(term).form == Form::Infix && !ascii_;
  return respelled ? signs.at(spelling(term).sign).text : name(term);
}

bool Printer::is_infix(TermId term) const {
  const Symbol symbol = store_.symbol(term);
  const std::size_t arity = store_.arguments(term).size();
  return is_operator(symbol) && (arity == 2 || (arity > 2 && symbol == builtin::times));
}

Precedence Printer::precedence(TermId term) const {
  const Symbol symbol = store_.symbol(term);
  if (is_infix(term)) return precedence_of(symbol);
  if (symbol == builtin::minus) return Precedence::Negation;
  if (symbol == builtin::sequence || spelling(term).form == Form::Matrix) return Precedence::Any;
  if (spelling(term).form == Form::Prefix) return Precedence::Power;
  return spelling(term).form == Form::Postfix ? Precedence::Postfix : Precedence::Atom;
}

void Printer::add_compound(TermId term) {
  const Symbol symbol = store_.symbol(term);
  const Form form = spelling(term).form;
  const std::size_t arity = store_.arguments(term).size();
  if (is_infix(term)) {
    add_infix(term);
  } else if (symbol == builtin::minus && arity == 1) {
    add(head(term));
    add(store_.arguments(term).front(), Precedence::Negation);
  } else if (symbol == builtin::sequence || form == Form::Matrix) {
    add_sequence(term, convention_.notation == Notation::Words ? "; " : ";");
  } else if (symbol == builtin::cell && arity == 2) {
    add_list(term);
  } else if (form == Form::Postfix) {
    add_postfix(term);
  } else if (form == Form::Prefix) {
    add_prefix(term);
  } else {
    if (symbol != builtin::tuple) add(head(term));
    std::string_view brackets = form == Form::Square ? "[]" : "()";
    if (form == Form::Angle) brackets = "<>";
    add_arguments(term, brackets.substr(0, 1), brackets.substr(1));
  }
}

void Printer::add_arguments(TermId term, std::string_view open, std::string_view close) {
  std::string_view before = open;
  for (const TermId argument : store_.arguments(term)) {
    add(before);
    add(argument, Precedence::Any);
    before = ", ";
  }
  add(close);
}

void Printer::add_infix(TermId term) {
  const Symbol symbol = store_.symbol(term);
  const auto operands = store_.arguments(term);
  const Precedence own = precedence_of(symbol);
  const bool to_right = is_right_associative(symbol);
  const bool to_left = !to_right && !(symbol == builtin::times && convention_.star_is_tuple);
  add(operands.front(), to_left ? own : tighter_than(own));
  const std::string_view space = spelling(term).space_before ? " " : "";
  for (const TermId operand : operands.subspan(1)) {
    for (const std::string_view text : {space, head(term), space}) add(text);
    add(operand, to_right ? own : tighter_than(own));
  }
}

void Printer::add_prefix(TermId term) {
  add(head(term));
  for (const TermId argument : store_.arguments(term)) {
    const Symbol symbol = store_.symbol(argument);
    const bool is_bare =
        store_.arguments(argument).empty() || symbol == builtin::cell || symbol == builtin::tuple;
    add(is_bare ? " " : " (");
    add(argument, Precedence::Any);
    if (!is_bare) add(")");
  }
}

void Printer::add_postfix(TermId term) {
  const auto arguments = store_.arguments(term);
  // `((a, b)) list` has one argument, and `(a, b) list` two.
  if (arguments.size() > 1 || store_.symbol(arguments.front()) == builtin::tuple) {
    add_arguments(term, "(", ")");
  } else {
    add(arguments.front(), Precedence::Postfix);
  }
  add(" ");
  add(head(term));
}

void Printer::add_list(TermId term) {
  std::string_view before = "[";
  while (store_.symbol(term) == builtin::cell && store_.arguments(term).size() == 2) {
    add(before);
    add(store_.arguments(term).front(), Precedence::Any);
    term = store_.arguments(term).back();
    before = ", ";
  }
  if (store_.symbol(term) != builtin::nil) {
    add(" | ");
    add(term, Precedence::Any);
  }
  add("]");
}

void Printer::add_sequence(TermId term, std::string_view row_end) {
  const auto items = store_.arguments(term);
  const bool is_matrix = spelling(term).form == Form::Matrix;
  const std::size_t columns = is_matrix ? vocabulary_.columns(store_.symbol(term)) : items.size();
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (index % columns != 0) {
      if (needs_space(items[index - 1], items[index])) add(" ");
    } else if (index > 0) {
      add(row_end);
    }
    add(items[index], Precedence::Atom);
  }
}

// A symbol keeps the spaces that it first had.
bool Printer::needs_space(TermId left, TermId right) const {
  const auto is_group = [&](TermId item) { return !store_.arguments(item).empty(); };
  const auto is_symbol = [&](TermId item) { return !is_group(item) && !is_word(name(item)); };
  const bool words = convention_.notation == Notation::Words;
  if ((is_symbol(left) && spelling(left).space_after) || (is_symbol(right) && spelling(right).space_before))
    return true;
  if (is_group(left) || is_group(right)) {
    return !is_symbol(left) && !is_symbol(right) && convention_.spaced_groups;
  }
  if (!words) return false;
  if (!is_symbol(left) && !is_symbol(right)) return true;
  // Substitution can bring together what would read as one token, such as `-` and `>`.
  const std::string joined = fmt::format("{}{}", name(left), name(right));
  return Lexer(joined, 0, Notation::Words).peek().text != name(left);
}

// In a flat notation, an item may be what otherwise ends a term.
bool Printer::has_separator(TermId term) const {
  if (convention_.notation == Notation::Term) return false;
  const auto is_separator = [&](TermId item) {
    constexpr std::array<std::string_view, 6> separators{",", "=", "≐", "≟", "=?", "}"};
    return std::find(separators.begin(), separators.end(), name(item)) != separators.end();
  };
  const auto items = store_.arguments(term);
  return is_separator(term) || std::any_of(items.begin(), items.end(), is_separator);
}

}  // namespace mgu::unify
