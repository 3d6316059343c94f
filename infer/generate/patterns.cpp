// The rules that only patterns have. Each leaves the names that it binds on the stack of binders.
#include <fmt/format.h>

#include "infer/generate/generator.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;

void Generator::pattern(NodeId node, const Expected& expected) {
  lang::check_stack(at(node).span);
  if (tracing_ == Tracing::Off) return pattern_rule(node, expected);
  traced(node, expected, &Generator::pattern_rule, true);
}

void Generator::pattern_rule(NodeId node, const Expected& expected) {
  if (aliases_open_ > 0) aliased_types_[node] = expected.type;
  switch (at(node).kind) {
    case Kind::Variable: return binders_.push_back({at(node).name, expected.type, node});
    case Kind::Or: return alternatives(node, expected);
    case Kind::Alias: return alias(node, expected);
    case Kind::Annotated: {
      const Type type = annotation(child(node, 1));
      if (aliases_open_ > 0) aliased_types_[node] = type;
      equal(node, type, expected);
      return pattern(child(node, 0), as(Role::Annotated, node, type));
    }
    case Kind::ExceptionPattern:
      report(DiagnosticKind::Type, node, "an `exception` pattern can only be a whole case of a `match`");
      return pattern(child(node, 0), as(Role::Handler, node, types_.constant(builtin::exception)));
    default: return data(node, expected, &Generator::pattern);
  }
}

// A case of a `match` may catch exceptions instead. Says whether it can match a value.
bool Generator::case_pattern(NodeId node, const Expected& expected) {
  lang::check_stack(at(node).span);
  const bool in_match = at(expected.reason.parent).kind == Kind::Match;
  if (in_match && at(node).kind == Kind::ExceptionPattern) {
    pattern(child(node, 0), as(Role::Handler, node, types_.constant(builtin::exception)));
    return false;
  }
  if (!in_match || at(node).kind != Kind::Or) {
    pattern(node, expected);
    return true;
  }
  const std::size_t first = binders_.size();
  const bool left = case_pattern(child(node, 0), expected);
  const std::size_t middle = binders_.size();
  const bool right = case_pattern(child(node, 1), expected);
  match_alternatives(node, first, middle);
  return left || right;
}

//  p : τ    q : τ    p and q bind the same names, at the same types
//  ────────────────────────────────────────────────────────────────
//                            p | q : τ
void Generator::alternatives(NodeId node, const Expected& expected) {
  const std::size_t first = binders_.size();
  pattern(child(node, 0), expected);
  const std::size_t middle = binders_.size();
  pattern(child(node, 1), expected);
  match_alternatives(node, first, middle);
}

// The binders from `first` are the left side's, and those from `middle` the right side's. Keeps one of each.
void Generator::match_alternatives(NodeId node, std::size_t first, std::size_t middle) {
  const auto one_sided = [&](const Binder& binder) {
    report(DiagnosticKind::Scope, node,
           fmt::format("the name `{}` must be bound once on each side of this `|` pattern",
                       environment_.world.names.text(binder.name)));
  };
  std::unordered_map<Name, Type> unmatched;
  for (std::size_t index = first; index < middle; ++index)
    unmatched[binders_[index].name] = binders_[index].type;

  std::size_t kept = middle;
  for (std::size_t index = middle; index < binders_.size(); ++index) {
    const Binder right = binders_[index];
    if (const auto left = unmatched.find(right.name); left != unmatched.end()) {
      equal(right.node, right.type, as(Role::Alternative, node, left->second));
      unmatched.erase(left);
    } else {
      one_sided(right);
      binders_[kept++] = right;
    }
  }
  binders_.resize(kept);
  for (std::size_t index = first; index < middle && out_->problems.size() <= max_errors; ++index) {
    if (unmatched.contains(binders_[index].name)) one_sided(binders_[index]);
  }
}

//  p : τ    x has the type that p would have if it were built anew
//  ───────────────────────────────────────────────────────────────
//                            p as x : τ
//
// So in `None as x`, x is an option of any type. The new variables are one level deeper, to be generalised.
void Generator::alias(NodeId node, const Expected& expected) {
  const NodeId inner = child(node, 0);
  ++aliases_open_;
  pattern(inner, expected);
  --aliases_open_;
  ++level_;
  const Type rebuilt = fresh();
  rebuild(inner, {rebuilt, expected.reason});
  --level_;
  binders_.push_back({at(node).name, rebuilt, node});
}

void Generator::rebuild(NodeId node, const Expected& expected) {
  lang::check_stack(at(node).span);
  types_.store.spend_step();
  const Type matched = aliased_types_.at(node);
  switch (at(node).kind) {
    case Kind::Alias: return rebuild(child(node, 0), expected);
    case Kind::Or: rebuild(child(node, 0), expected); return rebuild(child(node, 1), expected);
    case Kind::Construct: emit(ConstraintKind::SameHead, node, matched, expected); [[fallthrough]];
    case Kind::Tuple:
    case Kind::List:
    case Kind::Cons: return data(node, expected, &Generator::rebuild);
    default: return equal(node, matched, expected);
  }
}

}  // namespace mgu::infer
