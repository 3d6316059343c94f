#include "infer/errors/diagnosis.hpp"

#include <algorithm>

#include "infer/errors/message/faults.hpp"
#include "infer/errors/message/message.hpp"
#include "infer/errors/rank/ranking.hpp"
#include "infer/errors/repair/repairs.hpp"
#include "infer/errors/search/widen.hpp"

namespace mgu::infer::errors {
namespace {

using lang::Diagnostic;
using lang::DiagnosticKind;

// No further error is looked for in a phrase once this many constraints have been solved for it.
constexpr std::size_t most_work = 4'000'000;
constexpr std::int64_t steps_for_each_further_error = 1'000'000;

class Diagnosis {
 public:
  Diagnosis(Neighbours& neighbours, const Options& options, Findings& findings)
      : neighbours_(neighbours), options_(options), findings_(findings) {}

  void run() {
    Replay replay(neighbours_, {}, settled_, allowance_);
    const Diagnostics& problems = replay.constraints.problems;
    const auto is_unsupported = [](const Diagnostic& one) { return one.kind == DiagnosticKind::Unsupported; };
    if (std::any_of(problems.begin(), problems.end(), is_unsupported)) {
      errors_ = problems;
      return;
    }
    if (const auto repair = repair_misreading(replay, checker_)) {
      report({repair->slip == Slip::Spelling ? DiagnosticKind::Scope : DiagnosticKind::Type}, repair);
      return;
    }
    for (const Diagnostic& problem : problems) {
      if (!may_go_on() || is_mended(problem.span)) continue;
      const NodeId node = node_at(problem.span);
      const auto repair = repair_fault(replay, checker_, problem.span, node);
      const bool is_unsure = !repair || repair->slip == Slip::Spelling;
      if (!is_unsure || !report_early_use(replay, problem, node)) report(problem, repair);
    }
    while (may_go_on() && report_next_conflict())
      replay.store.allow_steps(replay.store.steps_left() + steps_for_each_further_error);
  }

 private:
  [[nodiscard]] bool may_go_on() const {
    return errors_.empty() ||
           (!is_all_mended_ && errors_.size() < max_errors && allowance_.spent() < most_work);
  }

  // False when no other can be looked for.
  bool report_next_conflict() {
    SlicedConflict sliced = slice_widely(neighbours_, settled_, allowance_);
    Replay& replay = *sliced.replay;
    if (sliced.failed == replay.list().size()) return false;
    const NodeId node = replay.list()[sliced.failed].node;
    if (is_mended(tree_[node].span)) return settled_.silenced.insert(node).second;
    if (!sliced.is_between_types) {
      report_fault(replay, sliced.failed);
      return true;
    }

    const Evidence evidence = gather_evidence(replay, sliced.failed, std::move(sliced.slice));
    const std::vector<Repair> repairs = repair_conflict(evidence, checker_);
    Lineup lineup = line_up(evidence, checker_, repairs);
    rank(lineup);
    if (options_.on_lineup) options_.on_lineup(lineup);
    errors_.push_back(describe(lineup, options_.style));
    for (const Repair& repair : repairs) note_mended(repair.outcome);
    silence_consequences(lineup);
    for (const std::size_t phrase : replay.earlier) {
      if (lineup.candidates.front().mark.begin < neighbours_.span(phrase).end)
        findings_.blamed.push_back(phrase);
    }
    return !evidence.slice.empty();
  }

  // A fault that is not between two types has its own place and words.
  void report_fault(Replay& replay, std::size_t failed) {
    const Diagnostic fault = [&] {
      const Tentative tentative(replay.store);
      replay.solve_until_conflict(replay.list());
      return describe_fault(replay.solver.conflict().fault, replay.world, tree_);
    }();
    const NodeId node = replay.list()[failed].node;
    const auto is_same = [&](const Diagnostic& other) {
      return other.span == fault.span ||
             (other.message == fault.message && other.kind == DiagnosticKind::Scope);
    };
    if (std::none_of(errors_.begin(), errors_.end(), is_same) && !may_be_consequence(fault, node))
      report(fault, repair_fault(replay, checker_, tree_[node].span, node_at(fault.span)));
    settled_.silenced.insert(node);

    // A constructor without its argument has often lost it to the call around it.
    SiteId site = replay.outline.site_of(failed);
    if (replay.outline.reason(site).role == Role::Argument &&
        tree_.children(replay.outline[site].node).empty())
      site = replay.outline.parent(site);
    silence_all(replay, site);
  }

