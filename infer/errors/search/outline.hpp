// How the sites of the replayed phrases nest, and which names they bind and use.
#pragma once

#include "infer/constraint.hpp"
#include "infer/errors/search/nodes.hpp"

namespace mgu::infer::errors {

// An index into `Constraints::sites`.
using SiteId = std::size_t;
inline constexpr SiteId no_site = std::numeric_limits<SiteId>::max();

class Outline {
 public:
  Outline(const lang::Tree& tree, const Constraints& constraints);

  [[nodiscard]] const Site& operator[](SiteId site) const { return sites_[site]; }
  [[nodiscard]] const lang::Node& node(SiteId site) const { return tree_[sites_[site].node]; }
  [[nodiscard]] const Reason& reason(SiteId site) const { return sites_[site].expected.reason; }
  [[nodiscard]] std::size_t size() const { return sites_.size(); }

  [[nodiscard]] SiteId parent(SiteId site) const { return entries_[site].parent; }
  // The site's parts are those after it and before this one.
  [[nodiscard]] SiteId end(SiteId site) const { return entries_[site].end; }
  [[nodiscard]] bool contains(SiteId outer, SiteId inner) const {
    return outer <= inner && inner < end(outer);
  }
  [[nodiscard]] std::size_t depth(SiteId site) const { return entries_[site].depth; }
  // The number of functions around it.
  [[nodiscard]] std::size_t function_depth(SiteId site) const { return entries_[site].function_depth; }
  [[nodiscard]] std::vector<SiteId> children(SiteId site) const;
  // The site itself, unless it is a pattern within an expression.
  [[nodiscard]] SiteId expression_around(SiteId site) const;
  // The number of steps up and down from one to the other.
  [[nodiscard]] std::size_t distance(SiteId from, SiteId to) const;
  // The innermost site that has the constraint in its range.
  [[nodiscard]] SiteId site_of(std::size_t constraint) const;

  // The site of a node, or `no_site`. It takes a search.
  [[nodiscard]] SiteId site_at(lang::NodeId node) const;

  // For a use of a variable: what it names, or null; and the pattern that binds it, if that is a site.
  [[nodiscard]] const Item* item(SiteId site) const { return entries_[site].item; }
  [[nodiscard]] SiteId binder(SiteId site) const { return entries_[site].binder; }
  [[nodiscard]] std::size_t earlier_uses(SiteId site) const { return entries_[site].earlier_uses; }
  // For a pattern that is a variable.
  [[nodiscard]] std::size_t use_count(SiteId site) const { return entries_[site].use_count; }

 private:
  struct Entry {
    SiteId parent = no_site;
    SiteId end = no_site;
    SiteId binder = no_site;
    const Item* item = nullptr;
    std::uint32_t use_count = 0;
    std::uint32_t earlier_uses = 0;
    std::uint32_t depth = 0;
    std::uint32_t function_depth = 0;
  };

  void resolve(const std::vector<Use>& uses);

  const lang::Tree& tree_;
  std::span<const Site> sites_;
  std::vector<Entry> entries_;
};

}  // namespace mgu::infer::errors
