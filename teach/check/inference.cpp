// Checks a working by any of the four methods. They differ in when they solve, and not in what is true, so
// one check serves all: a judgment must say exactly what its rule's equations and its premises say together.
// The comparison is of solutions, which leaves the student free in names, order, orientation and variants of
// a rule.
#include <fmt/format.h>

#include <algorithm>

#include <numeric>
#include <unordered_set>

#include "teach/check/outline.hpp"
#include "teach/derive/schemes.hpp"
#include "teach/methods/rules.hpp"

namespace mgu::teach::checking {
namespace {

class InferenceChecker {
 public:
  InferenceChecker(TypeTable& table, Typer& typer, Method method, Script& script)
      : table_(table), typer_(typer), method_(method), script_(script) {}

  Equations check(Place& root) {
    const Library library = [&](const std::string& name) { return given_scheme(table_, typer_, name); };
    const Lowered whole = lower(table_, *root.term, library, Operators::Whole);
    given_ = whole.given;
    annotated_ = types_.free_variables(given_);
    root_ = &root;
    const Equations found = visit(root, whole.term, {});
    return method_ == Method::Equations ? check_equations(found) : found;
  }

 private:
  using Term = textbook::Term;
  using Variables = std::vector<Type>;

  // A rule, part of the way through its premises.
  struct Progress {
    RuleInstance rule;
    Type conclusion;           // stands for the judgment's type in the rule
    Equations own;             // the rule's, with the written types put for its variables
    Equations learnt;          // from the premises so far
    Variables seen;            // the student's variables that this judgment may speak of
    unify::Substitution made;  // the premises' substitutions so far, composed
  };

  // Gives what the judgment says must hold. `outside` is what was solved before it, which only an
  // annotation's variables can carry in.
  Equations visit(Place& place, const Term& term, const Equations& outside) {
    std::optional<Progress> progress;
    const auto attempt = [&](auto work) {
      try {
        work();
      } catch (Objection& objection) {
        script_.faults.push_back({place.claim->offset, std::move(objection.reason)});
        progress.reset();
      }
    };
    if (place.claim != nullptr) attempt([&] { progress = begin(place, term, outside); });

    Equations from_premises;
    for (const std::size_t index : order_of(place)) {
      Place& premise = place.premises[index];
      const bool is_body = is_let(term) && index == 1;
      if (premise.claim == nullptr) progress.reset();
      if (progress) attempt([&] { check_question(*progress, place, term, index); });
      Equations inner = outside;
      if (!annotated_.empty() && (is_sequential() || is_body))
        inner = joined(inner, is_body && progress ? known(*progress) : from_premises);
      const Equations found = visit(premise, term.parts[index], inner);
      from_premises = joined(std::move(from_premises), found);
      if (progress && premise.claim->is_open) progress.reset();
      if (progress) take_result(*progress, premise, index, found);
    }
    if (place.claim == nullptr || place.claim->is_open) return from_premises;

    if (progress) attempt([&] { check_result(*progress, *place.claim, outside); });
    place.holds = progress.has_value();
    if (method_ != Method::Equations) return outcome_of(*place.claim);
    if (progress) owed_.emplace_back(&place, progress->own);
    return progress ? joined(progress->own, from_premises) : from_premises;
  }

  // Where substitutions are handed on, the premises are taken in the order in which they were written.
  [[nodiscard]] std::vector<std::size_t> order_of(const Place& place) const {
    std::vector<std::size_t> order(place.premises.size());
    std::iota(order.begin(), order.end(), 0);
    if (is_sequential() && place.is_ready() && place.term->binders.empty()) {
      std::sort(order.begin(), order.end(), [&](std::size_t one, std::size_t other) {
        return place.premises[one].claim->offset < place.premises[other].claim->offset;
      });
    }
    return order;
  }

