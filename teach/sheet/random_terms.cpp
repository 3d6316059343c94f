#include "teach/sheet/random_terms.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace mgu::teach {
namespace {

using Form = Expression::Form;
using Outline = TermShape::Outline;

// Parts are given in braces, which fixes the order in which they are drawn.
class TermDrawer {
 public:
  TermDrawer(Random& random, const TermShape& shape) : random_(random), shape_(shape) {}

  std::optional<Expression> draw() {
    Expression term = outline();
    const auto idle =
        std::count_if(locals_.begin(), locals_.end(), [](const Local& local) { return local.uses == 0; });
    if (is_dull_ || idle > (random_.percent(15) ? 1 : 0)) return std::nullopt;
    name_locals();
    rename(term);
    return term;
  }

 private:
  // Until the term is whole, a name is an index into `locals_`.
  struct Local {
    int uses = 0;
    bool is_applied = false;
    bool is_defined = false;
    std::string name{};
  };

  Expression outline() {
    const int size = shape_.size;
    if (shape_.outline == Outline::Recursion) return recursion();
    if (shape_.outline == Outline::Let)
      return function(random_.between(0, std::min(shape_.level, 2)), [&] { return let(); });
    const int parameters = random_.between(size > 4 ? 2 : 1, std::min(2 + size / 3, 4));
    return function(parameters, [&] { return any(size); });
  }

  template <class Body>
  Expression function(int parameters, const Body& body) {
    if (parameters == 0) return body();
    const std::string name = declare();
    Expression made{Form::Fun, "", {function(parameters - 1, body)}, {{name}}};
    scope_.pop_back();
    return made;
  }

  Expression let() {
    const int parameters = shape_.level == 1 ? 1 : random_.between(1, 2);
    Expression value = function(parameters, [&] { return any(random_.between(1, 1 + 2 * shape_.level)); });
    const std::string name = declare();
    locals_.back().is_defined = true;
    Expression made{Form::Let, "", {std::move(value), uses(name, parameters)}, {{name}}};
    is_dull_ = is_dull_ || locals_[scope_.back()].uses < 2;
    scope_.pop_back();
    return made;
  }

  // The body of a `let`: most often two calls side by side, which shows the point best.
  Expression uses(const std::string& name, int parameters) {
    if (random_.percent(10)) return any(shape_.size + 2);
    const auto call = [&] {
      ++locals_[std::stoul(name)].uses;
      Expression made{Form::Variable, name};
      for (int place = 0; place < parameters; ++place)
        made = {Form::App, "", {std::move(made), any(random_.between(1, std::max(1, shape_.size / 3)))}};
      return made;
    };
    if (random_.percent(60)) return distinct({Form::BinOp, ",", {call(), call()}});
    return distinct({Form::If, "", {call(), call(), any(1)}});
  }

  Expression recursion() {
    const std::string name = declare();
    locals_.back().is_defined = true;
    const int base = random_.between(1, 2);
    Expression value = function(random_.between(1, 2), [&] {
      return Expression{Form::If, "", {condition(3), any(base), any(std::max(3, shape_.size - 4))}};
    });
    is_dull_ = is_dull_ || !locals_[0].is_applied;
    return {Form::LetRec, "", {std::move(value), {Form::Variable, name}}, {{name}}};
  }

  Expression any(int size) {
    if (size <= 1) return leaf();
    const bool is_rich = shape_.level > 1;
    const int data = shape_.is_pure ? 0 : 1;
    const std::array<int, 7> weights{
        size > 2 ? 10 : 0,
        is_rich || shape_.is_pure ? 2 : 0,
        size > 2 && (is_rich || !shape_.is_pure) ? (has_definition() ? 6 : 2) : 0,
        size > 3 ? 3 * data : 0,
        size > 2 ? 2 * data : 0,
        size > 2 && is_rich ? 2 * data : 0,
        is_rich ? data : 0};
    const int total = std::accumulate(weights.begin(), weights.end(), 0);
    if (total == 0 || (size == 2 && random_.percent(60))) return any(1);
    std::size_t choice = 0;
    for (int roll = random_.between(1, total); roll > weights.at(choice);) roll -= weights.at(choice++);
    const int left = random_.between(1, std::max(1, size - 2));
    const int right = size - 1 - left;
    switch (choice) {
      case 0: return neutral(size);
      case 1: return function(1, [&] { return any(size - 1); });
      case 2: return {Form::BinOp, ",", {any(left), any(right)}};
      case 3: return conditional(size);
      case 4:
        return distinct({Form::BinOp, random_.pick({"+", "+", "-", "*"}), {neutral(left), number(right)}});
      case 5: return {Form::BinOp, "::", {any(left), neutral(right)}};
      default:
        return size == 2 ? Expression{Form::List, "", {any(1)}}
                         : distinct({Form::List, "", {any(left), any(right)}});
    }
  }

