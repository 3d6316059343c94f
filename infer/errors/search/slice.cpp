#include "infer/errors/search/slice.hpp"

namespace mgu::infer::errors {
namespace {

// Decides on the claims from first to last. Those before the ones in question are solved once and for all.
class Slicer {
 public:
  Slicer(Replay& replay, ConstraintList list, bool keeps_annotations) : replay_(replay), list_(list) {
    for (std::size_t index = 0; index + 1 < list.size(); ++index) {
      if (!is_claim(list[index]) || replay.is_silenced(list[index])) continue;
      const bool is_settled =
          keeps_annotations && replay.tree[claimant(list[index])].kind == lang::Kind::Annotated;
      (is_settled ? kept_ : claims_).push_back(index);
    }
    claims_.push_back(list.size() - 1);
  }

  std::vector<std::size_t> run() {
    const Tentative tentative(replay_.store);
    for (const Constraint& constraint : list_.first(claims_.front())) replay_.solve(constraint);
    if (!fails_without(0, 0) || !decide(0, claims_.size() - 1, false)) return {};
    kept_.push_back(claims_.back());
    std::sort(kept_.begin(), kept_.end());
    return std::move(kept_);
  }

 private:
  // Drops the claims from `first` to before `end` if the conflict stays without them, or else tries by
  // halves. False when the allowance is spent.
  bool decide(std::size_t first, std::size_t end, bool one_is_needed) {
    if (first == end) return true;
    if (!replay_.allowance.remains()) return false;
    if (!one_is_needed && fails_without(first, end)) {
      pass_over(first, end);
      return true;
    }
    if (end - first == 1) {
      kept_.push_back(claims_[first]);
      replay_.solve_until_conflict(between(first, end));
      return true;
    }
    const std::size_t middle = first + (end - first) / 2;
    const std::size_t known = kept_.size();
    return decide(first, middle, false) && decide(middle, end, kept_.size() == known);
  }

  bool fails_without(std::size_t first, std::size_t end) {
    const Tentative tentative(replay_.store);
    pass_over(first, end);
    const ConstraintList rest = list_.subspan(claims_[end]);
    return replay_.solve_until_conflict(rest) == rest.size() - 1;
  }

  void pass_over(std::size_t first, std::size_t end) {
    for (std::size_t claim = first; claim < end; ++claim)
      replay_.solve_until_conflict(between(claim, claim + 1).subspan(1));
  }

  [[nodiscard]] ConstraintList between(std::size_t first, std::size_t end) const {
    return list_.subspan(claims_[first], claims_[end] - claims_[first]);
  }

  Replay& replay_;
  ConstraintList list_;
  std::vector<std::size_t> claims_;
  std::vector<std::size_t> kept_;
};

}  // namespace

std::vector<std::size_t> find_slice(Replay& replay, ConstraintList list) {
  return Slicer(replay, list, false).run();
}

std::vector<std::size_t> find_slice_with_annotations(Replay& replay, ConstraintList list) {
  return Slicer(replay, list, true).run();
}

}  // namespace mgu::infer::errors
