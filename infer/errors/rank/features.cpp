#include "infer/errors/rank/features.hpp"

#include <algorithm>
#include <bit>

namespace mgu::infer::errors {
namespace {

template <class Items, class Test>
std::size_t count(const Items& items, Test test) {
  return static_cast<std::size_t>(std::count_if(items.begin(), items.end(), test));
}

std::size_t excess(std::size_t more, std::size_t less) { return more - std::min(more, less); }

bool is_among(Form form, Form first, Form last) { return first <= form && form <= last; }

class Extractor {
 public:
  Extractor(const Evidence& evidence, const Suspect& suspect) : evidence_(evidence), suspect_(suspect) {}

  Features run() {
    place();
    share_of_slice();
    holes();
    types();
    names();
    surroundings();
    return features_;
  }

 private:
  void place() {
    const Form own = form(site_);
    set(Feature::Form, own);
    set(Feature::ParentForm, form(parent_));
    set(Feature::GrandparentForm, form(parent_ == no_site ? no_site : outline_.parent(parent_)));
    set(Feature::FirstPartForm, form(parts_.empty() ? no_site : parts_.front()));
    set(Feature::LastPartForm, form(parts_.empty() ? no_site : parts_.back()));
    const std::vector<SiteId> row = siblings(site_);
    const std::size_t position = count(row, [&](SiteId other) { return other < site_; });
    set(Feature::PreviousForm, form(position == 0 ? no_site : row[position - 1]));
    set(Feature::NextForm, form(position + 1 == row.size() ? no_site : row[position + 1]));
    set(Feature::Role, role(site_));
    set(Feature::ParentRole, role(parent_));
    set(Feature::ResultRole, role(whole_result()));
    set(Feature::Position, position);
    set(Feature::SiblingsAfter, row.size() - 1 - position);
    set(Feature::Parts, parts_.size());
    set(Feature::Size, std::bit_width(outline_.end(site_) - site_));
    if (parent_ != no_site) set(Feature::ParentSize, std::bit_width(outline_.end(parent_) - parent_));
    set(Feature::Depth, outline_.depth(site_));
    set(Feature::FunctionDepth, outline_.function_depth(site_));
    set(Feature::IsName, is_among(own, Form::Parameter, Form::JoinOperator));
    set(Feature::IsLiteral, is_among(own, Form::Int, Form::Nil));
    set(Feature::IsCall, is_among(own, Form::LibraryCall, Form::OtherCall));
    set(Feature::IsPattern, outline_[site_].is_pattern);
    set(Feature::IsLetBody, is_let_body(site_));
    const std::string_view text = evidence_.replay.tree.text(outline_[site_].node);
    set(Feature::IsPlaceholder, own == Form::Nil || text == "0" || text == "\"\"" || text == "()");
  }

  void share_of_slice() {
    const std::vector<SiteId>& slice = evidence_.slice_sites;
    const auto within = [&](SiteId outer) {
      return count(slice, [&](SiteId member) { return outline_.contains(outer, member); });
    };
    set(Feature::InSlice, std::count(slice.begin(), slice.end(), site_) > 0);
    set(Feature::ParentInSlice, std::count(slice.begin(), slice.end(), parent_) > 0);
    set(Feature::SliceSize, slice.size());
    set(Feature::SliceInside, within(site_));
    set(Feature::SliceOutside, slice.size() - within(site_));
    if (parent_ != no_site) set(Feature::SliceInParent, within(parent_) - within(site_));
    set(Feature::SliceBefore, count(slice, [&](SiteId member) { return member < site_; }));
    set(Feature::SliceAfter, count(slice, [&](SiteId member) { return member >= outline_.end(site_); }));

    const SiteId failure = evidence_.failed_site;
    set(Feature::IsFailure, failure == site_);
    set(Feature::HoldsFailure, outline_.contains(site_, failure));
    set(Feature::StepsToFailure, outline_.distance(site_, failure));
    set(Feature::FailureForm, form(failure));
    set(Feature::FailureRole, role(failure));
  }

