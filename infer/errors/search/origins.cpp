#include "infer/errors/search/origins.hpp"

#include "infer/at_exit.hpp"
#include "infer/errors/search/difference.hpp"
#include "infer/errors/search/slice.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_terms = 200;

// A type as a constraint wrote it down, before anything was substituted into it.
struct Mention {
  const Constraint* constraint;
  Type type;
};

bool is_written_in(const unify::TermStore& store, Type written, Type part) {
  std::vector<Type> terms{written};
  for (std::size_t index = 0; index < terms.size() && index < most_terms; ++index) {
    if (terms[index] == part) return true;
    const auto children = store.children(terms[index]);
    terms.insert(terms.end(), children.begin(), children.end());
  }
  return false;
}

// One `int` is shared by all who mention it. A copy can be told from the others wherever it ends up.
Type own_copy(unify::TermStore& store, Type type, std::size_t& terms_left) {
  if (type == no_type || store.is_variable(type) || terms_left == 0) return type;
  --terms_left;
  std::vector<Type> parts(store.children(type).begin(), store.children(type).end());
  for (Type& part : parts) part = own_copy(store, part, terms_left);
  return store.make(store.kind(type), store.symbol(type), parts);
}

class Tracer {
 public:
  Tracer(Replay& replay, Sides sides, std::vector<Constraint> held, TypeId has_head, TypeId needs_head)
      : replay_(replay),
        sides_(sides),
        list_(std::move(held)),
        has_head_(has_head),
        needs_head_(needs_head) {}

  Origins run() {
    replay_.begin_stage();
    keep_shortest_start();
    list_.push_back(
        {ConstraintKind::Link, replay_.phrase, sides_.has, sides_.needs, {}, unify::outermost + 1});
    replay_.begin_stage();
    slice_ = find_slice_with_annotations(replay_, list_);
    if (slice_.empty()) return {};
    list_.pop_back();
    slice_.pop_back();
    for (const std::size_t index : slice_) {
      Constraint& claim = list_[index];
      Type& written = claim.kind == ConstraintKind::Link ? claim.expected : claim.actual;
      std::size_t terms_left = most_terms;
      written = own_copy(replay_.store, written, terms_left);
    }
    // An instance is a copy, so the trail ends at a generalised name. Few slices need one to be general.
    const Origins origins = trace(false);
    return origins.has || origins.needs ? origins : trace(true);
  }

 private:
  // The reader looks for the first place that settles a type, not for a later one that agrees.
  void keep_shortest_start() {
    std::size_t too_few = 0;
    std::size_t enough = list_.size();
    while (too_few + 1 < enough && replay_.allowance.remains()) {
      const std::size_t middle = too_few + (enough - too_few) / 2;
      const Tentative tentative(replay_.store);
      replay_.solve_until_conflict(ConstraintList(list_).first(middle));
      (same_difference() ? enough : too_few) = middle;
    }
    list_.erase(list_.begin() + static_cast<std::ptrdiff_t>(enough), list_.end());
  }

  // Solves the claims of the slice alone, so that no bystander is named, and watches what each one mentions.
  Origins trace(bool generalises) {
    std::vector<Mention> mentions;
    replay_.solver.on_equation = [&](const Constraint& constraint, Type actual, Type expected) {
      for (const Type type : {actual, expected}) {
        if (!replay_.store.is_variable(type)) mentions.push_back({&constraint, type});
      }
    };
    const AtExit stop_watching([&] { replay_.solver.on_equation = nullptr; });
    const Tentative tentative(replay_.store);
    for (std::size_t index = 0; index < list_.size(); ++index) {
      const bool takes_part = is_claim(list_[index])
                                  ? std::binary_search(slice_.begin(), slice_.end(), index)
                                  : generalises || list_[index].kind == ConstraintKind::Link;
      if (takes_part && !replay_.solve(list_[index])) return {};
    }
    const auto difference = same_difference();
    if (!difference) return {};
    return {first_mention(mentions, difference->has), first_mention(mentions, difference->needs)};
  }

  std::optional<TypeDifference> same_difference() {
    Types& types = replay_.world.types;
    auto difference = find_difference(types, sides_.has, sides_.needs);
    const bool is_same = difference && types.head(difference->has) == has_head_ &&
                         types.head(difference->needs) == needs_head_;
    return is_same ? difference : std::nullopt;
  }

  [[nodiscard]] std::optional<Constraint> first_mention(std::span<const Mention> mentions, Type part) const {
    if (replay_.store.is_variable(part)) return std::nullopt;
    // Fields, constructors and formats bring in the shared `int` itself. If several do, any may be the
    // origin.
    const TypeId head = replay_.store.symbol(part);
    const bool is_shared =
        static_cast<std::uint32_t>(head) < builtin::count && part == replay_.world.types.constant(head);
    std::optional<Constraint> first;
    for (const auto& [constraint, type] : mentions) {
      if (!is_written_in(replay_.store, type, part)) continue;
      if (!is_shared) return *constraint;
      if (first && first->node != constraint->node) return std::nullopt;
      first = *constraint;
    }
    return first;
  }

  Replay& replay_;
  Sides sides_;
  std::vector<Constraint> list_;
  TypeId has_head_;
  TypeId needs_head_;
  std::vector<std::size_t> slice_;
};

}  // namespace

Origins find_origins(Replay& replay, Sides sides, std::vector<Constraint> held, TypeId has_head,
                     TypeId needs_head) {
  return Tracer(replay, sides, std::move(held), has_head, needs_head).run();
}

}  // namespace mgu::infer::errors
