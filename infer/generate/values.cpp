#include "infer/generate/values.hpp"

#include <algorithm>

#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::ExpressionKind;
using lang::ItemKind;
using lang::Kind;
using lang::ModuleKind;
using lang::NodeId;
using lang::Nodes;
namespace view = lang::view;

namespace {

constexpr std::size_t nodes_worth_remembering = 64;

bool catches_exceptions(const lang::Tree& tree, NodeId pattern) {
  lang::check_stack(tree[pattern].span);
  const Nodes parts = tree.children(pattern);
  return tree[pattern].kind == Kind::ExceptionPattern ||
         std::any_of(parts.begin(), parts.end(), [&](NodeId part) { return catches_exceptions(tree, part); });
}

}  // namespace

void ValueJudge::start(const lang::Tree& tree, std::vector<Proviso>& provisos) {
  tree_ = &tree;
  provisos_ = &provisos;
  if (!raises_.empty()) raises_ = {};
  if (!verdicts_.empty()) verdicts_ = {};
}

bool ValueJudge::may_be_value(NodeId expression) {
  const std::size_t first = provisos_->size();
  nodes_judged_ = 0;
  const bool verdict = judge(expression);
  if (!verdict) provisos_->resize(first, {Proviso::Kind::End});
  if (nodes_judged_ >= nodes_worth_remembering) verdicts_[expression] = {verdict, first, provisos_->size()};
  if (provisos_->size() > first) provisos_->push_back({Proviso::Kind::End});
  return verdict;
}

bool ValueJudge::judge(NodeId expression) {
  const lang::Tree& tree = *tree_;
  lang::check_stack(tree[expression].span);
  ++nodes_judged_;
  switch (lang::expression_kind(tree[expression].kind)) {
    case ExpressionKind::Int:
    case ExpressionKind::Int32:
    case ExpressionKind::Int64:
    case ExpressionKind::NativeInt:
    case ExpressionKind::Float:
    case ExpressionKind::Char:
    case ExpressionKind::String:
    case ExpressionKind::Bool:
    case ExpressionKind::Unit:
    case ExpressionKind::Variable:
    case ExpressionKind::Function:
    // It gets the benefit of the doubt, so that nothing is blamed because of it.
    case ExpressionKind::Unsupported: return true;

    case ExpressionKind::Try:
    case ExpressionKind::SetField:
    case ExpressionKind::While:
    case ExpressionKind::For:
    case ExpressionKind::LetException:
    case ExpressionKind::LetOperator: return false;

    case ExpressionKind::Fun: {
      const view::Fun fun(tree, expression);
      const auto is_type = [&](NodeId parameter) { return tree[parameter].kind == Kind::LocalType; };
      return !std::all_of(fun.parameters.begin(), fun.parameters.end(), is_type) || judge(fun.body);
    }
    case ExpressionKind::Fix: return judge(view::Fix(tree, expression).body);
    case ExpressionKind::Apply: return judge_call(expression);
    case ExpressionKind::Let: {
      const view::Let let(tree, expression);
      return judge_bindings(let.bindings) && judge(let.body);
    }

    case ExpressionKind::Tuple: return judge_all(view::Tuple(tree, expression).items);
    case ExpressionKind::List: return judge_all(view::List(tree, expression).items);
    case ExpressionKind::Array: return view::Array(tree, expression).items.empty();
    case ExpressionKind::Cons: {
      const view::Cons cons(tree, expression);
      return judge(cons.head) && judge(cons.tail);
    }
    case ExpressionKind::Construct: {
      const NodeId argument = view::Construct(tree, expression).argument;
      return argument == lang::no_node || judge(argument);
    }
    case ExpressionKind::Record: return judge_record(expression, view::Record(tree, expression).fields);
    case ExpressionKind::RecordWith: {
      const view::RecordWith copy(tree, expression);
      return judge(copy.original) && judge_record(expression, copy.fields);
    }
    case ExpressionKind::GetField: return judge(view::GetField(tree, expression).record);
    case ExpressionKind::Lazy: return judge(view::Lazy(tree, expression).item);
    case ExpressionKind::Annotated: return judge(view::Annotated(tree, expression).item);
    case ExpressionKind::LocalOpen: return judge(view::LocalOpen(tree, expression).item);
    case ExpressionKind::Assert: return judge(view::Assert(tree, expression).condition);
    case ExpressionKind::Match: return judge_match(expression);

    // What a condition or a statement creates cannot reach the result.
    case ExpressionKind::If: {
      const view::If form(tree, expression);
      return judge(form.then_branch) && (form.else_branch == lang::no_node || judge(form.else_branch));
    }
    case ExpressionKind::Sequence: return judge(view::Sequence(tree, expression).result);

    case ExpressionKind::LetModule: {
      const view::LetModule let(tree, expression);
      return judge_module(let.definition) && judge(let.body);
    }
    case ExpressionKind::LetOpen: {
      const view::LetOpen let(tree, expression);
      return judge_module(let.module) && judge(let.body);
    }
  }
  return false;
}

