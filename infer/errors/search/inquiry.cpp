#include "infer/errors/search/inquiry.hpp"

#include "infer/errors/repair/repairs.hpp"
#include "infer/errors/search/mismatch.hpp"
#include "infer/errors/search/slice.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;

constexpr std::size_t most_suspects = 80;
constexpr std::size_t most_unused_names = 16;

Shape shape_of(Types& types, Type type) {
  switch (types.head(type)) {
    case unify::no_symbol: return Shape::Unknown;
    case builtin::integer: return Shape::Int;
    case builtin::floating: return Shape::Float;
    case builtin::boolean: return Shape::Bool;
    case builtin::character:
    case builtin::string: return Shape::Text;
    case builtin::unit: return Shape::Unit;
    case builtin::list: return Shape::List;
    case builtin::tuple: return Shape::Tuple;
    case builtin::arrow: return Shape::Function;
    default: return Shape::Other;
  }
}

SiteId site_of_claimant(const Trials& trials, const Outline& outline, std::size_t claim) {
  const Constraint& constraint = trials.list()[claim];
  SiteId site = outline.site_of(claim);
  if (constraint.kind != ConstraintKind::Link) return site;
  while (outline.reason(site).parent == claimant(constraint) && outline.parent(site) != no_site)
    site = outline.parent(site);
  return site;
}

// The places of the slice, nearest to the conflict first, and then the expressions around them.
std::vector<SiteId> sites_to_try(const Inquiry& inquiry) {
  const Outline& outline = inquiry.outline;
  std::vector<SiteId> sites;
  const auto add = [&](SiteId site) {
    if (site != no_site && sites.size() < most_suspects && std::count(sites.begin(), sites.end(), site) == 0)
      sites.push_back(site);
  };
  add(inquiry.failed_site);
  std::for_each(inquiry.slice_sites.rbegin(), inquiry.slice_sites.rend(), add);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows
  for (std::size_t index = 0; index < sites.size(); ++index) add(outline.parent(sites[index]));
  return sites;
}

// A name that is never used was often meant where another was written.
std::vector<SiteId> unused_binders(const Outline& outline) {
  std::vector<SiteId> unused;
  for (SiteId site = 0; site < outline.size() && unused.size() < most_unused_names; ++site) {
    if (outline[site].is_pattern && outline.node(site).kind == Kind::Variable &&
        outline.use_count(site) == 0 && outline.parent(site) != no_site)
      unused.push_back(site);
  }
  return unused;
}

void try_unused_names(const Inquiry& inquiry, Type needs, Suspect& suspect) {
  if (inquiry.unused_binders.empty()) return;
  Trials& trials = inquiry.trials;
  const auto visible = binders_around(
      trials.tree, path_to(trials.tree, trials.phrase, inquiry.outline.node(suspect.site).span));
  for (const SiteId binder : inquiry.unused_binders) {
    if (binder > suspect.site ||
        std::count(visible.begin(), visible.end(), inquiry.outline[binder].node) == 0)
      continue;
    ++suspect.unused_names;
    const Tentative tentative(trials.store);
    if (!unify::Unifier(trials.store).unify(inquiry.outline[binder].own, needs))
      ++suspect.unused_names_that_fit;
  }
}

void note_mismatch(Types& types, Trials::Sides sides, Suspect& suspect) {
  const auto mismatch = find_mismatch(types, sides.has, sides.needs);
  if (!mismatch) return;
  suspect.misfits = true;
  suspect.has_part = shape_of(types, mismatch->has);
  suspect.needs_part = shape_of(types, mismatch->needs);
  suspect.mismatch_depth = mismatch->path.size();
  suspect.is_infinite = mismatch->is_infinite;
}