  Expression leaf() {
    if (shape_.is_pure) return variable();
    const auto is_idle = [&](std::size_t index) {
      return locals_[index].uses == 0 && !locals_[index].is_defined;
    };
    const bool wants_literal = has_definition() && std::none_of(scope_.begin(), scope_.end(), is_idle);
    return random_.percent(wants_literal ? 85 : 15) ? literal() : variable();
  }

  // A variable, applied to as many arguments as there is room for. Nothing in its form settles its type.
  Expression neutral(int size) {
    if (size < 3) return variable();
    const int argument = size < 5 || random_.percent(60) ? size - 2 : random_.between(1, size - 4);
    const int rest = size - 1 - argument;
    return {Form::App, "", {rest < 3 ? head() : neutral(rest), any(argument)}};
  }

  Expression conditional(int size) {
    const int test = size > 5 && random_.percent(60) ? 3 : 1;
    const int then = random_.between(1, size - 2 - test);
    return distinct({Form::If, "", {condition(test), any(then), any(size - 1 - test - then)}});
  }

  Expression condition(int size) {
    if (size < 3 || random_.percent(50)) return neutral(size);
    return distinct({Form::BinOp, random_.pick({"=", "<"}), {variable(), number(1)}});
  }

  Expression number(int size) { return size < 3 && random_.percent(60) ? digit() : neutral(size); }
  Expression digit() { return {Form::Constant, std::to_string(random_.between(1, 2))}; }
  Expression literal() {
    if (random_.percent(45)) return digit();
    return {Form::Constant, shape_.level > 1 && random_.percent(25) ? random_.pick({"[]", "\"s\""}) : "true"};
  }

  // What was applied before is likely to be applied again, and what is idle to be used.
  Expression head() {
    return choose(true, [](const Local& local) {
      return local.is_defined ? 30 : local.uses == 0 ? 6 : local.is_applied ? 4 : 1;
    });
  }
  Expression variable() {
    return choose(false, [](const Local& local) {
      return local.is_defined ? 1 : local.uses == 0 ? 36 : local.is_applied ? 3 : 12;
    });
  }

  Expression choose(bool is_applied, int (*weight)(const Local&)) {
    int total = 0;
    for (const std::size_t index : scope_) total += weight(locals_[index]);
    auto chosen = scope_.begin();
    for (int roll = random_.between(1, total); roll > weight(locals_[*chosen]);)
      roll -= weight(locals_[*chosen++]);
    Local& local = locals_[*chosen];
    ++local.uses;
    local.is_applied = local.is_applied || is_applied;
    return {Form::Variable, std::to_string(*chosen)};
  }

  // Notes when the last two parts are the same.
  Expression distinct(Expression made) {
    is_dull_ = is_dull_ || same(made.parts[made.parts.size() - 2], made.parts.back());
    return made;
  }

  [[nodiscard]] bool has_definition() const {
    return std::any_of(scope_.begin(), scope_.end(),
                       [&](std::size_t index) { return locals_[index].is_defined; });
  }

  std::string declare() {
    scope_.push_back(locals_.size());
    locals_.emplace_back();
    return std::to_string(scope_.back());
  }

  void name_locals() {
    std::array<std::string_view, 2> pools{"xyzuvw", "fghkpq"};
    for (Local& local : locals_) {
      std::string_view& pool = pools.at(local.is_applied || local.is_defined ? 1 : 0);
      local.name = pool.empty() ? "n" + std::to_string(&local - locals_.data()) : std::string(1, pool[0]);
      if (!pool.empty()) pool.remove_prefix(1);
    }
  }

  void rename(Expression& term) const {
    if (term.form == Form::Variable) term.text = locals_[std::stoul(term.text)].name;
    for (Expression::Binder& binder : term.binders) binder.name = locals_[std::stoul(binder.name)].name;
    for (Expression& part : term.parts) rename(part);
  }

  Random& random_;
  const TermShape& shape_;
  std::vector<Local> locals_;
  std::vector<std::size_t> scope_;
  bool is_dull_ = false;
};

}  // namespace

std::optional<Expression> random_term(Random& random, const TermShape& shape) {
  return TermDrawer(random, shape).draw();
}

Expression without_polymorphism(Expression term) {
  for (Expression& part : term.parts) part = without_polymorphism(std::move(part));
  if (term.form != Form::Let) return term;
  return {Form::App, "", {{Form::Fun, "", {term.parts[1]}, term.binders}, term.parts[0]}};
}

}  // namespace mgu::teach
