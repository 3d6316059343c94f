#include "infer/solve/value_restriction.hpp"

#include <algorithm>

#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;
using lang::NodeId;

void ValueRestriction::start(const lang::Tree& tree, std::span<const NodeId> raises) {
  tree_ = &tree;
  if (!facts_.empty()) facts_ = {};
  for (const NodeId application : raises) facts_[application] = Fact::Raise;
}

bool ValueRestriction::is_value(NodeId expression) {
  lang::check_stack((*tree_)[expression].span);
  if (const auto known = facts_.empty() ? facts_.end() : facts_.find(expression); known != facts_.end()) {
    return known->second == Fact::Raise ? is_value(tree_->child(expression, 1))
                                        : known->second == Fact::Value;
  }
  const bool verdict = judge(expression);
  // These hold right sides of their own, so each `let` around them would judge them again.
  if (const Kind kind = (*tree_)[expression].kind; kind == Kind::Let || kind == Kind::Match) {
    facts_[expression] = verdict ? Fact::Value : Fact::NotValue;
  }
  return verdict;
}

bool ValueRestriction::judge(NodeId expression) {
  const auto parts = tree_->children(expression);
  switch ((*tree_)[expression].kind) {
    case Kind::Apply:
    case Kind::Try:
    case Kind::SetField:
    case Kind::While:
    case Kind::For:
    case Kind::LetException: return false;
    case Kind::Fun:
    case Kind::Function: return true;
    case Kind::Array: return parts.empty();
    case Kind::Annotated: return is_value(parts.front());
    case Kind::Case:
      if ((*tree_)[parts.front()].kind == Kind::ExceptionPattern) return false;
      [[fallthrough]];
    // What a condition or a statement creates cannot reach the result.
    case Kind::If: return all_values(parts.subspan(1));
    case Kind::Sequence:
    case Kind::Binding:
    case Kind::LetModule: return is_value(parts.back());
    default: return all_values(parts);
  }
}

bool ValueRestriction::all_values(std::span<const NodeId> expressions) {
  return std::all_of(expressions.begin(), expressions.end(), [&](NodeId part) { return is_value(part); });
}

}  // namespace mgu::infer
