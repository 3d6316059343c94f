#include "infer/errors/spelling.hpp"

#include <fmt/core.h>

#include <array>
#include <cctype>

#include "infer/errors/edit.hpp"
#include "infer/errors/outline.hpp"
#include "infer/errors/repairs.hpp"
#include "infer/modules/prelude.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;
using lang::NodeId;

constexpr std::size_t longest_name = 64;
constexpr std::size_t most_guesses = 8;
constexpr auto usual_modules = std::to_array<std::string_view>({"List", "String", "Array", "Printf"});

// The fewest letters to insert, delete, replace or swap with a neighbour. Case does not count.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  const auto same = [&](std::size_t i, std::size_t j) {
    return std::tolower(static_cast<unsigned char>(from[i - 1])) ==
           std::tolower(static_cast<unsigned char>(to[j - 1]));
  };
  std::vector<std::size_t> table((from.size() + 1) * (to.size() + 1));
  const auto at = [&](std::size_t i, std::size_t j) -> std::size_t& {
    return table[i * (to.size() + 1) + j];
  };
  for (std::size_t i = 0; i <= from.size(); ++i) {
    for (std::size_t j = 0; j <= to.size(); ++j) {
      at(i, j) = i + j;
      if (i == 0 || j == 0) continue;
      at(i, j) = std::min({at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + (same(i, j) ? 0 : 1)});
      if (i > 1 && j > 1 && same(i - 1, j) && same(i, j - 1))
        at(i, j) = std::min(at(i, j), at(i - 2, j - 2) + 1);
    }
  }
  return at(from.size(), to.size());
}

std::optional<Sort> sort_of(Kind kind) {
  switch (kind) {
    case Kind::Variable: return Sort::Value;
    case Kind::Construct: return Sort::Constructor;
    case Kind::Field:
    case Kind::GetField:
    case Kind::SetField: return Sort::Field;
    case Kind::TypeApply: return Sort::TypeName;
    default: return std::nullopt;
  }
}

// The nearest to `written` first, and among equals the first given. A short name must be nearer.
std::vector<Name> near_misses(const lang::Names& names, Name written, std::span<const Name> known) {
  const std::string_view text = names.text(written);
  if (text.size() > longest_name) return {};
  const std::size_t allowed = std::min<std::size_t>(text.size() / 3, 2);
  std::vector<std::pair<std::size_t, Name>> near;
  for (const Name name : known) {
    const std::string_view other = names.text(name);
    if (other.size() > text.size() + allowed || text.size() > other.size() + allowed) continue;
    if (const std::size_t distance = edit_distance(text, other); distance <= allowed)
      near.emplace_back(distance, name);
  }
  std::stable_sort(near.begin(), near.end(), [](auto left, auto right) { return left.first < right.first; });
  std::vector<Name> misses;
  for (std::size_t index = 0; index < std::min(near.size(), most_guesses); ++index)
    misses.push_back(near[index].second);
  return misses;
}

class Speller {
 public:
  Speller(Trials& trials, std::span<const NodeId> path, Sort sort)
      : trials_(trials), path_(path), sort_(sort) {}

  std::optional<std::string> run() {
    const int conflicts = trials_.conflicts() - 1;
    if (sort_ == Sort::Value) {
      if (auto hint = missing_rec(trials_, path_, conflicts)) return hint;
    }
    for (const lang::Node& guess : guesses()) {
      if (!trials_.may_work() || conflicts_with(trials_, path_.back(), guess) > conflicts) continue;
      return fmt::format("did you mean `{}`?", names_.text(guess.name));
    }
    return std::nullopt;
  }

 private:
  std::vector<lang::Node> guesses() {
    std::vector<lang::Node> all;
    const auto add = [&](Name name) { all.emplace_back(node_).name = name; };
    const Name qualifier = names_.qualifier(node_.name);
    const Name base = names_.base(node_.name);
    if (qualifier == lang::no_name) {
      for (const Name name : near_misses(names_, base, names_in_scope(sort_))) add(name);
      if (sort_ == Sort::Value) {
        for (const std::string_view module : usual_modules) add(names_.qualify(names_.intern(module), base));
      } else if (sort_ == Sort::Constructor && node_.child_count == 0) {
        add_values(all);
      }
    } else if (const Item* module = trials_.environment.find(Sort::Module, qualifier, node_.span)) {
      for (const Name name : near_misses(names_, base, members(module->module())))
        add(names_.qualify(qualifier, name));
    } else {
      for (const Name name : near_misses(names_, qualifier, modules())) add(names_.qualify(name, base));
    }
    return all;
  }

  // `True` for `true`.
  void add_values(std::vector<lang::Node>& all) {
    const std::array truths{names_.intern("true"), names_.intern("false")};
    for (const Name name : near_misses(names_, node_.name, truths))
      all.push_back({Kind::Bool, 0, name, node_.span});
  }

  [[nodiscard]] std::vector<Name> names_in_scope(Sort sort) const {
    std::vector<Name> known;
    if (sort == Sort::Value) {
      for (const NodeId binder : binders_around(trials_.tree, path_))
        known.push_back(trials_.tree[binder].name);
    }
    trials_.environment.scope.for_each_visible([&](const Item& item) {
      if (item.sort == sort && !item.is_lacking) known.push_back(item.name);
    });
    return known;
  }

  [[nodiscard]] std::vector<Name> members(ModuleId module) const {
    std::vector<Name> known;
    for (const Item& item : trials_.world[module].items) {
      with_members(trials_.world.types, item, [&](const Item& member) {
        if (member.sort == sort_ && !member.is_lacking) known.push_back(member.name);
      });
    }
    return known;
  }

  std::vector<Name> modules() {
    std::vector<Name> known = names_in_scope(Sort::Module);
    for (const std::string& module : prelude_modules()) known.push_back(names_.intern(module));
    return known;
  }

  Trials& trials_;
  std::span<const NodeId> path_;
  Sort sort_;
  lang::Names& names_ = trials_.world.names;
  const lang::Node node_ = trials_.tree[path_.back()];
};

}  // namespace

void add_spelling_hint(Trials& trials, lang::Diagnostic& problem) {
  if (!trials.may_work()) return;
  std::vector<NodeId> path = path_to(trials.tree, trials.phrase, problem.span);
  const auto sort = sort_of(trials.tree[path.back()].kind);
  if (!sort) return;
  if (auto hint = Speller(trials, path, *sort).run()) problem.hints.push_back(std::move(*hint));
}

}  // namespace mgu::infer
