#include "infer/errors/search/slice.hpp"

namespace mgu::infer {
namespace {

// Decides on the claims from first to last. Those before the ones in question are solved once and for all.
class Slicer {
 public:
  Slicer(Trials& trials, ConstraintList list, bool keeps_annotations) : trials_(trials), list_(list) {
    for (std::size_t index = 0; index + 1 < list.size(); ++index) {
      if (!is_claim(list[index]) || trials.is_silenced(list[index])) continue;
      const bool is_settled =
          keeps_annotations && trials.tree[claimant(list[index])].kind == lang::Kind::Annotated;
      (is_settled ? kept_ : claims_).push_back(index);
    }
    claims_.push_back(list.size() - 1);
  }

  std::vector<std::size_t> run() {
    const Tentative tentative(trials_.store);
    for (const Constraint& constraint : list_.first(claims_.front())) trials_.solve(constraint);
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
    if (!trials_.may_work()) return false;
    if (!one_is_needed && fails_without(first, end)) {
      pass_over(first, end);
      return true;
    }
    if (end - first == 1) {
      kept_.push_back(claims_[first]);
      trials_.solve_until_conflict(between(first, end));
      return true;
    }
    const std::size_t middle = first + (end - first) / 2;
    const std::size_t known = kept_.size();
    return decide(first, middle, false) && decide(middle, end, kept_.size() == known);
  }

  bool fails_without(std::size_t first, std::size_t end) {
    const Tentative tentative(trials_.store);
    pass_over(first, end);
    const ConstraintList rest = list_.subspan(claims_[end]);
    return trials_.solve_until_conflict(rest) == rest.size() - 1;
  }

  void pass_over(std::size_t first, std::size_t end) {
    for (std::size_t claim = first; claim < end; ++claim)
      trials_.solve_until_conflict(between(claim, claim + 1).subspan(1));
  }

  [[nodiscard]] ConstraintList between(std::size_t first, std::size_t end) const {
    return list_.subspan(claims_[first], claims_[end] - claims_[first]);
  }

  Trials& trials_;
  ConstraintList list_;
  std::vector<std::size_t> claims_;
  std::vector<std::size_t> kept_;
};

}  // namespace

std::vector<std::size_t> find_slice(Trials& trials, ConstraintList list) {
  return Slicer(trials, list, false).run();
}

std::vector<std::size_t> find_slice_with_annotations(Trials& trials, ConstraintList list) {
  return Slicer(trials, list, true).run();
}

}  // namespace mgu::infer
