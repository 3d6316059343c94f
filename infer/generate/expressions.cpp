// The rules for variables, functions and control flow.
#include "infer/generate/generator.hpp"
#include "infer/scope/declarations.hpp"
#include "infer/types/variance.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;

void Generator::expression(NodeId node, const Expected& expected) {
  lang::check_stack(at(node).span);
  if (tracing_ == Tracing::Off) return expression_rule(node, expected);
  traced(node, expected, &Generator::expression_rule, false);
}

void Generator::expression_rule(NodeId node, const Expected& expected) {
  switch (at(node).kind) {
    case Kind::Variable: return variable(node, expected);
    case Kind::Fun: return abstraction(node, expected);
    case Kind::Apply: return application(node, expected);
    case Kind::Let: return let(node, expected);
    case Kind::If: return conditional(node, expected);
    case Kind::Sequence: return sequence(node, expected);
    case Kind::Function: return function(node, expected);
    case Kind::Match: return match(node, expected);
    case Kind::Try: return try_with(node, expected);
    case Kind::While: return while_loop(node, expected);
    case Kind::For: return for_loop(node, expected);
    case Kind::Assert: return assertion(node, expected);
    case Kind::LetException: return let_exception(node, expected);
    case Kind::LetModule: return let_module(node, expected);
    case Kind::Annotated: return annotated(node, expected);
    case Kind::RecordWith: return record_update(node, expected);
    case Kind::GetField:
    case Kind::SetField: return field_access(node, expected);
    case Kind::String:
      return emit(ConstraintKind::StringOrFormat, node, types_.constant(builtin::string), expected);
    default: return data(node, expected, &Generator::expression);
  }
}

//  x : σ ∈ Γ    instance(σ) = τ
//  ────────────────────────────
//            x : τ
void Generator::variable(NodeId node, const Expected& expected) {
  const Item* item = resolve(Sort::Value, node);
  if (item == nullptr) return;
  if (item->is_unknown) return equal(node, types_.unknown(), expected);
  if (item->is_unknown) return equal(node, types_.unknown(), expected);
  if (item->rests_on_error) out_->uses_doubtful_value = true;
  if (tracing_ != Tracing::Off) out_->uses.push_back({node, *item});
  if (bool& restricts = environment_.world.restricts_values; !restricts) {
    restricts = mentions_mutable_state(types_, item->scheme());
  }
  emit(item->is_monomorphic ? ConstraintKind::Equal : ConstraintKind::Instance, node, item->scheme(),
       expected);
}

//  α1 → … → αn → β = τ    pi : αi    e : β, with the names of the pi in scope
//  ──────────────────────────────────────────────────────────────────────────
//                            fun p1 … pn -> e : τ
void Generator::abstraction(NodeId node, const Expected& expected) {
  const std::size_t count = children(node).size() - 1;
  const Type parameters = fresh(count);
  const Type result = fresh();
  equal(node, curried(parameters, count, result), expected);

  const LocalScope local(environment_.scope);
  const std::size_t first = binders_.size();
  for (std::size_t index = 0; index < count; ++index) {
    pattern(child(node, index), as(Role::Parameter, node, nth(parameters, index), index));
    bind(first, binders_.size(), false);
    binders_.resize(first);
  }
  expression(child(node, count), as(Role::FunctionBody, node, result));
}

//  f : α1 → … → αn → ρ    ei : αi    ρ = τ
//  ───────────────────────────────────────
//               f e1 … en : τ
void Generator::application(NodeId node, const Expected& expected) {
  const NodeId callee = child(node, 0);
  const std::size_t count = children(node).size() - 1;
  const Type arguments = fresh(count);
  const Type result = fresh();
  expression(callee, as(Role::Callee, node, curried(arguments, count, result)));
  const bool backwards = count == 2 && pipes_into_known_function(node);
  for (std::size_t done = 0; done < count; ++done) {
    const std::size_t index = backwards ? 1 - done : done;
    expression(child(node, index + 1), as(Role::Argument, node, nth(arguments, index), index));
  }
  equal(node, result, expected);
  if (count == 1 && (is_standard(callee, raise_) || is_standard(callee, raise_notrace_)))
    out_->raises.push_back(node);
}

