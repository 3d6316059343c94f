#include "infer/errors/repair/repairs.hpp"

#include <algorithm>

#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

// A slip in how a name is grouped may lie this many expressions further out.
constexpr int most_steps_outward = 4;

// The first among those that end the most faults.
std::optional<Repair> most_thorough(std::vector<Repair>& repairs) {
  const auto best =
      std::max_element(repairs.begin(), repairs.end(), [](const Repair& left, const Repair& right) {
        return left.outcome.faults_ended < right.outcome.faults_ended;
      });
  return best == repairs.end() ? std::nullopt : std::optional(std::move(*best));
}

void mend_suspect(Attempts& at, const Evidence& evidence, const Suspect& suspect) {
  mend_parameters(at);
  mend_annotation(at);
  if (at.tree[at.node].has(Flag::Sugar) && at.kind != Kind::Apply) return;

  mend_statement_lines(at);
  mend_inner_match(at);
  mend_grouping(at);
  mend_square_brackets(at);
  mend_labels(at);
  mend_operator(at, suspect.needs);
  mend_items(at);
  mend_wrapper(at);
  mend_missing_else(at);
  mend_hidden_field(at);
  mend_definition(at, suspect);
  if (suspect.needs == Shape::Function) mend_missing_rec(at);
  if (const Suspect* callee = evidence.callee_of(at.site); callee != nullptr && is_call(at.tree[at.node]))
    mend_arguments(at, *callee);
  if (!suspect.misfits) return;

  if (evidence.is_wrong_format(suspect)) mend_format(at);
  mend_literal(at, suspect);
  if (at.kind == Kind::Variable && at.role() != Role::Callee && !at.is_pattern() &&
      suspect.has_arity > suspect.needs_arity && !suspect.is_infinite)
    mend_missing_argument(at, suspect.has_arity - suspect.needs_arity);

  // How many arguments `printf` takes shows only in the type of the call.
  if (const Suspect* callee = evidence.callee_of(at.site); callee != nullptr && is_call(at.tree[at.node]) &&
                                                           callee->result == Shape::Open &&
                                                           suspect.has_arity > suspect.needs_arity) {
    const std::size_t given = view::Apply(at.tree, at.node).arguments.size();
    if (given >= callee->has_arity && given < most_parts)
      mend_missing_argument(at, given + suspect.has_arity - suspect.needs_arity);
  }

  const Tentative tentative(at.replay.store);
  const Sides sides = at.replay.fresh_sides(at.outline[at.site]);
  evidence.solve_apart(suspect, sides);
  mend_misfit(at, suspect, sides);
}

// Whether a repair only works by chance, given that another works.
bool misleads_beside(const Outline& outline, const Repair& repair, const Repair& better) {
  // Where a constructor makes the head of a `::` fit, an `@` would flatten a tree. Where the right side will
  // do as the last item, an `@` alone would flatten a list.
  if (repair.slip == Slip::Operator) {
    if (better.slip == Slip::WrapInList)
      return better.site == repair.site && better.outcome.faults.empty() && !better.cause.empty();
    return better.slip == Slip::Constructor && outline.reason(better.site).role == Role::Head &&
           outline.parent(better.site) == repair.site;
  }
  // One fold for the other would also need its last two arguments swapped.
  if (repair.slip == Slip::Function && better.slip == Slip::Parameters)
    return better.outcome.faults.empty() && outline.parent(better.site) == outline.parent(repair.site);
  if (repair.slip == Slip::Annotation) return better.slip == Slip::Operator && better.outcome.faults.empty();
  if (!better.outcome.faults.empty() || !outline.contains(better.site, repair.site)) return false;
  return repair.slip == Slip::Function ? better.slip == Slip::Regroup
                                       : repair.slip == Slip::Projection && is_specific(better.slip);
}

void drop_misleading(const Outline& outline, std::vector<Repair>& repairs) {
  const std::vector<Repair> all = repairs;
  std::erase_if(repairs, [&](const Repair& repair) {
    return std::any_of(all.begin(), all.end(),
                       [&](const Repair& other) { return misleads_beside(outline, repair, other); });
  });
}

