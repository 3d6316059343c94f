#include "infer/errors/message/message.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "infer/errors/message/quote.hpp"
#include "infer/errors/message/wording.hpp"
#include "infer/errors/rank/ranking.hpp"
#include "infer/errors/search/origins.hpp"

namespace mgu::infer::errors {
namespace {

// How much less likely than the first a candidate may be, in points, and still be told of.
constexpr int reach_of_fixes = 450;
constexpr int reach_of_first_hint = 350;
constexpr int reach_of_rivals = 120;
constexpr std::size_t most_fixes = 3;
constexpr std::size_t most_hints = 2;
constexpr std::size_t most_labels = 2;
constexpr std::size_t longest_type_in_label = 40;

class Composer {
 public:
  Composer(const Lineup& lineup, Style style) : lineup_(lineup), style_(style) {}

  lang::Diagnostic run() {
    error_.span = first_.mark;
    add_weak_use();
    if (first_.repair != nullptr && !first_.repair->cause.empty()) {
      error_.message = first_.repair->cause;
      if (!is_specific(first_.repair->slip) || first_.repair->slip == Slip::WeakType) label_failure();
    } else if (!explain()) {
      explain_failure();
    }
    const auto is_in_failing = [&](const lang::Note& note) { return note.span && !is_earlier(*note.span); };
    if (is_earlier(first_.mark) && std::none_of(error_.notes.begin(), error_.notes.end(), is_in_failing))
      label_failure();
    add_repairs();
    add_suspects();
    add_slice();
    return std::move(error_);
  }

 private:
  std::optional<Contrast> contrast_at(const Suspect& suspect, Sides sides, std::vector<Constraint>* held) {
    const Tentative solved(replay_.store);
    evidence_.solve_apart(suspect, sides, held);
    return contrast(replay_.environment, style_, sides.has, sides.needs);
  }

  bool explain() {
    const Suspect* callee = evidence_.callee_of(first_.suspect->site);
    const bool is_too_long = first_.repair == nullptr && callee != nullptr &&
                             is_call(outline_.node(first_.suspect->site)) && callee->has_arity > 0 &&
                             evidence_.is_overapplied(*callee);
    const Suspect& focus = is_too_long ? *callee : *first_.suspect;
    const Tentative with_sides(replay_.store);
    const Sides sides = replay_.fresh_sides(outline_[focus.site]);
    std::vector<Constraint> held;
    const auto types = contrast_at(focus, sides, &held);
    if (!types) return false;
    error_.message = headline(evidence_, first_, focus, *types);
    note_abstract(types->has);
    note_abstract(types->needs);

    // Origins take a second slice, which would be as costly as the first.
    const bool is_counted = evidence_.is_overapplied(focus);
    if (evidence_.slice.empty() || evidence_.is_wrong_format(focus) || (is_counted && focus.has_arity > 0))
      return true;
    const Origins origins = find_origins(replay_, sides, std::move(held), types->has.head, types->needs.head);
    if (origins.has) label_origin(*origins.has, focus.site, types->has.part);
    if (origins.needs && !is_counted) label_origin(*origins.needs, focus.site, types->needs.part);
    return true;
  }

  // No suspect's type is at odds with its context as a whole, as when the conflict needs polymorphism to
  // show.
  void explain_failure() {
    const Tentative tentative(replay_.store);
    replay_.solve_until_conflict(replay_.list());
    error_.message =
        describe_plainly(replay_.environment, replay_.solver.conflict(), first_.mark, style_).message;
  }

  void label_failure() {
    const Suspect& failure = *evidence_.find(evidence_.failed_site);
    const Tentative with_sides(replay_.store);
    const auto types = contrast_at(failure, replay_.fresh_sides(outline_[failure.site]), nullptr);
    const bool is_short =
        types && types->has.whole.size() + types->needs.whole.size() <= 2 * longest_type_in_label;
    label(span_of(failure.site),
          is_short ? fmt::format("this is `{}`, where `{}` is needed", types->has.whole, types->needs.whole)
                   : "the conflict shows here");
  }

