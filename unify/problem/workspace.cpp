// The variables of a workspace. Reading is in workspace_read.cpp.
#include "unify/problem/workspace.hpp"

#include <fmt/format.h>

#include <tuple>
#include <unordered_set>

#include "unify/rename.hpp"

namespace mgu::unify {
namespace {

template <class Item, class VariableOf>
void sort_by_variable(const Workspace& workspace, std::vector<Item>& items, VariableOf variable_of) {
  struct Key {
    std::uint32_t rank;
    std::uint32_t begin;
    std::uint32_t length;
    Item item;
  };
  std::string texts;
  std::vector<Key> keys;
  keys.reserve(items.size());
  for (const Item& item : items) {
    const Symbol symbol = workspace.store().symbol(variable_of(item));
    const auto begin = static_cast<std::uint32_t>(texts.size());
    append_sort_key(texts, workspace.vocabulary().name(symbol));
    // The rank of an undeclared name wraps round, so that it comes last.
    const std::uint32_t rank = workspace.vocabulary()[symbol].rank - 1;
    keys.push_back({rank, begin, static_cast<std::uint32_t>(texts.size()) - begin, item});
  }
  const auto text_of = [&](const Key& key) { return std::string_view(texts.data() + key.begin, key.length); };
  std::sort(keys.begin(), keys.end(), [&](const Key& left, const Key& right) {
    return std::tuple(left.rank, text_of(left), left.begin) <
           std::tuple(right.rank, text_of(right), right.begin);
  });
  std::transform(keys.begin(), keys.end(), items.begin(), [](const Key& key) { return key.item; });
}

}  // namespace

std::vector<Equation> Problem::equations() const {
  if (has_equations) return equations_from(terms);
  std::vector<Equation> equations;
  for (std::size_t index = 1; index < terms.size(); ++index)
    equations.push_back({terms.front(), terms[index]});
  return equations;
}

Workspace::Workspace(Notation notation, std::optional<std::string_view> declared) : convention_{notation} {
  if (!declared) return;
  convention_.rule = VariableRule::Declared;
  for (auto& [name, from_range] : read_declaration(*declared)) {
    Vocabulary::Entry& entry = vocabulary_[vocabulary_.intern(name)];
    // With `a-z` declared, `f(x)` still has a constructor.
    entry.variable = entry.variable || !from_range;
    if (entry.rank != 0) continue;
    pool_.push_back(std::move(name));
    entry.rank = static_cast<std::uint32_t>(pool_.size());
  }
}

TermId Workspace::new_variable(Symbol symbol) {
  variables_.push_back(store_.variable(outermost, symbol));
  return vocabulary_[symbol].leaf = variables_.back();
}

TermId Workspace::variable(std::string_view name) {
  const Symbol symbol = vocabulary_.intern(name);
  const TermId known = vocabulary_[symbol].leaf;
  return known != no_term && store_.is_variable(known) ? known : new_variable(symbol);
}

// After its last name the pool starts again with 1, then 2.
TermId Workspace::first_unused(std::span<const std::string> pool, std::size_t& next) {
  while (true) {
    const std::size_t round = next / pool.size();
    const std::string& stem = pool[next++ % pool.size()];
    const Symbol symbol = vocabulary_.intern(round == 0 ? stem : fmt::format("{}{}", stem, round));
    const Vocabulary::Entry& entry = vocabulary_[symbol];
    if (!entry.alone && !entry.applied && entry.leaf == no_term) return new_variable(symbol);
  }
}

TermId Workspace::fresh_variable() {
  if (pool_.empty()) {
    const auto& known = variables();
    const auto named = std::find_if(known.begin(), known.end(), [&](TermId variable) {
      return takes_for_variable(convention_.rule, name(variable));
    });
    if (named != known.end()) {
      pool_ = alphabet_of(name(*named), convention_.rule);
    } else if (convention_.about_types) {
      pool_ = alphabet_of("'a", VariableRule::Marked);
    } else {
      pool_ = {"X", "Y", "Z"};
    }
  }
  return first_unused(pool_, next_fresh_);
}

// Inference instantiates a type scheme with this same Renamer. There it is the generic variables that are
// replaced; here it is those that an earlier term has taken.
bool Workspace::rename_apart(std::span<TermId> terms) {
  const std::size_t variables_before = variables_.size();
  Renamer renamer(store_);
  std::unordered_set<TermId> taken;
  for (TermId& term : terms) {
    term = renamer.rename(term, outermost, [&](TermId variable) {
      return taken.insert(variable).second ? variable : fresh_variable();
    });
  }
  return variables_.size() > variables_before;
}

void Workspace::sort(std::vector<TermId>& variables) const {
  sort_by_variable(*this, variables, [](TermId variable) { return variable; });
}

void Workspace::sort(Substitution& substitution) const {
  sort_by_variable(*this, substitution, [](const Binding& binding) { return binding.variable; });
}

bool Workspace::precedes(TermId left, TermId right) const {
  std::vector<TermId> both{right, left};
  sort(both);
  return both.front() != right;
}

const std::vector<TermId>& Workspace::variables() {
  if (sorted_variables_ != variables_.size()) sort(variables_);
  sorted_variables_ = variables_.size();
  return variables_;
}

bool Workspace::has_unifier(std::span<const Equation> equations) {
  return unify::has_unifier(store_, equations, variables_);
}

Solution Workspace::solve(std::span<const Equation> equations, SolvedForm form) {
  return unify::solve(store_, equations, variables(), form);
}

}  // namespace mgu::unify