// A fault that a repair leaves must be another mistake, and not the rest of this one.
void note_thorough(const Evidence& evidence, std::vector<Repair>& repairs) {
  int most = 0;
  for (const Repair& repair : repairs) most = std::max(most, repair.outcome.faults_ended);
  int most_by_hole = 0;
  for (const Suspect& suspect : evidence.suspects) {
    const NodeId node = evidence.outline[suspect.site].node;
    const lang::Tree& tree = evidence.replay.tree;
    if (!is_any_of(tree[node].kind, {Kind::Fun, Kind::Let, Kind::Sequence}) &&
        tree.text(node).find('\n') == std::string_view::npos)
      most_by_hole = std::max(most_by_hole, evidence.conflicts - suspect.conflicts_with_hole);
  }
  for (Repair& repair : repairs) {
    const Outcome& outcome = repair.outcome;
    const auto is_at_site = [&](Span fault) {
      return evidence.outline.node(repair.site).span.contains(fault);
    };
    repair.is_thorough = outcome.faults_ended == most &&
                         std::none_of(outcome.faults.begin(), outcome.faults.end(), is_at_site) &&
                         (outcome.faults.empty() || outcome.faults_ended >= most_by_hole);
  }
}

}  // namespace

std::optional<Repair> repair_misreading(Replay& replay, EditChecker& checker) {
  std::vector<Repair> repairs;
  Attempts phrase{replay, checker, std::nullopt, repairs, replay.phrase};
  replay.begin_stage();
  mend_top_level_lines(phrase);
  mend_foreign_spelling(phrase);
  mend_record_commas(phrase);
  return most_thorough(repairs);
}

std::optional<Repair> repair_fault(Replay& replay, EditChecker& checker, Span fault, NodeId node) {
  std::vector<Repair> repairs;
  Attempts at{replay, checker, fault, repairs, node};
  replay.begin_stage();
  mend_missing_rec(at);
  mend_return(at);
  if (repairs.empty()) mend_unbound_name(at);
  if (at.site != no_site) {
    mend_operator(at, Shape::Unit);
    mend_hidden_field(at);
  }
  SiteId site = no_site;
  const std::vector<NodeId> path = path_to(replay.tree, replay.phrase, at.span);
  for (auto outer = path.rbegin(); outer != path.rend() && site == no_site; ++outer)
    site = replay.outline.site_at(*outer);
  for (int step = 0; step < most_steps_outward && site != no_site && repairs.empty(); ++step) {
    Attempts around{replay, checker, fault, repairs, replay.outline[site].node, site};
    mend_labels(around);
    mend_statement_lines(around);
    mend_inner_match(around);
    mend_grouping(around);
    site = replay.outline.parent(site);
  }
  return most_thorough(repairs);
}

std::vector<Repair> repair_conflict(const Evidence& evidence, EditChecker& checker) {
  Replay& replay = evidence.replay;
  const Span fault = replay.tree[replay.list()[evidence.failed].node].span;
  std::vector<Repair> repairs;
  replay.begin_stage();
  for (auto suspect = evidence.suspects.rbegin(); suspect != evidence.suspects.rend(); ++suspect) {
    Attempts at{replay, checker, fault, repairs, replay.outline[suspect->site].node, suspect->site};
    const Suspect* callee = evidence.callee_of(suspect->site);
    if (suspect->conflicts_with_hole < evidence.conflicts) {
      mend_suspect(at, evidence, *suspect);
    } else if (callee != nullptr && callee->misfits && suspect->has == Shape::Int) {
      mend_operator(at, suspect->needs);  // other operators may make the same slip
    }
    if (!replay.allowance.remains()) break;
  }
  drop_misleading(evidence.outline, repairs);
  note_thorough(evidence, repairs);
  return repairs;
}

}  // namespace mgu::infer::errors
