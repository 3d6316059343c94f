#include "teach/derive/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "teach/latex.hpp"
#include "teach/text.hpp"
#include "unify/notation/latex.hpp"

namespace mgu::teach {
namespace {

// Past these widths, a piece is given a name.
constexpr std::size_t long_environment = 40;
constexpr std::size_t long_outcome = 56;
constexpr std::size_t long_outcome_in_tree = 22;

std::string listed(const std::vector<std::string>& items) {
  return fmt::format("{}", fmt::join(items, ", "));
}
std::string braced(const std::string& text) { return fmt::format("{{{}}}", text); }

std::string spelled(const Derivation::Equation& equation) { return equation.left + " = " + equation.right; }

std::string spelled(std::span<const Derivation::Equation> equations) {
  std::vector<std::string> items;
  for (const Derivation::Equation& equation : equations) items.push_back(spelled(equation));
  return listed(items);
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

// α₁ for α1, but int32 as it is.
std::string latex_with_subscripts(std::string_view text) {
  std::string set;
  std::size_t letters = 0;
  for (const char byte : text) {
    const bool is_digit = byte >= '0' && byte <= '9';
    if (is_digit && letters <= 1) {
      set += "₀";
      set.back() = static_cast<char>(set.back() + (byte - '0'));
    } else {
      set += byte;
    }
    if (!is_digit) letters = is_ascii_letter(byte) ? letters + 1 : 0;
  }
  set = unify::latex_math(set);
  // As in `b₁ list`.
  for (char digit = '0'; digit <= '9'; ++digit)
    set = replaced(std::move(set), fmt::format("_{} \\mathit", digit), fmt::format("_{}\\ \\mathit", digit));
  return set;
}

bool is_let_node(const Derivation::Node& node) { return node.rule.starts_with("Let"); }

}  // namespace

Wording::Wording(const Derivation& derivation, Look look, Room room)
    : derivation_(derivation),
      is_text_(look.format == Format::Text),
      ascii_(look.ascii && is_text_),
      room_(room) {
  name_environments(derivation.root);
  name_outcomes(derivation.root);
}

bool Wording::is_long(std::size_t width, std::size_t in_line, std::size_t in_tree) const {
  return room_ != Room::Unlimited && width > (room_ == Room::Tree ? in_tree : in_line);
}

void Wording::name_environments(const Node& node) {
  std::vector<std::string> entries;
  entries.reserve(node.environment.size());
  std::size_t width = 0;
  for (const auto& [name, assumed] : node.environment) {
    entries.push_back(fmt::format("{}{}", code(name), math(" : " + scheme(assumed))));
    width += width_of(name) + width_of(spell(assumed, true)) + 5;
  }
  std::string text = math("{") + listed(entries) + math("}");
  if (is_long(width, long_environment, 0)) {
    text = math(abbreviated(text, "Γ", text));
  } else if (method_ == Method::Equations) {
    text = listed(entries);
  } else if (method_ == Method::Constraints && !entries.empty()) {
    text = math("{}") + ", " + listed(entries);
  }
  environments_[&node] = text;
  for (const Node& premise : node.premises) name_environments(premise);
}

void Wording::name_outcomes(const Node& node) {
  for (const Node& premise : node.premises) name_outcomes(premise);
  const bool gathers = method_ == Method::Constraints;
  if (method_ == Method::W) outcomes_[&node] = substitution(node.substitution);
  if (!gathers && method_ != Method::Substitution) return;
  std::string text = gathers ? gathered(node) : substitution(node.substitution);
  if (is_long(width_of(text), long_outcome, long_outcome_in_tree))
    text = abbreviated(text, gathers ? "C" : "σ", math(gathers ? braced(text) : text));
  outcomes_[&node] = text;
}

// The node's equations, with those of each premise as that premise shows them.
std::string Wording::gathered(const Node& node) const {
  std::vector<std::string> items;
  auto next = node.constraints.begin();
  for (const Node& premise : node.premises) {
    if (premise.constraints.empty()) continue;
    const auto start =
        std::search(next, node.constraints.end(), premise.constraints.begin(), premise.constraints.end());
    if (start == node.constraints.end()) break;
    while (next != start) items.push_back(spelled(*next++));
    items.push_back(outcomes_.at(&premise));
    next += static_cast<std::ptrdiff_t>(premise.constraints.size());
  }
  while (next != node.constraints.end()) items.push_back(spelled(*next++));
  return items.empty() ? "{}" : listed(items);
}

std::string Wording::abbreviated(const std::string& text, std::string_view stem,
                                 std::string_view definition) {
  const auto [entry, is_new] = names_.try_emplace(text);
  if (is_new) {
    entry->second = fmt::format("{}{}", stem, ++counts_[stem]);
    legend_.push_back(fmt::format("{}{}", math(entry->second + " = "), definition));
  }
  return entry->second;
}

std::string Wording::question(const Node& node) const {
  const std::string& environment = environments_.at(&node);
  if (method_ == Method::W)
    return fmt::format("{}{}, {}{}", math("W("), environment, code(node.expression), math(")"));
  const std::string text = environment + sign("⊢", "|-", "\\vdash") + code(node.expression);
  return std::string(trimmed(text));
}

std::string Wording::judgment(const Node& node) const {
  return question(node) + math(" : " + (node.type.empty() ? "fail" : node.type)) + outcome(node);
}

std::string Wording::outcome(const Node& node) const {
  if (method_ == Method::Substitution || method_ == Method::W)
    return sign("|", "|", "\\mid") + math(node.is_finished ? outcomes_.at(&node) : "fail");
  if (method_ != Method::Constraints || !node.is_finished) return "";
  return sign("⊣", "-|", "\\dashv") + math(outcomes_.at(&node));
}

std::vector<Wording::Line> Wording::calls() const {
  std::vector<Line> lines;
  std::size_t unifiers = 0;
  std::size_t products = 0;
  write_call(derivation_.root, 0, lines, unifiers, products);
  return lines;
}

// Gives the names whose product is the call's substitution, the newest first.
std::vector<std::string> Wording::write_call(const Node& node, std::size_t depth, std::vector<Line>& lines,
                                             std::size_t& unifiers, std::size_t& products) const {
  lines.push_back({depth, question(node)});
  std::vector<std::string> factors;
  for (const Node& premise : node.premises) {
    const std::vector<std::string> more = write_call(premise, depth + 1, lines, unifiers, products);
    factors.insert(factors.begin(), more.begin(), more.end());
    const Node& last_before = is_let_node(node) ? node.premises.front() : node.premises.back();
    if (!node.unification || &premise != &last_before) continue;
    const Equations& equations = node.unification->equations;
    const std::string problem =
        equations.size() == 1 ? listed({equations[0].left, equations[0].right}) : braced(spelled(equations));
    factors.insert(factors.begin(), fmt::format("U{}", ++unifiers));
    lines.push_back({depth + 1, math(factors[0] + " = ") + unification(problem, *node.unification)});
  }
  std::string product = factors.empty() ? "I" : fmt::format("{}", fmt::join(factors, " "));
  if (factors.size() > 2 && node.is_finished) {
    factors = {fmt::format("S{}", ++products)};
    lines.push_back(
        {depth + 1, math(fmt::format("{} = {} = {}", factors[0], product, substitution(node.substitution)))});
    product = factors[0];
  }
  const std::string result = node.is_finished ? fmt::format("({}, {})", product, node.type) : "fail";
  if (node.premises.empty()) {
    lines.back().text += math(" = " + result);
  } else {
    lines.push_back({depth, math("= " + result)});
  }
  return factors;
}

std::vector<std::string> Wording::closing() const {
  std::vector<std::string> lines;
  const Derivation::Unification* const failure = derivation_.failure();
  if (method_ == Method::Constraints) {
    close_lets(derivation_.root, lines);
    if (derivation_.solving)
      lines.push_back(unification(outcomes_.at(&derivation_.root), *derivation_.solving));
  } else if (method_ == Method::Equations) {
    close_equations(lines);
  } else if (method_ == Method::Substitution && failure != nullptr) {
    lines.push_back(unification(spelled(failure->equations), *failure));
  }
  if (failure != nullptr) {
    lines.emplace_back("untypable");
  } else if (method_ == Method::Constraints || method_ == Method::Substitution) {
    lines.push_back("so the type is " + math(derivation_.type));
  }
  return lines;
}

// What each `let` had to solve before it could generalise.
void Wording::close_lets(const Node& node, std::vector<std::string>& lines) const {
  for (const Node& premise : node.premises) {
    close_lets(premise, lines);
    if (&premise != &node.premises.front() || !node.unification || node.unification->equations.empty())
      continue;
    const Equations& equations = node.unification->equations;
    if (derivation_.solving && equations == derivation_.solving->equations) continue;
    std::vector<std::string> items;
    if (!premise.constraints.empty()) items.push_back(outcomes_.at(&premise));
    if (equations.size() > premise.constraints.size()) items.push_back(spelled(equations.back()));
    lines.push_back(unification(listed(items), *node.unification));
  }
}

void Wording::close_equations(std::vector<std::string>& lines) const {
  EquationSet all;
  gather_equations(derivation_.root, all, lines);
  if (!derivation_.solving) return;
  write_set("C", all, *derivation_.solving, lines);
  if (!derivation_.type.empty())
    lines.push_back(math(fmt::format("σC({}) = {}", derivation_.root.type, derivation_.type)));
}

// The right side of each `let` has a set of its own, which is written out and solved before it is included.
void Wording::gather_equations(const Node& node, EquationSet& set, std::vector<std::string>& lines) const {
  const bool is_solved = node.unification.has_value();
  const auto others =
      node.constraints.begin() + (is_solved && node.is_finished ? 1 : std::ssize(node.constraints));
  set.equations.insert(set.equations.end(), node.constraints.begin(), others);
  for (const Node& premise : node.premises) {
    if (!is_solved || &premise != &node.premises.front()) {
      gather_equations(premise, set, lines);
      continue;
    }
    // The equation between the name and its definition, where there is one, comes first.
    EquationSet right_side;
    if (node.unification->equations.front() != premise.constraints.front())
      right_side.equations.push_back(node.unification->equations.front());
    gather_equations(premise, right_side, lines);
    set.subsets.push_back(fmt::format("C{}", lines.size() / 2 + 1));
    write_set(set.subsets.back(), right_side, *node.unification, lines);
  }
}

void Wording::write_set(const std::string& name, const EquationSet& set,
                        const Derivation::Unification& solved, std::vector<std::string>& lines) const {
  std::string line = math(name + " = ");
  for (const std::string& subset : set.subsets) line += math(subset) + sign("∪", "+", "\\cup");
  lines.push_back(line + math(braced(spelled(set.equations))));
  lines.push_back(math(fmt::format("σ{} = ", name)) + unification(name, solved));
}

// `unify(problem) = …`
std::string Wording::unification(const std::string& problem, const Derivation::Unification& solved) const {
  const std::string asked = fmt::format("{}({}) = ", method_ == Method::W ? "Unify" : "unify", problem);
  if (solved.failure) {
    return fmt::format("{} ({} {} {})", math(asked + "fail"), math(solved.culprit.left),
                       solved.failure == unify::Failure::Kind::Occurs ? "occurs in" : "clashes with",
                       math(solved.culprit.right));
  }
  if (method_ != Method::Constraints || solved.steps.empty())
    return math(asked + substitution(solved.unifier));
  std::vector<std::string> steps;
  steps.reserve(solved.steps.size());
  for (const auto& [variable, type] : solved.steps) {
    const bool is_word = type.find(' ') == std::string::npos;
    steps.push_back(math(fmt::format("{{{} / {}}}", is_word ? type : "(" + type + ")", variable)));
  }
  return fmt::format("{}{}", math(asked), fmt::join(steps, "; "));
}

std::string Wording::substitution(const std::vector<BindingText>& bindings) const {
  if (method_ != Method::Equations && method_ != Method::W) return spell(bindings, ascii_);
  if (method_ == Method::W && bindings.empty()) return "I";
  const std::string_view to = method_ == Method::W ? ":" : ascii_ ? ":=" : is_text_ ? "⇨" : "↦";
  std::vector<std::string> items;
  items.reserve(bindings.size());
  for (const auto& [variable, type] : bindings) items.push_back(fmt::format("{} {} {}", variable, to, type));
  return method_ == Method::W ? braced(listed(items)) : fmt::format("[{}]", listed(items));
}

std::string Wording::scheme(const SchemeText& text) const {
  if (method_ != Method::Constraints || text.quantified.empty()) return spell(text, ascii_);
  return fmt::format("{} . {}", fmt::join(text.quantified, " "), text.type);
}

// The empty groups give a sign at either end its usual room.
std::string Wording::math(std::string text) const {
  if (!is_text_) return fmt::format("${{}}{}{{}}$", latex_with_subscripts(text));
  if (!ascii_) return text;
  if (method_ == Method::Equations) text = replaced(std::move(text), "α", "a");
  return replaced(replaced(std::move(text), "Γ", "G"), "σ", "S");
}

std::string Wording::code(const std::string& text) const { return is_text_ ? text : latex_code(text); }

std::string Wording::sign(std::string_view unicode, std::string_view ascii, std::string_view latex) const {
  return is_text_ ? fmt::format(" {} ", ascii_ ? ascii : unicode) : fmt::format("${{}}{}{{}}$", latex);
}

}  // namespace mgu::teach
