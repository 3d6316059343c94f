#include "infer/scope/scope.hpp"

#include <algorithm>

namespace mgu::infer {

const Item* Scope::find_below_openings(Sort sort, Name name) const {
  const Mark index = newest(sort, name);
  const Item* bound = index == none ? nullptr : &entries_[index].item;
  for (auto opening = openings_.rbegin(); opening != openings_.rend() && is_below(index, *opening);
       ++opening) {
    if (opening->members == nullptr)
      return bound != nullptr && bound->is_predefined ? bound : &unknown_item(sort);
    if (const Item* member = opening->members->find(sort, name)) return member;
  }
  return bound;
}

// An earlier opening of the same module has nothing to add, so it is set aside until this one ends.
void Scope::push_opening(const Members* members) {
  const auto earlier = std::find_if(openings_.begin(), openings_.end(),
                                    [&](const Opening& opening) { return opening.members == members; });
  const Mark place = mark();
  entries_.push_back({unknown_item(Sort::ModuleType), earlier == openings_.end() ? none : earlier->place});
  if (earlier != openings_.end()) openings_.erase(earlier);
  openings_.push_back({members, place});
}

void Scope::pop_opening() {
  const Opening earlier{openings_.back().members, entries_.back().hides};
  openings_.pop_back();
  if (earlier.place == none) return;
  const auto is_older = [&](const Opening& opening) { return opening.place < earlier.place; };
  openings_.insert(std::partition_point(openings_.begin(), openings_.end(), is_older), earlier);
}

}  // namespace mgu::infer
