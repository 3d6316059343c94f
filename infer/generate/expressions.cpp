// Finds the rule for an expression, and has those for control flow.
#include "infer/generate/generator.hpp"
#include "infer/options.hpp"
#include "infer/scope/declarations.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::ExpressionKind;
using lang::Kind;

void Generator::expression(NodeId node, const Expected& expected) {
  lang::check_stack(at(node).span);
  if (expected.reason.fit != Fit::Exact && !can_adapt(node, expected.reason.fit))
    return without_adapting(node, expected);
  if (tracing_ == Tracing::Off) return expression_rule(node, expected);
  traced(node, expected, &Generator::expression_rule, false);
}

void Generator::expression_rule(NodeId node, const Expected& expected) {
  constexpr Part part = &Generator::expression;
  switch (lang::expression_kind(at(node).kind)) {
    case ExpressionKind::Variable: return variable(node, expected);
    case ExpressionKind::Fun: {
      const Nodes parameters = view::Fun(*tree_, node).parameters;
      return are_plain(parameters) ? abstraction(node, expected)
                                   : labelled_abstraction(node, parameters, expected);
    }
    case ExpressionKind::Apply: return application_in_order(node, expected);
    case ExpressionKind::Let: return let_in_order(node, expected);
    case ExpressionKind::Fix: return fixed_point(node, expected);

    case ExpressionKind::Int: return literal(node, builtin::integer, expected);
    case ExpressionKind::Int32: return literal(node, builtin::int32, expected);
    case ExpressionKind::Int64: return literal(node, builtin::int64, expected);
    case ExpressionKind::NativeInt: return literal(node, builtin::nativeint, expected);
    case ExpressionKind::Float: return literal(node, builtin::floating, expected);
    case ExpressionKind::Char: return literal(node, builtin::character, expected);
    case ExpressionKind::Bool: return constant(node, builtin::boolean, expected, part);
    case ExpressionKind::Unit: return constant(node, builtin::unit, expected, part);
    case ExpressionKind::String:
      return emit(ConstraintKind::StringOrFormat, node, types_.constant(builtin::string), expected);

    case ExpressionKind::Tuple: return tuple(node, expected, part);
    case ExpressionKind::List: return list(node, expected, part);
    case ExpressionKind::Cons: return cons(node, expected, part);
    case ExpressionKind::Array: return container(node, builtin::array, expected, part);
    case ExpressionKind::Lazy: return container(node, builtin::lazy, expected, part);
    case ExpressionKind::Construct: return construction(node, expected, part);
    case ExpressionKind::Record: return record(node, expected, part);
    case ExpressionKind::RecordWith: return record_update(node, expected);
    case ExpressionKind::GetField: return get_field(node, expected);
    case ExpressionKind::SetField: return set_field(node, expected);

    case ExpressionKind::If: return conditional(node, expected);
    case ExpressionKind::Sequence: return sequence(node, expected);
    case ExpressionKind::Function: return function(node, expected);
    case ExpressionKind::Match: return match(node, expected);
    case ExpressionKind::Try: return try_with(node, expected);
    case ExpressionKind::While: return while_loop(node, expected);
    case ExpressionKind::For: return for_loop(node, expected);
    case ExpressionKind::Assert: return assertion(node, expected);

    case ExpressionKind::Annotated: return annotated(node, expected);
    case ExpressionKind::LetOperator: return let_operator(node, expected);
    case ExpressionKind::LetException: return let_exception(node, expected);
    case ExpressionKind::LocalOpen: return local_open(node, expected, part);
    case ExpressionKind::LetModule: return let_module(node, expected);
    case ExpressionKind::LetOpen: return let_open(node, expected);
    case ExpressionKind::Unsupported: return uncovered_expression(node, expected);
  }
}

//  c : bool    a : τ    b : τ        c : bool    a : unit    unit = τ
//  ──────────────────────────        ────────────────────────────────
//    if c then a else b : τ                  if c then a : τ
void Generator::conditional(NodeId node, const Expected& expected) {
  const view::If form(*tree_, node);
  expression(form.condition, as(Role::Condition, node, types_.constant(builtin::boolean)));
  if (form.else_branch == lang::no_node) {
    expression(form.then_branch, as(Role::ThenAlone, node, types_.constant(builtin::unit)));
    return literal(node, builtin::unit, expected);
  }
  expression(form.then_branch, as(Role::Then, node, expected.type).with(expected.reason.fit));
  expression(form.else_branch, as(Role::Else, node, expected.type).with(expected.reason.fit));
}

//  a : α    b : τ
//  ──────────────    OCaml only warns when α is not unit.
//     a; b : τ
void Generator::sequence(NodeId node, const Expected& expected) {
  const view::Sequence form(*tree_, node);
  for (const NodeId statement : form.statements) expression(statement, as(Role::Statement, node, fresh()));
  expression(form.result, expected);
}

//  c : bool    e : α    unit = τ
//  ─────────────────────────────
//      while c do e done : τ
//
// Since OCaml 5.2, `while true` has any type, because it never ends with a value.
void Generator::while_loop(NodeId node, const Expected& expected) {
  const view::While loop(*tree_, node);
  expression(loop.condition, as(Role::Condition, node, types_.constant(builtin::boolean)));
  expression(loop.body, as(Role::Statement, node, fresh()));
  const bool is_endless =
      at(loop.condition).kind == Kind::Bool && literal_text(*tree_, loop.condition) == "true";
  if (is_endless && environment_.version == Version::OCaml53) return;
  environment_.world.has_endless_loop |= is_endless;
  literal(node, builtin::unit, expected);
}

//  a : int    b : int    e : α, with i : int in scope    unit = τ
//  ──────────────────────────────────────────────────────────────
//                  for i = a to b do e done : τ
void Generator::for_loop(NodeId node, const Expected& expected) {
  const view::For loop(*tree_, node);
  const Expected integer = as(Role::LoopBound, node, types_.constant(builtin::integer));
  expression(loop.start, integer);
  expression(loop.stop, integer);
  if (at(loop.counter).kind != Kind::Variable && at(loop.counter).kind != Kind::Wildcard)
    report(lang::DiagnosticKind::Type, loop.counter, "the counter of a `for` loop must be a name or `_`");

  const LocalScope local(environment_.scope);
  parameter(loop.counter, integer);
  expression(loop.body, as(Role::Statement, node, fresh()));
  literal(node, builtin::unit, expected);
}

//  c : bool    unit = τ
//  ────────────────────        ────────────────
//      assert c : τ            assert false : τ
void Generator::assertion(NodeId node, const Expected& expected) {
  const NodeId condition = view::Assert(*tree_, node).condition;
  expression(condition, as(Role::Condition, node, types_.constant(builtin::boolean)));
  const bool never_returns =
      at(condition).kind == Kind::Bool && lang::literal_text(*tree_, condition) == "false";
  if (!never_returns) literal(node, builtin::unit, expected);
}

void Generator::let_exception(NodeId node, const Expected& expected) {
  const view::LetException form(*tree_, node);
  const LocalScope local(environment_.scope);
  environment_.bind(DeclarationReader(environment_, *tree_, out_->problems).exception(form.constructor));
  expression(form.body, expected);
}

}  // namespace mgu::infer
