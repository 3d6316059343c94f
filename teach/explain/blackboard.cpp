// Works through the checker's trace as a lecturer would. The equations are the checker's own, and so is each
// choice of what to generalise. They are solved again, by the four rules, to show the steps.
#include <fmt/format.h>

#include <unordered_set>
#include <utility>

#include "infer/generate/generator.hpp"
#include "lang/syntax/views.hpp"
#include "teach/explain/quote.hpp"
#include "teach/explain/reasons.hpp"
#include "teach/explain/trace.hpp"
#include "teach/explanation.hpp"

namespace mgu::teach {
namespace {

constexpr std::size_t max_parts = 3'000;
constexpr std::size_t max_steps = 5'000;

[[noreturn]] void refuse_size(lang::Span span, std::string_view what, std::size_t limit) {
  throw lang::Refusal(lang::DiagnosticKind::Limit, span,
                      fmt::format("this is too large to explain: the limit is {} {}", limit, what));
}

class Blackboard {
 public:
  Blackboard(const lang::Tree& tree, const lang::Names& names, TypeTable& table, const Trace& trace,
             Detail detail)
      : tree_(tree), names_(names), table_(table), trace_(trace), detail_(detail) {}

  Explanation fill() {
    for (const Trace::Event& event : trace_.events) {
      std::visit([&](const auto& each) { take(each); }, event);
      if (has_failed_) return std::move(explanation_);
    }
    if (!finish_round()) return std::move(explanation_);
    explanation_.obstacle = trace_.obstacle;
    if (trace_.result != unify::no_term && trace_.obstacle.empty())
      explanation_.found = table_.print(solved(trace_.result));
    return std::move(explanation_);
  }

 private:
  struct Instance {
    Scheme scheme;
    unify::Substitution renaming;
  };
  struct PendingEquation {
    unify::Equation sides;
    Justification why;
    lang::Span span;
    std::string source;
  };
  struct PendingPart {
    lang::Span span;
    std::string source;
    Type type;
    std::optional<Instance> instance;
  };

  // A local scheme is renamed as it stands on the board, which may know less than the checker does by now.
  void take(const Trace::Use& use) {
    Instance instance{{{}, use.scheme}, {}};
    const auto local = schemes_.find(use.scheme);
    if (local != schemes_.end()) instance.scheme.type = local->second.type;
    for (const Type variable : table_.variables_of(instance.scheme.type)) {
      const auto generic = trace_.generic.find(variable);
      const Type known_as = generic == trace_.generic.end() ? variable : generic->second.representative;
      const auto renamed = use.renaming.find(known_as);
      if (renamed == use.renaming.end()) continue;
      instance.scheme.quantified.push_back(variable);
      instance.renaming.push_back({variable, renamed->second});
    }
    store_.link(use.placeholder, unify::substitute(store_, instance.renaming, instance.scheme.type));
    if (!instance.renaming.empty()) instances_.emplace(use.placeholder, std::move(instance));
  }

  void take(const Trace::MemberUse& use) {
    parts_.push_back({tree_[use.node].span, name_of(use.node), use.type, declared_scheme(use.type)});
  }

  // An equation `t = v`, where nothing has mentioned v, only gives t a second name. It is folded away.
  void take(const Trace::Equation& equation) {
    mention(equation.actual);
    if (equation.may_be_a_name && store_.find(equation.expected) == equation.expected &&
        !mentioned_.contains(equation.expected)) {
      return store_.link(equation.expected, equation.actual);
    }
    mention(equation.expected);
    // These only tell the checker which record is meant.
    const infer::ConstraintKind kind = equation.constraint.kind;
    const bool is_choice = kind == infer::ConstraintKind::Field || kind == infer::ConstraintKind::Record ||
                           kind == infer::ConstraintKind::Update || kind == infer::ConstraintKind::SameHead;
    if (is_choice && unify::equal(store_, equation.actual, equation.expected)) return;
    const Justification why = justify(tree_, equation.constraint, equation.is_about_context);
    unify::Equation sides{equation.actual, equation.expected};
    if (equation.is_about_context && equation.constraint.reason.role == infer::Role::Callee &&
        why.rule == "App")
      sides = curry(sides, why);
    equations_.push_back({sides, why, tree_[why.node].span, source_of(why.node)});
  }

