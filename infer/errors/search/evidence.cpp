#include "infer/errors/search/evidence.hpp"

#include <algorithm>
#include <array>

#include "infer/errors/search/difference.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_suspects = 90;
constexpr std::size_t most_unused_names = 16;

constexpr auto builtin_shapes = std::to_array<std::pair<TypeId, Shape>>({
    {unify::no_symbol, Shape::Open},
    {builtin::unknown, Shape::Open},
    {builtin::integer, Shape::Int},
    {builtin::floating, Shape::Float},
    {builtin::boolean, Shape::Bool},
    {builtin::character, Shape::Char},
    {builtin::string, Shape::String},
    {builtin::unit, Shape::Unit},
    {builtin::list, Shape::List},
    {builtin::array, Shape::Array},
    {builtin::tuple, Shape::Tuple},
    {builtin::format, Shape::Format},
});

SiteId site_of_claimant(const Replay& replay, std::size_t claim) {
  const Outline& outline = replay.outline;
  const Constraint& constraint = replay.list()[claim];
  SiteId site = outline.site_of(claim);
  if (constraint.kind != ConstraintKind::Link) return site;
  while (outline.reason(site).parent == claimant(constraint) && outline.parent(site) != no_site)
    site = outline.parent(site);
  return site;
}

// The places of the slice, nearest to the conflict first, and then the expressions around them.
std::vector<SiteId> sites_to_try(const Evidence& evidence) {
  const Outline& outline = evidence.outline;
  std::vector<SiteId> sites;
  const auto add = [&](SiteId site) {
    if (site != no_site && sites.size() < most_suspects && std::count(sites.begin(), sites.end(), site) == 0)
      sites.push_back(site);
  };
  add(evidence.failed_site);
  std::for_each(evidence.slice_sites.rbegin(), evidence.slice_sites.rend(), add);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows
  for (std::size_t index = 0; index < sites.size(); ++index) add(outline.parent(sites[index]));
  return sites;
}

// A name that is never used was often meant where another was written.
std::vector<SiteId> unused_binders(const Replay& replay) {
  const Outline& outline = replay.outline;
  std::vector<SiteId> unused;
  for (SiteId site = 0; site < outline.size() && unused.size() < most_unused_names; ++site) {
    if (outline[site].is_pattern && outline.node(site).kind == Kind::Variable &&
        outline.use_count(site) == 0 && outline.parent(site) != no_site &&
        !replay.is_earlier(outline[site].node))
      unused.push_back(site);
  }
  return unused;
}

void note_difference(World& world, Sides sides, Suspect& suspect) {
  const auto difference = find_difference(world.types, sides.has, sides.needs);
  if (!difference) return;
  suspect.misfits = true;
  suspect.has_part = shape_of(world, difference->has);
  suspect.needs_part = shape_of(world, difference->needs);
  suspect.difference_depth = difference->path.size();
  suspect.is_infinite = difference->is_infinite;
}

void try_unused_names(const Evidence& evidence, Type needs, Suspect& suspect) {
  const Outline& outline = evidence.outline;
  for (const SiteId binder : evidence.unused_binders) {
    if (binder > suspect.site || !outline.contains(outline.expression_around(binder), suspect.site)) continue;
    ++suspect.unused_names;
    if (would_unify(evidence.replay.world.types, outline[binder].own, needs)) ++suspect.unused_names_that_fit;
  }
}

void compare_sides(const Evidence& evidence, Suspect& suspect) {
  Replay& replay = evidence.replay;
  Types& types = replay.world.types;
  const Site& site = replay.outline[suspect.site];
  const Tentative tentative(replay.store);
  const Sides sides = replay.fresh_sides(site);
  suspect.conflicts_apart = replay.solve_apart(site, sides);
  suspect.has = shape_of(replay.world, sides.has);
  suspect.needs = shape_of(replay.world, sides.needs);
  suspect.has_arity = arity_of(types, sides.has);
  suspect.needs_arity = arity_of(types, sides.needs);
  suspect.result = shape_of(replay.world, result_after(types, sides.has, suspect.has_arity));
  try_unused_names(evidence, sides.needs, suspect);
  note_difference(replay.world, sides, suspect);
}

