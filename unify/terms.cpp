#include "unify/terms.hpp"

#include <string>
#include <unordered_map>

namespace mgu::unify {

std::vector<TermId> sides_of(std::span<const Equation> equations) {
  std::vector<TermId> sides;
  for (const auto& [left, right] : equations) sides.insert(sides.end(), {left, right});
  return sides;
}

std::vector<Equation> equations_from(std::span<const TermId> sides) {
  std::vector<Equation> equations;
  for (std::size_t index = 1; index < sides.size(); index += 2) {
    equations.push_back({sides[index - 1], sides[index]});
  }
  return equations;
}

bool same_constructor(const TermStore& store, TermId left, TermId right) {
  return !store.is_variable(left) && !store.is_variable(right) && store.symbol(left) == store.symbol(right) &&
         store.arguments(left).size() == store.arguments(right).size();
}

// Terms are linked for the time being as they are compared, so that no pair is compared twice.
std::optional<std::size_t> first_unequal(TermStore& store, std::span<const Equation> equations) {
  const RewindGuard guard(store);
  std::vector<Equation> pending;
  for (std::size_t index = 0; index < equations.size(); ++index) {
    pending.push_back(equations[index]);
    while (!pending.empty()) {
      store.spend_step();
      const TermId left = store.expand(pending.back().left);
      const TermId right = store.expand(pending.back().right);
      pending.pop_back();
      if (left == right) continue;
      if (!same_constructor(store, left, right)) return index;
      store.link(left, right);
      for (std::size_t place = 0; place < store.arguments(left).size(); ++place) {
        pending.push_back({store.arguments(left)[place], store.arguments(right)[place]});
      }
    }
  }
  return std::nullopt;
}

bool equal(TermStore& store, TermId left, TermId right) {
  const Equation equation{left, right};
  return !first_unequal(store, {&equation, 1});
}

bool occurs(TermStore& store, TermId variable, TermId term) {
  bool found = false;
  store.walk(term, every_term, [&](TermId part) { found = found || part == variable; });
  return found;
}

std::vector<TermId> variables_of(TermStore& store, std::span<const TermId> terms) {
  std::vector<TermId> variables;
  store.begin_walk();
  for (const TermId term : terms) {
    store.continue_walk(term, every_term, [&](TermId part) {
      if (store.is_variable(part)) variables.push_back(part);
    });
  }
  return variables;
}

TermId with_arguments(TermStore& store, TermId compound, std::span<const TermId> arguments) {
  const auto own = store.arguments(compound);
  if (std::equal(own.begin(), own.end(), arguments.begin(), arguments.end())) return compound;
  return store.compound(store.symbol(compound), arguments);
}

void share_equal_parts(TermStore& store, std::span<TermId> terms) {
  std::unordered_map<std::u32string, TermId> known;  // by symbol and arguments
  std::vector<TermId> arguments;
  const auto shared = [&](TermId part) {
    if (store.is_variable(part)) return part;
    std::u32string key(1, static_cast<char32_t>(store.symbol(part)));
    arguments.clear();
    for (const TermId argument : store.arguments(part)) {
      arguments.push_back(store.image(argument));
      key.push_back(static_cast<char32_t>(arguments.back()));
    }
    const auto [entry, is_new] = known.try_emplace(std::move(key));
    if (is_new) entry->second = with_arguments(store, part, arguments);
    return entry->second;
  };
  store.begin_walk();
  for (TermId& term : terms) {
    store.continue_walk(term, every_term, [&](TermId part) {
      const TermId made = shared(part);
      store.image(part) = made;
    });
    term = store.image(term);
  }
}

}  // namespace mgu::unify
