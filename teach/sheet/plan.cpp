#include "teach/sheet/plan.hpp"

#include <map>

namespace mgu::teach {
namespace {

using Outline = TermShape::Outline;

// `turn` counts the problems of this kind, from a random start, so that each form has its share.
Slot slot_for(Kind kind, int level, int turn, Random& common) {
  Slot slot{kind};
  const int extra = common.between(0, 1);
  if (kind == Kind::Unify || kind == Kind::Steps) {
    slot.about_types = turn % 2 == 0;
    slot.size = std::max(5, 3 * level + 1) + extra;
  } else if (kind != Kind::Term && turn % 3 == 0) {
    slot.outline = Outline::Let;
    slot.size = 2 * level + 11 + extra;
  } else if (kind != Kind::Term && level == 3 && turn % 3 == 1) {
    slot.outline = Outline::Recursion;
    slot.size = 14 + extra;
  } else {
    slot.is_pure = kind == Kind::Term || (level > 1 && turn % 6 == 2);
    slot.size = 2 * level + 7 + extra;
  }
  return slot;
}

void deal_failures(std::vector<Slot*> slots, std::size_t count, Random& own) {
  own.shuffle(slots);
  bool clashes = own.percent(50);
  for (Slot* slot : std::span(slots).first(count)) {
    // A local function that fails the occurs check is nearly always `fun x -> x x`.
    slot->outcome = clashes || slot->outline == Outline::Let ? Outcome::Clash : Outcome::Occurs;
    slot->is_pure = slot->is_pure && slot->outcome == Outcome::Occurs;
    clashes = slot->outcome != Outcome::Clash;
  }
}

}  // namespace

std::vector<Slot> plan_sheet(const SheetRequest& request, Random& own) {
  Random common(request.seed, "\n");  // which is nobody's name
  std::map<Kind, int> turns;
  for (const Kind kind : all_kinds) turns[kind] = common.between(0, 5);
  std::vector<Slot> slots;
  for (std::size_t index = 0; index < request.count; ++index) {
    const Kind kind = request.kinds[index % request.kinds.size()];
    slots.push_back(slot_for(kind, request.level, turns[kind]++, common));
    if (kind == Kind::Derive) slots.back().method = request.method;
  }

  std::vector<Slot*> answered_by_a_word;
  std::vector<Slot*> answered_by_steps;
  for (Slot& slot : slots) {
    if (slot.kind == Kind::TypeOf || slot.kind == Kind::Unify) answered_by_a_word.push_back(&slot);
    if (slot.kind == Kind::Steps) answered_by_steps.push_back(&slot);
  }
  // Writing "fail" everywhere earns at most a seventh of the marks.
  deal_failures(answered_by_a_word, std::min((answered_by_a_word.size() + 1) / 3, slots.size() / 7), own);
  deal_failures(answered_by_steps, (answered_by_steps.size() + 1) / 3, own);
  return slots;
}

}  // namespace mgu::teach
