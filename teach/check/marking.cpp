#include "teach/check/marking.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <map>

#include "teach/check/outline.hpp"
#include "teach/check/read/scan.hpp"
#include "teach/check/rule_names.hpp"
#include "teach/derivation.hpp"
#include "teach/sheet/question.hpp"

namespace mgu::teach::checking {
namespace {

std::optional<Derivation> key_to(TermQuestion& question, Method method) {
  read_expression(question.tree, question.typer.names(), question.tree.root);
  if (!question.typing.type && method == Method::Plain) return std::nullopt;
  Derived derived = derive(question.typer.session(), {question.tree.source}, method);
  if (!derived.derivation && derived.report.status() != 1)
    throw lang::Refusal(derived.report.diagnostics.back());
  return std::move(derived.derivation);
}

// So many of so many.
struct Share {
  std::size_t right = 0;
  std::size_t all = 0;

  void count(bool is_right) {
    right += is_right ? 1 : 0;
    ++all;
  }
};

class DerivationMarker {
 public:
  DerivationMarker(TermQuestion& question, Method method, const Answer& answer)
      : question_(question), method_(method), answer_(answer) {}

  Mark mark() {
    const Expression asked = read_expression(question_.tree, question_.typer.names(), question_.tree.root);
    script_ =
        read_script(table_, question_.typer, asked, question_.tree.source->text(), method_, answer_.text());
    if (script_.claims.empty() && script_.unreadable.empty()) return without_judgments();
    const bool rightly_denies = script_.denial && !question_.typing.type;
    if (rightly_denies && method_ == Method::Plain) return {Verdict::Correct};

    if (method_ == Method::Substitution) restore_recursive_functions(asked, script_.claims);
    const Expression term = restyled(asked, script_.claims);
    Place root = arrange(term, script_);
    Equations gathered;
    if (method_ == Method::Plain) {
      check_plain(table_, question_.typer, question_.typing.restricts_values, root, script_);
    } else {
      gathered = check_inference(table_, question_.typer, method_, root, script_);
    }
    tally(root);
    if (rightly_denies) {
      // The work ends where unification fails.
      std::erase_if(script_.faults, [](const Fault& fault) { return fault.kind == Fault::Kind::Gap; });
    } else {
      check_closing(root, gathered);
    }
    if (script_.denial && !rightly_denies) {
      if (!script_.faults.empty()) return {Verdict::Wrong, "the term has a type"};
      return answer_.unreadable({"this seems to deny the type that the working finds", *script_.denial});
    }
    Mark made = verdict();
    made.lines = lines();
    return made;
  }

 private:
  Mark without_judgments() {
    if (answer_.denies()) return grade_type(question_, answer_);
    if (!script_.types.empty())
      return {Verdict::Wrong, "this gives a type, but not the working that leads to it"};
    const std::size_t start = answer_.text().find_first_not_of(" \t\n");
    return answer_.unreadable(
        {method_ == Method::W ? "expected a call, as in `W({}, x)`" : "expected a judgment, with `|-`",
         start == nowhere ? 0 : start});
  }

  // A rule takes inference if it makes two types agree. The others only copy types about, or look them up.
  bool takes_inference(const Expression& term) {
    using Form = Expression::Form;
    if (is_operation(term)) {
      const std::optional<Scheme> scheme = question_.typer.scheme_of(print_name(term.text));
      return !scheme || !scheme->quantified.empty();
    }
    return term.form == Form::App || term.form == Form::If || term.form == Form::Match ||
           (term.form == Form::BinOp && term.text == "::") ||
           (term.form == Form::List && term.parts.size() > 1);
  }

  void tally(const Place& place) {
    judgments_.count(place.holds);
    if (takes_inference(*place.term)) inference_.count(place.holds);
    if (place.claim != nullptr) {
      const Claim& claim = *place.claim;
      holding_.emplace(claim.offset, true).first->second &= place.holds;
      if (claim.is_open) script_.faults.push_back({claim.offset, "this is not finished", Fault::Kind::Gap});
      if (!claim.rule.empty() && !is_rule_name(claim.rule))
        script_.unreadable.emplace_back(
            fmt::format("`{}` is not the name of a rule that mgu knows", excerpt(claim.rule)), claim.offset);
    }
    for (const Place& premise : place.premises) tally(premise);
  }

  void check_closing(const Place& root, const Equations& gathered) {
    const bool solves_last = method_ == Method::Constraints || method_ == Method::Equations;
    if (solves_last) check_solution(gathered);
    std::optional<Type> own;
    if (root.claim != nullptr && root.claim->type)
      own = unify::substitute(table_.store, root.claim->substitution, *root.claim->type);
    conclusion_ = solves_last ? std::nullopt : own;

    const std::optional<Type> wanted = method_ == Method::Plain ? own : question_.typing.type;
    const auto is_right = [&](const Stated<Type>& stated) { return alike(table_, stated.value, wanted); };
    for (const auto* stated : {&script_.other_types, &script_.types}) {
      const auto found = std::find_if(stated->begin(), stated->end(), is_right);
      if (found != stated->end()) conclusion_ = found->value;
    }
    for (const Stated<Type>& stated : script_.types) {
      const bool is_unsolved = root.claim != nullptr && root.claim->type &&
                               unify::equal(table_.store, stated.value, *root.claim->type);
      holding_.emplace(stated.offset, true);
      if (is_right(stated) || (is_unsolved && conclusion_)) continue;
      script_.faults.push_back({stated.offset, "this is not the type that the working should come to"});
      conclusion_.reset();
    }
    if (!solves_last) return;
    inference_.count(conclusion_.has_value());
    if (conclusion_ || !script_.types.empty()) return;
    if (script_.other_types.empty())
      return script_.faults.push_back({nowhere, "it must end with the type", Fault::Kind::Gap});
    script_.faults.push_back(
        {script_.other_types.back().offset, "this is not the type that the working should come to"});
  }

