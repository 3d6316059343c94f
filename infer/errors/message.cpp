#include "infer/errors/message.hpp"

#include <fmt/core.h>

#include <tuple>

#include "infer/errors/edit.hpp"
#include "infer/errors/origins.hpp"
#include "infer/errors/wording.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;
using lang::NodeId;
using lang::Span;

class Composer {
 public:
  Composer(const Inquiry& inquiry, std::span<const Suspect* const> listed, Style style)
      : inquiry_(inquiry), listed_(listed), style_(style) {}

  lang::Diagnostic run() {
    error_.span = span_of(marked_.site);
    const Suspect* focus = find_focus();
    if (focus == nullptr || !explain(*focus)) explain_failure();
    add_hint();
    add_other_suspects();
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
      return std::tuple(outline_.reason(part.site).role == Role::Callee, part.conflicts_apart,
                        !outline_[part.site].is_pattern, std::find(listed_.begin(), listed_.end(), &part),
                        part.mismatch_depth, outline_.depth(part.site), no_site - part.site);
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
      trials_.solve_apart(site, sides, &held);
      types = contrast(trials_.environment, style_, sides.has, sides.needs);
    }
    if (!types) return false;
    error_.message = headline(inquiry_, marked_.site, focus, *types);
    const bool is_counted = inquiry_.is_overapplied(focus);
    if (&focus != &marked_ && !is_counted) note("this is the part that does not fit", span_of(focus.site));

    const Origins origins = find_origins(trials_, site, sides, std::move(held));
    if (origins.has && origins.has->constraint.node != site.node)
      note_origin(*origins.has, types->has, "that it has", site);
    if (!is_counted && origins.needs) note_origin(*origins.needs, types->needs, "that is needed", site);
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
    error_.message.replace(0, std::string_view("this").size(), "because of this, the underlined part");
    note("this is the part that does not fit", span);
  }

  void note_origin(const Origin& origin, const Contrast::Side& side, std::string_view which,
                   const Site& focus) {
    if (origin.head != side.head) return;
    const Constraint& cause = origin.constraint;
    const auto comes_from = [&](std::string_view source, std::optional<Span> span) {
      note(fmt::format("the `{}` {} comes from {}", side.part, which, source), span);
    };
    const NodeId owner = is_claim(cause) ? cause.node : cause.reason.parent;
    if (owner == lang::no_node) return;
    if (tree_[owner].kind == Kind::Annotated)
      return comes_from("this annotation", tree_[tree_.child(owner, 1)].span);
    if (!is_claim(cause)) {
      // The first line has already said what the focus's own context asks.
      if (cause.node != focus.node) comes_from(context_of(cause.reason.role), tree_[owner].span);
      return;
    }
    const auto& uses = trials_.constraints().uses;
    const auto use =
        std::find_if(uses.begin(), uses.end(), [&](const Use& one) { return one.node == owner; });
    if (use == uses.end() ||
        (use->item.tree == &tree_ && tree_[trials_.phrase].span.contains(tree_[use->item.node].span)))
      return comes_from("here", tree_[owner].span);

    // The marked line already shows a function that is applied there.
    const bool is_in_sight =
        cause.reason.role == Role::Callee &&
        (cause.reason.parent == focus.expected.reason.parent || cause.reason.parent == focus.node);
    std::optional<Span> span = tree_[owner].span;
    if (is_in_sight)
      span = use->item.tree == &tree_ ? std::optional(tree_[use->item.node].span) : std::nullopt;
    comes_from(fmt::format("`{}`, which has type `{}`", trials_.world.names.text(tree_[owner].name),
                           show_type(trials_.environment, style_, use->item.scheme())),
               span);
  }

  static std::string_view context_of(Role role) {
    switch (role) {
      case Role::Callee: return "this call";
      case Role::Condition: return "the condition here";
      case Role::ThenAlone: return "this `if`, which has no `else`";
      default: return "here";
    }
  }

  // The repair of the marked site, or else of the nearest site in or around it.
  void add_hint() {
    const auto is_related = [&](const Suspect& other) {
      return outline_.contains(marked_.site, other.site) || outline_.parent(marked_.site) == other.site;
    };
    const auto cost = [&](const Suspect& other) {
      return std::pair(other.fix.repair >= Repair::AddArgument, outline_.distance(marked_.site, other.site));
    };
    for (const Suspect& other : inquiry_.suspects) {
      if (other.fix.repair == Repair::None || !is_related(other)) continue;
      if (hinted_ == nullptr || cost(other) < cost(*hinted_)) hinted_ = &other;
    }
    if (marked_.fix.repair == Repair::Telltale) hinted_ = &marked_;
    if (hinted_ != nullptr) error_.hints.push_back(hinted_->fix.hint);
  }

  void add_other_suspects() {
    for (const Suspect* suspect : listed_) {
      const Span span = span_of(suspect->site);
      error_.suspects.push_back(span);
      if (suspect == &marked_) continue;
      std::string text = fmt::format("the mistake could also be {}", subject(inquiry_, suspect->site));
      if (suspect != hinted_ && suspect->fix.repair != Repair::None)
        text += fmt::format(" ({})", suspect->fix.hint);
      note(std::move(text), span);
    }
  }

  void add_slice() {
    for (const std::size_t claim : inquiry_.slice)
      error_.slice.push_back(tree_[trials_.list()[claim].node].span);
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

  [[nodiscard]] Span span_of(SiteId site) const { return outline_.node(site).span; }

  const Inquiry& inquiry_;
  std::span<const Suspect* const> listed_;
  Style style_;
  Trials& trials_ = inquiry_.trials;
  const Outline& outline_ = inquiry_.outline;
  const lang::Tree& tree_ = trials_.tree;
  const Suspect& marked_ = *listed_.front();
  const Suspect* hinted_ = nullptr;
  lang::Diagnostic error_{lang::DiagnosticKind::Type};
};

}  // namespace

lang::Diagnostic describe(const Inquiry& inquiry, std::span<const Suspect* const> listed, Style style) {
  return Composer(inquiry, listed, style).run();
}

lang::Diagnostic describe_plainly(Environment& environment, const Conflict& conflict, Span span,
                                  Style style) {
  if (!conflict.failure) return conflict.problem;
  lang::Diagnostic error{lang::DiagnosticKind::Type, span, "this does not have the type that is needed here"};
  if (const auto types = contrast(environment, style, conflict.actual, conflict.expected)) {
    error.message = fmt::format("this has type `{}`, but `{}` is needed{}", types->has.whole,
                                types->needs.whole, types->details);
  }
  return error;
}

}  // namespace mgu::infer
