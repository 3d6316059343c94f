// Terms and types, by operator precedence. The stack is explicit, so that any depth can be read.
#include <fmt/format.h>

#include "unify/notation/outline.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::unify {
namespace {

// Whether `Hashtbl.t` comes next.
bool at_qualified_name(Lexer ahead) {
  if (!is_capitalised(ahead.peek().text) || is_letter(ahead.peek().text)) return false;
  ahead.take();
  const Token dot = ahead.take();
  return dot.is('.') && !dot.spaced && ahead.peek().kind == TokenKind::Name && !ahead.peek().spaced;
}

class TermParser {
 public:
  explicit TermParser(Reading& reading) : reading_(reading), lexer_(reading.lexer) {}

  void parse() {
    do {
      while (!operand()) {
      }
    } while (continuation());
  }

 private:
  // An operator, or the `Either` of `Either a b`, that waits for its last operand.
  struct Waiting {
    Symbol symbol;
    Precedence precedence;
    std::uint32_t arity;
  };
  // A bracket that is open.
  struct Group {
    Token open;
    Symbol head;  // the constructor before the bracket, if any
    std::size_t outer_operators;
    std::uint32_t items = 1;
    bool has_tail = false;
  };

  // Reads an atom, and says true; or reads what comes before one.
  bool operand() {
    reading_.skip_newlines();
    const Token next = lexer_.peek();
    if (next.kind == TokenKind::Name) return named();
    if (next.is('(') || next.is('[')) return open(no_symbol);
    if (reads_type()) lexer_.expected("a type");
    if (next.kind == TokenKind::Constant) {
      reading_.add(reading_.vocabulary.intern(atom_name(lexer_.take().text)), 0);
      return true;
    }
    if (next.kind != TokenKind::Operator || signs.at(sign_index(next.text)).symbol != builtin::minus) {
      lexer_.expected("a term");
    }
    lexer_.take();
    operators_.push_back({builtin::minus, Precedence::Negation, 1});
    return false;
  }

  bool named() {
    const Token name = take_name();
    const Symbol symbol = reading_.intern(name);
    const Token& next = lexer_.peek();
    if ((!in_application() || is_container(name.text)) && applies_to_next(name)) {
      check_constructor(name, symbol);
      start_application(symbol);
      return false;
    }
    if (next.kind == TokenKind::Open && !next.is('{') &&
        !(next.spaced && (in_application() || ends_before_remark(name, symbol)))) {
      check_constructor(name, symbol);
      const Form bracket = next.is('[') ? Form::Square : Form::Angle;
      reading_.vocabulary.spell(symbol, {next.is('(') ? Form::Round : bracket});
      return open(symbol);
    }
    reading_.add(symbol, 0);
    return true;
  }

  Token take_name() {
    Token name = lexer_.peek();
    while (at_qualified_name(lexer_)) {
      lexer_.take();
      lexer_.take();
    }
    lexer_.take();
    // NOLINTNEXTLINE(bugprone-suspicious-stringview-data-usage): the view grows within the one text
    name.text = {name.text.data(), lexer_.position() - lexer_.offset_of(name)};
    return name;
  }

  [[nodiscard]] bool reads_type() const { return reading_.surroundings == Surroundings::TypeAmongWords; }
  [[nodiscard]] bool among_words() const {
    return reading_.surroundings != Surroundings::Alone && groups_.empty();
  }

  // In `x = a (Orient)` the bracket holds no argument.
  [[nodiscard]] bool ends_before_remark(const Token& name, Symbol symbol) const {
    if (!among_words() || reading_.vocabulary[symbol].applied) return false;
    return !reads_type() ? reading_.vocabulary[symbol].alone
                         : is_letter(name.text) || is_marked(name.text) || is_known_type(name.text);
  }

  void start_application(Symbol head) {
    Vocabulary::Entry& entry = reading_.vocabulary[head];
    if (entry.spaced_arguments) {
      lexer_.fail(
          lexer_.peek(),
          fmt::format(
              "the earlier `{0} (a, b)` may have two arguments or one; write `{0}(a, b)` or `{0} ((a, b))`",
              reading_.vocabulary.name(head)));
    }
    entry.spelling = {Form::Prefix};
    if (is_capitalised(reading_.vocabulary.name(head))) reading_.outline.has_type_syntax = true;
    operators_.push_back({head, Precedence::Postfix, 1});
  }

