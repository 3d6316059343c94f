#include "infer/errors/message/message.hpp"

#include <fmt/format.h>

#include <tuple>

#include "infer/errors/message/quote.hpp"
#include "infer/errors/message/wording.hpp"
#include "infer/errors/search/origins.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;
using lang::NodeId;
using lang::Span;

class Composer {
 public:
  Composer(const Inquiry& inquiry, std::span<const Ranked> listed, Style style)
      : inquiry_(inquiry), listed_(listed), style_(style) {}

  lang::Diagnostic run() {
    error_.span = span_of(marked_.site);
    const Suspect* focus = find_focus();
    if (focus == nullptr || !explain(*focus)) explain_failure();
    add_hint();
    add_other_suspects(focus);
    add_slice();
    return std::move(error_);
  }

 private:
  // The site whose type does not fit: the marked one, or the part of it that best accounts for the conflict.
  [[nodiscard]] const Suspect* find_focus() const {
    const Suspect* callee = inquiry_.callee_of(marked_.site);
    if (callee != nullptr && inquiry_.is_overapplied(*callee)) return callee;
    if (marked_.misfits) return &marked_;
    const auto cost = [&](const Suspect& part) {
      const auto is_part = [&](const Ranked& entry) { return entry.suspect == &part; };
      return std::tuple(outline_.reason(part.site).role == Role::Callee, inquiry_.is_wrong_format(part),
                        part.conflicts_apart, !outline_[part.site].is_pattern,
                        std::find_if(listed_.begin(), listed_.end(), is_part), part.mismatch_depth,
                        outline_.depth(part.site), no_site - part.site);
    };
    const Suspect* best = nullptr;
    for (const Suspect& part : inquiry_.suspects) {
      if (!part.misfits || !outline_.contains(marked_.site, part.site)) continue;
      if (best == nullptr || cost(part) < cost(*best)) best = &part;
    }
    return best;
  }

  bool explain(const Suspect& focus) {
    const Site& site = outline_[focus.site];
    const Tentative with_sides(trials_.store);
    const Trials::Sides sides = trials_.fresh_sides();
    std::vector<Constraint> held;
    std::optional<Contrast> types;
    {
      const Tentative solved(trials_.store);
      trials_.solve_apart(site, sides, focus.is_masked ? inquiry_.slice : std::span<const std::size_t>{},
                          &held);
      types = contrast(trials_.environment, style_, sides.has, sides.needs);
    }
    if (!types) return false;
    error_.message = headline(inquiry_, marked_.site, focus, *types);
    if (inquiry_.is_wrong_format(focus)) return true;
    const bool is_counted = inquiry_.is_overapplied(focus);
    const bool is_easy_to_find = brief(tree_, site.node) != elided && !spans_lines(error_.span);
    if (&focus != &marked_ && !is_easy_to_find)
      note("this is the part that does not fit", span_of(focus.site));

    // Origins take a second slice, which would be as costly as the first.
    if (inquiry_.slice.empty()) return true;
    const Origins origins = find_origins(trials_, sides, std::move(held), types->has.head, types->needs.head);
    const auto tell = [&](const std::optional<Constraint>& origin, std::string_view part,
                          std::string_view type) {
      const auto source = origin ? source_of(*origin, focus.site) : std::nullopt;
      if (!source) return;
      const bool names_part = types->differ_inside && !is_counted;
      note(fmt::format("{}{} comes from {}", names_part ? fmt::format("the `{}` in ", part) : "", type,
                       source->text),
           source->span);
    };
    if (!is_counted || focus.has_arity == 0 || outline_.binder(focus.site) == no_site)
      tell(origins.has, types->has.part, "its type");
    if (!is_counted) tell(origins.needs, types->needs.part, "the needed type");
    return true;
  }

  // No suspect's type is at odds with its context as a whole, as when the conflict needs polymorphism to
  // show.
  void explain_failure() {
    const Tentative tentative(trials_.store);
    trials_.solve_until_conflict(trials_.list());
    const Span span = tree_[trials_.list()[inquiry_.failed].node].span;
    error_.message = describe_plainly(trials_.environment, trials_.solver.conflict(), span, style_).message;
    if (span == error_.span) return;
    note(std::exchange(error_.message,
                       fmt::format("{} leads to a conflict of types", subject(inquiry_, marked_.site))),
         span);
  }

  // Words for where a type came from, or nothing if the first line has said it.
  [[nodiscard]] std::optional<lang::Note> source_of(const Constraint& cause, SiteId focus) const {
    const NodeId owner = claimant(cause);
    if (owner == lang::no_node) return std::nullopt;
    if (tree_[owner].kind == Kind::Annotated) return lang::Note{"this annotation", place_of(cause)};
    if (cause.kind == ConstraintKind::Field) {
      if (owner == outline_[focus].node || owner == outline_.reason(focus).parent) return std::nullopt;
      return lang::Note{fmt::format("the field `{}`", trials_.world.names.text(tree_[owner].name)),
                        place_of(cause)};
    }
    const SiteId site = outline_.site_at(cause.node);
    if (site == no_site) return lang::Note{"here", place_of(cause)};
    const bool is_context = cause.kind == ConstraintKind::Link;
    if (const Item* item = outline_.item(site);
        item != nullptr && !is_context && outline_.binder(site) == no_site)
      return outer_name(site, *item, focus);
    if (site == focus) return std::nullopt;
    if (!is_context) return lang::Note{subject(inquiry_, site), span_of(site)};
    switch (cause.reason.role) {
      case Role::Callee:
        return lang::Note{fmt::format("calling {}", subject(inquiry_, site)), place_of(cause)};
      case Role::Tail: return lang::Note{"this `::`", place_of(cause)};
      case Role::Condition: return lang::Note{"this condition", span_of(site)};
      case Role::ThenAlone: return lang::Note{"this `if`, which has no `else`", place_of(cause)};
      default: return lang::Note{"here", span_of(site)};
    }
  }