void compare_sides_in_slice(const Evidence& evidence, Suspect& suspect) {
  const std::vector<SiteId>& slice = evidence.slice_sites;
  const auto is_inside = [&](SiteId site) { return evidence.outline.contains(suspect.site, site); };
  if (std::all_of(slice.begin(), slice.end(), is_inside)) return;
  Replay& replay = evidence.replay;
  const Site& site = replay.outline[suspect.site];
  const Tentative tentative(replay.store);
  const Sides sides = replay.fresh_sides(site);
  if (replay.solve_apart(site, sides, evidence.slice) > 0) return;
  note_difference(replay.world, sides, suspect);
  suspect.is_masked = suspect.misfits;
}

}  // namespace

Shape shape_of(World& world, Type type) {
  const TypeId head = world.types.head(type);
  for (const auto& [id, shape] : builtin_shapes) {
    if (id == head) return shape;
  }
  if (world.types.is_arrow(head)) return Shape::Function;
  const TypeDeclaration& declaration = world.types[head];
  if (declaration.form == TypeDeclaration::Form::Record)
    return world.names.text(declaration.name) == "ref" ? Shape::Ref : Shape::Record;
  return declaration.form == TypeDeclaration::Form::Variant ? Shape::Variant : Shape::Other;
}

const Suspect* Evidence::find(SiteId site) const {
  const auto found = std::partition_point(suspects.begin(), suspects.end(),
                                          [&](const Suspect& suspect) { return suspect.site < site; });
  return found != suspects.end() && found->site == site ? &*found : nullptr;
}

const Suspect* Evidence::callee_of(SiteId site) const {
  return outline.node(site).kind == Kind::Apply ? find(site + 1) : nullptr;
}

bool Evidence::is_wrong_format(const Suspect& suspect) const {
  return outline.node(suspect.site).kind == Kind::String && suspect.has == Shape::Format &&
         suspect.difference_depth > 0;
}

bool Evidence::is_overapplied(const Suspect& suspect) const {
  const Reason& reason = outline.reason(suspect.site);
  return reason.role == Role::Callee && suspect.misfits && !suspect.is_masked &&
         suspect.result != Shape::Open && replay.tree[reason.parent].kind == Kind::Apply &&
         suspect.has_arity < view::Apply(replay.tree, reason.parent).arguments.size();
}

void Evidence::solve_apart(const Suspect& suspect, Sides sides, std::vector<Constraint>* held) const {
  replay.solve_apart(outline[suspect.site], sides, suspect.is_masked ? slice : std::span<const std::size_t>{},
                     held);
}

Evidence gather_evidence(Replay& replay, std::size_t failed, std::vector<std::size_t> slice) {
  Evidence evidence{replay, failed, std::move(slice)};
  evidence.conflicts = replay.conflicts();
  for (const std::size_t claim : evidence.slice)
    evidence.slice_sites.push_back(site_of_claimant(replay, claim));
  evidence.unused_binders = unused_binders(replay);

  replay.begin_stage();
  for (const SiteId site : sites_to_try(evidence)) {
    Suspect& suspect = evidence.suspects.emplace_back(Suspect{site});
    compare_sides(evidence, suspect);
    if (!suspect.misfits) compare_sides_in_slice(evidence, suspect);
    if (suspect.conflicts_apart > 0)
      suspect.conflicts_with_hole = replay.conflicts_with_hole(replay.outline[site]);
    if (!replay.allowance.remains()) break;
  }
  std::sort(evidence.suspects.begin(), evidence.suspects.end(),
            [](const Suspect& left, const Suspect& right) { return left.site < right.site; });
  return evidence;
}

}  // namespace mgu::infer::errors