  [[nodiscard]] bool in_application() const {
    return has_operator() && operators_.back().precedence == Precedence::Postfix;
  }

  bool open(Symbol head) {
    const Token bracket = lexer_.take();
    if (!lexer_.peek().is(closer_of(bracket))) {
      groups_.push_back({bracket, head, operators_.size()});
      return false;
    }
    lexer_.take();
    const Symbol empty = bracket.is('[') ? builtin::nil : reading_.vocabulary.intern("()");
    reading_.add(head == no_symbol ? empty : head, 0);
    return true;
  }

  // Reads what follows an operand. Says whether another operand is due.
  bool continuation() {
    while (true) {
      if (!groups_.empty()) reading_.skip_newlines();
      const Token& next = lexer_.peek();
      const bool at_name = next.kind == TokenKind::Name && !at_closing_word();
      while (reads_type() && in_application() &&
             is_container(reading_.vocabulary.name(operators_.back().symbol)))
        reduce();
      if (in_application() && (at_name || at_literal_or_bracket())) {
        ++operators_.back().arity;
        return true;
      }
      if (at_name) {
        postfix(1);
      } else if (at_infix()) {
        infix();
        return true;
      } else {
        reduce_above(Precedence::Any);
        if (groups_.empty()) return false;
        if (separator()) return true;
        close();
      }
    }
  }

  [[nodiscard]] bool at_infix() const {
    if (lexer_.peek().kind != TokenKind::Operator || reading_.at_limit()) return false;
    const Symbol symbol = signs.at(sign_index(lexer_.peek().text)).symbol;
    return !reads_type() || symbol == builtin::arrow || symbol == builtin::times;
  }

  // `and` parts two equations, and the others start a reason or the next thing.
  [[nodiscard]] bool at_closing_word() const {
    constexpr auto words = std::to_array<std::string_view>(
        {"by", "By", "BY", "instance", "Instance", "INSTANCE", "o", "or", "with", "where", "so", "because",
         "since", "then", "on", "via", "using"});
    const std::string_view next = lexer_.peek().text;
    return groups_.empty() &&
           (next == "and" || (among_words() && std::find(words.begin(), words.end(), next) != words.end()));
  }

  void postfix(std::uint32_t arity) {
    const bool is_misplaced = at_argument() && !is_container(lexer_.peek().text);
    const Token name = take_name();
    const Symbol symbol = reading_.intern(name);
    if (is_misplaced || (lexer_.peek().is('(') && !(among_words() && lexer_.peek().spaced))) {
      if (reads_type()) lexer_.fail(name, fmt::format("expected `->` or `*` before `{}`", name.text));
      lexer_.fail(name,
                  fmt::format("expected `,` or an operator before `{}`; arguments go in parentheses, as in "
                              "`f(x)`, and a sentence needs --notation words",
                              name.text));
    }
    check_constructor(name, symbol);
    reading_.vocabulary.spell(symbol, {Form::Postfix});
    reading_.add(symbol, arity);
    reading_.outline.has_type_syntax = true;
  }

  void infix() {
    const Token token = lexer_.take();
    const std::uint8_t sign = sign_index(token.text);
    const Symbol symbol = signs.at(sign).symbol;
    const Precedence precedence = precedence_of(symbol);
    reading_.vocabulary.spell(symbol, {Form::Infix, sign, token.spaced, token.spaced});
    if (symbol == builtin::arrow) reading_.outline.has_type_syntax = true;

    reduce_above(precedence);
    if (has_operator() && operators_.back().precedence == precedence && !is_right_associative(symbol)) {
      // `a * b * c` stays in one piece, as it may turn out to be a triple.
      if (symbol == builtin::times && operators_.back().symbol == symbol) {
        ++operators_.back().arity;
        return;
      }
      reduce();
    }
    operators_.push_back({symbol, precedence, 2});
  }

  bool separator() {
    Group& group = groups_.back();
    if (group.has_tail) return false;
    group.has_tail = lexer_.peek().is('|') && group.head == no_symbol && group.open.is('[');
    if (!group.has_tail && lexer_.peek().kind != TokenKind::Comma) return false;
    if (!group.has_tail) ++group.items;
    lexer_.take();
    return true;
  }