  // Says where a type came from, unless the first sentence has.
  void label_origin(const Constraint& cause, SiteId focus, std::string_view part) {
    const NodeId owner = claimant(cause);
    if (owner == lang::no_node) return;
    const std::string type = part.size() <= longest_type_in_label ? fmt::format("`{}`", part) : "its type";
    const SiteId site = outline_.site_at(cause.node);
    const NodeId context = outline_.reason(focus).parent;
    const bool is_callee_in_sight =
        site != no_site && outline_.reason(site).role == Role::Callee &&
        (outline_.parent(site) == focus || outline_.reason(site).parent == context);
    if (site == focus || is_callee_in_sight) {
      const Item* item = outline_.item(site);
      const Origin* origin = item != nullptr ? replay_.world.origin(*item) : nullptr;
      if (origin != nullptr && origin->source == tree_.source)
        label(origin->binder, type + " comes from this definition");
      return;
    }
    if (owner == context && (cause.kind == ConstraintKind::Link || tree_[owner].kind != Kind::Fun)) return;
    const Span place = cause.reason.role == Role::LoopBound && cause.kind == ConstraintKind::Link
                           ? tree_[cause.node].span
                           : place_of(cause);
    if (first_.mark.contains(place) && !quoted_or(tree_.source->text(first_.mark), "").empty()) return;
    label(place, fmt::format("{} comes from {}", type,
                             tree_[owner].kind == Kind::Annotated ? "this annotation" : "here"));
  }

  // A slice goes through two uses of an earlier name only if its type is weak.
  void add_weak_use() {
    const std::vector<SiteId>& slice = evidence_.slice_sites;
    for (auto use = slice.begin(); use != slice.end(); ++use) {
      const SiteId binder = outline_.binder(*use);
      const auto is_later_use = [&](SiteId other) {
        return outline_.binder(other) == binder && !replay_.is_earlier(outline_[other].node);
      };
      if (binder == no_site || outline_.parent(binder) != no_site || outline_.item(*use)->is_monomorphic ||
          !replay_.is_earlier(outline_[*use].node) || std::none_of(use + 1, slice.end(), is_later_use) ||
          !is_call(outline_.node(outline_.end(binder))))
        continue;
      const SiteId around = outline_.parent(*use) == no_site ? *use : outline_.parent(*use);
      label(span_of(around),
            fmt::format("this use fixed the weak type of `{}`", tree_.text(outline_[*use].node)));
      return;
    }
  }

  void note_abstract(const Contrast::Side& side) {
    if (side.head == unify::no_symbol) return;
    World& world = replay_.world;
    const TypeDeclaration& declaration = world.types[side.head];
    if (declaration.form != TypeDeclaration::Form::Abstract || declaration.owner == no_module) return;
    const Name module = world[declaration.owner].name;
    const Item* item = replay_.environment.scope.find(Sort::Module, module);
    if (item == nullptr || item->is_library()) return;
    error_.notes.push_back({fmt::format(
        "`{}` is abstract: outside `{}`, only that module's functions can make one or look into it",
        side.part, world.names.text(module))});
  }

  void add_repairs() {
    for (const Candidate& candidate : lineup_.candidates) {
      const Repair* repair = candidate.repair;
      const int gap = first_.points - candidate.points;
      if (repair == nullptr || gap > reach_of_fixes) continue;
      const auto is_same = [&](const lang::Fix& fix) { return fix.edits == repair->fix.edits; };
      if (std::any_of(error_.fixes.begin(), error_.fixes.end(), is_same)) continue;
      if (repair->is_thorough && !repair->has_hole && error_.fixes.size() < most_fixes)
        error_.fixes.push_back(repair->fix);
      if (hinted_ != nullptr && hinted_->slip == repair->slip && hinted_->site == repair->site) continue;
      if (hinted_ != nullptr && is_specific(hinted_->slip) && is_guess(repair->slip)) continue;
      const bool is_sure = repair->is_thorough || (is_specific(repair->slip) && &candidate == &first_);
      const bool has_same_cause =
          hinted_ != nullptr && !repair->cause.empty() && hinted_->cause == repair->cause;
      const int reach = hinted_ == nullptr || has_same_cause ? reach_of_first_hint : reach_of_rivals;
      if (is_sure && error_.hints.size() < most_hints && gap <= reach) add_hint(candidate);
    }
  }