  Progress begin(const Place& place, const Term& term, const Equations& outside) {
    const Claim& claim = *place.claim;
    check_rule_name(place);
    const Environment environment = given_ + claim.environment;
    if (!term.name.empty() && find(environment, term.name) == nullptr)
      throw Objection{fmt::format("`{}` is not in the environment", excerpt(term.name))};
    const Type conclusion = table_.fresh();
    Progress progress{
        instantiate_rule(types_, environment, term, conclusion), conclusion, {}, outside, {}, {}};
    progress.own = progress.rule.equations;
    progress.seen = joined(types_.free_variables(environment), variables_in(table_, outside));
    if (&place == root_) {
      check_outermost(table_, claim.environment, typer_);
      if (hands_down() && claim.type && !table_.store.is_variable(*claim.type))
        throw Objection{"the first judgment must have a fresh variable for its type"};
    }
    if (hands_down() && claim.type) {
      progress.own.push_back({conclusion, *claim.type});
      progress.seen = joined(progress.seen, table_.variables_of(*claim.type));
    }
    used_.insert(progress.seen.begin(), progress.seen.end());
    // A recursive function is known to be one before it is looked at.
    if (term.form == Term::Form::LetRec && term.parts[0].form == Term::Form::Function &&
        method_ == Method::Substitution) {
      const Type parameter = types_.type_pattern(environment, term.parts[0].patterns[0]).type;
      progress.own.push_back({progress.rule.premises[0], table_.function(parameter, table_.fresh())});
    }
    return progress;
  }

  // What a premise is asked: its environment and, in some methods, its type.
  void check_question(Progress& progress, const Place& place, const Term& term, std::size_t index) {
    const Claim& premise = *place.premises[index].claim;
    const Environment names = names_over(progress.rule, term, index);
    Environment wanted = types_.apply(progress.made, place.claim->environment);
    Equations chosen;
    if (is_let(term) && index == 1) {
      check_generalisation(progress, wanted, names, premise);
      progress.seen = joined(progress.seen, types_.free_variables(premise.environment));
    } else {
      for (const auto& [name, scheme] : names) {
        const Scheme* const written = find(premise.environment, name);
        const Type type = written != nullptr ? written->type : scheme.type;
        wanted = wanted + Environment{{name, {{}, type}}};
        chosen.push_back({scheme.type, type});
      }
      check_environment(table_, premise, premise.environment, wanted);
    }
    if (hands_down() && premise.type) chosen.push_back({progress.rule.premises[index], *premise.type});

    Variables written = types_.free_variables(premise.environment);
    for (const unify::Equation& each : chosen) written = joined(written, table_.variables_of(each.right));
    if (const auto stale = left_unapplied(table_, progress.made, written)) {
      throw Objection{fmt::format("the premise about {} still has {}, which an earlier substitution replaces",
                                  quoted(premise.expression), quoted(table_, *stale))};
    }
    introduce(progress, written, [&] {
      // What is handed down may say less than the rule knows, but never more.
      const Variables all = joined(progress.seen, variables_in(table_, progress.own));
      if (same_solutions(table_, known(progress), joined(known(progress), chosen), all)) return;
      throw Objection{
          fmt::format("the premise about {} assumes more than the rule gives it; a type that is not known "
                      "yet is a fresh variable",
                      quoted(premise.expression))};
    });
    progress.own = joined(progress.own, chosen);
  }

  // The body's environment is compared under the solution of the right side, which the student may have
  // applied in any orientation or, in the methods that keep their equations, not at all.
  void check_generalisation(const Progress& progress, const Environment& outer, const Environment& names,
                            const Claim& body) {
    const unify::RuleTrace trace = unify::solve_by_rules(table_.store, known(progress));
    if (trace.failure)
      throw Objection{"the equations of the definition have no solution, so it cannot be generalised"};
    const Environment solved = types_.apply(trace.unifier, outer);
    const Environment general =
        types_.generalize(types_.apply(trace.unifier, given_) + solved, types_.apply(trace.unifier, names));
    check_environment(table_, body, types_.apply(trace.unifier, body.environment), solved + general);

    // A variable that was generalised and is in no equation may be used afresh.
    const Variables kept = joined(variables_in(table_, progress.learnt),
                                  types_.free_variables(given_ + outer + body.environment));
    for (const Type variable : progress.seen) {
      if (!hands_down() && std::find(kept.begin(), kept.end(), variable) == kept.end()) used_.erase(variable);
    }
  }

  void take_result(Progress& progress, const Place& premise, std::size_t index, const Equations& found) {
    const Claim& claim = *premise.claim;
    if (!hands_down()) progress.own.push_back({progress.rule.premises[index], *claim.type});
    progress.learnt = joined(progress.learnt, found);
    progress.seen = joined(joined(progress.seen, table_.variables_of(*claim.type)),
                           variables_in(table_, outcome_of(claim)));
    progress.made = types_.after(claim.substitution, progress.made);
  }

