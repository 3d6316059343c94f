#include "infer/errors/rank/ranking.hpp"

#include <map>
#include <utility>

namespace mgu::infer {
namespace {

using lang::Kind;

constexpr std::size_t most_listed = 3;
constexpr int remote_points = 300;  // odds of 1 to 20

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

#include "infer/errors/rank/model.inc"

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
  // The value of a `let` or of a sequence is that of its end, which is the better place to show.
  const Form form = form_of(inquiry, suspect.site);
  if (form == Form::Pattern || form == Form::Let || form == Form::Sequence) return false;
  if (node.has(lang::Flag::Sugar) && node.kind != Kind::Variable) return false;
  // Only a few forms can be wrong in how they join their parts. An annotation, for one, is trusted over them.
  constexpr std::array joins{Kind::Apply, Kind::Cons,  Kind::List, Kind::Tuple,
                             Kind::If,    Kind::Match, Kind::Fun};
  return suspect.misfits || std::find(joins.begin(), joins.end(), node.kind) != joins.end();
}

// The fitted programs never blame a pattern. One is to blame if it disagrees with other patterns alone, or
// with an annotation or a `try`.
const Suspect* odd_pattern(const Inquiry& inquiry) {
  const Outline& outline = inquiry.outline;
  const std::vector<SiteId>& slice = inquiry.slice_sites;
  const auto is_pattern = [&](SiteId site) { return outline[site].is_pattern; };
  const auto is_trusted = [&](SiteId site) {
    return outline.node(site).kind == Kind::Annotated || outline.node(site).kind == Kind::Try;
  };
  if (!is_pattern(inquiry.failed_site) || is_trusted(inquiry.failed_site)) return nullptr;
  if (!std::all_of(slice.begin(), slice.end(), is_pattern) &&
      std::none_of(slice.begin(), slice.end(), is_trusted))
    return nullptr;
  const Suspect* odd = inquiry.find(inquiry.failed_site);
  for (const Suspect& other : inquiry.suspects) {
    if (is_pattern(other.site) && other.misfits && !is_trusted(other.site) &&
        other.conflicts_apart < odd->conflicts_apart)
      odd = &other;
  }
  return odd;
}

// Of the items of a list or the cases of a `match`, one that disagrees with several others that agree.
const Suspect* odd_item(const Inquiry& inquiry) {
  const Outline& outline = inquiry.outline;
  const auto is_item = [&](const Suspect& suspect) {
    const Part part = part_of(outline, suspect.site);
    return suspect.misfits && is_candidate(inquiry, suspect) &&
           (part == Part::Element || part == Part::CaseBody);
  };
  for (const Suspect& odd : inquiry.suspects) {
    if (!is_item(odd) || odd.conflicts_apart > 0) continue;
    const auto is_outweighed = [&](const Suspect& other) {
      return is_item(other) && outline.parent(other.site) == outline.parent(odd.site) &&
             other.conflicts_with_hole > 0;
    };
    if (std::any_of(inquiry.suspects.begin(), inquiry.suspects.end(), is_outweighed)) return &odd;
  }
  return nullptr;
}

}  // namespace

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
  const Suspect* pattern = odd_pattern(inquiry);
  return pattern != nullptr ? pattern : odd_item(inquiry);
}

std::vector<Ranked> rank(const Inquiry& inquiry) {
  const Suspect* culprit = plain_culprit(inquiry);
  std::multimap<int, const Suspect*, std::greater<>> scored;
  for (const Suspect* candidate : candidates_of(inquiry)) {
    if (candidate != culprit) scored.emplace(score(features_of(inquiry, *candidate)), candidate);
  }

  std::vector<Ranked> listed;
  if (culprit != nullptr) listed.push_back({culprit, false});
  for (const auto& [points, suspect] : scored) {
    if (listed.size() == most_listed) break;
    listed.push_back({suspect, culprit != nullptr || points < scored.begin()->first - remote_points});
  }
  if (listed.empty()) listed.push_back({inquiry.find(inquiry.failed_site), false});
  return listed;
}

}  // namespace mgu::infer
