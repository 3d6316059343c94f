#include "teach/explain/reasons.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace mgu::teach {
namespace {

using infer::ConstraintKind;
using infer::Role;

// The rule of the form that a condition, a case or an element stands in.
std::string_view rule_of(lang::Kind kind) {
  // clang-format off
  constexpr auto rules = std::to_array<std::pair<lang::Kind, std::string_view>>({
      {lang::Kind::If, "If"}, {lang::Kind::While, "While"}, {lang::Kind::Assert, "Assert"}, {lang::Kind::Try, "Try"},
      {lang::Kind::Function, "Fun"}, {lang::Kind::Array, "Array"}, {lang::Kind::List, "List"}, {lang::Kind::Lazy, "Lazy"},
      {lang::Kind::Construct, "Constructor"}});
  // clang-format on
  for (const auto& [form, rule] : rules) {
    if (form == kind) return rule;
  }
  return "Match";
}

bool is_recursive(const lang::Tree& tree, lang::NodeId binding) {
  if (binding == lang::no_node) return true;
  // A node is added after its children.
  for (auto index = static_cast<std::uint32_t>(binding); index < tree.size(); ++index) {
    const auto parts = tree.children(lang::NodeId{index});
    if (std::find(parts.begin(), parts.end(), binding) != parts.end())
      return tree[lang::NodeId{index}].has(lang::Flag::Recursive);
  }
  return false;
}

Justification application(const lang::Tree& tree, lang::NodeId node) {
  if (tree[node].has(lang::Flag::Infix)) return {"BinOp", "an operator takes its operands", node};
  if (tree[node].has(lang::Flag::Prefix)) return {"MonOp", "an operator takes its operand", node};
  return {"App", "what is applied is a function", node};
}

Justification by_role(const lang::Tree& tree, infer::Reason reason, lang::NodeId node) {
  const std::string_view around = reason.parent == lang::no_node ? "" : rule_of(tree[reason.parent].kind);
  switch (reason.role) {
    case Role::Definition:
      if (is_recursive(tree, reason.parent)) return {"LetRec", "a definition has the type of its uses", node};
      return {"Let", "both sides have one type", node};
    case Role::Parameter: return {"Fun", "a parameter has one type", node};
    case Role::FunctionBody: return {"Fun", "the body gives the result", node};
    case Role::Callee: return application(tree, reason.parent);
    case Role::Argument:
      return {application(tree, reason.parent).rule, "an argument fits its function", node};
    case Role::Condition: return {around, "a condition is a bool", node};
    case Role::Then: return {"If", "a branch has the type of the whole", node};
    case Role::Else: return {"If", "both branches have one type", node};
    case Role::ThenAlone: return {"If", "without else, the branch is a unit", node};
    case Role::Statement: return {"Sequence", "a statement has one type", node};
    case Role::Scrutinee: return {"Match", "what is matched has one type", node};
    case Role::CasePattern: return {around, "a pattern fits what it matches", node};
    case Role::CaseBody: return {around, "all cases have one type", node};
    case Role::Handler: return {"Try", "a handler matches exceptions", node};
    case Role::Alternative: return {"Or", "a name has one type on both sides", node};
    case Role::TupleItem: return {"Tuple", "an item fits its place", node};
    case Role::Element: return {around, "all elements have one type", node};
    case Role::Head: return {"Cons", "the head is an element", node};
    case Role::Tail: return {"Cons", "the tail is a list of the head's type", node};
    case Role::Payload: return {around, "the argument has the declared type", node};
    case Role::FieldValue: return {"Field", "a field has its declared type", node};
    case Role::Record: return {"Field", "the record has this field", node};
    case Role::Annotated: return {"Annotation", "it has the type that is written", node};
    case Role::DefaultValue: return {"Fun", "a default has its parameter's type", node};
    case Role::BindingOperator: return {"LetOp", "the operator takes the value and the rest", node};
    case Role::Operand: return {"LetOp", "each part fits its operator", node};
    case Role::LoopBound: return {"For", "a bound is an int", node};
  }
  return {};
}

}  // namespace

Justification justify(const lang::Tree& tree, const infer::Constraint& constraint, bool is_about_context) {
  const lang::NodeId node = constraint.node;
  if (constraint.kind == ConstraintKind::Field) return {"Field", "a field has its declared type", node};
  if (constraint.kind == ConstraintKind::Update) return {"With", "the other fields keep their types", node};
  if (constraint.kind == ConstraintKind::SameHead) return {"Copy", "a copy has the same kind of type", node};
  if (!is_about_context && constraint.kind == ConstraintKind::Equal)
    return {"App", "an argument fits the parameter with its label", node};
  if (!is_about_context) return {"Constructor", "the argument has the declared type", node};

  return by_role(tree, constraint.reason, node);
}

}  // namespace mgu::teach
