#include "unify/generalize.hpp"

#include <map>

namespace mgu::unify {
namespace {

// What stands at one place in each of the terms.
using Column = std::vector<TermId>;

Column arguments_at(const TermStore& store, Column column, std::size_t place) {
  for (TermId& term : column) term = store.arguments(term)[place];
  return column;
}

}  // namespace

// Equal columns get the same result, which is what makes the generalisation least.
Generalization generalize(TermStore& store, std::vector<TermId> terms, const std::function<TermId()>& fresh) {
  share_equal_parts(store, terms);
  Generalization result{no_term, std::vector<Substitution>(terms.size())};
  std::map<Column, TermId> known;
  const auto variable_for = [&](const Column& column) {
    const TermId variable = fresh();
    for (std::size_t index = 0; index < column.size(); ++index) {
      result.back[index].push_back({variable, column[index]});
    }
    return variable;
  };

  struct Task {
    Column column;
    std::vector<TermId> arguments{};  // those generalised so far
  };
  std::vector<Task> tasks{{std::move(terms)}};
  while (!tasks.empty()) {
    store.spend_step();
    const auto& [column, arguments] = tasks.back();
    const TermId first = column.front();
    const auto is_first = [&](TermId term) { return term == first; };
    const auto is_like_first = [&](TermId term) { return same_constructor(store, first, term); };
    if (const auto found = known.find(column); found != known.end()) {
      result.term = found->second;
    } else if (std::all_of(column.begin(), column.end(), is_first)) {
      result.term = first;
    } else if (!std::all_of(column.begin(), column.end(), is_like_first)) {
      result.term = variable_for(column);
    } else if (arguments.size() == store.arguments(first).size()) {
      result.term = with_arguments(store, first, arguments);
    } else {
      tasks.push_back({arguments_at(store, column, arguments.size())});
      continue;
    }
    known.emplace(column, result.term);
    tasks.pop_back();
    if (!tasks.empty()) tasks.back().arguments.push_back(result.term);
  }
  return result;
}

}  // namespace mgu::unify