// OCaml reads `x |> f` as `f x`, so f can decide which constructor or format x is.
bool Generator::pipes_into_known_function(NodeId application) {
  if (!is_standard(child(application, 0), pipe_)) return false;
  const Kind function = at(child(application, 2)).kind;
  return function == Kind::Variable || function == Kind::Apply || function == Kind::GetField ||
         function == Kind::Annotated;
}

bool Generator::is_standard(NodeId variable, Name name) {
  if (at(variable).kind != Kind::Variable || environment_.world.names.base(at(variable).name) != name)
    return false;
  const Item* item = environment_.find(Sort::Value, at(variable).name, at(variable).span);
  return item != nullptr && item->tree == nullptr;
}

//  c : bool    a : τ    b : τ        c : bool    a : unit    unit = τ
//  ──────────────────────────        ────────────────────────────────
//    if c then a else b : τ                  if c then a : τ
void Generator::conditional(NodeId node, const Expected& expected) {
  expression(child(node, 0), as(Role::Condition, node, types_.constant(builtin::boolean)));
  if (children(node).size() == 2) {
    expression(child(node, 1), as(Role::ThenAlone, node, types_.constant(builtin::unit)));
    return equal(node, types_.constant(builtin::unit), expected);
  }
  expression(child(node, 1), as(Role::Then, node, expected.type));
  expression(child(node, 2), as(Role::Else, node, expected.type));
}

//  a : α    b : τ
//  ──────────────    OCaml only warns when α is not unit.
//     a; b : τ
void Generator::sequence(NodeId node, const Expected& expected) {
  const Nodes items = children(node);
  for (const NodeId item : items.first(items.size() - 1))
    expression(item, as(Role::Statement, node, fresh()));
  expression(items.back(), expected);
}

//  α → β = τ    pi : α    ei : β
//  ─────────────────────────────
//    function pi -> ei … : τ
void Generator::function(NodeId node, const Expected& expected) {
  const Type parameter = fresh();
  const Type result = fresh();
  equal(node, types_.arrow(parameter, result), expected);
  cases(node, children(node), as(Role::CasePattern, node, parameter), result, false);
}

//  e : α    pi : α    ei : τ
//  ───────────────────────────    As in a `let`, the names of the pi are generalised.
//  match e with pi -> ei … : τ
void Generator::match(NodeId node, const Expected& expected) {
  const NodeId scrutinee = child(node, 0);
  const Item* item = at(scrutinee).kind == Kind::Variable
                         ? environment_.scope.find(Sort::Value, at(scrutinee).name)
                         : nullptr;
  const bool polymorphic = item == nullptr || !item->is_monomorphic;

  if (polymorphic) ++level_;
  const Type type = fresh();
  expression(scrutinee, as(Role::Scrutinee, node, type));
  if (polymorphic) {
    restrict_unless_value(scrutinee, type);
    --level_;
  }
  cases(node, children(node).subspan(1), as(Role::CasePattern, node, type), expected.type, polymorphic);
}

//  e : τ    pi : exn    ei : τ
//  ───────────────────────────
//   try e with pi -> ei … : τ
void Generator::try_with(NodeId node, const Expected& expected) {
  expression(child(node, 0), expected);
  const Expected exception = as(Role::Handler, node, types_.constant(builtin::exception));
  cases(node, children(node).subspan(1), exception, expected.type, false);
}