void compare_sides(const Inquiry& inquiry, Suspect& suspect) {
  Trials& trials = inquiry.trials;
  Types& types = trials.world.types;
  const Tentative tentative(trials.store);
  const Trials::Sides sides = trials.fresh_sides();
  suspect.conflicts_apart = trials.solve_apart(inquiry.outline[suspect.site], sides);
  suspect.has = shape_of(types, sides.has);
  suspect.needs = shape_of(types, sides.needs);
  suspect.has_arity = arity_of(types, sides.has);
  suspect.needs_arity = arity_of(types, sides.needs);
  suspect.result_is_open = types.head(result_after(types, sides.has, suspect.has_arity)) == unify::no_symbol;
  try_unused_names(inquiry, sides.needs, suspect);
  note_mismatch(types, sides, suspect);
}

void compare_sides_in_slice(const Inquiry& inquiry, Suspect& suspect) {
  const Outline& outline = inquiry.outline;
  const auto is_inside = [&](SiteId site) { return outline.contains(suspect.site, site); };
  if (inquiry.slice.empty() || std::all_of(inquiry.slice_sites.begin(), inquiry.slice_sites.end(), is_inside))
    return;
  Trials& trials = inquiry.trials;
  const Tentative tentative(trials.store);
  const Trials::Sides sides = trials.fresh_sides();
  if (trials.solve_apart(outline[suspect.site], sides, inquiry.slice) > 0) return;
  note_mismatch(trials.world.types, sides, suspect);
  suspect.is_masked = suspect.misfits;
}

void try_suspects(Inquiry& inquiry) {
  inquiry.unused_binders = unused_binders(inquiry.outline);
  for (const SiteId site : sites_to_try(inquiry)) {
    Suspect& suspect = inquiry.suspects.emplace_back(Suspect{site});
    compare_sides(inquiry, suspect);
    if (!suspect.misfits) compare_sides_in_slice(inquiry, suspect);
    if (suspect.conflicts_apart > 0)
      suspect.conflicts_with_hole = inquiry.trials.conflicts_with_hole(inquiry.outline[site]);
    if (!inquiry.trials.may_work()) break;
  }
  std::sort(inquiry.suspects.begin(), inquiry.suspects.end(),
            [](const Suspect& left, const Suspect& right) { return left.site < right.site; });
}

}  // namespace

const Suspect* Inquiry::find(SiteId site) const {
  const auto found = std::partition_point(suspects.begin(), suspects.end(),
                                          [&](const Suspect& suspect) { return suspect.site < site; });
  return found != suspects.end() && found->site == site ? &*found : nullptr;
}

const Suspect* Inquiry::callee_of(SiteId site) const {
  return outline.node(site).kind == Kind::Apply ? find(site + 1) : nullptr;
}

bool Inquiry::is_wrong_format(const Suspect& suspect) const {
  return outline.node(suspect.site).kind == Kind::String && suspect.has == Shape::Other &&
         suspect.mismatch_depth > 0 && outline.reason(suspect.site).role == Role::Argument;
}

bool Inquiry::is_overapplied(const Suspect& suspect) const {
  const Reason& reason = outline.reason(suspect.site);
  return reason.role == Role::Callee && suspect.misfits && !suspect.is_masked && !suspect.result_is_open &&
         suspect.has_arity + 1 < trials.tree[reason.parent].child_count;
}

Inquiry inquire(Trials& trials, const Outline& outline, std::size_t failed) {
  Inquiry inquiry{trials, outline, failed, outline.site_of(failed), trials.conflicts()};
  trials.begin_stage();
  inquiry.slice = find_slice(trials, trials.list().first(failed + 1));
  for (const std::size_t claim : inquiry.slice)
    inquiry.slice_sites.push_back(site_of_claimant(trials, outline, claim));

  trials.begin_stage();
  try_suspects(inquiry);

  trials.begin_stage();
  for (auto suspect = inquiry.suspects.rbegin(); suspect != inquiry.suspects.rend(); ++suspect)
    suspect->fix = find_fix(inquiry, *suspect);
  return inquiry;
}

}  // namespace mgu::infer