  void close() {
    const Group group = groups_.back();
    groups_.pop_back();
    if (!lexer_.peek().is(closer_of(group.open))) lexer_.unclosed(group.open);
    lexer_.take();
    if (is_first_argument(group)) {
      if (group.items > 1) reading_.add(builtin::tuple, group.items);
      start_application(group.head);
    } else if (group.head != no_symbol) {
      if (group.items > 1 && group.open.spaced) reading_.vocabulary[group.head].spaced_arguments = true;
      reading_.add(group.head, group.items);
    } else if (group.open.is('[')) {
      if (reads_type() && (group.items > 1 || group.has_tail))
        lexer_.fail(group.open, "a list's type has one type in its brackets");
      if (!group.has_tail) reading_.add(builtin::nil, 0);
      for (std::uint32_t item = 0; item < group.items; ++item) reading_.add(builtin::cell, 2);
    } else if (lexer_.peek().kind == TokenKind::Name && !at_closing_word() && !in_application()) {
      postfix(group.items);
    } else if (group.items > 1) {
      reading_.add(builtin::tuple, group.items);
    }
  }

  // Only what follows the closed group tells `Either (Maybe a) b` from `f (x)`.
  [[nodiscard]] bool is_first_argument(const Group& group) const {
    if (group.head == no_symbol || !group.open.is('(') || !group.open.spaced) return false;
    const std::string_view head = reading_.vocabulary.name(group.head);
    return !is_letter(head) && !is_container(head) && !at_closing_word() &&
           (at_argument() || at_literal_or_bracket() || (is_capitalised(head) && lexer_.peek().is('t')));
  }

  [[nodiscard]] bool at_literal_or_bracket() const {
    const Token& next = lexer_.peek();
    return next.kind == TokenKind::Constant || next.is('(') || next.is('[');
  }

  [[nodiscard]] bool has_operator() const {
    return operators_.size() > (groups_.empty() ? 0 : groups_.back().outer_operators);
  }

  void reduce() {
    reading_.add(operators_.back().symbol, operators_.back().arity);
    operators_.pop_back();
  }

  void reduce_above(Precedence precedence) {
    while (has_operator() && operators_.back().precedence > precedence) reduce();
  }

  void check_constructor(const Token& name, Symbol symbol) const {
    const std::string_view text = reading_.vocabulary.name(symbol);
    if (reading_.vocabulary[symbol].variable || text.starts_with('\'') || text.starts_with('?')) {
      lexer_.fail(name, fmt::format("the variable `{}` cannot take arguments", text));
    }
  }

  // Whether the next name is one that no postfix constructor has: `a list` and `'a t`, but `List a` and `list
  // int`.
  [[nodiscard]] bool at_argument() const {
    const Token& next = lexer_.peek();
    return next.kind == TokenKind::Name && !at_qualified_name(lexer_) &&
           ((is_letter(next.text) && next.text != "t") || is_marked(next.text) || is_capitalised(next.text) ||
            is_base_type(next.text));
  }

  [[nodiscard]] bool applies_to_next(const Token& name) const {
    const Token& next = lexer_.peek();
    const bool is_apart = next.spaced && (next.kind == TokenKind::Name || at_literal_or_bracket());
    if (!is_apart || is_letter(name.text) || is_marked(name.text) || is_base_type(name.text) ||
        at_closing_word())
      return false;
    if (reads_type() && is_known_type(name.text)) return false;
    if (reads_type() && is_container(name.text) && next.kind == TokenKind::Name) return true;
    const bool was_prefix = reading_.vocabulary[reading_.intern(name)].spelling.form == Form::Prefix;
    if (was_prefix || at_argument()) return true;
    if (!is_capitalised(name.text)) return false;
    Lexer ahead = lexer_;
    return ahead.take().is('(') ? ahead.peek().is(')') : next.is('t') || at_literal_or_bracket();
  }

  Reading& reading_;
  Lexer& lexer_;
  std::vector<Waiting> operators_;
  std::vector<Group> groups_;
};

}  // namespace

void parse_term(Reading& reading) { TermParser(reading).parse(); }

}  // namespace mgu::unify
