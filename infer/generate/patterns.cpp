// Finds the rule for a pattern, and has those that only patterns have. Each leaves the names that it binds on
// the stack of binders.
#include <fmt/format.h>

#include "infer/generate/generator.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using lang::Kind;
using lang::PatternKind;

void Generator::pattern(NodeId node, const Expected& expected) {
  lang::check_stack(at(node).span);
  if (tracing_ == Tracing::Off) return pattern_rule(node, expected.with(Fit::Exact));
  traced(node, expected.with(Fit::Exact), &Generator::pattern_rule, true);
}

// A whole pattern that is not a case, so that no other is tried if it fails.
void Generator::lone_pattern(NodeId node, const Expected& expected) {
  if (at(node).kind != Kind::Variable) out_->matches.push_back(node);
  pattern(node, expected);
}

void Generator::pattern_rule(NodeId node, const Expected& expected) {
  constexpr Part part = &Generator::pattern;
  if (aliases_open_ > 0) aliased_types_[node] = expected.type;
  switch (lang::pattern_kind(at(node).kind)) {
    case PatternKind::Wildcard: return;
    case PatternKind::Variable: return binders_.push_back({at(node).name, expected.type, node});

    case PatternKind::Int: return literal(node, builtin::integer, expected);
    case PatternKind::Int32: return literal(node, builtin::int32, expected);
    case PatternKind::Int64: return literal(node, builtin::int64, expected);
    case PatternKind::NativeInt: return literal(node, builtin::nativeint, expected);
    case PatternKind::Float: return literal(node, builtin::floating, expected);
    case PatternKind::Char:
    case PatternKind::CharRange: return literal(node, builtin::character, expected);
    case PatternKind::String: return literal(node, builtin::string, expected);
    case PatternKind::Bool: return constant(node, builtin::boolean, expected, part);
    case PatternKind::Unit: return constant(node, builtin::unit, expected, part);

    case PatternKind::Tuple: return tuple(node, expected, part);
    case PatternKind::List: return list(node, expected, part);
    case PatternKind::Cons: return cons(node, expected, part);
    case PatternKind::Array: return container(node, builtin::array, expected, part);
    case PatternKind::Lazy: return container(node, builtin::lazy, expected, part);
    case PatternKind::Construct: return construction(node, expected, part);
    case PatternKind::Record: return record(node, expected, part);

    case PatternKind::Or: return alternatives(node, expected);
    case PatternKind::Alias: return alias(node, expected);
    case PatternKind::Annotated: return annotated_pattern(node, expected);
    case PatternKind::ExceptionPattern: return exception_pattern(node);
    case PatternKind::LocalOpen: return local_open(node, expected, part);
    case PatternKind::Unsupported: return uncovered_pattern(node, expected);
  }
}

//  t = τ    p : t
//  ──────────────
//   (p : t) : τ
void Generator::annotated_pattern(NodeId node, const Expected& expected) {
  const view::Annotated form(*tree_, node);
  const Type type = annotation(form.type);
  if (aliases_open_ > 0) aliased_types_[node] = type;
  equal(node, type, expected);
  pattern(form.item, as(Role::Annotated, node, type));
}

//      p : exn
//  ───────────────
//  exception p : τ
void Generator::exception_pattern(NodeId node) {
  if (!allowed_exceptions_.empty() && allowed_exceptions_.back() == node) {
    allowed_exceptions_.pop_back();
  } else {
    report(DiagnosticKind::Type, node, "an `exception` pattern can only be a whole case of a `match`");
  }
  pattern(view::ExceptionPattern(*tree_, node).pattern,
          as(Role::Handler, node, types_.constant(builtin::exception)));
}

//  p : τ    q : τ    p and q bind the same names, at the same types
//  ────────────────────────────────────────────────────────────────
//                            p | q : τ
void Generator::alternatives(NodeId node, const Expected& expected) {
  const view::Or sides(*tree_, node);
  const std::size_t first = binders_.size();
  pattern(sides.left, expected);
  const std::size_t middle = binders_.size();
  pattern(sides.right, expected);

  const auto one_sided = [&](const Binder& binder) {
    if (out_->problems.size() > max_errors || at(binder.node).kind == Kind::UnknownName) return;
    report(DiagnosticKind::Scope, node,
           fmt::format("the name `{}` must be bound once on each side of this `|` pattern",
                       names_.text(binder.name)));
  };
  std::unordered_map<Name, Type> unmatched;
  for (std::size_t index = first; index < middle; ++index)
    unmatched[binders_[index].name] = binders_[index].type;

  // One binder of each name stays on the stack.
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
  for (std::size_t index = first; index < middle; ++index) {
    if (unmatched.contains(binders_[index].name)) one_sided(binders_[index]);
  }
}

//  p : τ    x has the type that p would have if it were built anew
//  ───────────────────────────────────────────────────────────────
//                            p as x : τ
//
// So in `None as x`, x is an option of any type. The new variables are one level deeper, to be generalised.
void Generator::alias(NodeId node, const Expected& expected) {
  const view::Alias form(*tree_, node);
  ++aliases_open_;
  pattern(form.pattern, expected);
  --aliases_open_;
  ++level_;
  const Type rebuilt = fresh();
  rebuild(form.pattern, {rebuilt, expected.reason});
  --level_;
  binders_.push_back({form.name, rebuilt, node, true});
}

// Only tuples, constructors and records are built anew. Any other pattern keeps the type that it matched.
void Generator::rebuild(NodeId node, const Expected& expected) {
  constexpr Part part = &Generator::rebuild;
  lang::check_stack(at(node).span);
  types_.store.spend_step();
  const Kind kind = at(node).kind;
  const Type matched = aliased_types_.at(node);
  if (kind == Kind::Alias) return rebuild(view::Alias(*tree_, node).pattern, expected);
  if (kind == Kind::Or) {
    const view::Or sides(*tree_, node);
    rebuild(sides.left, expected);
    return rebuild(sides.right, expected);
  }
  if (kind == Kind::Construct) {
    emit(ConstraintKind::SameHead, node, matched, expected);
    return construction(node, expected, part);
  }
  if (kind == Kind::Record) {
    emit(ConstraintKind::SameHead, node, matched, expected);
    const std::uint32_t use = record_fields(node, view::Record(*tree_, node).fields, expected, part);
    return emit(ConstraintKind::Update, node, matched, expected, use);
  }
  if (kind == Kind::Tuple) return tuple(node, expected, part);
  if (kind == Kind::List && !lists_are_redefined()) return list(node, expected, part);
  if (kind == Kind::Cons && !lists_are_redefined()) return cons(node, expected, part);
  equal(node, matched, expected);
}

}  // namespace mgu::infer