  void holes() {
    const int left = suspect_.conflicts_with_hole;
    const auto is_leaf = [&](const Suspect& other) { return outline_.end(other.site) == other.site + 1; };
    const auto does_as_well = [&](const Suspect& other) { return other.conflicts_with_hole <= left; };
    int best = evidence_.conflicts;
    for (const Suspect& other : suspects_) {
      if (is_leaf(other)) best = std::min(best, other.conflicts_with_hole);
    }
    const std::size_t good_parts =
        tally([&](const Suspect& other) { return is_part(other) && does_as_well(other); });
    set(Feature::Conflicts, evidence_.conflicts);
    set(Feature::ConflictsWithHole, left);
    set(Feature::ConflictsApart, suspect_.conflicts_apart);
    set(Feature::ConflictsEnded, std::max(evidence_.conflicts - left, 0));
    set(Feature::ConflictsAboveBest, std::max(left - best, 0));
    set(Feature::ParentEndsMore, outer_ != nullptr && outer_->conflicts_with_hole < left);
    set(Feature::EndsMoreThanBest, left < best);
    set(Feature::PartsThatEndAsMany, good_parts);
    set(Feature::PatternEndsAsMany, tally([&](const Suspect& other) {
          return is_part(other) && outline_[other.site].is_pattern && does_as_well(other);
        }));
    set(Feature::PatternMisfits, tally([&](const Suspect& other) {
          return is_part(other) && outline_[other.site].is_pattern && other.misfits;
        }));
    set(Feature::Rivals, tally([&](const Suspect& other) { return is_leaf(other) && does_as_well(other); }));
    set(Feature::MisfitsInside,
        tally([&](const Suspect& other) { return other.misfits && outline_.contains(site_, other.site); }));
    set(Feature::MisfitSiblings,
        tally([&](const Suspect& other) { return other.misfits && is_sibling(other); }));
  }

  void types() {
    set(Feature::Misfits, suspect_.misfits);
    set(Feature::IsMasked, suspect_.is_masked);
    set(Feature::Has, suspect_.has);
    set(Feature::Needs, suspect_.needs);
    set(Feature::HasPart, suspect_.has_part);
    set(Feature::NeedsPart, suspect_.needs_part);
    set(Feature::DifferenceDepth, suspect_.difference_depth);
    set(Feature::IsInfinite, suspect_.is_infinite);
    set(Feature::HasArity, suspect_.has_arity);
    set(Feature::NeedsArity, suspect_.needs_arity);
    if (const Suspect* callee = evidence_.callee_of(site_)) {
      set(Feature::ExtraArguments, excess(parts_.size() - 1, callee->has_arity));
      set(Feature::MissingArguments, excess(callee->has_arity, parts_.size() - 1));
      set(Feature::CalleeMisfits, callee->misfits);
    }
    set(Feature::ShallowRivals,
        tally([&](const Suspect& other) { return other.misfits && other.difference_depth == 0; }));
    if (outer_ == nullptr) return;
    set(Feature::ParentMisfits, outer_->misfits);
    set(Feature::ParentHas, outer_->has);
    set(Feature::ParentNeeds, outer_->needs);
    set(Feature::ParentDifferenceDepth, outer_->difference_depth);
    if (const Suspect* callee = evidence_.callee_of(parent_))
      set(Feature::ParentExtraArguments, excess(outline_.children(parent_).size() - 1, callee->has_arity));
  }

  void names() {
    const std::vector<SiteId>& unused = evidence_.unused_binders;
    set(Feature::UnusedNames, suspect_.unused_names);
    set(Feature::UnusedNamesThatFit, suspect_.unused_names_that_fit);
    set(Feature::UnusedInside,
        count(unused, [&](SiteId binder) { return outline_.contains(site_, binder); }));
    set(Feature::AllUnused, unused.size());
    if (const SiteId binder = outline_.binder(site_); binder != no_site) {
      used_name(binder);
    } else if (role(site_) == Role::Definition && site_ > 0 && !is_let_body(site_)) {
      defined_name(site_ - 1);
    }
  }

