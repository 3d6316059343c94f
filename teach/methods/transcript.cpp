#include "teach/methods/transcript.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "teach/methods/rules.hpp"

namespace mgu::teach {
namespace {

class Transcriber {
 public:
  Transcriber(TypeTable& table, Method method) : table_(table), method_(method) {}

  Transcript run(const Expression& expression, const Library& library, const textbook::Environment& assumed) {
    const bool curries = method_ != Method::Substitution;
    const Lowered whole = lower(table_, expression, library, curries ? Operators::Curried : Operators::Whole);
    describe(whole.term, expression);
    const std::size_t first_fresh = table_.store.size();
    textbook::Working working = infer(whole.given + assumed, whole.term);
    name_variables(working.root, first_fresh);

    // The last unification of these two methods is that of all the equations, and no rule's own.
    std::optional<Derivation::Unification> solving;
    if ((method_ == Method::Constraints || method_ == Method::Equations) && working.root.result) {
      solving = print(working.root.unifications.back());
      working.root.unifications.pop_back();
    }
    return {{method_, node(working.root), working.type ? table_.print(*working.type) : "", solving},
            working.type};
  }

 private:
  textbook::Working infer(const textbook::Environment& environment, const textbook::Term& term) {
    if (method_ == Method::Constraints) return textbook::infer_by_constraints(types_, environment, term);
    if (method_ == Method::Equations) return infer_by_equations(types_, environment, term, handed_down_);
    if (method_ == Method::W) return textbook::infer_by_algorithm_w(types_, environment, term);
    return infer_by_substitution(types_, environment, term, handed_down_);
  }

  // Notes how each part of the term is written. A curried `a + b` still looks the same as a whole.
  void describe(const textbook::Term& term, const Expression& expression) {
    const bool is_curried = term.form == textbook::Term::Form::Application && is_operation(expression);
    if (is_curried) {
      describe(term, as_application(expression));
      written_[&term].expression = teach::print(expression);
      return;
    }
    const bool is_pair = expression.text == ",";
    std::string_view rule = rule_of(is_pair ? Expression::Form::Tuple : expression.form);
    if (method_ != Method::Substitution && expression.form == Expression::Form::Fun) rule = "Abs";
    if (method_ != Method::Substitution && expression.text == "::") rule = "Cons";
    written_[&term] = {std::string(rule), {}, teach::print(expression), "", expression.span};
    for (std::size_t index = 0; index < term.parts.size(); ++index)
      describe(term.parts[index], expression.parts[index]);
  }

  // Fresh variables take their names in the order in which they were made, as they would on paper.
  void name_variables(const textbook::Judgment& root, std::size_t first_fresh) {
    std::vector<Type> shown;
    gather(root, shown);
    std::vector<Type> variables = unify::variables_of(table_.store, shown);
    std::sort(variables.begin(), variables.end());
    const std::string_view stem = method_ == Method::Equations ? "α" : method_ == Method::W ? "b" : "";
    int number = 0;
    for (const Type variable : variables) {
      if (static_cast<std::size_t>(variable) < first_fresh) continue;
      if (stem.empty()) {
        table_.print(variable);
        continue;
      }
      while (table_.has_variable(fmt::format("{}{}", stem, number + 1))) ++number;
      table_.store.link(variable, table_.variable(fmt::format("{}{}", stem, ++number)));
    }
  }

  void gather(const textbook::Judgment& judgment, std::vector<Type>& shown) {
    const auto add = [&](const textbook::Equations& equations) {
      for (const auto& [left, right] : equations) shown.insert(shown.end(), {left, right});
    };
    for (const textbook::Assumption& assumption : judgment.environment)
      shown.push_back(assumption.scheme.type);
    if (handed_down_.contains(judgment.term)) shown.push_back(handed_down_[judgment.term]);
    if (judgment.result) {
      shown.push_back(judgment.result->type);
      add(judgment.result->constraints);
    }
    for (const unify::RuleTrace& trace : judgment.unifications) add(trace.problem);
    for (const textbook::Judgment& premise : judgment.premises) gather(premise, shown);
  }

  Derivation::Node node(const textbook::Judgment& judgment) {
    Derivation::Node made = std::move(written_.at(judgment.term));
    bool is_listed = false;
    for (const auto& [name, scheme] : judgment.environment) {
      if (is_given(name)) continue;
      made.environment.push_back({name, table_.print(scheme)});
      is_listed = is_listed || name == made.expression;
    }
    if (made.rule == "Var" && !is_listed) made.rule = "Const";
    made.is_finished = judgment.result.has_value();
    if (handed_down_.contains(judgment.term)) made.type = table_.print(handed_down_[judgment.term]);
    if (judgment.result) {
      made.type = table_.print(judgment.result->type);
      made.constraints = print(judgment.result->constraints);
      made.substitution = print(judgment.result->substitution);
    }
    if (!judgment.unifications.empty()) made.unification = print(judgment.unifications.front());
    for (const textbook::Judgment& premise : judgment.premises) made.premises.push_back(node(premise));
    return made;
  }

  std::vector<Derivation::Equation> print(const textbook::Equations& equations) {
    std::vector<Derivation::Equation> printed;
    printed.reserve(equations.size());
    for (const auto& [left, right] : equations) printed.push_back({table_.print(left), table_.print(right)});
    return printed;
  }

  std::vector<BindingText> print(textbook::Substitution substitution) {
    std::sort(substitution.begin(), substitution.end(),
              [](unify::Binding one, unify::Binding other) { return one.variable < other.variable; });
    return table_.print(substitution);
  }

  Derivation::Unification print(const unify::RuleTrace& trace) {
    Derivation::Unification made{print(trace.problem)};
    if (trace.failure) {
      made.failure = trace.failure->kind;
      made.culprit = {table_.print(trace.failure->left), table_.print(trace.failure->right)};
    } else if (!trace.steps.empty()) {
      made.steps = table_.print(trace.steps.back().after->eliminated);
      made.unifier = print(trace.unifier);
    }
    return made;
  }

  TypeTable& table_;
  Method method_;
  textbook::Types types_ = textbook_types(table_);
  HandedDown handed_down_;
  std::unordered_map<const textbook::Term*, Derivation::Node> written_;
};

}  // namespace

Transcript work_out(TypeTable& table, const Expression& expression, const Library& library,
                    const textbook::Environment& assumed, Method method) {
  return Transcriber(table, method).run(expression, library, assumed);
}

}  // namespace mgu::teach
