#include "infer/errors/diagnose.hpp"

#include <tuple>
#include <utility>

#include "infer/at_exit.hpp"
#include "infer/errors/message/faults.hpp"
#include "infer/errors/message/message.hpp"
#include "infer/errors/rank/ranking.hpp"
#include "infer/errors/repair/repairs.hpp"
#include "infer/errors/repair/spelling.hpp"

namespace mgu::infer {
namespace {

using lang::Diagnostic;
using lang::DiagnosticKind;

// No further error is looked for in a definition once this many constraints have been solved for it.
constexpr std::size_t most_work = 4'000'000;
// The store's steps that a diagnosis may take, apart from those that checking is allowed.
constexpr std::int64_t steps_for_each_error = 1'000'000;
constexpr std::int64_t steps_for_each_byte = 1000;
constexpr std::int64_t most_steps = 60'000'000;

class Diagnosis {
 public:
  Diagnosis(Trials& trials, Style style, Diagnostics& errors)
      : trials_(trials), style_(style), errors_(errors) {}

  void run() {
    errors_ = trials_.constraints().problems;
    const auto is_unsupported = [](const Diagnostic& one) { return one.kind == DiagnosticKind::Unsupported; };
    if (std::any_of(errors_.begin(), errors_.end(), is_unsupported)) return;
    if (recognise_standard_ml()) return;
    errors_.resize(std::min(errors_.size(), max_errors));
    trials_.begin_stage();
    for (Diagnostic& problem : errors_) add_hint(problem);
    while (errors_.size() < max_errors && trials_.work() < most_work && report_next_conflict())
      trials_.store.allow_steps(trials_.store.steps_left() + steps_for_each_error);
  }

 private:
  // OCaml reads `fn x => e` as an operator between applications, and finds most of its names unbound.
  bool recognise_standard_ml() {
    const auto unbound = [&](std::string_view name) {
      return std::find_if(errors_.begin(), errors_.end(), [&](const Diagnostic& problem) {
        return trials_.tree.source->text(problem.span) == name;
      });
    };
    if (unbound("fn") == errors_.end() || unbound("=>") == errors_.end()) return false;
    errors_ = {*unbound("fn")};
    errors_.front().hints.emplace_back("in OCaml, `fn x => e` is written `fun x -> e`");
    return true;
  }

  // False when no other can be looked for.
  bool report_next_conflict() {
    const std::size_t failed = trials_.first_conflict();
    if (failed == trials_.list().size()) return false;
    if (!trials_.solver.conflict().failure) {
      report_problem(describe_fault(trials_.solver.conflict().fault, trials_.world, trials_.tree), failed);
      return true;
    }
    const Inquiry inquiry = inquire(trials_, outline_, failed);
    const std::vector<Ranked> listed = rank(inquiry);
    errors_.push_back(describe(inquiry, listed, style_));
    silence_consequences(inquiry, *listed.front().suspect);
    return !inquiry.slice.empty();
  }

  // A fault that is not between two types has its own place and words.
  void report_problem(Diagnostic problem, std::size_t failed) {
    SiteId site = outline_.site_of(failed);
    const auto is_same = [&](const Diagnostic& other) {
      return other.span == problem.span ||
             (other.message == problem.message && other.kind == DiagnosticKind::Scope);
    };
    if (std::none_of(errors_.begin(), errors_.end(), is_same) && !may_be_consequence(problem, failed)) {
      trials_.begin_stage();
      add_hint(problem);
      if (auto hint = unapplied_constructor(trials_, outline_, site))
        problem.hints.push_back(std::move(*hint));
      errors_.push_back(std::move(problem));
    }
    trials_.silence(trials_.list()[failed].node);

    // A constructor without its argument has often lost it to the call around it.
    if (outline_.reason(site).role == Role::Argument && outline_.node(site).child_count == 0)
      site = outline_.parent(site);
    silence_all(site);
  }

  // A constructor or a field that is out of scope is found by its type, which an earlier error may have
  // hidden.
  bool may_be_consequence(const Diagnostic& problem, std::size_t failed) {
    if (errors_.empty() || problem.kind != DiagnosticKind::Scope) return false;
    const lang::Tree& tree = trials_.tree;
    if (!declared_) {
      declared_.emplace();
      for (std::uint32_t index = 0; index < tree.size(); ++index) {
        const lang::Node& node = tree[lang::NodeId{index}];
        if (node.kind == lang::Kind::Constructor || node.kind == lang::Kind::FieldType)
          declared_->insert(node.name);
      }
    }
    return declared_->contains(tree[trials_.list()[failed].node].name);
  }

  void add_hint(Diagnostic& problem) {
    if (problem.message.starts_with("unbound") || problem.message.find("has no field") != std::string::npos)
      add_spelling_hint(trials_, problem);
  }

