#include "infer/errors/rank/ranking.hpp"

#include <algorithm>
#include <utility>

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_listed = 3;
constexpr int telltale_points = 10'000;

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

bool is_merely_around(const Candidate& outer, const Candidate& first) {
  return outer.mark.contains(first.mark) &&
         (!outer.can_lead || (outer.repair != nullptr && outer.repair == first.repair));
}

}  // namespace

void rank(Lineup& lineup) {
  std::vector<Candidate>& candidates = lineup.candidates;
  for (Candidate& candidate : candidates)
    candidate.points =
        score(features_of(lineup, candidate)) + (candidate.is_telltale() ? telltale_points : 0);
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Candidate& left, const Candidate& right) { return left.points > right.points; });
  const auto first =
      std::find_if(candidates.begin(), candidates.end(), [](const Candidate& one) { return one.can_lead; });
  if (first != candidates.end()) std::rotate(candidates.begin(), first, first + 1);
}

std::vector<const Candidate*> shortlist(const Lineup& lineup) {
  std::vector<const Candidate*> listed;
  for (const Candidate& candidate : lineup.candidates) {
    const auto is_same = [&](const Candidate* other) { return other->mark == candidate.mark; };
    if (listed.empty() ||
        (!is_merely_around(candidate, *listed[0]) && std::none_of(listed.begin(), listed.end(), is_same)))
      listed.push_back(&candidate);
    if (listed.size() == most_listed) break;
  }
  return listed;
}

}  // namespace mgu::infer::errors
