#include "infer/errors/rank/form.hpp"

#include <algorithm>
#include <array>

namespace mgu::infer::errors {
namespace {

constexpr auto plain_forms = std::to_array<std::pair<Kind, Form>>({
    {Kind::Int, Form::Int},
    {Kind::Float, Form::Float},
    {Kind::Char, Form::Text},
    {Kind::String, Form::Text},
    {Kind::Bool, Form::Constant},
    {Kind::Unit, Form::Constant},
    {Kind::Cons, Form::Cons},
    {Kind::Tuple, Form::Tuple},
    {Kind::Construct, Form::Construct},
    {Kind::Record, Form::Record},
    {Kind::RecordWith, Form::Record},
    {Kind::GetField, Form::Read},
    {Kind::SetField, Form::Write},
    {Kind::Let, Form::Let},
    {Kind::Match, Form::Match},
    {Kind::Try, Form::Match},
    {Kind::Function, Form::Match},
    {Kind::Sequence, Form::Sequence},
    {Kind::Annotated, Form::Annotated},
});

bool is_one_of(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

// Only the library's names are ever read.
Form form_of_library_name(const Evidence& evidence, SiteId site) {
  const std::string_view name = evidence.replay.world.names.text(evidence.outline.node(site).name);
  if (name == "@" || name == "^") return Form::JoinOperator;
  const SiteId parent = evidence.outline.parent(site);
  const bool is_operator = parent != no_site && parent + 1 == site &&
                           evidence.outline.node(parent).kind == Kind::Apply &&
                           !is_call(evidence.outline.node(parent));
  return is_operator ? Form::Operator : Form::LibraryName;
}

Form form_of_name(const Evidence& evidence, SiteId site) {
  const Outline& outline = evidence.outline;
  if (outline[site].is_pattern) return Form::Binder;
  const Item* item = outline.item(site);
  if (item != nullptr && item->is_library()) return form_of_library_name(evidence, site);
  const SiteId binder = outline.binder(site);
  if (binder == no_site) return Form::GlobalName;
  const Role role = outline.reason(binder).role;
  if (role == Role::Parameter || role == Role::Annotated) return Form::Parameter;
  if (role != Role::Definition) return Form::PatternName;
  if (item->is_monomorphic) return Form::OwnName;
  return outline.parent(binder) == no_site ? Form::GlobalName : Form::LocalName;
}

Form form_of_operation(std::string_view name) {
  if (is_one_of(name, {"+.", "-.", "*.", "/.", "~-.", "**"})) return Form::FloatArithmetic;
  if (is_one_of(name, {"+", "-", "*", "/", "~-", "mod"})) return Form::Arithmetic;
  if (is_one_of(name, {"=", "<>", "==", "!=", "<", ">", "<=", ">=", "&&", "||"})) return Form::Comparison;
  if (is_one_of(name, {"!", "Array.get", "String.get"})) return Form::Read;
  return is_one_of(name, {":=", "Array.set"}) ? Form::Write : Form::LibraryCall;
}

Form form_of_call(const Evidence& evidence, SiteId site) {
  constexpr auto calls = std::to_array<std::pair<Form, Form>>({{Form::JoinOperator, Form::Join},
                                                               {Form::LibraryName, Form::LibraryCall},
                                                               {Form::GlobalName, Form::GlobalCall},
                                                               {Form::LocalName, Form::LocalCall},
                                                               {Form::OwnName, Form::OwnCall}});
  const lang::Node& callee = evidence.outline.node(site + 1);
  if (callee.kind != Kind::Variable) return Form::OtherCall;
  const Form name = form_of_name(evidence, site + 1);
  if (name == Form::Operator) return form_of_operation(evidence.replay.world.names.text(callee.name));
  for (const auto& [called, call] : calls) {
    if (name == called) return call;
  }
  return Form::ParameterCall;
}

}  // namespace

Form form_of(const Evidence& evidence, SiteId site) {
  if (site == no_site) return Form::None;
  const lang::Tree& tree = evidence.replay.tree;
  const NodeId node = evidence.outline[site].node;
  const Kind kind = tree[node].kind;
  if (kind == Kind::Variable) return form_of_name(evidence, site);
  if (kind == Kind::Apply) return form_of_call(evidence, site);
  if (kind == Kind::List || kind == Kind::Array) return tree.children(node).empty() ? Form::Nil : Form::List;
  if (kind == Kind::Fun) return tree[node].has(Flag::Sugar) ? Form::Definition : Form::Lambda;
  if (kind == Kind::If) return view::If(tree, node).else_branch == lang::no_node ? Form::IfAlone : Form::If;
  for (const auto& [plain, form] : plain_forms) {
    if (kind == plain) return form;
  }
  return Form::Other;
}

}  // namespace mgu::infer::errors
