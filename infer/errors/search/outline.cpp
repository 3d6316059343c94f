#include "infer/errors/search/outline.hpp"

namespace mgu::infer::errors {

Outline::Outline(const lang::Tree& tree, const Constraints& constraints)
    : tree_(tree), sites_(constraints.sites), entries_(sites_.size(), {.end = sites_.size()}) {
  SiteId open = no_site;
  for (SiteId site = 0; site < size(); open = site++) {
    for (; open != no_site && sites_[open].end <= sites_[site].first; open = parent(open))
      entries_[open].end = site;
    if (open == no_site) continue;
    entries_[site].parent = open;
    entries_[site].depth = entries_[open].depth + 1;
    entries_[site].function_depth = entries_[open].function_depth + (node(open).kind == Kind::Fun ? 1 : 0);
  }
  resolve(constraints.uses);
}

// The uses come in the order of their sites.
void Outline::resolve(const std::vector<Use>& uses) {
  std::unordered_map<NodeId, SiteId> binders;
  auto use = uses.begin();
  for (SiteId site = 0; site < size() && use != uses.end(); ++site) {
    if (sites_[site].is_pattern) binders[sites_[site].node] = site;
    if (use->node != sites_[site].node) continue;
    const Item& named = use++->item;
    entries_[site].item = &named;
    const auto found = named.is_local() ? binders.find(named.node) : binders.end();
    if (found == binders.end()) continue;
    entries_[site].binder = found->second;
    entries_[site].earlier_uses = entries_[found->second].use_count++;
  }
}

std::vector<SiteId> Outline::children(SiteId site) const {
  std::vector<SiteId> parts;
  for (SiteId part = site + 1; part < end(site); part = end(part)) parts.push_back(part);
  return parts;
}

SiteId Outline::expression_around(SiteId site) const {
  while (sites_[site].is_pattern && parent(site) != no_site) site = parent(site);
  return site;
}

std::size_t Outline::distance(SiteId from, SiteId to) const {
  SiteId common = from;
  while (!contains(common, to) && parent(common) != no_site) common = parent(common);
  return depth(from) + depth(to) - 2 * depth(common);
}

SiteId Outline::site_of(std::size_t constraint) const {
  const auto after = std::partition_point(sites_.begin() + 1, sites_.end(),
                                          [&](const Site& site) { return site.first <= constraint; });
  auto site = static_cast<SiteId>(after - sites_.begin()) - 1;
  while (sites_[site].end <= constraint && parent(site) != no_site) site = parent(site);
  return site;
}

SiteId Outline::site_at(NodeId node) const {
  const auto found =
      std::find_if(sites_.begin(), sites_.end(), [&](const Site& site) { return site.node == node; });
  return found == sites_.end() ? no_site : static_cast<SiteId>(found - sites_.begin());
}

}  // namespace mgu::infer::errors