  // If the marked line already shows the name, its definition is the place to see.
  [[nodiscard]] std::optional<lang::Note> outer_name(SiteId use, const Item& item, SiteId focus) const {
    const bool is_in_sight =
        use == focus || (outline_.reason(use).role == Role::Callee &&
                         (outline_.parent(use) == focus || outline_.parent(use) == outline_.parent(focus)));
    std::optional<Span> span = span_of(use);
    if (const Origin* origin = trials_.world.origin(item); is_in_sight)
      span =
          origin != nullptr && origin->source == tree_.source ? std::optional(origin->binder) : std::nullopt;
    if (use == focus) return span ? std::optional(lang::Note{"its definition", span}) : std::nullopt;
    return lang::Note{
        fmt::format("`{}`, which has type `{}`", trials_.world.names.text(outline_.node(use).name),
                    show_type(trials_.environment, style_, item.scheme())),
        span};
  }

  // The nearest repair, and a specific one before a guess. A guess must be close to count.
  void add_hint() {
    const auto is_related = [&](const Suspect& other) {
      return outline_.contains(marked_.site, other.site) || outline_.parent(marked_.site) == other.site ||
             (other.fix.is_specific() && outline_.contains(other.site, marked_.site));
    };
    const auto cost = [&](const Suspect& other) {
      return std::pair(!other.fix.is_specific(), outline_.distance(marked_.site, other.site));
    };
    for (const Suspect& other : inquiry_.suspects) {
      if (other.fix.repair == Repair::None || !is_related(other)) continue;
      if (hinted_ == nullptr || cost(other) < cost(*hinted_)) hinted_ = &other;
    }
    if (hinted_ != nullptr) error_.hints.push_back(hinted_->fix.hint);
  }

  void add_other_suspects(const Suspect* focus) {
    for (const auto& [suspect, is_remote] : listed_) {
      const Span span = span_of(suspect->site);
      error_.suspects.push_back(span);
      const bool has_own_hint = suspect != hinted_ && suspect->fix.is_specific();
      const bool is_covered =
          hinted_ != nullptr && hinted_->fix.is_specific() && outline_.contains(hinted_->site, suspect->site);
      const bool is_idle = suspect->conflicts_with_hole >= inquiry_.conflicts;
      if (suspect == &marked_ || suspect == focus || marked_.fix.repair == Repair::Telltale) continue;
      if ((is_remote || is_covered || is_idle) && !has_own_hint) continue;
      note(fmt::format("the mistake could also be {}{}", subject(inquiry_, suspect->site),
                       has_own_hint ? fmt::format(" ({})", suspect->fix.hint) : ""),
           span);
    }
  }

  void add_slice() {
    for (const std::size_t claim : inquiry_.slice) error_.slice.push_back(place_of(trials_.list()[claim]));
    std::sort(error_.slice.begin(), error_.slice.end(), [](Span left, Span right) {
      return std::pair(left.begin, left.end) < std::pair(right.begin, right.end);
    });
    error_.slice.erase(std::unique(error_.slice.begin(), error_.slice.end()), error_.slice.end());
  }

  // A note shows only the first line of its place, and two notes in a row show the same place once.
  void note(std::string text, std::optional<Span> span) {
    if (span) {
      const std::string_view shown = tree_.source->text(*span);
      span->end = span->begin + static_cast<std::uint32_t>(std::min(shown.find('\n'), shown.size()));
    }
    auto& notes = error_.notes;
    const auto same =
        std::find_if(notes.begin(), notes.end(), [&](const auto& one) { return span && one.span == span; });
    if (same != notes.end()) same->span.reset();
    notes.insert(same == notes.end() ? same : same + 1, {std::move(text), span});
  }

  [[nodiscard]] Span place_of(const Constraint& claim) const {
    const NodeId node = claimant(claim);
    return tree_[tree_[node].kind == Kind::Annotated ? tree_.child(node, 1) : node].span;
  }
  [[nodiscard]] bool spans_lines(Span span) const {
    return tree_.source->text(span).find('\n') != std::string_view::npos;
  }
  [[nodiscard]] Span span_of(SiteId site) const { return outline_.node(site).span; }

  const Inquiry& inquiry_;
  std::span<const Ranked> listed_;
  Style style_;
  Trials& trials_ = inquiry_.trials;
  const Outline& outline_ = inquiry_.outline;
  const lang::Tree& tree_ = trials_.tree;
  const Suspect& marked_ = *listed_.front().suspect;
  const Suspect* hinted_ = nullptr;
  lang::Diagnostic error_{lang::DiagnosticKind::Type};
};

}  // namespace

lang::Diagnostic describe(const Inquiry& inquiry, std::span<const Ranked> listed, Style style) {
  return Composer(inquiry, listed, style).run();
}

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

}  // namespace mgu::infer
