#include "infer/errors/ranking.hpp"

#include <utility>

namespace mgu::infer {
namespace {

using lang::Kind;

constexpr std::size_t most_listed = 3;
constexpr std::size_t near_steps = 3;

// Asks whether a feature is between two values, both included.
struct Question {
  Feature feature;
  std::uint8_t low;
  std::uint8_t high;
};

template <class Value>
constexpr Question is(Feature feature, Value value) {
  return {feature, static_cast<std::uint8_t>(value), static_cast<std::uint8_t>(value)};
}
constexpr Question over(Feature feature, std::uint8_t value) {
  return {feature, static_cast<std::uint8_t>(value + 1), Features::largest};
}

// The answers are the bits of an index, the first one highest.
struct Table {
  static constexpr std::size_t question_count = 5;
  std::array<Question, question_count> questions;
  std::array<std::int16_t, 1U << question_count> points;
};

#include "infer/errors/model.inc"

int score(const Features& features) {
  int sum = 0;
  for (const Table& table : tables) {
    std::size_t index = 0;
    for (const auto& [feature, low, high] : table.questions)
      index = 2 * index + (static_cast<std::uint8_t>(features[feature] - low) <= high - low ? 1 : 0);
    sum += table.points[index];
  }
  return sum;
}

bool is_candidate(const Inquiry& inquiry, const Suspect& suspect) {
  const lang::Node& node = inquiry.outline.node(suspect.site);
  if (inquiry.outline[suspect.site].is_pattern) return false;
  if (node.has(lang::Flag::Sugar) && node.kind != Kind::Variable) return false;
  // An annotation is trusted: where the code under it disagrees, that code is the suspect.
  return node.kind != Kind::Annotated || suspect.misfits;
}

// Patterns that disagree with each other or with an annotation, whatever the expressions are.
const Suspect* odd_pattern(const Inquiry& inquiry) {
  const Outline& outline = inquiry.outline;
  const auto is_pattern = [&](SiteId site) { return outline[site].is_pattern; };
  if (!is_pattern(inquiry.failed_site) ||
      !std::all_of(inquiry.slice_sites.begin(), inquiry.slice_sites.end(), is_pattern))
    return nullptr;
  const Suspect* odd = inquiry.find(inquiry.failed_site);
  for (const Suspect& other : inquiry.suspects) {
    if (is_pattern(other.site) && other.misfits && outline.node(other.site).kind != Kind::Annotated &&
        other.conflicts_apart < odd->conflicts_apart)
      odd = &other;
  }
  return odd;
}

}  // namespace

Relation relation_of(const Outline& outline, SiteId site, SiteId listed) {
  if (outline.parent(site) == listed) return Relation::Part;
  if (outline.parent(listed) == site) return Relation::Parent;
  if (outline.contains(listed, site)) return Relation::Inside;
  if (outline.contains(site, listed)) return Relation::Around;
  if (outline.parent(site) == outline.parent(listed)) return Relation::Sibling;
  if (outline.binder(site) != no_site && outline.binder(site) == outline.binder(listed))
    return Relation::SameName;
  return outline.distance(site, listed) <= near_steps ? Relation::Near : Relation::Far;
}

std::vector<const Suspect*> candidates_of(const Inquiry& inquiry) {
  std::vector<const Suspect*> candidates;
  for (const Suspect& suspect : inquiry.suspects) {
    if (is_candidate(inquiry, suspect)) candidates.push_back(&suspect);
  }
  return candidates;
}

const Suspect* plain_culprit(const Inquiry& inquiry) {
  for (const Suspect& suspect : inquiry.suspects) {
    if (suspect.fix.repair == Repair::Telltale) return &suspect;
  }
  return odd_pattern(inquiry);
}

std::vector<const Suspect*> rank(const Inquiry& inquiry) {
  std::vector<std::pair<int, const Suspect*>> waiting;
  for (const Suspect* candidate : candidates_of(inquiry))
    waiting.emplace_back(score(features_of(inquiry, *candidate)), candidate);

  std::vector<const Suspect*> listed;
  const auto list = [&](const Suspect* chosen) {
    listed.push_back(chosen);
    std::erase_if(waiting, [&](const auto& entry) { return entry.second == chosen; });
    for (auto& [points, other] : waiting)
      points +=
          relation_points[static_cast<std::size_t>(relation_of(inquiry.outline, other->site, chosen->site))];
  };
  if (const Suspect* culprit = plain_culprit(inquiry)) list(culprit);
  while (listed.size() < most_listed && !waiting.empty()) {
    const auto by_points = [](const auto& left, const auto& right) { return left.first < right.first; };
    list(std::max_element(waiting.begin(), waiting.end(), by_points)->second);
  }
  if (listed.empty()) listed.push_back(inquiry.find(inquiry.failed_site));
  return listed;
}

}  // namespace mgu::infer