  // False unless the problem is a name that a later definition binds.
  bool report_early_use(const Replay& replay, Diagnostic problem, NodeId node) {
    const SiteId site = replay.outline.site_at(node);
    if (tree_[node].kind != Kind::Variable || site == no_site || replay.outline[site].is_pattern)
      return false;
    const auto definer = neighbours_.next_definer(tree_[node].name);
    if (!definer || definer->first == neighbours_.failing()) return false;
    problem.notes.push_back({"it is defined only here", definer->second});
    problem.hints = {
        neighbours_.uses(definer->first, neighbours_.failing())
            ? "functions that call each other are defined together: `let rec f x = ... and g y = ...`"
            : "a name must be defined before it is used, so move that definition up"};
    errors_.push_back(std::move(problem));
    return true;
  }

  void report(Diagnostic error, const std::optional<Repair>& repair) {
    if (repair) {
      if (!repair->cause.empty()) error = {error.kind, *repair->mark, repair->cause};
      std::erase_if(error.hints, [](const std::string& guess) { return guess.starts_with("did you mean"); });
      error.hints.insert(error.hints.begin(), repair->fix.title);
      if (!repair->has_hole) error.fixes.push_back(repair->fix);
      note_mended(repair->outcome);
    }
    errors_.push_back(std::move(error));
  }

  // A constructor or a field that is out of scope is found by its type, which an earlier error may have
  // hidden.
  bool may_be_consequence(const Diagnostic& fault, NodeId node) {
    if (errors_.empty() || fault.kind != DiagnosticKind::Scope) return false;
    const Name name = tree_[node].name;
    Types& types = neighbours_.environment.world.types;
    for (std::uint32_t index = 0; index < types.mark().types; ++index) {
      if (types.constructor_named(TypeId{index}, name) || types.field_named(TypeId{index}, name)) return true;
    }
    return false;
  }

  // The faults that one small repair ends are one mistake.
  void note_mended(const Outcome& outcome) {
    is_all_mended_ = is_all_mended_ || outcome.faults.empty();
    for (const Span fault : checker_.faults()) {
      if (std::find(outcome.faults.begin(), outcome.faults.end(), fault) == outcome.faults.end() &&
          !is_mended(fault))
        mended_.push_back(fault);
    }
  }
  [[nodiscard]] bool is_mended(Span fault) const {
    return std::find(mended_.begin(), mended_.end(), fault) != mended_.end();
  }

  // Any place of the slice may be the wrong one, so none is believed again, and nor are its local names.
  void silence_consequences(const Lineup& lineup) {
    const Evidence& evidence = lineup.evidence;
    const Replay& replay = evidence.replay;
    const Outline& outline = evidence.outline;
    std::unordered_set<SiteId> doubtful;
    for (const std::size_t claim : evidence.slice) settled_.silenced.insert(replay.list()[claim].node);
    for (const SiteId site : evidence.slice_sites) doubtful.insert(outline.binder(site));
    doubtful.erase(no_site);
    for (SiteId site = 0; site < outline.size() && !doubtful.empty(); ++site) {
      if (doubtful.contains(outline.binder(site))) settled_.silenced.insert(outline[site].node);
    }
    const Suspect& marked = *lineup.candidates.front().suspect;
    silence_all(replay, evidence.is_overapplied(marked) ? outline.parent(marked.site) : marked.site);
  }

  void silence_all(const Replay& replay, SiteId site) {
    for (std::size_t index = replay.outline[site].first; index < replay.outline[site].end; ++index)
      settled_.silenced.insert(replay.list()[index].node);
  }

  [[nodiscard]] NodeId node_at(Span span) const {
    return path_to(tree_, neighbours_.node(neighbours_.failing()), span).back();
  }

  Neighbours& neighbours_;
  const Options& options_;
  Findings& findings_;
  Diagnostics& errors_ = findings_.errors;
  const lang::Tree& tree_ = neighbours_.tree;
  Allowance allowance_;
  Settled settled_;
  EditChecker checker_{neighbours_, options_.dialect, allowance_};
  std::vector<Span> mended_;
  bool is_all_mended_ = false;
};

}  // namespace

void find_errors(Neighbours& neighbours, const Options& options, Findings& findings) {
  Diagnosis(neighbours, options, findings).run();
}

}  // namespace mgu::infer::errors
