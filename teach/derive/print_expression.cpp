#include <fmt/format.h>
#include <fmt/ranges.h>

#include "teach/derive/expression.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using Form = Expression::Form;
using PatternShape = Expression::Binder::Shape;

// From the loosest to the tightest. The open forms, such as `fun`, reach as far right as they can.
enum class Level : std::uint8_t {
  Open,
  Assignment,
  Or,
  And,
  Comparison,
  Append,
  Cons,
  Sum,
  Product,
  Power,
  Negation,
  Application,
  Atom,
};

Level tighter(Level level) { return Level{static_cast<std::uint8_t>(static_cast<int>(level) + 1)}; }

bool is_power(std::string_view name) {
  return name.starts_with("**") || is_among(name, {"lsl", "lsr", "asr"});
}
bool is_worded_product(std::string_view name) { return is_among(name, {"mod", "land", "lor", "lxor"}); }

Level level_of_operator(std::string_view name) {
  const auto starts_with_any = [&](std::string_view signs) { return name.find_first_of(signs) == 0; };
  if (name == ":=") return Level::Assignment;
  if (name == "::") return Level::Cons;
  if (is_among(name, {"||", "or"})) return Level::Or;
  if (is_among(name, {"&&", "&"})) return Level::And;
  if (is_power(name)) return Level::Power;
  if (starts_with_any("*/%") || is_worded_product(name)) return Level::Product;
  if (starts_with_any("+-")) return Level::Sum;
  return starts_with_any("@^") ? Level::Append : Level::Comparison;
}

bool groups_to_the_left(Level level) {
  return level == Level::Comparison || level == Level::Sum || level == Level::Product;
}

bool is_sign(std::string_view name) { return is_among(name, {"~-", "~-.", "~+", "~+."}); }

Level level_of(const Expression& expression) {
  switch (expression.form) {
    case Form::Constant: return expression.text.find_first_of("+-") == 0 ? Level::Negation : Level::Atom;
    case Form::MonOp: return is_sign(expression.text) ? Level::Negation : Level::Atom;
    case Form::BinOp: return expression.text == "," ? Level::Atom : level_of_operator(expression.text);
    case Form::App: return Level::Application;
    case Form::Variable:
    case Form::Tuple:
    case Form::List: return Level::Atom;
    case Form::If:
    case Form::Fun:
    case Form::Let:
    case Form::LetRec:
    case Form::Match: break;
  }
  return Level::Open;
}

std::string print_at(const Expression& expression, Level context) {
  return level_of(expression) < context ? fmt::format("({})", print(expression)) : print(expression);
}

std::string print_items(const Expression& expression, std::string_view separator) {
  std::vector<std::string> items;
  items.reserve(expression.parts.size());
  for (const Expression& item : expression.parts) items.push_back(print_at(item, Level::Or));
  return fmt::format("{}", fmt::join(items, separator));
}

// Where a pattern stands beside others.
std::string print_binder(const Expression::Binder& binder) {
  const bool is_loose = binder.shape == PatternShape::Cons ||
                        (binder.shape == PatternShape::Literal && binder.name.starts_with('-'));
  return is_loose ? fmt::format("({})", print(binder)) : print(binder);
}

// Whether it would take a following case for its own.
bool ends_in_match(const Expression& expression) {
  return expression.form == Form::Match ||
         (level_of(expression) == Level::Open && ends_in_match(expression.parts.back()));
}

std::string print_match(const Expression& expression) {
  std::vector<std::string> cases;
  cases.reserve(expression.binders.size());
  for (const Expression::Binder& pattern : expression.binders) {
    const Expression& body = expression.parts[cases.size() + 1];
    const bool is_enclosed = &body != &expression.parts.back() && ends_in_match(body);
    cases.push_back(
        fmt::format("{} -> {}", print(pattern), is_enclosed ? print_at(body, Level::Atom) : print(body)));
  }
  return fmt::format("match {} with {}", print_at(expression.parts[0], Level::Or), fmt::join(cases, " | "));
}

