#include "unify/notation/writer.hpp"

#include <fmt/format.h>

#include "unify/notation/latex.hpp"

namespace mgu::unify {
namespace {

template <class Item, class Write>
std::string braced(std::span<const Item> items, const Write& write) {
  std::string text = "{";
  for (const Item& item : items) {
    if (&item != items.data()) text += ", ";
    text += write(item);
  }
  text += '}';
  return text;
}

}  // namespace

std::string formula(std::string text, Format format) {
  return format == Format::Text ? std::move(text) : fmt::format("${}$", latex_math(text));
}

std::string block(std::span<const std::string> lines, Format format) {
  std::string text;
  for (const std::string& line : lines) {
    text += format == Format::Text ? line : fmt::format("\\hangindent=2em {}\\par", line);
    text += '\n';
  }
  return format == Format::Text ? text : fmt::format("\\begin{{flushleft}}\n{}\\end{{flushleft}}\n", text);
}

std::string Writer::equation(Equation equation) const {
  // A printer may name variables as it meets them, so the left side goes first.
  const std::string left = print_(equation.left);
  return fmt::format("({} = {})", left, print_(equation.right));
}

std::string Writer::equations(std::span<const Equation> equations) const {
  return braced(equations, [&](Equation each) { return equation(each); });
}

std::string Writer::binding(Binding binding) const {
  const std::string variable = print_(binding.variable);
  return fmt::format("{} {} {}", variable, maps_to(), print_(binding.term));
}

std::string Writer::substitution(std::span<const Binding> bindings) const {
  return braced(bindings, [&](Binding each) { return binding(each); });
}

std::string Writer::state(const RuleState& state, Format format) const {
  std::string text = equations(state.equations);
  for (auto newest = state.eliminated.rbegin(); newest != state.eliminated.rend(); ++newest) {
    text += fmt::format(" {} {{{}}}", format == Format::Text ? "o" : "∘", binding(*newest));
  }
  return fmt::format("Unify {}", formula(std::move(text), format));
}

std::string Writer::step(const RuleStep& step, Format format) const {
  const std::string after = step.after ? state(*step.after, format) : "Fail";
  return fmt::format("{} {} by {} on {}", formula("=", format), after, name_of(step.rule),
                     formula(equation(step.equation), format));
}

std::string Writer::failure(const Failure& failure, Format format) const {
  const std::string left = formula(print_(failure.left), format);
  const std::string right = formula(print_(failure.right), format);
  if (failure.kind == Failure::Kind::Clash) return fmt::format("clash between {} and {}", left, right);
  return fmt::format("the occurs check fails, as {} occurs in {}", left, right);
}

std::string Writer::steps(const RuleTrace& trace, Format format) const {
  std::vector<std::string> lines{state({trace.problem}, format)};
  for (const RuleStep& each : trace.steps) lines.push_back(step(each, format));
  if (!trace.failure) lines.push_back(formula(fmt::format("= {}", substitution(trace.unifier)), format));
  return block(lines, format);
}

std::string Writer::steps(const RobinsonTrace& trace, Format format) const {
  const std::string_view indent = format == Format::Text ? "   " : "\\quad ";
  std::vector<std::string> lines;
  std::size_t number = 0;
  for (const auto& [expressions, pair, bound, so_far] : trace.steps) {
    const std::string set = braced(std::span(expressions), print_);
    lines.push_back(fmt::format("{}. {}", ++number, formula(set, format)));
    lines.push_back(fmt::format("{}disagree at {} and {}{}", indent, formula(print_(pair.left), format),
                                formula(print_(pair.right), format),
                                bound ? fmt::format(", so {}", formula(binding(*bound), format)) : ""));
    if (bound) lines.push_back(fmt::format("{}so far {}", indent, formula(substitution(so_far), format)));
  }
  return block(lines, format);
}

}  // namespace mgu::unify
