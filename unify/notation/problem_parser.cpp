#include "unify/notation/problem_parser.hpp"

#include <fmt/format.h>

namespace mgu::unify {
namespace {

bool is_unify(std::string_view name) {
  return name == "Unify" || name == "unify" || name == "UNIFY" || name == "mgu" || name == "MGU";
}

}  // namespace

void ProblemParser::term(SequenceEnd end) {
  if (notation_ == Notation::Term) {
    parse_term(reading_);
  } else {
    parse_sequence(reading_, end);
  }
}

ProblemParser::Shape ProblemParser::look_ahead() const {
  const bool flat = notation_ != Notation::Term;
  Shape shape;
  Lexer ahead = reading_.lexer;
  bool in_first_group = ahead.peek().is('(');
  for (std::size_t depth = 0; ahead.peek().kind != TokenKind::End;) {
    const Token token = ahead.take();
    const bool opens = flat ? token.is('(') : token.kind == TokenKind::Open;
    const bool closes = flat ? token.is(')') : token.kind == TokenKind::Close;
    const bool separates = token.kind == TokenKind::Comma || token.kind == TokenKind::Newline ||
                           token.is('}') || (!flat && (token.is(';') || token.is('.')));
    if (depth == 0 && (closes || separates)) break;
    if (opens) ++depth;
    if (closes && --depth == 0) in_first_group = false;
    if (token.kind == TokenKind::Equals && depth == 0) shape.has_equals = true;
    if (token.kind == TokenKind::Equals && depth == 1 && in_first_group) shape.wraps_equation = true;
    const bool after_slash = depth == 0 && token.kind == TokenKind::Name && shape.last.is('/');
    shape.slash = after_slash ? std::optional(shape.last) : std::nullopt;
    shape.last = token;
  }
  if (flat && shape.has_equals) shape.wraps_equation = false;
  return shape;
}

Statement ProblemParser::statement() {
  Lexer& lexer = reading_.lexer;
  std::optional<Token> open;
  if (lexer.peek().is('(') && look_ahead().wraps_equation) open = lexer.take();
  std::size_t sides = 1;
  for (term(); lexer.peek().kind == TokenKind::Equals; ++sides) {
    const std::string_view sign = lexer.take().text;
    if (sign == "~" || sign == "∼") reading_.outline.has_tilde = true;
    term();
  }
  if (open) {
    reading_.skip_newlines();
    if (!lexer.peek().is(')')) lexer.unclosed(*open);
    lexer.take();
  }
  return {sides, position()};
}

bool ProblemParser::at_set() const {
  Lexer ahead = reading_.lexer;
  const Token first = ahead.take();
  return first.is('{') || (first.text == "∅" && ahead.peek().kind != TokenKind::Equals);
}

bool ProblemParser::take_empty_set() {
  if (!at_set() || reading_.lexer.peek().is('{')) return false;
  reading_.lexer.take();
  return true;
}

// `∪`, or what is typed for it, before another set.
bool ProblemParser::take_union() {
  const Lexer start = reading_.lexer;
  reading_.skip_newlines();
  const Token sign = reading_.lexer.take();
  reading_.skip_newlines();
  const bool is_union = sign.text == "∪" || sign.text == "⋃" || sign.text == "⊎" || sign.text == "union" ||
                        sign.is('U') || sign.is('u') || sign.is('+');
  if (is_union && at_set()) return true;
  reading_.lexer = start;
  return false;
}

// A comma, a semicolon, Prolog's full stop or the end of a line.
bool ProblemParser::take_separator() {
  const Token& next = reading_.lexer.peek();
  if (!next.is(',') && !next.is(';') && !next.is('.') && next.kind != TokenKind::Newline) return false;
  reading_.lexer.take();
  reading_.skip_newlines();
  return true;
}

// An `and` or `∧` between two equations.
bool ProblemParser::take_conjunction(const Statement& before) {
  const Lexer start = reading_.lexer;
  if (before.sides == 1 || (start.peek().text != "and" && start.peek().text != "∧")) return false;
  reading_.lexer.take();
  reading_.skip_newlines();
  if (const Shape shape = look_ahead(); shape.has_equals || shape.wraps_equation) return true;
  reading_.lexer = start;
  return false;
}

std::vector<Statement> ProblemParser::statements() {
  std::vector<Statement> read;
  reading_.skip_newlines();
  if (at_set()) {
    do {
      if (take_empty_set()) continue;
      const std::vector<Statement> part = set();
      read.insert(read.end(), part.begin(), part.end());
    } while (take_union());
    return read;
  }
  do {
    read.push_back(statement());
  } while ((take_separator() || take_conjunction(read.back())) && has_more());
  return read;
}

// Some courses write each equation of a set as a pair.
std::vector<Statement> ProblemParser::set() {
  Lexer& lexer = reading_.lexer;
  std::vector<Outline::Item>& items = reading_.outline.items;
  std::vector<Statement> read;
  std::vector<std::size_t> pairs;
  const Token open = lexer.take();
  while (has_more() && !lexer.peek().is('}')) {
    read.push_back(statement());
    if (read.back().sides == 1 && items.back().symbol == builtin::tuple && items.back().arity == 2)
      pairs.push_back(items.size() - 1);
    if (!take_separator() && !take_conjunction(read.back())) break;
  }
  if (!lexer.peek().is('}')) lexer.unclosed(open);
  lexer.take();
  if (read.empty() || pairs.size() < read.size()) return read;

  for (const std::size_t pair : pairs) items[pair].symbol = no_symbol;
  std::erase_if(items, [](const Outline::Item& item) { return item.symbol == no_symbol; });
  for (Statement& pair : read) pair.sides = 2;
  reading_.outline.has_pairs = true;
  return read;
}

// Prolog's prompt, or the `Unify` or `S =` before a set.
void ProblemParser::skip_heading() {
  Lexer ahead = reading_.lexer;
  const Token first = ahead.take();
  if (first.is('?') && ahead.take().is('-')) reading_.lexer = ahead;
  if (first.kind != TokenKind::Name) return;
  const bool is_label = ahead.peek().is('=') || ahead.peek().is(':');
  if (is_label) ahead.take();
  if (ahead.peek().is('{') && (is_label || is_unify(first.text))) reading_.lexer = ahead;
}

// A problem that is only `Unify(s, t)` is about s and t.
void ProblemParser::unwrap_call(std::vector<Statement>& read) {
  if (read.size() != 1 || read[0].sides != 1) return;
  const auto [symbol, arity] = reading_.outline.items.back();
  if (arity < 2 || !is_unify(reading_.vocabulary.name(symbol))) return;
  reading_.outline.items.pop_back();
  reading_.vocabulary[symbol].applied = false;
  read.resize(arity, Statement{1, position()});
}

std::vector<Statement> ProblemParser::problem(bool only_text) {
  std::vector<Statement> read;
  if (!has_more()) reading_.lexer.expected("an equation or an expression");
  const auto starts_equations = [&] {
    const Shape shape = look_ahead();
    return reading_.lexer.peek().is('{') || shape.has_equals || shape.wraps_equation;
  };
  if (notation_ == Notation::Term) {
    skip_heading();
    read = statements();
    if (only_text) unwrap_call(read);
  } else if (only_text && starts_equations()) {
    read = statements();
  } else {
    do {
      term(only_text ? SequenceEnd::Line : SequenceEnd::Text);
      read.push_back({1, position()});
    } while (reading_.lexer.peek().kind == TokenKind::Newline && has_more());
  }
  expect_end();
  return read;
}

void ProblemParser::substitution(bool about_types, SlashOrder order) {
  Lexer& lexer = reading_.lexer;
  reading_.skip_newlines();
  if (take_empty_set()) return;
  if (!lexer.peek().is('{') && !(notation_ == Notation::Term && lexer.peek().is('['))) {
    lexer.expected("a substitution such as `{x := t}`");
  }
  const Token open = lexer.take();
  while (has_more() && !lexer.peek().is(closer_of(open))) {
    binding(about_types, order);
    const bool has_separator = take_separator();
    const bool has_conjunction =
        notation_ == Notation::Term && (lexer.peek().text == "and" || lexer.peek().text == "∧");
    if (has_conjunction) lexer.take();
    if (!has_separator && !has_conjunction) break;
  }
  if (!lexer.peek().is(closer_of(open))) lexer.unclosed(open);
  lexer.take();
}

void ProblemParser::binding(bool about_types, SlashOrder order) {
  Lexer& lexer = reading_.lexer;
  const Shape shape = look_ahead();
  Lexer ahead = lexer;
  const bool starts_with_name = ahead.take().kind == TokenKind::Name;
  ahead.widen();
  const Token sign = ahead.peek();
  // Types have arrows and no division, so in `{int -> int / 'a}` it is the slash that binds.
  const bool slash_wins = shape.slash && (about_types || is_marked(shape.last.text));
  const bool sign_binds = binds(sign) && !((is_arrow(sign) || sign.is(':')) && slash_wins);

  if (starts_with_name && (sign_binds || (sign.is('/') && order == SlashOrder::VariableFirst))) {
    bound_name(!sign_binds);
    lexer = ahead;
    lexer.take();
    term();
  } else if (shape.slash && order == SlashOrder::VariableLast) {
    reading_.limit = shape.slash->text.data();
    term();
    if (!reading_.at_limit()) lexer.expected("`/`");
    reading_.limit = nullptr;
    lexer.take();
    bound_name(true);
  } else {
    lexer.fail(lexer.peek(), "expected a binding: `x := t`, `x -> t`, or `t / x` with the variable last");
  }
}

void ProblemParser::bound_name(bool after_slash) {
  const Token name = reading_.lexer.take();
  const Symbol symbol = reading_.intern(name);
  reading_.vocabulary[symbol].alone = true;
  reading_.outline.bound.push_back({symbol, reading_.lexer.offset_of(name), after_slash});
}

bool ProblemParser::take_composition() {
  const Token& next = reading_.lexer.peek();
  if (!next.is('o') && next.text != "∘") return false;
  reading_.lexer.take();
  return true;
}

bool ProblemParser::has_more() {
  reading_.skip_newlines();
  return reading_.lexer.peek().kind != TokenKind::End;
}

void ProblemParser::expect_end() {
  if (!has_more()) return;
  const Token& next = reading_.lexer.peek();
  if (next.kind == TokenKind::Close)
    reading_.lexer.fail(next, fmt::format("this `{}` closes nothing", next.text));
  if (next.kind == TokenKind::Other) {
    reading_.lexer.fail(
        next, fmt::format("`{}` is no operator here; --notation words reads any symbol", next.text));
  }
  reading_.lexer.expected("an operator, `=`, `,` or the end");
}

}  // namespace mgu::unify
