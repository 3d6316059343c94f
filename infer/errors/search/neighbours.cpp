#include "infer/errors/search/neighbours.hpp"

#include <algorithm>
#include <utility>

namespace mgu::infer::errors {
namespace {

bool is_phrase(Kind kind) { return kind == Kind::LetItem || kind == Kind::ExpressionItem; }

bool hides_no_value(Kind kind) {
  return is_any_of(kind, {Kind::TypeItem, Kind::ExceptionItem, Kind::ModuleItem, Kind::ModuleTypeItem});
}

void add_declared(const lang::Tree& tree, NodeId item, std::vector<Item>& declared) {
  if (tree[item].kind == Kind::ModuleItem) declared.push_back(Item::unknown(Sort::Module, tree[item].name));
  if (tree[item].kind != Kind::TypeItem && tree[item].kind != Kind::ExceptionItem) return;
  for (const NodeId node : nodes_within(tree, item)) {
    const Kind kind = tree[node].kind;
    if (kind == Kind::TypeDeclaration) declared.push_back(Item::unknown(Sort::TypeName, tree[node].name));
    if (kind == Kind::Constructor) declared.push_back(Item::unknown(Sort::Constructor, tree[node].name));
    if (kind == Kind::FieldType) declared.push_back(Item::unknown(Sort::Field, tree[node].name));
  }
}

// The items of the structure that the phrase is in, if it is in one.
lang::Nodes items_around(const lang::Tree& tree, NodeId phrase) {
  if (tree.root == lang::no_node) return {};
  const std::vector<NodeId> path = path_to(tree, tree.root, tree[phrase].span);
  const auto place = std::find(path.begin() + 1, path.end(), phrase);
  if (place == path.end() || tree[place[-1]].kind != Kind::Structure) return {};
  return view::Structure(tree, place[-1]).items;
}

}  // namespace

Neighbours::Neighbours(Environment& around, const lang::Tree& syntax, NodeId failing_phrase)
    : environment(around), tree(syntax) {
  const lang::Nodes items = items_around(tree, failing_phrase);
  if (items.empty()) {
    add(failing_phrase, false);
    return;
  }
  const Span centre = tree[failing_phrase].span;
  const auto is_near = [&](NodeId item) {
    const lang::Node& other = tree[item];
    return (is_phrase(other.kind) || hides_no_value(other.kind)) &&
           other.span.begin + neighbours_reach >= centre.begin &&
           other.span.end <= centre.end + neighbours_reach;
  };
  auto item = std::find(items.begin(), items.end(), failing_phrase);
  while (item != items.begin() && is_near(item[-1])) --item;
  std::vector<Item> declared;
  for (; item != items.end() && is_near(*item); ++item) {
    if (*item == failing_phrase) failing_ = size();
    if (is_phrase(tree[*item].kind)) {
      add(*item, tree[*item].span.begin < centre.begin);
      phrases_.back().declared_before = std::exchange(declared, {});
    } else if (tree[*item].span.begin > centre.begin) {
      add_declared(tree, *item, declared);
    }
  }
}

void Neighbours::add(NodeId node, bool is_checked) {
  Phrase& phrase = phrases_.emplace_back(Phrase{node});
  for (const NodeId binding : bindings_of(tree, node)) {
    for (const NodeId binder : binders_of(tree, view::Binding(tree, binding).pattern)) {
      const auto is_bound_here = [&](const Item& item) {
        const Origin* origin = origin_here(item);
        return origin != nullptr && origin->binder == tree[binder].span;
      };
      const Name name = tree[binder].name;
      const Item* checked =
          is_checked ? environment.scope.find_if(Sort::Value, name, is_bound_here) : nullptr;
      phrase.defined.push_back(checked != nullptr ? *checked : doubtful({.name = name, .node = binder}));
    }
  }
}

std::size_t Neighbours::phrase_at(std::uint32_t offset) const {
  std::size_t phrase = size() - 1;
  while (phrase > 0 && span(phrase).begin > offset) --phrase;
  return phrase;
}

std::optional<std::size_t> Neighbours::definer(const Item& item) const {
  const Origin* origin = origin_here(item);
  if (origin == nullptr || item.rests_on_error || item.sort != Sort::Value) return std::nullopt;
  const std::size_t phrase = phrase_at(origin->binder.begin);
  return phrase < failing_ && span(phrase).contains(origin->binder) ? std::optional(phrase) : std::nullopt;
}

std::optional<std::pair<std::size_t, Span>> Neighbours::next_definer(Name name) const {
  for (std::size_t phrase = failing_; phrase < size(); ++phrase) {
    for (const Item& item : phrases_[phrase].defined) {
      if (item.name == name) return std::pair(phrase, tree[item.node].span);
    }
  }
  return std::nullopt;
}

bool Neighbours::uses(std::size_t user, std::size_t phrase) {
  std::vector<Name>& mentioned = phrases_[user].mentioned;
  if (mentioned.empty()) {
    for (const NodeId part : nodes_within(tree, node(user))) {
      if (tree[part].kind == Kind::Variable) mentioned.push_back(tree[part].name);
    }
    std::sort(mentioned.begin(), mentioned.end());
  }
  const std::vector<Item>& defined = phrases_[phrase].defined;
  return std::any_of(defined.begin(), defined.end(), [&](const Item& item) {
    return std::binary_search(mentioned.begin(), mentioned.end(), item.name);
  });
}

void Neighbours::step_back_to(std::size_t phrase) {
  const auto is_older = [&](const Item& item) {
    const Origin* origin = origin_here(item);
    return origin == nullptr || origin->binder.begin < span(phrase).begin;
  };
  for (std::size_t later = phrase; later < failing_; ++later) {
    for (const Item& hiding : phrases_[later].defined) {
      if (const Item* hidden = environment.scope.find_if(Sort::Value, hiding.name, is_older))
        environment.scope.bind(Item(*hidden));
    }
  }
}

void Neighbours::step_over(std::size_t phrase) {
  for (const Item& item : phrases_[phrase].defined) environment.scope.bind(item);
}

void Neighbours::bind(const std::vector<Binder>& defined) {
  for (const Binder& binder : defined) {
    if (binder.name != lang::no_name)
      environment.scope.bind(Item::of(Sort::Value, binder.name, binder.type, binder.node));
  }
}

void Neighbours::step_up_to(std::size_t phrase) {
  for (const Item& item : phrases_[phrase].declared_before) environment.scope.bind(item);
}

void Neighbours::doubt(std::size_t phrase, Scope& scope) const {
  for (const Item& item : phrases_[phrase].defined) {
    const Item* visible = scope.find(Sort::Value, item.name);
    if (visible != nullptr && visible->origin == item.origin) scope.bind(doubtful(item));
  }
}

Item Neighbours::doubtful(Item item) const {
  item.id = static_cast<std::uint32_t>(environment.world.types.unknown());
  item.rests_on_error = true;
  return item;
}

const Origin* Neighbours::origin_here(const Item& item) const {
  const Origin* origin = environment.world.origin(item);
  return origin != nullptr && origin->source == tree.source ? origin : nullptr;
}

}  // namespace mgu::infer::errors