  void surroundings() {
    SiteId function = site_;
    while (outline_.parent(function) != no_site &&
           (function == site_ || outline_.node(function).kind != Kind::Fun))
      function = outline_.parent(function);
    const auto is_in_function = [&](SiteId other) { return outline_.contains(function, other); };
    const std::size_t inside = count(evidence_.slice_sites, is_in_function);
    set(Feature::FunctionSize, std::bit_width(outline_.end(function) - function));
    set(Feature::SliceInFunction, inside);
    set(Feature::SliceOutsideFunction, evidence_.slice_sites.size() - inside);
    set(Feature::UnusedInFunction, count(evidence_.unused_binders, is_in_function));

    const auto is_rival = [&](const Suspect& other) {
      return other.misfits && other.conflicts_with_hole <= suspect_.conflicts_with_hole &&
             !outline_[other.site].is_pattern;
    };
    set(Feature::RivalsBefore,
        tally([&](const Suspect& other) { return is_rival(other) && outline_.end(other.site) <= site_; }));
    set(Feature::RivalsAfter,
        tally([&](const Suspect& other) { return is_rival(other) && other.site >= outline_.end(site_); }));
    set(Feature::LiteralRivals, tally([&](const Suspect& other) {
          return is_rival(other) && is_among(form(other.site), Form::Int, Form::Tuple);
        }));
    set(Feature::DeeperThanBest, tally([&](const Suspect& other) {
          return is_rival(other) && other.difference_depth < suspect_.difference_depth;
        }));
    std::size_t uses = 0;
    for (SiteId part = site_; part < outline_.end(site_) && uses < Features::largest; ++part)
      uses += outline_.binder(part) != no_site ? 1 : 0;
    set(Feature::NamesInside, uses);
  }

  void used_name(SiteId binder) {
    const auto is_use = [&](SiteId other) { return outline_.binder(other) == binder; };
    const std::vector<SiteId> row = siblings(binder);
    set(Feature::Uses, outline_.use_count(binder));
    set(Feature::UsesInSlice, count(evidence_.slice_sites, is_use));
    set(Feature::EarlierUses, outline_.earlier_uses(site_));
    set(Feature::BinderPosition, outline_.reason(binder).position);
    set(Feature::BinderSiblingsAfter, count(row, [&](SiteId other) { return other > binder; }));
    set(Feature::BinderDistance, excess(outline_.function_depth(site_), outline_.function_depth(binder)));
  }

  void defined_name(SiteId binder) {
    set(Feature::Uses, outline_.use_count(binder));
    for (const SiteId use : evidence_.slice_sites) {
      if (outline_.binder(use) != binder) continue;
      set(Feature::UseForm, form(outline_.parent(use)));
      set(Feature::UsePosition, outline_.reason(use).position);
    }
  }

  [[nodiscard]] Role role(SiteId site) const {
    return site == no_site ? Role::Definition : outline_.reason(site).role;
  }
  // The body of a `let` or the end of a sequence has the reason of the whole.
  [[nodiscard]] bool is_let_body(SiteId site) const {
    const SiteId parent = outline_.parent(site);
    return parent != no_site && outline_.reason(site).parent == outline_.reason(parent).parent;
  }
  [[nodiscard]] SiteId whole_result() const {
    SiteId site = site_;
    while (is_let_body(site) || role(site) == Role::Then || role(site) == Role::Else ||
           role(site) == Role::CaseBody)
      site = outline_.parent(site);
    return site;
  }

  [[nodiscard]] std::vector<SiteId> siblings(SiteId site) const {
    return outline_.parent(site) == no_site ? std::vector{site} : outline_.children(outline_.parent(site));
  }
  [[nodiscard]] bool is_part(const Suspect& other) const { return outline_.parent(other.site) == site_; }
  [[nodiscard]] bool is_sibling(const Suspect& other) const { return outline_.parent(other.site) == parent_; }
  [[nodiscard]] Form form(SiteId site) const { return form_of(evidence_, site); }

  // Counts the other suspects that pass the test.
  template <class Test>
  [[nodiscard]] std::size_t tally(Test test) const {
    return count(suspects_, [&](const Suspect& other) { return other.site != site_ && test(other); });
  }
  template <class Value>
  void set(Feature feature, Value value) {
    features_.set(feature, value);
  }

  const Evidence& evidence_;
  const Suspect& suspect_;
  const Outline& outline_ = evidence_.outline;
  const std::vector<Suspect>& suspects_ = evidence_.suspects;
  const SiteId site_ = suspect_.site;
  const SiteId parent_ = outline_.parent(site_);
  const Suspect* outer_ = evidence_.find(parent_);
  const std::vector<SiteId> parts_ = outline_.children(site_);
  Features features_;
};

}  // namespace

Features features_of(const Lineup& lineup, const Candidate& candidate) {
  Features features = Extractor(lineup.evidence, *candidate.suspect).run();
  add_repair_features(lineup, candidate, features);
  add_phrase_features(lineup, candidate, features);
  return features;
}

}  // namespace mgu::infer::errors