  // Any place of the slice may be the wrong one, so none is believed again, and nor are its local names.
  void silence_consequences(const Inquiry& inquiry, const Suspect& marked) {
    std::unordered_set<SiteId> doubtful;
    for (const std::size_t claim : inquiry.slice) trials_.silence(trials_.list()[claim].node);
    for (const SiteId site : inquiry.slice_sites) doubtful.insert(outline_.binder(site));
    doubtful.erase(no_site);
    for (SiteId site = 0; site < outline_.size() && !doubtful.empty(); ++site) {
      if (doubtful.contains(outline_.binder(site))) trials_.silence(outline_[site].node);
    }
    const Suspect* callee = inquiry.callee_of(marked.site);
    if (marked.misfits || (callee != nullptr && inquiry.is_overapplied(*callee))) silence_all(marked.site);
    for (const Suspect& suspect : inquiry.suspects) {
      if (suspect.fix.repair != Repair::None) silence_all(suspect.site);
    }
  }

  void silence_all(SiteId site) {
    for (std::size_t index = outline_[site].first; index < outline_[site].end; ++index)
      trials_.silence(trials_.list()[index].node);
  }

  Trials& trials_;
  Style style_;
  Diagnostics& errors_;
  const Outline outline_{trials_.tree, trials_.constraints()};
  std::optional<std::unordered_set<Name>> declared_;  // the constructors and fields of the whole file
};

// The errors that are found before a limit is reached. No module can be read while the store is in a trial.
Diagnostics diagnose_in_full(Loader& loader, Environment& environment, lang::Tree& tree,
                             lang::NodeId phrase) {
  unify::TermStore& store = environment.world.types.store;
  const lang::Span span = tree[phrase].span;
  for (;; loader.read_postponed()) {
    Diagnostics errors;
    try {
      loader.inside_definition = true;
      const std::int64_t steps = store.steps_left();
      const AtExit finish([&] {
        loader.inside_definition = false;
        store.allow_steps(steps);
      });
      store.allow_steps(
          std::min(steps_for_each_error + steps_for_each_byte * (span.end - span.begin), most_steps));
      const Tentative tentative(store);
      Trials trials(environment, tree, phrase);
      Diagnosis(trials, loader.options.style, errors).run();
    } catch (const unify::LimitExceeded&) {  // NOLINT(bugprone-empty-catch): what was found still stands
    } catch (const lang::Refusal&) {  // NOLINT(bugprone-empty-catch): a trial may nest deeper than a check
    }
    if (!loader.has_postponed()) return errors;
  }
}

// Repeats the check, which has already reached its conflict within the limits.
Diagnostics diagnose_plainly(Loader& loader, Environment& environment, const lang::Tree& tree,
                             lang::NodeId phrase) {
  unify::TermStore& store = environment.world.types.store;
  const std::int64_t steps = store.steps_left();
  const AtExit finish([&] { store.allow_steps(steps); });
  store.allow_steps(std::numeric_limits<std::int64_t>::max());
  const Tentative tentative(store);
  Constraints constraints;
  Generator(environment).generate(tree, phrase, constraints);
  if (!constraints.problems.empty()) return constraints.problems;
  Solver solver(environment.world);
  const Constraint* failed = solver.solve_all(constraints);
  if (failed != nullptr && !solver.conflict().failure)
    return {describe_fault(solver.conflict().fault, environment.world, tree)};
  return {describe_plainly(environment, solver.conflict(),
                           tree[failed == nullptr ? phrase : failed->node].span, loader.options.style)};
}

}  // namespace

void diagnose(Loader& loader, Environment& environment, lang::Tree& tree, lang::NodeId phrase) {
  Diagnostics errors = diagnose_in_full(loader, environment, tree, phrase);
  if (errors.empty()) errors = diagnose_plainly(loader, environment, tree, phrase);
  // Faults of scope are found in two passes, which would list them out of order.
  const auto has_suspects = [](const Diagnostic& error) { return !error.suspects.empty(); };
  std::sort(errors.begin(), std::find_if(errors.begin(), errors.end(), has_suspects),
            [](const Diagnostic& left, const Diagnostic& right) {
              return std::tie(left.span.begin, left.span.end, left.message) <
                     std::tie(right.span.begin, right.span.end, right.message);
            });
  const std::size_t room = max_errors - std::min(count_errors(loader.diagnostics), max_errors - 1);
  errors.resize(std::min(errors.size(), room));
  for (Diagnostic& error : errors) {
    if (error.suspects.empty() && error.kind == DiagnosticKind::Type) error.suspects = {error.span};
    loader.diagnostics.push_back(std::move(error));
  }
}

}  // namespace mgu::infer
