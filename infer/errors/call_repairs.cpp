// Repairs to the arguments of a call. Here `parts_` is the function, and then its arguments.
#include "infer/errors/repairer.hpp"

namespace mgu::infer {
namespace {

using lang::Kind;

// The repairs are quadratic in the number of arguments.
constexpr std::size_t most_arguments = 8;

template <class Items>
auto position(Items& items, std::size_t index) {
  return items.begin() + static_cast<std::ptrdiff_t>(index);
}

}  // namespace

bool Repairer::call() {
  const std::size_t given = parts_.size() - 1;
  if (given > most_arguments) return false;
  const Suspect* function = inquiry_.callee_of(suspect_.site);
  if (function == nullptr) return false;
  const std::size_t arity = function->has_arity;
  if (given < arity)
    return spread_tuple() || missing_arguments() || insert_argument(arity) || swap_arguments();
  if (given == arity) return swap_arguments();
  return regroup() || gather_tuple() || (arity > 0 && drop_argument(arity));
}

bool Repairer::regroup() {
  for (std::size_t first = 1; first + 1 < parts_.size(); ++first) {
    if (tree_[parts_[first]].kind != Kind::Variable) continue;
    for (std::size_t end = parts_.size(); end > first + 1; --end) {
      Nodes grouped(parts_.begin(), position(parts_, first));
      grouped.push_back(make(Kind::Apply, {position(parts_, first), position(parts_, end)}));
      grouped.insert(grouped.end(), position(parts_, end), parts_.end());
      if (!works(make(Kind::Apply, grouped))) continue;
      return found(Repair::Regroup, "a call inside a call needs parentheses: `{} ({}){}{}`",
                   written(parts_, 0, first), written(parts_, first, end), end < parts_.size() ? " " : "",
                   written(parts_, end, parts_.size()));
    }
  }
  return false;
}

bool Repairer::spread_tuple() {
  for (std::size_t index = 1; index < parts_.size(); ++index) {
    if (tree_[parts_[index]].kind != Kind::Tuple || tree_[parts_[index]].child_count > most_arguments)
      continue;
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
  for (std::size_t second = 2; second < parts_.size(); ++second) {
    for (std::size_t first = 1; first < second; ++first) {
      Nodes swapped = parts_;
      std::swap(swapped[first], swapped[second]);
      if (works(make(Kind::Apply, swapped))) {
        return found(Repair::Swap, "the {} and {} arguments of {} may be swapped: try `{}`",
                     ordinal(first - 1), ordinal(second - 1), callee(), written(swapped, 0, swapped.size()));
      }
    }
  }
  return false;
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
