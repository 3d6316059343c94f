#include "infer/errors/repair/spelling.hpp"

#include <fmt/format.h>

#include <array>

#include "infer/errors/message/quote.hpp"
#include "infer/errors/repair/repairs.hpp"
#include "infer/errors/search/outline.hpp"
#include "infer/modules/prelude.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;
using lang::NodeId;

constexpr std::size_t most_names = 20'000;
constexpr std::size_t most_guesses = 8;
constexpr auto usual_modules = std::to_array<std::string_view>({"List", "String", "Array", "Printf"});

// Whether that many edits make one the other: to insert, delete or replace a letter, or to swap two
// neighbours. Case does not count.
bool is_within(std::size_t edits, std::string_view from, std::string_view to) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  const auto same = [&](char left, char right) { return lower(left) == lower(right); };
  if (from.size() > to.size() + edits || to.size() > from.size() + edits) return false;
  for (; !from.empty() && !to.empty() && same(from[0], to[0]); to.remove_prefix(1)) from.remove_prefix(1);
  if (from.empty() || to.empty()) return true;
  if (edits-- == 0) return false;
  const bool are_swapped = from.size() > 1 && to.size() > 1 && same(from[0], to[1]) && same(from[1], to[0]);
  return is_within(edits, from.substr(1), to) || is_within(edits, from, to.substr(1)) ||
         is_within(edits, from.substr(1), to.substr(1)) ||
         (are_swapped && is_within(edits, from.substr(2), to.substr(2)));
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
  std::vector<Name> misses;
  for (std::size_t edits = 0; edits <= std::min<std::size_t>(text.size() / 3, 2); ++edits) {
    for (std::size_t index = 0; index < known.size() && misses.size() < most_guesses; ++index) {
      const Name name = known[index];
      if (is_within(edits, text, names.text(name)) && std::count(misses.begin(), misses.end(), name) == 0)
        misses.push_back(name);
    }
  }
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
      all.push_back({Kind::Bool, {}, 0, name, node_.span});
  }

  [[nodiscard]] std::vector<Name> names_in_scope(Sort sort) const {
    std::vector<Name> known;
    if (sort == Sort::Value) {
      for (const NodeId binder : binders_around(trials_.tree, path_))
        known.push_back(trials_.tree[binder].name);
    }
    trials_.environment.scope.for_each_visible([&](const Item& item) {
      if (item.sort == sort && !item.is_lacking && known.size() < most_names) known.push_back(item.name);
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