  void check_solution(const Equations& gathered) {
    if (same_solutions(table_, gathered, {})) return;
    const auto solves = [&](const Stated<unify::Substitution>& stated) {
      return !left_unapplied(table_, stated.value) &&
             same_solutions(table_, as_equations(stated.value), gathered);
    };
    const auto& stated = script_.solutions.empty() ? script_.solved_forms : script_.solutions;
    const auto found = std::find_if(stated.begin(), stated.end(), solves);
    inference_.count(found != stated.end());
    if (found != stated.end()) {
      holding_.emplace(found->offset, true);
    } else if (script_.solutions.empty()) {
      script_.faults.push_back({nowhere, "it needs the unifier of the equations", Fault::Kind::Gap});
    } else {
      script_.faults.push_back({stated.back().offset, "this is not a most general unifier of the equations"});
    }
  }

  Mark verdict() {
    const std::optional<Type> principal = question_.typing.type;
    const bool is_principal = principal && conclusion_ && alike(table_, conclusion_, principal);
    if (script_.faults.empty() && script_.unreadable.empty()) {
      if (script_.denial || is_principal) return {Verdict::Correct};
      if (!principal || !conclusion_ || !unify::is_instance_of(table_.store, *conclusion_, *principal))
        return {Verdict::Wrong, "the term does not have the type in the conclusion"};
      return {Verdict::NotMostGeneral,
              "the derivation is valid, but only of an instance of the principal type", full_credit / 2};
    }
    Mark made = objection();
    // Where no rule takes inference, the conclusion is all there is to find.
    if (inference_.all == 0) inference_.count(is_principal);
    made.credit = partial_credit(inference_.right * judgments_.right,
                                 inference_.all * judgments_.all * (is_principal ? 1 : 2));
    return made;
  }

  Mark objection() {
    const auto is_earlier = [](const auto& one, const auto& other) { return one.offset < other.offset; };
    const bool has_gap = std::any_of(script_.faults.begin(), script_.faults.end(),
                                     [](const Fault& fault) { return fault.kind == Fault::Kind::Gap; });
    if (script_.was_scattered)
      script_.unreadable.emplace_back(
          "put each judgment before the derivations of its premises, or each after them",
          script_.claims[0].offset);
    // What is missing may be on a line that was not understood.
    if (script_.unreadable.empty() && has_gap) script_.unreadable = script_.passed_over;
    if (!script_.unreadable.empty())
      return answer_.unreadable(
          *std::min_element(script_.unreadable.begin(), script_.unreadable.end(), is_earlier));
    // The methods note their faults in the order of the work, where a premise comes before its conclusion.
    const Fault& first = method_ == Method::Plain
                             ? *std::min_element(script_.faults.begin(), script_.faults.end(), is_earlier)
                             : script_.faults.front();
    if (first.offset == nowhere)
      return {Verdict::Wrong, fmt::format("the derivation stops short: {}", first.reason)};
    return {Verdict::Wrong, fmt::format("line {}: {}", answer_.line_at(first.offset), first.reason)};
  }

  [[nodiscard]] std::vector<LineMark> lines() const {
    constexpr std::size_t max_lines = 2'000;
    std::map<std::size_t, LineMark> by_line;
    std::size_t count = 0;
    const auto note = [&](std::size_t offset, Verdict verdict, const std::string& reason) {
      if (offset == nowhere || ++count > max_lines) return;
      const std::size_t line = answer_.line_at(offset);
      by_line[line] = {line, verdict, reason};
    };
    for (const auto& [offset, holds] : holding_) note(offset, holds ? Verdict::Correct : Verdict::Blank, "");
    for (const Fault& fault : script_.faults) {
      if (fault.kind == Fault::Kind::Mistake) note(fault.offset, Verdict::Wrong, fault.reason);
    }
    for (const unify::ReadError& error : script_.unreadable)
      note(error.offset, Verdict::Unreadable, error.what());
    std::vector<LineMark> marks;
    marks.reserve(by_line.size());
    for (auto& [line, each] : by_line) marks.push_back(std::move(each));
    return marks;
  }

  TermQuestion& question_;
  Method method_;
  const Answer& answer_;
  TypeTable& table_ = question_.table;
  Script script_;
  Share judgments_;
  Share inference_;
  std::optional<Type> conclusion_;       // the type that the answer gives
  std::map<std::size_t, bool> holding_;  // by offset
};

}  // namespace
}  // namespace mgu::teach::checking

namespace mgu::teach {

std::string derivation_key(TermQuestion& question, Method method, Look look) {
  const std::optional<Derivation> key = checking::key_to(question, method);
  return key ? render(*key, look) : "untypable";
}

std::string first_line(TermQuestion& question, Method method) {
  const std::optional<Derivation> key = checking::key_to(question, method);
  return key ? opening_line(*key, true) : "";
}

Mark grade_derivation(TermQuestion& question, Method method, const Answer& answer) {
  return checking::DerivationMarker(question, method, answer).mark();
}

}  // namespace mgu::teach