bool ValueJudge::judge_all(Nodes expressions) {
  return std::all_of(expressions.begin(), expressions.end(), [&](NodeId part) { return judge(part); });
}

bool ValueJudge::judge_again(NodeId right_side) {
  const auto known = verdicts_.empty() ? verdicts_.end() : verdicts_.find(right_side);
  if (known == verdicts_.end()) return judge(right_side);
  for (std::size_t index = known->second.first_proviso; index < known->second.end_proviso; ++index) {
    types_.store.spend_steps(steps_for_each_lookup);
    provisos_->push_back((*provisos_)[index]);
  }
  return known->second.may_be_value;
}

bool ValueJudge::judge_bindings(Nodes bindings) {
  return std::all_of(bindings.begin(), bindings.end(),
                     [&](NodeId binding) { return judge_again(view::Binding(*tree_, binding).value); });
}

bool ValueJudge::judge_record(NodeId record, Nodes fields) {
  provisos_->push_back({Proviso::Kind::Immutable, record});
  return std::all_of(fields.begin(), fields.end(),
                     [&](NodeId field) { return judge(view::Field(*tree_, field).value); });
}

bool ValueJudge::judge_call(NodeId call) {
  const view::Apply form(*tree_, call);
  if (!raises_.empty() && raises_.contains(call)) return judge_all(form.arguments);
  if (!types_.has_labels()) return false;
  provisos_->push_back({Proviso::Kind::Suspended, call});
  return judge(form.callee) &&
         std::all_of(form.arguments.begin(), form.arguments.end(), [&](NodeId argument) {
           return judge(view::LabelledArgument::fits(*tree_, argument)
                            ? view::LabelledArgument(*tree_, argument).value
                            : argument);
         });
}

bool ValueJudge::judge_match(NodeId match) {
  const view::Match form(*tree_, match);
  return judge_again(form.scrutinee) && std::all_of(form.cases.begin(), form.cases.end(), [&](NodeId node) {
           const view::Case one(*tree_, node);
           return (one.guard == lang::no_node || judge(one.guard)) && judge(one.body) &&
                  !catches_exceptions(*tree_, one.pattern);
         });
}

bool ValueJudge::judge_module(NodeId module) {
  lang::check_stack((*tree_)[module].span);
  switch (lang::module_kind((*tree_)[module].kind)) {
    case ModuleKind::ModulePath:
    case ModuleKind::Functor:
    case ModuleKind::Unsupported: return true;
    case ModuleKind::Ascription: return judge_module(view::Ascription(*tree_, module).module);
    case ModuleKind::Structure: {
      const Nodes items = view::Structure(*tree_, module).items;
      return std::all_of(items.begin(), items.end(), [&](NodeId item) { return judge_item(item); });
    }
    case ModuleKind::FunctorApply: break;
  }
  return false;
}

bool ValueJudge::judge_item(NodeId item) {
  switch (lang::item_kind((*tree_)[item].kind)) {
    case ItemKind::ExpressionItem:
    case ItemKind::TypeItem:
    case ItemKind::ExceptionAlias:
    case ItemKind::ValueItem:
    case ItemKind::ExternalItem:
    case ItemKind::ModuleSpec:
    case ItemKind::ModuleTypeItem:
    case ItemKind::Directive:
    case ItemKind::Error:
    case ItemKind::Unsupported: return true;
    case ItemKind::LetItem: return judge_bindings(view::LetItem(*tree_, item).bindings);
    case ItemKind::ModuleItem: return judge_module(view::ModuleItem(*tree_, item).definition);
    case ItemKind::OpenItem: return judge_module(view::OpenItem(*tree_, item).module);
    case ItemKind::IncludeItem: return judge_module(view::IncludeItem(*tree_, item).included);
    case ItemKind::ExceptionItem: break;
  }
  return false;
}

}  // namespace mgu::infer
