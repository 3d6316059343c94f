#include "infer/errors/rank/form.hpp"

namespace mgu::infer {
namespace {

using lang::Flag;
using lang::Kind;

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

// Only the library's names are ever read.
Form form_of_library_name(const Inquiry& inquiry, SiteId site) {
  const std::string_view name = inquiry.trials.world.names.text(inquiry.outline.node(site).name);
  if (name == "@" || name == "^") return Form::JoinOperator;
  const SiteId parent = inquiry.outline.parent(site);
  if (parent == no_site || parent + 1 != site) return Form::LibraryName;
  const lang::Node& call = inquiry.outline.node(parent);
  return call.has(Flag::Infix) || call.has(Flag::Prefix) || call.has(Flag::Indexing) ? Form::Operator
                                                                                     : Form::LibraryName;
}

Form form_of_name(const Inquiry& inquiry, SiteId site) {
  const Outline& outline = inquiry.outline;
  const Item* item = outline.item(site);
  if (item != nullptr && item->is_library()) return form_of_library_name(inquiry, site);
  const SiteId binder = outline.binder(site);
  if (binder == no_site) return Form::GlobalName;
  switch (outline.reason(binder).role) {
    case Role::Definition: return item->is_monomorphic ? Form::OwnName : Form::LocalName;
    case Role::Parameter:
    case Role::Annotated: return Form::Parameter;
    default: return Form::PatternName;
  }
}

Form form_of_operation(std::string_view name) {
  if (is_one_of(name, {"+.", "-.", "*.", "/.", "~-."})) return Form::FloatArithmetic;
  if (is_one_of(name, {"+", "-", "*", "/", "~-", "mod"})) return Form::Arithmetic;
  if (is_one_of(name, {"=", "<>", "==", "!=", "<", ">", "<=", ">=", "&&", "||"})) return Form::Comparison;
  return Form::LibraryCall;
}

Form form_of_call(const Inquiry& inquiry, SiteId site) {
  const lang::Node& callee = inquiry.outline.node(site + 1);
  if (callee.kind != Kind::Variable) return Form::OtherCall;
  switch (form_of_name(inquiry, site + 1)) {
    case Form::Operator: return form_of_operation(inquiry.trials.world.names.text(callee.name));
    case Form::JoinOperator: return Form::Join;
    case Form::LibraryName: return Form::LibraryCall;
    case Form::GlobalName: return Form::GlobalCall;
    case Form::LocalName: return Form::LocalCall;
    case Form::OwnName: return Form::OwnCall;
    default: return Form::ParameterCall;
  }
}

}  // namespace

Form form_of(const Inquiry& inquiry, SiteId site) {
  if (site == no_site) return Form::None;
  if (inquiry.outline[site].is_pattern) return Form::Pattern;
  const lang::Node& node = inquiry.outline.node(site);
  switch (node.kind) {
    case Kind::Int:
    case Kind::Int32:
    case Kind::Int64:
    case Kind::NativeInt:
    case Kind::Float: return Form::Number;
    case Kind::Char:
    case Kind::String: return Form::Text;
    case Kind::Bool:
    case Kind::Unit: return Form::Constant;
    case Kind::List:
    case Kind::Array: return node.child_count == 0 ? Form::Nil : Form::List;
    case Kind::Cons: return Form::Cons;
    case Kind::Tuple: return Form::Tuple;
    case Kind::Construct:
    case Kind::Record:
    case Kind::RecordWith:
    case Kind::Lazy: return Form::Construct;
    case Kind::Variable: return form_of_name(inquiry, site);
    case Kind::Apply: return form_of_call(inquiry, site);
    case Kind::Fun: return node.has(Flag::Sugar) ? Form::Definition : Form::Lambda;
    case Kind::Let:
    case Kind::LetException:
    case Kind::LetModule:
    case Kind::LocalOpen: return Form::Let;
    case Kind::If: return node.child_count == 2 ? Form::IfAlone : Form::If;
    case Kind::Match:
    case Kind::Function:
    case Kind::Try: return Form::Match;
    case Kind::Sequence: return Form::Sequence;
    default: return Form::LibraryCall;
  }
}

Part part_of(const Outline& outline, SiteId site) {
  if (site == no_site) return Part::None;
  const SiteId parent = outline.parent(site);
  const Reason& reason = outline.reason(site);
  // The body of a `let` or the end of a sequence has the reason of the whole.
  if (parent != no_site && reason.parent == outline.reason(parent).parent) return Part::LetBody;
  switch (reason.role) {
    case Role::Definition: return Part::Definition;
    case Role::FunctionBody: return Part::FunctionBody;
    case Role::Callee: return Part::Callee;
    case Role::Condition: return Part::Condition;
    case Role::Then:
    case Role::ThenAlone: return Part::Then;
    case Role::Else: return Part::Else;
    case Role::Scrutinee: return Part::Scrutinee;
    case Role::CaseBody: return Part::CaseBody;
    case Role::TupleItem: return Part::TupleItem;
    case Role::Element: return Part::Element;
    case Role::Head: return Part::Head;
    case Role::Tail: return Part::Tail;
    case Role::Statement: return Part::Statement;
    default: return Part::Argument;
  }
}

}  // namespace mgu::infer