  void check_result(Progress& progress, const Claim& claim, const Equations& outside) {
    if (method_ == Method::Equations) return;
    const Equations outcome = outcome_of(claim);
    const Variables type = table_.variables_of(*claim.type);
    introduce(progress, joined(type, variables_in(table_, outcome)), [&] {
      const auto wanted = solved_as(table_, known(progress), joined(progress.seen, {progress.conclusion}));
      const auto written = solved_as(table_, joined(outcome, outside), joined(progress.seen, {*claim.type}));
      if (alike(table_, wanted, written)) return;
      if (!wanted) throw Objection{"this rule's types have no unifier"};
      const bool is_type_at_fault =
          !hands_down() && same_solutions(table_, known(progress), joined(outcome, outside), progress.seen);
      const std::string_view what =
          method_ == Method::Constraints ? "these constraints" : "this substitution";
      throw Objection{fmt::format("the rule for {} does not give {}{}", quoted(claim.expression),
                                  is_type_at_fault ? "this type with " : "", what)};
    });
    auto stale = left_unapplied(table_, claim.substitution);
    if (!stale && method_ == Method::W) stale = left_unapplied(table_, claim.substitution, type);
    if (stale)
      throw Objection{fmt::format("the substitution has not been applied throughout: {} is left",
                                  quoted(table_, *stale))};
  }

  // Runs a check and then takes the variables as seen. Those that are new here must be new everywhere.
  template <class Check>
  void introduce(Progress& progress, const Variables& variables, Check check) {
    const std::unordered_set<Type> seen(progress.seen.begin(), progress.seen.end());
    progress.seen.assign(seen.begin(), seen.end());
    std::optional<Type> taken;
    const Variables distinct = unify::variables_of(table_.store, variables);
    for (const Type variable : distinct) {
      if (!used_.insert(variable).second && !seen.contains(variable)) taken = variable;
    }
    check();
    if (taken)
      throw Objection{fmt::format("{} is not fresh: another judgment has used it", quoted(table_, *taken))};
    progress.seen = joined(progress.seen, distinct);
  }

  // The equations of the tree are written apart from it. `wanted` are those that its rules give.
  Equations check_equations(const Equations& wanted) {
    Variables variables = annotated_;
    for (const Claim& claim : script_.claims) {
      variables = joined(variables, types_.free_variables(claim.environment));
      if (claim.type) variables.push_back(*claim.type);
    }
    variables = unify::variables_of(table_.store, variables);
    Equations written;
    for (const auto& [offset, equation] : script_.equations) written.push_back(equation);
    if (same_solutions(table_, wanted, written, variables)) return written;

    const bool is_whole = owed_.size() == size_of(*root_->term);
    const std::size_t faults = script_.faults.size();
    Equations sound;
    for (const auto& [offset, equation] : script_.equations) {
      if (!is_whole || same_solutions(table_, wanted, joined(joined(wanted, sound), {equation}), variables)) {
        sound.push_back(equation);
      } else {
        script_.faults.push_back(
            {offset, fmt::format("no rule gives the equation `{} = {}`", table_.print(equation.left),
                                 table_.print(equation.right))});
      }
    }
    for (const auto& [place, own] : owed_) {
      if (solved_as(table_, sound, {}) && same_solutions(table_, sound, joined(sound, own), variables))
        continue;
      place->holds = false;
      script_.faults.push_back({std::string::npos,
                                fmt::format("the equations lack that of {}", quoted(*place->term)),
                                Fault::Kind::Gap});
    }
    if (is_whole && faults == script_.faults.size())
      script_.faults.push_back({std::string::npos, "the equations are not those of the tree"});
    return written;
  }

  static Equations known(const Progress& progress) { return joined(progress.own, progress.learnt); }
  static Equations outcome_of(const Claim& claim) {
    return joined(claim.constraints, as_equations(claim.substitution));
  }
  [[nodiscard]] bool hands_down() const {
    return method_ == Method::Equations || method_ == Method::Substitution;
  }
  [[nodiscard]] bool is_sequential() const { return method_ == Method::W || method_ == Method::Substitution; }

  TypeTable& table_;
  Typer& typer_;
  Method method_;
  Script& script_;
  textbook::Types types_ = textbook_types(table_);
  Environment given_;
  Variables annotated_;
  const Place* root_ = nullptr;
  std::unordered_set<Type> used_;
  std::vector<std::pair<Place*, Equations>>
      owed_;  // in the method of equations: what each judgment calls for
};

}  // namespace

Equations check_inference(TypeTable& table, Typer& typer, Method method, Place& root, Script& script) {
  return InferenceChecker(table, typer, method, script).check(root);
}

}  // namespace mgu::teach::checking