std::string print_prefix(const Expression& expression) {
  const Expression& operand = expression.parts[0];
  // `- 1` would be read as a literal, and `!!x` as another operator.
  const bool is_bare_sign = is_sign(expression.text) && operand.form != Form::Constant;
  const std::string text = print_at(operand, is_bare_sign ? Level::Application : Level::Atom);
  return fmt::format("{}{}{}", expression.text.substr(is_bare_sign ? 1 : 0),
                     text.find_first_of("!~?") == 0 ? " " : "", text);
}

std::string print_infix(const Expression& expression) {
  const Level level = level_of_operator(expression.text);
  const bool to_the_left = groups_to_the_left(level);
  return fmt::format("{} {} {}", print_at(expression.parts[0], to_the_left ? level : tighter(level)),
                     expression.text, print_at(expression.parts[1], to_the_left ? tighter(level) : level));
}

std::string print_function(const Expression& expression) {
  std::string text = "fun";
  const Expression* body = &expression;
  // Parameters that were written together stay together.
  for (; body->form == Form::Fun && body->node == expression.node; body = body->parts.data())
    text += " " + print_binder(body->binders[0]);
  return fmt::format("{} -> {}", text, print(*body));
}

std::string print_let(const Expression& expression) {
  std::vector<std::string> bindings;
  bindings.reserve(expression.binders.size());
  for (const Expression::Binder& binder : expression.binders)
    bindings.push_back(
        fmt::format("{} = {}", print_binder(binder), print(expression.parts[bindings.size()])));
  return fmt::format("let {}{} in {}", expression.form == Form::LetRec ? "rec " : "",
                     fmt::join(bindings, " and "), print(expression.parts.back()));
}

}  // namespace

std::string print_name(std::string_view name) {
  // The path of `List.map` or `Stdlib.(+)`.
  std::size_t start = 0;
  while (name.find('.', start) != std::string_view::npos && name[start] >= 'A' && name[start] <= 'Z')
    start = name.find('.', start) + 1;
  const std::string_view base = name.substr(start);
  const bool is_operator = base.find_first_of("!$%&*+-./:<=>?@^|~#") != std::string_view::npos ||
                           is_power(base) || is_worded_product(base) || base == "or";
  if (!is_operator) return std::string(name);
  const std::string_view space = base.find('*') == std::string_view::npos ? "" : " ";
  return fmt::format("{0}({1}{2}{1})", name.substr(0, start), space, base);
}

std::string print(const Expression::Binder& pattern) {
  std::vector<std::string> parts;
  parts.reserve(pattern.parts.size());
  for (const Expression::Binder& part : pattern.parts) parts.push_back(print(part));
  switch (pattern.shape) {
    case PatternShape::Literal: return pattern.name;
    case PatternShape::Tuple: return fmt::format("({})", fmt::join(parts, ", "));
    case PatternShape::List: return fmt::format("[{}]", fmt::join(parts, "; "));
    case PatternShape::Cons:
      return fmt::format("{} :: {}",
                         pattern.parts[0].shape == PatternShape::Cons ? "(" + parts[0] + ")" : parts[0],
                         parts[1]);
    case PatternShape::Name: break;
  }
  if (pattern.annotation.empty()) return print_name(pattern.name);
  return fmt::format("({} : {})", print_name(pattern.name), pattern.annotation);
}

std::string print(const Expression& expression) {
  const auto& parts = expression.parts;
  switch (expression.form) {
    case Form::Constant: return expression.text;
    case Form::Variable: return print_name(expression.text);
    case Form::MonOp: return print_prefix(expression);
    case Form::BinOp:
      if (expression.text != ",") return print_infix(expression);
      [[fallthrough]];
    case Form::Tuple: return fmt::format("({})", print_items(expression, ", "));
    case Form::List: return fmt::format("[{}]", print_items(expression, "; "));
    case Form::If:
      return fmt::format("if {} then {} else {}", print_at(parts[0], Level::Or),
                         print_at(parts[1], Level::Or),
                         print_at(parts[2], level_of(parts[2]) == Level::Open ? Level::Open : Level::Or));
    case Form::App:
      return fmt::format("{} {}", print_at(parts[0], Level::Application), print_at(parts[1], Level::Atom));
    case Form::Fun: return print_function(expression);
    case Form::Let:
    case Form::LetRec: return print_let(expression);
    case Form::Match: return print_match(expression);
  }
  return {};
}

}  // namespace mgu::teach