  // A hint about another place than the mark says which, unless it shows the code.
  void add_hint(const Candidate& candidate) {
    std::string hint = candidate.repair->fix.title;
    const std::uint32_t line = tree_.source->position(candidate.mark.begin).line;
    const bool is_apart = !span_of(candidate.repair->site).contains(first_.mark) &&
                          tree_.children(outline_[candidate.repair->site].node).empty();
    if (candidate.mark != first_.mark && (is_apart || hint.starts_with("did you mean")))
      hint = fmt::format("for {}, {}", quoted_or(tree_.source->text(candidate.mark), "the code there"), hint);
    if (line != tree_.source->position(first_.mark.begin).line && !first_.mark.contains(candidate.mark))
      hint = fmt::format("on line {}, {}", line, hint);
    error_.hints.push_back(error_.hints.empty() ? hint : "or " + hint);
    hinted_ = candidate.repair;
  }

  void add_suspects() {
    for (const Candidate* candidate : shortlist(lineup_)) {
      error_.suspects.push_back(candidate->mark);
      if (error_.notes.size() < most_labels && is_rival(*candidate))
        label(candidate->mark, "or the mistake is here");
    }
  }

  // Nearly as likely as the first, and not a place that the message has already led to.
  [[nodiscard]] bool is_rival(const Candidate& other) const {
    const auto overlaps = [&](Span span) {
      return span.begin < other.mark.end && other.mark.begin < span.end;
    };
    const SiteId site = other.suspect->site;
    const bool is_its_function = outline_.reason(site).role == Role::Callee &&
                                 outline_.parent(site) == outline_.parent(first_.suspect->site);
    return first_.points - other.points <= reach_of_rivals &&
           other.suspect->conflicts_with_hole < evidence_.conflicts && !is_its_function &&
           !overlaps(first_.repair != nullptr ? span_of(first_.repair->site) : first_.mark) &&
           std::none_of(error_.notes.begin(), error_.notes.end(),
                        [&](const lang::Note& note) { return note.span && overlaps(*note.span); });
  }

  void add_slice() {
    for (const std::size_t claim : evidence_.slice) error_.slice.push_back(place_of(replay_.list()[claim]));
    std::sort(error_.slice.begin(), error_.slice.end(), [](Span left, Span right) {
      return std::pair(left.begin, left.end) < std::pair(right.begin, right.end);
    });
    error_.slice.erase(std::unique(error_.slice.begin(), error_.slice.end()), error_.slice.end());
  }

  // A place gets one label, and the code around the mark none.
  void label(Span span, std::string text) {
    const auto is_same = [&](const lang::Note& note) { return note.span == span; };
    if (span.contains(first_.mark) || std::any_of(error_.notes.begin(), error_.notes.end(), is_same)) return;
    error_.notes.push_back({std::move(text), span});
  }

  [[nodiscard]] Span place_of(const Constraint& claim) const {
    const NodeId node = claimant(claim);
    return tree_[tree_[node].kind == Kind::Annotated ? view::Annotated(tree_, node).type : node].span;
  }
  [[nodiscard]] Span span_of(SiteId site) const { return outline_.node(site).span; }
  [[nodiscard]] bool is_earlier(Span span) const { return span.begin < tree_[replay_.phrase].span.begin; }

  const Lineup& lineup_;
  Style style_;
  const Evidence& evidence_ = lineup_.evidence;
  Replay& replay_ = evidence_.replay;
  const Outline& outline_ = evidence_.outline;
  const lang::Tree& tree_ = replay_.tree;
  const Candidate& first_ = lineup_.candidates.front();
  const Repair* hinted_ = nullptr;
  lang::Diagnostic error_{lang::DiagnosticKind::Type};
};

}  // namespace

lang::Diagnostic describe(const Lineup& lineup, Style style) { return Composer(lineup, style).run(); }

lang::Diagnostic describe_plainly(Environment& environment, const Conflict& conflict, Span span,
                                  Style style) {
  lang::Diagnostic error{lang::DiagnosticKind::Type, span, "this does not have the type that is needed here"};
  if (!conflict.failure) return error;
  if (const auto types = contrast(environment, style, conflict.actual, conflict.expected)) {
    error.message = fmt::format("this has type `{}`, but `{}` is needed{}", types->has.whole,
                                types->needs.whole, types->details);
  }
  return error;
}

}  // namespace mgu::infer::errors
