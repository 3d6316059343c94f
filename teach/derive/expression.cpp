#include "teach/derive/expression.hpp"

#include <algorithm>
#include <array>

namespace mgu::teach {
namespace {

using Binder = Expression::Binder;
using Form = Expression::Form;

bool same_pattern(const Binder& one, const Binder& other) {
  return one.shape == other.shape && one.name == other.name &&
         std::equal(one.parts.begin(), one.parts.end(), other.parts.begin(), other.parts.end(), same_pattern);
}

// Whether `other` applies the operator to so many of its operands.
bool applies(const Expression& other, const Expression& operation, std::size_t operands) {
  if (operands == 0) return other.form == Form::Variable && other.text == operation.text;
  return other.form == Form::App && applies(other.parts[0], operation, operands - 1) &&
         same(other.parts[1], operation.parts[operands - 1]);
}

}  // namespace

std::vector<const Binder*> names_in(const Binder& pattern) {
  if (pattern.shape == Binder::Shape::Name && pattern.name != "_") return {&pattern};
  std::vector<const Binder*> names;
  for (const Binder& part : pattern.parts) {
    for (const Binder* name : names_in(part)) names.push_back(name);
  }
  return names;
}

std::span<const Binder> binders_over(const Expression& whole, std::size_t part) {
  const std::span<const Binder> all = whole.binders;
  if (whole.form == Form::Match) return part == 0 ? all.first(0) : all.subspan(part - 1, 1);
  return whole.form == Form::Let && part < all.size() ? all.first(0) : all;
}

bool is_operation(const Expression& expression) {
  return expression.form == Form::MonOp ||
         (expression.form == Form::BinOp && expression.text != "," && expression.text != "::");
}

Expression as_application(const Expression& operation) {
  Expression applied{.form = Form::Variable, .text = operation.text, .span = operation.span};
  for (const Expression& operand : operation.parts)
    applied = {.form = Form::App, .parts = {std::move(applied), operand}, .span = operation.span};
  return applied;
}

bool same(const Expression& one, const Expression& other) {
  if (is_operation(one) && other.form == Form::App) return applies(other, one, one.parts.size());
  if (is_operation(other) && one.form == Form::App) return applies(one, other, other.parts.size());
  return one.form == other.form && one.text == other.text &&
         std::equal(one.binders.begin(), one.binders.end(), other.binders.begin(), other.binders.end(),
                    same_pattern) &&
         std::equal(one.parts.begin(), one.parts.end(), other.parts.begin(), other.parts.end(), same);
}

std::size_t size_of(const Expression& expression) {
  std::size_t size = 1;
  for (const Expression& part : expression.parts) size += size_of(part);
  return size;
}

std::string_view rule_of(Form form) {
  constexpr std::array<std::string_view, 12> rules{"Const", "Var", "MonOp",  "BinOp", "If",   "App",
                                                   "Fun",   "Let", "LetRec", "Tuple", "List", "Match"};
  return rules.at(static_cast<std::size_t>(form));
}

}  // namespace mgu::teach
