// The features that come from the repairs, and from the phrases around a candidate.
#include <algorithm>

#include "infer/errors/rank/features.hpp"

namespace mgu::infer::errors {
namespace {

int strength_of(Slip slip) {
  if (slip == Slip::None) return 0;
  if (is_specific(slip)) return 3;
  return is_guess(slip) ? 1 : 2;
}

void add_own_repair(const Lineup& lineup, const Repair& own, Features& features) {
  const auto count = [&](auto test) {
    return std::count_if(lineup.repairs.begin(), lineup.repairs.end(), test);
  };
  const auto is_alike = [&](const Repair& other) { return other.slip == own.slip && other.site == own.site; };
  features.set(Feature::Slip, own.slip);
  features.set(Feature::Strength, strength_of(own.slip));
  features.set(Feature::IsThorough, own.is_thorough);
  features.set(Feature::FaultsLeft, own.outcome.faults.size());
  features.set(Feature::LaterFaultsLeft, own.outcome.later_faults);
  features.set(Feature::HasHole, own.has_hole);
  features.set(Feature::UsesIdleName, own.uses_idle_name);
  features.set(Feature::EditCount, own.fix.edits.size());
  features.set(Feature::Alternatives, count(is_alike));
  features.set(Feature::EarlierAlternatives,
               count([&](const Repair& other) { return is_alike(other) && &other < &own; }));
  features.set(Feature::SameSlipElsewhere,
               count([&](const Repair& other) { return other.slip == own.slip && other.site != own.site; }));
}

}  // namespace

void add_repair_features(const Lineup& lineup, const Candidate& candidate, Features& features) {
  const Outline& outline = lineup.evidence.outline;
  const SiteId site = candidate.suspect->site;
  if (candidate.repair != nullptr) add_own_repair(lineup, *candidate.repair, features);
  const std::string_view text = lineup.evidence.replay.tree.source->text(candidate.mark);
  features.set(Feature::CanLead, candidate.can_lead);
  features.set(Feature::MarksPart, candidate.mark != outline.node(site).span);
  features.set(Feature::MarkLines, std::count(text.begin(), text.end(), '\n'));

  const auto raise = [&](Feature feature, int value) {
    features.set(feature, std::max<int>(features[feature], value));
  };
  const auto add_one = [&](Feature feature) { features.set(feature, features[feature] + 1); };
  Slip best = Slip::None;
  for (const Repair& other : lineup.repairs) {
    if (&other == candidate.repair) continue;
    const int strength = strength_of(other.slip);
    if (other.site == site) {
      raise(Feature::SiteStrength, strength);
    } else if (other.site == outline.parent(site)) {
      raise(Feature::ParentStrength, strength);
    } else if (outline.contains(site, other.site)) {
      raise(Feature::InsideStrength, strength);
    } else {
      if (outline.parent(other.site) == outline.parent(site)) raise(Feature::SiblingStrength, strength);
      add_one(Feature::RepairsElsewhere);
    }
    if (!other.is_thorough) continue;
    if (best == Slip::None || other.slip < best) best = other.slip;
    if (strength >= features[Feature::Strength]) add_one(Feature::AsStrong);
  }
  features.set(Feature::BestSlip, best);
  features.set(Feature::BestStrength, strength_of(best));
}

void add_phrase_features(const Lineup& lineup, const Candidate& candidate, Features& features) {
  const Evidence& evidence = lineup.evidence;
  Neighbours& neighbours = evidence.replay.neighbours;
  const std::vector<std::size_t>& earlier = evidence.replay.earlier;
  const std::size_t phrase = neighbours.phrase_at(candidate.mark.begin);
  const auto is_in_phrase = [&](SiteId site) {
    return neighbours.span(phrase).contains(evidence.outline.node(site).span);
  };
  features.set(Feature::PhrasesBack, earlier.end() - std::find(earlier.begin(), earlier.end(), phrase));
  features.set(Feature::EarlierPhrases, earlier.size());
  features.set(Feature::SliceInPhrase,
               std::count_if(evidence.slice_sites.begin(), evidence.slice_sites.end(), is_in_phrase));
  const std::vector<Binder>& defined = evidence.replay.constraints.defined;
  features.set(Feature::FailingHasName, !defined.empty() && defined.front().name != lang::no_name);

  // A candidate in the failing phrase is judged by the users of the nearest definition that could be to
  // blame.
  if (earlier.empty()) return;
  const std::size_t used = phrase == neighbours.failing() ? earlier.back() : phrase;
  for (std::size_t user = used + 1; user < neighbours.size(); ++user) {
    if (user == neighbours.failing() || !neighbours.uses(user, used)) continue;
    const Feature side =
        lineup.checker.conflicts_of(user) > 0 ? Feature::DisagreeingUsers : Feature::AgreeingUsers;
    features.set(side, features[side] + 1);
  }
}

}  // namespace mgu::infer::errors
