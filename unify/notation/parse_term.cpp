// Terms and types, by operator precedence. The stack is explicit, so that any depth can be read.
#include <fmt/core.h>

#include "unify/notation/outline.hpp"

namespace mgu::unify {
namespace {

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
  // An operator that waits for its last operand.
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
    if (next.kind == TokenKind::Constant) {
      reading_.add(reading_.intern(lexer_.take()), 0);
      return true;
    }
    if (next.kind != TokenKind::Operator || signs.at(sign_of(next)).symbol != builtin::minus) {
      lexer_.expected("a term");
    }
    lexer_.take();
    operators_.push_back({builtin::minus, Precedence::Negation, 1});
    return false;
  }

  bool named() {
    const Token name = lexer_.take();
    const Symbol symbol = reading_.intern(name);
    const Token& next = lexer_.peek();
    if (next.kind == TokenKind::Open && !next.is('{')) {
      check_constructor(name, symbol);
      const Form bracket = next.is('[') ? Form::Square : Form::Angle;
      reading_.vocabulary.spell(symbol, {next.is('(') ? Form::Round : bracket});
      return open(symbol);
    }
    if (next.kind == TokenKind::Name) check_not_prefix(name, next);
    reading_.add(symbol, 0);
    return true;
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
      if (next.kind == TokenKind::Name) {
        postfix(1);
      } else if (next.kind == TokenKind::Operator && !reading_.at_limit()) {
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

  void postfix(std::uint32_t arity) {
    const Token name = lexer_.take();
    const Symbol symbol = reading_.intern(name);
    check_constructor(name, symbol);
    if (lexer_.peek().is('('))
      lexer_.fail(name, fmt::format("expected `,` or an operator before `{}`", name.text));
    reading_.vocabulary.spell(symbol, {Form::Postfix});
    reading_.add(symbol, arity);
    reading_.outline.has_arrow_or_postfix = true;
  }

  void infix() {
    const Token token = lexer_.take();
    const std::uint8_t sign = sign_of(token);
    const Symbol symbol = signs.at(sign).symbol;
    const Precedence precedence = precedence_of(symbol);
    reading_.vocabulary.spell(symbol, {Form::Infix, sign, token.spaced, token.spaced});
    if (symbol == builtin::arrow) reading_.outline.has_arrow_or_postfix = true;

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
    if (group.head != no_symbol) {
      reading_.add(group.head, group.items);
    } else if (group.open.is('[')) {
      if (!group.has_tail) reading_.add(builtin::nil, 0);
      for (std::uint32_t item = 0; item < group.items; ++item) reading_.add(builtin::cell, 2);
    } else if (lexer_.peek().kind == TokenKind::Name) {
      postfix(group.items);
    } else if (group.items > 1) {
      reading_.add(builtin::tuple, group.items);
    }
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

  // `Maybe a` and `f x` would be misread as postfix constructors, the way `a list` is.
  void check_not_prefix(const Token& name, const Token& next) const {
    if (reading_.vocabulary[reading_.intern(next)].spelling.form == Form::Postfix) return;
    const bool like_maybe = is_capitalised(name.text) && !is_letter(name.text) && !is_marked(name.text) &&
                            (is_letter(next.text) || is_capitalised(next.text));
    const bool like_f = is_letter(name.text) && is_letter(next.text) && next.text != "t";
    if (like_maybe || like_f || is_marked(next.text)) {
      lexer_.fail(next,
                  fmt::format("expected `,` or an operator before `{1}`; to apply `{0}`, write `{0}({1})`, "
                              "and for a sentence use --notation words",
                              name.text, next.text));
    }
  }

  static std::uint8_t sign_of(const Token& token) {
    const auto is_it = [&](const Sign& sign) { return sign.text == token.text; };
    return static_cast<std::uint8_t>(std::find_if(signs.begin(), signs.end(), is_it) - signs.begin());
  }

  Reading& reading_;
  Lexer& lexer_;
  std::vector<Waiting> operators_;
  std::vector<Group> groups_;
};

}  // namespace

void parse_term(Reading& reading) { TermParser(reading).parse(); }

}  // namespace mgu::unify