  // The checker has one equation for `f a b`, where the books have one for `f a` and one for `(f a) b`. This
  // writes all but the last, which it gives.
  unify::Equation curry(unify::Equation call, const Justification& why) {
    const lang::view::Apply syntax(tree_, why.node);
    const auto is_labelled = [&](lang::NodeId argument) {
      return lang::view::LabelledArgument::fits(tree_, argument);
    };
    if (tree_[why.node].has(lang::Flag::Indexing) ||
        std::any_of(syntax.arguments.begin(), syntax.arguments.end(), is_labelled))
      return call;
    for (const lang::NodeId argument : syntax.arguments.first(syntax.arguments.size() - 1)) {
      const Type result = table_.fresh();
      const lang::Span span{tree_[syntax.callee].span.begin, tree_[argument].span.end};
      const std::string source = excerpt(tree_.source->text(span));
      parts_.push_back({span, source, result, std::nullopt});
      equations_.push_back(
          {{call.left, table_.function(table_.argument(call.right, 0), result)}, why, span, source});
      call = {result, table_.argument(call.right, 1)};
    }
    return call;
  }

  void take(const Trace::Part& part) {
    std::optional<Instance> instance;
    if (const auto found = instances_.find(part.type); found != instances_.end()) instance = found->second;
    if (lang::view::Construct::fits(tree_, part.node) &&
        lang::view::Construct(tree_, part.node).argument == lang::no_node && !store_.is_variable(part.type)) {
      instance = declared_scheme(part.type);
    }
    parts_.push_back({tree_[part.node].span, source_of(part.node), part.type, std::move(instance)});
  }

  void take(const Trace::Generalize& event) {
    if (!finish_round()) return;
    mention(event.type);
    Scheme scheme{{}, solved(event.type)};
    Explanation::Generalisation shown{tree_[event.binder].span, name_of(event.binder), {}};
    table_.print(scheme.type);  // names its variables in order
    for (const Type variable : table_.variables_of(scheme.type)) {
      const auto generic = trace_.generic.find(variable);
      const auto weak = trace_.weak_since.find(variable);
      if (generic != trace_.generic.end() && generic->second.time <= event.time) {
        scheme.quantified.push_back(variable);
      } else {
        const bool is_weak = weak != trace_.weak_since.end() && weak->second <= event.time;
        (is_weak ? shown.weak : shown.in_environment).push_back(table_.print(variable));
      }
    }
    shown.scheme = table_.print(scheme);
    explanation_.rounds.back().generalisations.push_back(std::move(shown));
    schemes_[event.type] = std::move(scheme);
  }

  // The scheme of which this type, whose variables are all fresh, is the instance.
  std::optional<Instance> declared_scheme(Type type) {
    Instance instance;
    unify::Substitution back;
    for (const Type fresh : table_.variables_of(type)) {
      instance.scheme.quantified.push_back(table_.fresh());
      instance.renaming.push_back({instance.scheme.quantified.back(), fresh});
      back.push_back({fresh, instance.scheme.quantified.back()});
    }
    instance.scheme.type = unify::substitute(store_, back, type);
    return back.empty() ? std::nullopt : std::optional(instance);
  }

  // Writes out and solves what has gathered. Says whether it has a solution.
  bool finish_round() {
    if (parts_.empty() && equations_.empty() && !explanation_.rounds.empty()) return true;
    Explanation::Round& round = explanation_.rounds.emplace_back();
    write_parts(round);
    unify::RuleState state;
    for (const auto& [sides, why, span, source] : std::exchange(equations_, {})) {
      numbers_.push_back(++last_number_);
      round.constraints.push_back(
          {print(sides, last_number_), std::string(why.rule), std::string(why.reason), span, source});
      state.equations.push_back({solved(sides.left), solved(sides.right)});
    }
    const std::size_t earlier = solution_.size();
    while (!state.equations.empty() && !has_failed_) solve_next(state, round);
    if (has_failed_) return false;
    round.solution =
        table_.print({solution_.begin() + static_cast<std::ptrdiff_t>(earlier), solution_.end()});
    return true;
  }

  void write_parts(Explanation::Round& round) {
    std::vector<std::pair<std::size_t, Instance>> instances;
    for (PendingPart& part : std::exchange(parts_, {})) {
      mention(part.type);
      std::string type = table_.print(part.type);
      if (!written_.insert(fmt::format("{}\n{}", part.source, type)).second) continue;
      if (part.instance) instances.emplace_back(round.parts.size(), *std::move(part.instance));
      round.parts.push_back({part.span, std::move(part.source), std::move(type)});
    }
    // Last, so that the variables which take part in equations have the first names.
    for (const auto& [index, instance] : instances)
      round.parts[index].instantiation = {table_.print(instance.scheme), table_.print(instance.renaming)};
  }

