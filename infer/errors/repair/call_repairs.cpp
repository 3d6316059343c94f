// Repairs to the arguments of a call. Here `parts_` is the function, and then its arguments.
#include "infer/errors/repair/repairer.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;

template <class Items>
auto position(Items& items, std::size_t index) {
  return items.begin() + static_cast<std::ptrdiff_t>(index);
}

}  // namespace

bool Repairer::call() {
  const std::size_t given = parts_.size() - 1;
  if (given > most_parts) return false;
  const Suspect* function = inquiry_.callee_of(suspect_.site);
  if (function == nullptr) return false;
  const std::size_t arity = function->has_arity;
  if (given < arity) {
    const bool all_fit = suspect_.conflicts_apart == suspect_.conflicts_with_hole;
    return spread_tuple() || (all_fit && missing_arguments()) || insert_argument(arity) || swap_arguments();
  }
  if (given == arity) return swap_arguments();
  if (regroup() || gather_tuple()) return true;
  // A format, for one, decides how many arguments `printf` takes.
  if (arity == 0 || (function->result_is_open && inquiry_.outline.binder(function->site) == no_site))
    return swap_arguments();
  return missing_semicolon(arity) || drop_argument(arity);
}

bool Repairer::regroup() {
  for (std::size_t first = 1; first + 1 < parts_.size(); ++first) {
    const lang::Node head = tree_[parts_[first]];
    const bool constructs = head.kind == Kind::Construct && head.child_count == 0;
    if (head.kind != Kind::Variable && !constructs) continue;
    for (std::size_t end = constructs ? first + 2 : parts_.size(); end > first + 1; --end) {
      Nodes grouped(parts_.begin(), position(parts_, first));
      grouped.push_back(constructs ? tree_.add(Kind::Construct, head.span, head.name,
                                               std::span(parts_).subspan(first + 1, 1))
                                   : make(Kind::Apply, {position(parts_, first), position(parts_, end)}));
      grouped.insert(grouped.end(), position(parts_, end), parts_.end());
      if (!works(make(Kind::Apply, grouped))) continue;
      return found(Repair::Regroup, "an argument of several words needs parentheses: `{} ({}){}{}`",
                   written(parts_, 0, first), written(parts_, first, end), end < parts_.size() ? " " : "",
                   written(parts_, end, parts_.size()));
    }
  }
  return false;
}

// Two statements with nothing between them are read as one call.
bool Repairer::missing_semicolon(std::size_t arity) {
  const auto next = position(parts_, arity + 1);
  if (next + 1 == parts_.end() || tree_[*next].kind != Kind::Variable) return false;
  const NodeId first = make(Kind::Apply, {parts_.begin(), next});
  const NodeId statement = make(Kind::If, {make(Kind::Bool), first});  // which must be unit
  return works(make(Kind::Sequence, {statement, make(Kind::Apply, {next, parts_.end()})})) &&
         found(Repair::Regroup, "a `;` may be missing before `{}`", name_of(*next));
}

bool Repairer::spread_tuple() {
  for (std::size_t index = 1; index < parts_.size(); ++index) {
    if (tree_[parts_[index]].kind != Kind::Tuple || tree_[parts_[index]].child_count > most_parts) continue;
    Nodes spread = parts_;
    const Nodes items = parts_of(parts_[index]);
    spread.insert(spread.erase(position(spread, index)), items.begin(), items.end());
    if (works(make(Kind::Apply, spread))) {
      return found(Repair::Retuple, "{} takes its arguments one by one, not as a tuple: `{}`", callee(),
                   written(spread, 0, spread.size()));
    }
  }
  return false;
}

bool Repairer::gather_tuple() {
  const Nodes items(parts_.begin() + 1, parts_.end());
  if (items.size() < 2 || !works(make(Kind::Apply, {parts_[0], make(Kind::Tuple, items)}))) return false;
  std::string tuple;
  for (const NodeId item : items) tuple += (tuple.empty() ? "" : ", ") + bare(tree_, item);
  return found(Repair::Retuple, "{} takes its arguments as one tuple: `{} ({})`", callee(),
               written(parts_, 0, 1), tuple);
}

bool Repairer::insert_argument(std::size_t arity) {
  for (std::size_t index = parts_.size(); index-- > 1;) {
    Nodes longer = parts_;
    longer.insert(position(longer, index), make(Kind::Empty));
    if (works(make(Kind::Apply, longer))) {
      return found(Repair::AddArgument, "{} is missing its {} argument: it takes {}, and here it has {}",
                   callee(), ordinal(index - 1), arity, parts_.size() - 1);
    }
  }
  return false;
}

bool Repairer::swap_arguments() {
  const auto swap = working_swap(1);
  if (!swap) return false;
  Nodes swapped = parts_;
  std::swap(swapped[swap->first], swapped[swap->second]);
  return found(Repair::Swap, "the {} and {} arguments of {} may be swapped: try `{}`",
               ordinal(swap->first - 1), ordinal(swap->second - 1), callee(),
               written(swapped, 0, swapped.size()));
}

bool Repairer::drop_argument(std::size_t arity) {
  for (std::size_t index = parts_.size(); index-- > 1;) {
    Nodes shorter = parts_;
    shorter.erase(position(shorter, index));
    if (works(make(Kind::Apply, shorter))) {
      return found(Repair::DropArgument, "{} has an extra argument: it takes {}, so try without the {}, `{}`",
                   callee(), arity, ordinal(index - 1), brief(tree_, parts_[index]));
    }
  }
  return false;
}

std::string Repairer::written(const Nodes& items, std::size_t first, std::size_t end) const {
  std::string text;
  for (std::size_t index = first; index < end; ++index)
    text += (index == first ? "" : " ") + as_argument(tree_, items[index]);
  return text;
}

std::string Repairer::callee() const {
  const NodeId function = parts_.empty() ? target_ : parts_[0];
  return tree_[function].kind == Kind::Variable ? fmt::format("`{}`", name_of(function)) : "the function";
}

}  // namespace mgu::infer
