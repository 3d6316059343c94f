#include "infer/errors/origins.hpp"

#include "infer/at_exit.hpp"
#include "infer/errors/mismatch.hpp"
#include "infer/errors/slice.hpp"

namespace mgu::infer {
namespace {

constexpr std::size_t most_terms = 200;

// A type as a constraint wrote it down, before anything was substituted into it.
struct Mention {
  const Constraint* constraint;
  Type type;
};

// The size of the written type if the part is in it, or else 0. Constants are shared, so any one will do.
std::size_t size_if_mentions(const unify::TermStore& store, Type written, Type part) {
  const bool is_constant = store.children(part).empty();
  std::vector<Type> terms{written};
  bool found = false;
  for (std::size_t index = 0; index < terms.size() && index < most_terms; ++index) {
    const Type term = terms[index];
    if (store.is_variable(term)) continue;
    found = found || term == part || (is_constant && store.symbol(term) == store.symbol(part));
    terms.insert(terms.end(), store.children(term).begin(), store.children(term).end());
  }
  return found ? terms.size() : 0;
}

// A term is made once, so its first mention is its origin. For a constant, the plainest claim is.
std::optional<Origin> origin_of(Types& types, std::span<const Mention> mentions, Type part) {
  if (types.store.is_variable(part)) return std::nullopt;
  std::optional<Origin> origin;
  std::size_t smallest = std::numeric_limits<std::size_t>::max();
  for (const auto& [constraint, type] : mentions) {
    const std::size_t size = size_if_mentions(types.store, type, part);
    const std::size_t cost = size + (is_claim(*constraint) ? 0 : most_terms);
    if (size == 0 || cost >= smallest) continue;
    smallest = cost;
    origin = {*constraint, types.head(part)};
    if (!types.store.children(part).empty()) break;
  }
  return origin;
}

}  // namespace

// Only the slice is solved, so that no bystander is named.
Origins find_origins(Trials& trials, const Site& site, Trials::Sides sides, std::vector<Constraint> held) {
  held.push_back({ConstraintKind::Equal, lang::no_node, sides.has, sides.needs, {}, unify::outermost + 1});
  trials.begin_stage();
  const std::vector<std::size_t> slice = find_slice(trials, held);
  if (slice.empty() || slice.size() > most_terms) return {};

  const auto matters = [&](const Constraint& link) {
    const lang::Span span = trials.tree[link.node].span;
    const auto is_inside = [&](std::size_t index) {
      return span.contains(trials.tree[held[index].node].span);
    };
    return span.contains(trials.tree[site.node].span) ||
           std::any_of(slice.begin(), slice.end() - 1, is_inside);
  };
  std::vector<Mention> mentions;
  trials.solver.on_equation = [&](const Constraint& constraint, Type actual, Type expected) {
    if (is_claim(constraint)) mentions.push_back({&constraint, actual});
    if (!trials.store.is_variable(expected) && (is_claim(constraint) || matters(constraint)))
      mentions.push_back({&constraint, expected});
  };
  const AtExit stop_watching([&] { trials.solver.on_equation = nullptr; });
  const Tentative tentative(trials.store);
  for (std::size_t index = 0; index + 1 < held.size(); ++index) {
    if (!is_claim(held[index]) || std::binary_search(slice.begin(), slice.end(), index))
      trials.solve(held[index]);
  }

  Types& types = trials.world.types;
  const auto mismatch = find_mismatch(types, sides.has, sides.needs);
  if (!mismatch) return {};
  return {origin_of(types, mentions, mismatch->has), origin_of(types, mentions, mismatch->needs)};
}

}  // namespace mgu::infer
