#include "service/editing/definition.hpp"

#include <algorithm>

#include "lang/syntax/views.hpp"
#include "service/editing/spot.hpp"

namespace mgu::service {
namespace {

using infer::Sort;

std::optional<Place> place_of(const Spot& spot, const infer::Item* item) {
  if (item == nullptr) return std::nullopt;
  infer::World& world = spot.environment.world;
  const std::string_view name = world.names.text(item->name);
  if (const infer::Origin* origin = world.origin(*item)) {
    return Place{origin->source, name_within(*origin->source, origin->binder, name)};
  }
  // A module that is a file has no declaration, but its items tell which file.
  if (item->sort == Sort::Module && !item->is_unknown && !item->is_local()) {
    for (const infer::Item& member : world[item->module()].items) {
      if (const infer::Origin* origin = world.origin(member)) return Place{origin->source, {}};
    }
  }
  if (!item->is_local()) return std::nullopt;
  return Place{spot.tree.source, name_within(*spot.tree.source, spot.tree[item->node].span, name)};
}

std::optional<Sort> sort_at(const Spot& spot) {
  const lang::Kind kind = spot.innermost().kind;
  if (spot.token->kind == lang::TokenKind::Upper) {
    if (spot.precedes_dot || kind == lang::Kind::ModulePath || kind == lang::Kind::LocalOpen)
      return Sort::Module;
    return kind == lang::Kind::ModuleTypePath ? Sort::ModuleType : Sort::Constructor;
  }
  if (kind == lang::Kind::Variable || kind == lang::Kind::Error) return Sort::Value;
  if (kind == lang::Kind::TypeApply) return Sort::TypeName;
  const bool is_field =
      kind == lang::Kind::Field || kind == lang::Kind::GetField || kind == lang::Kind::SetField;
  return is_field ? std::optional(Sort::Field) : std::nullopt;
}

// Two types may share a constructor or a field, and the solver knows which is meant.
std::optional<std::uint32_t> chosen_id(const Spot& spot, Sort sort) {
  if (spot.typed == nullptr) return std::nullopt;
  const infer::Choices& choices = spot.typed->choices();
  if (const auto id = choices.constructor(spot.nodes.back()); id && sort == Sort::Constructor) {
    return static_cast<std::uint32_t>(*id);
  }
  if (const auto id = choices.field(spot.nodes.back()); id && sort == Sort::Field) {
    return static_cast<std::uint32_t>(*id);
  }
  return std::nullopt;
}

// A recursive type is not yet in the environment that is known before its item.
std::optional<Place> in_own_item(const Spot& spot, std::string_view name) {
  if (spot.tree[spot.nodes.front()].kind != lang::Kind::TypeItem) return std::nullopt;
  const lang::view::TypeItem item(spot.tree, spot.nodes.front());
  for (const lang::NodeId declaration : item.declarations) {
    if (item.is_recursive && spot.environment.world.names.text(spot.tree[declaration].name) == name) {
      return Place{spot.tree.source, name_within(*spot.tree.source, spot.tree[declaration].span, name)};
    }
  }
  return std::nullopt;
}

std::optional<Place> definition_in(const Spot& spot) {
  const std::optional<Sort> sort = spot.token ? sort_at(spot) : std::nullopt;
  if (!sort) return std::nullopt;
  if (sort == Sort::Value && spot.typed != nullptr) {
    return place_of(spot, spot.typed->binder_of(spot.typed->node_at(spot.token->span.begin)));
  }
  const std::string path = spot.qualifier + std::string(spot.tree.source->text(spot.token->span));
  if (auto own = in_own_item(spot, path); own && sort == Sort::TypeName) return own;

  infer::Environment& environment = spot.environment;
  const lang::Name name = name_for_path(environment.world.names, path);
  if (const std::optional<std::uint32_t> id = chosen_id(spot, *sort)) {
    const auto is_chosen = [&](const infer::Item& item) { return item.id == *id; };
    if (auto place = place_of(spot, environment.scope.find_if(*sort, name, is_chosen))) return place;
  }
  return place_of(spot, environment.find(*sort, name, spot.token->span));
}

}  // namespace

std::optional<Place> definition_of(const Buffer& buffer, std::uint32_t offset) {
  std::optional<Place> place;
  inspect_at(buffer, offset, [&](const Spot& spot) { place = definition_in(spot); });
  return place;
}

}  // namespace mgu::service
