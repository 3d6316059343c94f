#include "infer/errors/search/widen.hpp"

#include <set>

#include "infer/errors/search/slice.hpp"

namespace mgu::infer::errors {
namespace {

constexpr int most_rounds = 3;
constexpr std::size_t most_earlier_phrases = 8;

using Phrases = std::set<std::size_t>;

Phrases with_definers(const SlicedConflict& conflict) {
  const Replay& replay = *conflict.replay;
  Phrases phrases(replay.earlier.begin(), replay.earlier.end());
  for (const std::size_t claim : conflict.slice) {
    const Item* item = replay.outline.item(replay.outline.site_of(claim));
    const auto definer = item != nullptr ? replay.neighbours.definer(*item) : std::nullopt;
    if (definer && phrases.size() < most_earlier_phrases) phrases.insert(*definer);
  }
  return phrases;
}

Phrases with_users(Neighbours& neighbours, const Phrases& definers) {
  Phrases phrases = definers;
  for (const std::size_t definer : definers) {
    for (std::size_t user = definer + 1; user < neighbours.failing(); ++user) {
      if (phrases.size() < most_earlier_phrases && neighbours.uses(user, definer)) phrases.insert(user);
    }
  }
  return phrases;
}

}  // namespace

SlicedConflict slice_widely(Neighbours& neighbours, Settled& settled, Allowance& allowance) {
  const auto slice_with = [&](const Phrases& phrases) {
    auto replay =
        std::make_unique<Replay>(neighbours, std::vector(phrases.begin(), phrases.end()), settled, allowance);
    const std::size_t failed = replay->first_conflict();
    const bool is_between_types = failed < replay->list().size() && replay->solver.conflict().failure;
    std::vector<std::size_t> slice;
    if (is_between_types && !replay->is_earlier(replay->list()[failed].node)) {
      replay->begin_stage();
      slice = find_slice(*replay, replay->list().first(failed + 1));
    }
    return SlicedConflict{std::move(replay), failed, is_between_types, std::move(slice)};
  };

  SlicedConflict widest = slice_with({});
  for (int round = 0; round < most_rounds; ++round) {
    const Phrases phrases = with_definers(widest);
    if (phrases.size() == widest.replay->earlier.size()) break;
    SlicedConflict wider = slice_with(phrases);
    // A weak type is settled by a use, so its definition alone brings no conflict.
    if (wider.slice.empty()) wider = slice_with(with_users(neighbours, phrases));
    if (wider.slice.empty()) break;
    widest = std::move(wider);
  }
  return widest;
}

}  // namespace mgu::infer::errors