// All the patterns come before any body, so that each body knows what the patterns have settled.
void Generator::cases(NodeId node, Nodes list, const Expected& scrutinee, Type result, bool polymorphic) {
  const std::size_t first_binder = binders_.size();
  const std::size_t first_case = case_ends_.size();
  bool matches_a_value = false;
  if (polymorphic) ++level_;
  for (std::size_t index = 0; index < list.size(); ++index) {
    const Expected matched = as(scrutinee.reason.role, node, scrutinee.type, index);
    matches_a_value = case_pattern(child(list[index], 0), matched) || matches_a_value;
    case_ends_.push_back(binders_.size());
  }
  if (!matches_a_value)
    report(lang::DiagnosticKind::Type, node, "this `match` has cases only for exceptions");
  if (polymorphic) {
    --level_;
    generalize(first_binder);
  }

  for (std::size_t index = 0; index < list.size(); ++index) {
    const LocalScope local(environment_.scope);
    bind(index == 0 ? first_binder : case_ends_[first_case + index - 1], case_ends_[first_case + index],
         polymorphic);
    const Nodes parts = children(list[index]);
    if (parts.size() == 3)
      expression(parts[1], as(Role::Condition, list[index], types_.constant(builtin::boolean)));
    expression(parts.back(), as(Role::CaseBody, node, result, index));
  }
  binders_.resize(first_binder);
  case_ends_.resize(first_case);
}

//  c : bool    e : α    unit = τ
//  ─────────────────────────────
//      while c do e done : τ
void Generator::while_loop(NodeId node, const Expected& expected) {
  expression(child(node, 0), as(Role::Condition, node, types_.constant(builtin::boolean)));
  expression(child(node, 1), as(Role::Statement, node, fresh()));
  equal(node, types_.constant(builtin::unit), expected);
}

//  a : int    b : int    e : α, with i : int in scope    unit = τ
//  ──────────────────────────────────────────────────────────────
//                  for i = a to b do e done : τ
void Generator::for_loop(NodeId node, const Expected& expected) {
  const Expected integer = as(Role::LoopBound, node, types_.constant(builtin::integer));
  expression(child(node, 1), integer);
  expression(child(node, 2), integer);

  const LocalScope local(environment_.scope);
  const NodeId counter = child(node, 0);
  if (at(counter).kind != Kind::Variable && at(counter).kind != Kind::Wildcard) {
    report(lang::DiagnosticKind::Type, counter, "the counter of a `for` loop must be a name or `_`");
  }
  const std::size_t first = binders_.size();
  pattern(counter, integer);
  bind(first, binders_.size(), false);
  binders_.resize(first);
  expression(child(node, 3), as(Role::Statement, node, fresh()));
  equal(node, types_.constant(builtin::unit), expected);
}

//  c : bool    unit = τ
//  ────────────────────        ────────────────
//      assert c : τ            assert false : τ
void Generator::assertion(NodeId node, const Expected& expected) {
  const NodeId condition = child(node, 0);
  expression(condition, as(Role::Condition, node, types_.constant(builtin::boolean)));
  const bool never_returns =
      at(condition).kind == Kind::Bool && lang::literal_text(*tree_, condition) == "false";
  if (!never_returns) equal(node, types_.constant(builtin::unit), expected);
}

void Generator::let_exception(NodeId node, const Expected& expected) {
  const LocalScope local(environment_.scope);
  environment_.bind(DeclarationReader(environment_, *tree_, out_->problems).exception(child(node, 0)));
  expression(child(node, 1), expected);
}

void Generator::let_module(NodeId node, const Expected& expected) {
  const lang::Node& module = at(child(node, 0));
  if (module.kind != Kind::ModulePath) {
    throw lang::Refusal(lang::DiagnosticKind::Unsupported, module.span,
                        "modules defined inside an expression are not supported by mgu");
  }
  const LocalScope local(environment_.scope);
  environment_.bind(
      Item::of(Sort::Module, at(node).name, environment_.require(Sort::Module, module.name, module.span).id));
  expression(child(node, 1), expected);
}

}  // namespace mgu::infer