  // Takes all the steps that come of the first constraint.
  void solve_next(unify::RuleState& state, Explanation::Round& round) {
    const std::size_t number = numbers_.front();
    const auto earlier = static_cast<std::ptrdiff_t>(solution_.size());
    Explanation::FoldedStep folded{print(state.equations.front(), number)};
    while (!numbers_.empty() && numbers_.front() == number && !has_failed_)
      round.steps.push_back(step(state));
    folded.bindings = table_.print({solution_.begin() + earlier, solution_.end()});
    folded.failure = round.steps.back().failure;
    round.folded.push_back(std::move(folded));
  }

  // Applies the one rule that fits the first equation.
  Explanation::Step step(unify::RuleState& state) {
    if (++steps_ > max_steps) refuse_size({}, "steps", max_steps);
    const std::size_t number = numbers_.front();
    Explanation::Step shown{unify::rule_for(store_, state.equations.front()),
                            print(state.equations.front(), number)};
    unify::RuleOutcome outcome = unify::apply_rule(store_, state, shown.rule, 0);
    if (const auto* failure = std::get_if<unify::Failure>(&outcome)) {
      has_failed_ = true;
      shown.failure = failure->kind;
    } else {
      state = std::get<unify::RuleState>(std::move(outcome));
      numbers_.erase(numbers_.begin());
      const std::size_t made = state.equations.size() - numbers_.size();
      numbers_.insert(numbers_.begin(), made, number);
      for (std::size_t index = 0; index < made; ++index)
        shown.replacements.push_back(print(state.equations[index], number));
    }
    if (!state.eliminated.empty()) {
      shown.binding = table_.print(state.eliminated).front();
      solution_ = unify::compose(store_, solution_, std::exchange(state.eliminated, {}));
    }
    if (detail_ == Detail::States) {
      for (std::size_t index = 0; index < numbers_.size(); ++index)
        shown.remaining.push_back(print(state.equations[index], numbers_[index]));
      shown.substitution = table_.print(solution_);
    }
    return shown;
  }

  Explanation::Equation print(unify::Equation equation, std::size_t number) {
    return {number, table_.print(equation.left), table_.print(equation.right)};
  }
  Type solved(Type type) { return unify::substitute(store_, solution_, type); }
  void mention(Type type) {
    for (const Type variable : table_.variables_of(type)) mentioned_.insert(variable);
  }
  [[nodiscard]] std::string name_of(lang::NodeId node) const {
    return excerpt(names_.text(tree_[node].name));
  }

  [[nodiscard]] std::string source_of(lang::NodeId node) const { return quote_part(tree_, names_, node); }

  const lang::Tree& tree_;
  const lang::Names& names_;
  TypeTable& table_;
  unify::TermStore& store_ = table_.store;  // its links are the names that were folded away
  const Trace& trace_;
  Detail detail_;

  Explanation explanation_;
  std::vector<PendingPart> parts_;
  std::vector<PendingEquation> equations_;
  std::vector<std::size_t> numbers_;  // of the equations being solved
  std::unordered_set<Type> mentioned_;
  std::unordered_set<std::string> written_;
  std::unordered_map<Type, Scheme> schemes_;      // by the type of the binder
  std::unordered_map<Type, Instance> instances_;  // by placeholder
  unify::Substitution solution_;
  std::size_t last_number_ = 0;
  std::size_t steps_ = 0;
  bool has_failed_ = false;
};

}  // namespace

const Explanation::Constraint& Explanation::constraint(std::size_t number) const {
  auto round = rounds.begin();
  for (; number > round->constraints.size(); ++round) number -= round->constraints.size();
  return round->constraints[number - 1];
}

Explained explain(infer::Session& session, const Subject& subject, Detail detail) {
  Explained explained;
  const auto work = [&](infer::Environment& environment, lang::Tree& tree, lang::NodeId phrase) {
    infer::Constraints constraints;
    infer::Generator(environment).generate(tree, phrase, constraints, infer::Tracing::Sites);
    if (!constraints.problems.empty()) return;
    if (constraints.sites.size() > max_parts) refuse_size(tree[phrase].span, "subexpressions", max_parts);
    TypeTable table(session.options().style);
    const Trace trace = trace_solver(environment, tree, constraints, table);
    explained.explanation = Blackboard(tree, environment.world.names, table, trace, detail).fill();
    explained.explanation->source = tree.text(phrase);
  };
  explained.report = inspect(session, subject, work);
  if (explained.explanation) {
    std::string& type = explained.explanation->type = explained.report.signature;
    if (type.ends_with('\n')) type.pop_back();
  }
  return explained;
}

}  // namespace mgu::teach
