#include "infer/errors/rank/candidates.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace mgu::infer::errors {
namespace {

constexpr std::uint32_t longest_operation = 72;  // in bytes

bool is_worth_marking(const Evidence& evidence, const Suspect& suspect) {
  const Outline& outline = evidence.outline;
  const lang::Node& node = outline.node(suspect.site);
  // A name that is being bound fits any type, and the value of a `let` or a sequence is that of its end.
  if (outline[suspect.site].is_pattern && (node.kind == Kind::Variable || node.kind == Kind::Wildcard))
    return false;
  if (is_any_of(node.kind, {Kind::Let, Kind::Sequence, Kind::LetException, Kind::LetModule})) return false;
  const Reason& reason = outline.reason(suspect.site);
  // `let () =` only says that a statement follows.
  if (outline[suspect.site].is_pattern && node.kind == Kind::Unit && reason.role == Role::Definition)
    return false;
  if (reason.role == Role::Callee && evidence.replay.tree[reason.parent].has(Flag::Indexing)) return false;
  return !node.has(Flag::Sugar) || node.kind == Kind::Variable;
}

// The part of the repaired site whose misfit best shows why the repair is needed.
const Suspect* focus_of(const Evidence& evidence, const Repair& repair) {
  const Outline& outline = evidence.outline;
  const auto cost = [&](const Suspect& part) {
    const auto changes_it = [&](const lang::Edit& edit) {
      return edit.span.contains(outline.node(part.site).span);
    };
    const bool is_whole = part.site == repair.site;
    // An operator is best told of by an operand that does not suit it.
    const bool is_apt = repair.mark
                            ? outline.parent(part.site) == repair.site
                            : std::any_of(repair.fix.edits.begin(), repair.fix.edits.end(), changes_it);
    const bool is_callee = !is_whole && outline.reason(part.site).role == Role::Callee;
    return std::tuple(is_callee != (repair.slip == Slip::MissingOperator), !is_apt, outline.depth(part.site),
                      part.conflicts_apart);
  };
  const Suspect* best = nullptr;
  for (const Suspect& part : evidence.suspects) {
    if (!part.misfits || !outline.contains(repair.site, part.site)) continue;
    if (part.site != repair.site && !is_worth_marking(evidence, part)) continue;
    if (best == nullptr || cost(part) < cost(*best)) best = &part;
  }
  return best;
}

Candidate with_repair(const Evidence& evidence, const Repair& repair) {
  const Suspect* focus = repair.cause.empty() ? focus_of(evidence, repair) : nullptr;
  const Suspect* suspect = focus != nullptr ? focus : evidence.find(repair.site);
  return {repair.mark.value_or(evidence.outline.node(suspect->site).span), suspect, &repair,
          focus != nullptr || !repair.cause.empty()};
}

// Of the items of a list or the cases of a `match`, one that agrees with several others against the odd one
// out.
bool is_in_majority(const Evidence& evidence, const Suspect& item) {
  const Outline& outline = evidence.outline;
  const Reason& reason = outline.reason(item.site);
  if (item.conflicts_with_hole == 0 ||
      (reason.role != Role::Element && reason.role != Role::CaseBody && reason.role != Role::CasePattern))
    return false;
  return std::any_of(evidence.suspects.begin(), evidence.suspects.end(), [&](const Suspect& odd) {
    const Reason& other = outline.reason(odd.site);
    return odd.misfits && odd.conflicts_apart == 0 && other.role == reason.role &&
           other.parent == reason.parent && other.position != reason.position;
  });
}

bool is_cleared(const Evidence& evidence, const Candidate& candidate) {
  const Repair* repair = candidate.repair;
  const bool is_well_mended = repair != nullptr && repair->is_thorough &&
                              (repair->outcome.faults.empty() || is_specific(repair->slip));
  // A definition that has passed once is blamed only with a good repair in hand.
  if (evidence.replay.is_earlier(evidence.outline[candidate.suspect->site].node))
    return !is_well_mended || (is_guess(repair->slip) && repair->slip != Slip::Annotation);
  return !is_well_mended && is_in_majority(evidence, *candidate.suspect);
}

}  // namespace

Lineup line_up(const Evidence& evidence, const EditChecker& checker, std::span<const Repair> repairs) {
  Lineup lineup{evidence, checker, repairs};
  std::vector<Candidate>& candidates = lineup.candidates;
  for (const Repair& repair : repairs) {
    Candidate candidate = with_repair(evidence, repair);
    candidates.push_back(candidate);
    // The wrong operator can be marked alone, or with its operands if they are short.
    if (repair.slip != Slip::NumberOperator && repair.slip != Slip::Operator) continue;
    const Span whole = evidence.outline.node(repair.site).span;
    if (!repair.mark || whole.end - whole.begin > longest_operation ||
        std::exchange(candidate.mark, whole) == whole)
      continue;
    candidates.push_back(candidate);
  }

  for (const Suspect& suspect : evidence.suspects) {
    const lang::Node& node = evidence.outline.node(suspect.site);
    const auto is_same = [&](const Candidate& other) { return other.can_lead && other.mark == node.span; };
    if (!is_worth_marking(evidence, suspect) || std::any_of(candidates.begin(), candidates.end(), is_same))
      continue;
    const Suspect* callee = evidence.callee_of(suspect.site);
    const bool is_too_long =
        callee != nullptr && is_call(node) && callee->has_arity > 0 && evidence.is_overapplied(*callee);
    // Only a few forms can be wrong in how they join their parts.
    const bool joins = !evidence.outline[suspect.site].is_pattern &&
                       is_any_of(node.kind, {Kind::Apply, Kind::Cons, Kind::List, Kind::Tuple, Kind::If,
                                             Kind::Match, Kind::Fun});
    if (suspect.misfits || is_too_long || joins)
      candidates.push_back({node.span, &suspect, nullptr, suspect.misfits || is_too_long});
  }

  for (Candidate& candidate : candidates)
    candidate.can_lead = candidate.can_lead && !is_cleared(evidence, candidate);

  if (std::none_of(candidates.begin(), candidates.end(), [](const Candidate& one) { return one.can_lead; }))
    candidates.push_back({evidence.outline.node(evidence.failed_site).span,
                          evidence.find(evidence.failed_site), nullptr, true});
  return lineup;
}

}  // namespace mgu::infer::errors
