// The rules for the forms that have cases.
#include "infer/generate/generator.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;

//  α → β = τ    pi : α    ei : β
//  ─────────────────────────────
//    function pi -> ei … : τ
void Generator::function(NodeId node, const Expected& expected) {
  const Type parameter = fresh();
  const Type result = fresh();
  equal(node, types_.arrow(parameter, result), expected);
  cases(node, view::Function(*tree_, node).cases, as(Role::CasePattern, node, parameter), result,
        Binding::Monomorphic);
}

//  e : α    pi : α    ei : τ
//  ───────────────────────────    As in a `let`, the names of the pi are generalised.
//  match e with pi -> ei … : τ
void Generator::match(NodeId node, const Expected& expected) {
  const view::Match form(*tree_, node);
  // Most matches are on a parameter, whose type has nothing to generalise.
  const Item* item = at(form.scrutinee).kind == Kind::Variable
                         ? environment_.scope.find(Sort::Value, at(form.scrutinee).name)
                         : nullptr;
  const bool generalises = item == nullptr || !item->is_monomorphic;

  if (generalises) ++level_;
  const Type type = fresh();
  expression(form.scrutinee, as(Role::Scrutinee, node, type));
  if (generalises) {
    restrict_unless_value(form.scrutinee, type);
    --level_;
  }
  cases(node, form.cases, as(Role::CasePattern, node, type), expected.type,
        generalises ? Binding::Polymorphic : Binding::Monomorphic);
}

//  e : τ    pi : exn    ei : τ
//  ───────────────────────────
//   try e with pi -> ei … : τ
void Generator::try_with(NodeId node, const Expected& expected) {
  const view::Try form(*tree_, node);
  expression(form.body, expected);
  const Expected exception = as(Role::Handler, node, types_.constant(builtin::exception));
  cases(node, form.cases, exception, expected.type, Binding::Monomorphic);
}

// All the patterns come before any body, so that each body knows what the patterns have settled.
void Generator::cases(NodeId node, Nodes list, const Expected& scrutinee, Type result, Binding binding) {
  const std::size_t first_binder = binders_.size();
  const std::size_t first_case = case_ends_.size();
  const bool is_match = at(node).kind == Kind::Match;
  bool matches_a_value = !is_match;
  out_->matches.push_back(node);
  if (binding == Binding::Polymorphic) ++level_;
  for (std::size_t index = 0; index < list.size(); ++index) {
    const NodeId left = view::Case(*tree_, list[index]).pattern;
    if (is_match && allow_exceptions(left)) matches_a_value = true;
    pattern(left, as(scrutinee.reason.role, node, scrutinee.type, index));
    case_ends_.push_back(binders_.size());
  }
  if (!matches_a_value)
    report(lang::DiagnosticKind::Type, node, "this `match` has cases only for exceptions");
  if (binding == Binding::Polymorphic) {
    --level_;
    generalize(first_binder);
  }

  for (std::size_t index = 0; index < list.size(); ++index) {
    const view::Case one(*tree_, list[index]);
    const LocalScope local(environment_.scope);
    bind(index == 0 ? first_binder : case_ends_[first_case + index - 1], case_ends_[first_case + index],
         binding);
    if (one.guard != lang::no_node)
      expression(one.guard, as(Role::Condition, list[index], types_.constant(builtin::boolean)));
    expression(one.body, as(Role::CaseBody, node, result, index));
  }
  binders_.resize(first_binder);
  case_ends_.resize(first_case);
}

// A case of a `match` may catch exceptions, and this stacks the patterns that do so with the leftmost on top.
// Says whether the case can match a value too.
bool Generator::allow_exceptions(NodeId pattern) {
  lang::check_stack(at(pattern).span);
  const Kind kind = at(pattern).kind;
  if (kind == Kind::Annotated) return allow_exceptions(view::Annotated(*tree_, pattern).item);
  if (kind == Kind::LocalOpen) return allow_exceptions(view::LocalOpen(*tree_, pattern).item);
  if (kind == Kind::Or) {
    const view::Or sides(*tree_, pattern);
    const bool right = allow_exceptions(sides.right);
    return allow_exceptions(sides.left) || right;
  }
  if (kind == Kind::ExceptionPattern) allowed_exceptions_.push_back(pattern);
  return kind != Kind::ExceptionPattern;
}

}  // namespace mgu::infer
