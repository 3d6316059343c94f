#include "infer/generate/recursion_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::ExpressionKind;
using lang::Kind;
using lang::NodeId;
using lang::Nodes;
using lang::Tree;
namespace view = lang::view;

namespace {

// How much evaluating an expression needs of a variable's value, from least to most.
enum class Need : std::uint8_t {
  Nothing,
  Later,    // under `fun` or `lazy`
  Address,  // stored in a data structure
  Result,   // it may be the expression's own value
  Value,    // it is applied, matched or computed with
};

// The need for something that a part needs as `inner`, when the part itself is needed as `outer`.
Need compose(Need outer, Need inner) {
  if (outer == Need::Nothing || inner == Need::Nothing) return Need::Nothing;
  if (outer == Need::Value || outer == Need::Later) return outer;
  return inner == Need::Result ? outer : inner;
}

NodeId without_annotations(const Tree& tree, NodeId node) {
  while (tree[node].kind == Kind::Annotated) node = view::Annotated(tree, node).item;
  return node;
}

// The part that gives the value of a form that only declares something or annotates, or else `no_node`.
NodeId result_part(const Tree& tree, NodeId node) {
  const Kind kind = tree[node].kind;
  if (kind == Kind::Annotated) return view::Annotated(tree, node).item;
  if (kind == Kind::LocalOpen) return view::LocalOpen(tree, node).item;
  if (kind == Kind::LetException) return view::LetException(tree, node).body;
  if (kind == Kind::LetModule) return view::LetModule(tree, node).body;
  if (kind == Kind::LetOpen) return view::LetOpen(tree, node).body;
  return lang::no_node;
}

class Needs {
 public:
  explicit Needs(const Tree& tree) : tree_(tree) {}

  // The first binder whose name is needed more than is allowed, or `no_node`.
  [[nodiscard]] NodeId first_beyond(Need allowed, const std::unordered_map<Name, NodeId>& binders) const {
    NodeId first = lang::no_node;
    for (const auto& [name, need] : needs_) {
      if (need > allowed && binders.contains(name)) first = std::min(first, binders.at(name));
    }
    return first;
  }

  void visit(NodeId node, Need need) {
    if (node == lang::no_node) return;
    lang::check_stack(tree_[node].span);
    const Need stored = compose(need, Need::Address);
    const Need computed = compose(need, Need::Value);
    switch (lang::expression_kind(tree_[node].kind)) {
      case ExpressionKind::Int:
      case ExpressionKind::Int32:
      case ExpressionKind::Int64:
      case ExpressionKind::NativeInt:
      case ExpressionKind::Float:
      case ExpressionKind::Char:
      case ExpressionKind::String:
      case ExpressionKind::Bool:
      case ExpressionKind::Unit:
      case ExpressionKind::Unsupported: return;
      case ExpressionKind::Variable: needs_[tree_[node].name] = std::max(of(tree_[node].name), need); return;

      case ExpressionKind::Annotated:
      case ExpressionKind::LocalOpen:
      case ExpressionKind::LetException:
      case ExpressionKind::LetModule:
      case ExpressionKind::LetOpen: return visit(result_part(tree_, node), need);

      case ExpressionKind::Tuple:
      case ExpressionKind::List:
      case ExpressionKind::Cons:
      case ExpressionKind::Array:
      case ExpressionKind::Construct:
      case ExpressionKind::Record: return visit(tree_.children(node), stored);
      case ExpressionKind::GetField:
      case ExpressionKind::SetField:
      case ExpressionKind::While:
      case ExpressionKind::Assert: return visit(tree_.children(node), computed);
      case ExpressionKind::Apply: return visit(tree_.children(node), only_stores(node) ? stored : computed);
      case ExpressionKind::RecordWith: {
        const view::RecordWith copy(tree_, node);
        visit(copy.original, computed);
        return visit(copy.fields, stored);
      }
      case ExpressionKind::Lazy: {
        const NodeId item = view::Lazy(tree_, node).item;
        return visit(item, tree_[item].kind == Kind::Variable ? need : compose(need, Need::Later));
      }

      case ExpressionKind::Fun: {
        const view::Fun fun(tree_, node);
        return visit_under(fun.parameters, fun.body, compose(need, Need::Later));
      }
      case ExpressionKind::Fix: {
        const view::Fix fix(tree_, node);
        return visit_under({&fix.self, 1}, fix.body, need);
      }
      case ExpressionKind::Function:
        cases(view::Function(tree_, node).cases, compose(need, Need::Later));
        return;
      case ExpressionKind::Match: {
        const view::Match match(tree_, node);
        return visit(match.scrutinee, std::max(cases(match.cases, need), stored));
      }
      case ExpressionKind::Try: {
        const view::Try form(tree_, node);
        cases(form.cases, need);
        return visit(form.body, need);
      }
      case ExpressionKind::Let: return let(view::Let(tree_, node), need);
      case ExpressionKind::LetOperator: return let_operator(view::LetOperator(tree_, node), computed);
      case ExpressionKind::If: {
        const view::If form(tree_, node);
        visit(form.condition, computed);
        visit(form.then_branch, need);
        return visit(form.else_branch, need);
      }
      case ExpressionKind::Sequence: {
        const view::Sequence form(tree_, node);
        visit(form.statements, stored);
        return visit(form.result, need);
      }
      case ExpressionKind::For: {
        const view::For loop(tree_, node);
        visit(loop.start, computed);
        visit(loop.stop, computed);
        return visit_under({&loop.counter, 1}, loop.body, stored);
      }
    }
  }

  // Whether the size of the expression's value is known without evaluating it.
  bool has_known_size(NodeId node) {
    lang::check_stack(tree_[node].span);
    const Kind kind = tree_[node].kind;
    if (const NodeId result = result_part(tree_, node); result != lang::no_node)
      return has_known_size(result);
    if (kind == Kind::Variable) return known_sizes_[tree_[node].name];
    if (kind == Kind::Sequence) return has_known_size(view::Sequence(tree_, node).result);
    if (kind == Kind::Apply) return only_stores(node);
    if (kind == Kind::Let) {
      const view::Let form(tree_, node);
      for (const NodeId binding : form.bindings) {
        const view::Binding sides(tree_, binding);
        const lang::Node& left = tree_[without_annotations(tree_, sides.pattern)];
        if (left.kind == Kind::Variable) known_sizes_[left.name] = has_known_size(sides.value);
      }
      return has_known_size(form.body);
    }
    return kind != Kind::If && kind != Kind::Match && kind != Kind::Try && kind != Kind::GetField &&
           kind != Kind::Assert && kind != Kind::LetOperator;
  }

 private:
  Need of(Name name) { return needs_[name]; }

  // These may be the fields of a record or the arguments of a call.
  void visit(Nodes nodes, Need need) {
    for (const NodeId node : nodes) {
      const Kind kind = tree_[node].kind;
      visit(kind == Kind::Field              ? view::Field(tree_, node).value
            : kind == Kind::LabelledArgument ? view::LabelledArgument(tree_, node).value
                                             : node,
            need);
    }
  }

  // `ref` does, and so does a call that leaves out a parameter. Only the types say which calls with labels do
  // that, so all get the benefit of the doubt.
  [[nodiscard]] bool only_stores(NodeId application) const {
    const view::Apply call(tree_, application);
    const auto has_label = [&](NodeId argument) { return tree_[argument].kind == Kind::LabelledArgument; };
    return std::any_of(call.arguments.begin(), call.arguments.end(), has_label) ||
           (call.arguments.size() == 1 && tree_.text(call.callee) == "ref");
  }

  // Runs `body` with the names of the patterns hiding outer ones, and gives the greatest need for them.
  template <class Body>
  Need under(Nodes patterns, Body body) {
    std::vector<std::pair<Name, Need>> hidden;
    for (const NodeId pattern : patterns) {
      for (const NodeId binder : binders_of(tree_, pattern)) {
        hidden.emplace_back(tree_[binder].name, of(tree_[binder].name));
        needs_[tree_[binder].name] = Need::Nothing;
      }
    }
    body();
    Need greatest = Need::Nothing;
    for (; !hidden.empty(); hidden.pop_back()) {
      greatest = std::max(greatest, of(hidden.back().first));
      needs_[hidden.back().first] = hidden.back().second;
    }
    return greatest;
  }

  void visit_under(Nodes patterns, NodeId body, Need need) {
    under(patterns, [&] { visit(body, need); });
  }

  // What matching against the pattern needs by itself.
  [[nodiscard]] Need matching(NodeId pattern, Need need) const {
    const Kind kind = tree_[without_annotations(tree_, pattern)].kind;
    return compose(need, kind == Kind::Variable || kind == Kind::Wildcard ? Need::Address : Need::Value);
  }

  // Gives the need for the scrutinee.
  Need cases(Nodes list, Need need) {
    Need scrutinee = Need::Nothing;
    for (const NodeId node : list) {
      const view::Case one(tree_, node);
      const Need names = under({&one.pattern, 1}, [&] {
        visit(one.guard, compose(need, Need::Value));
        visit(one.body, need);
      });
      scrutinee = std::max({scrutinee, names, matching(one.pattern, need)});
    }
    return scrutinee;
  }

  void let(const view::Let& form, Need need) {
    std::vector<NodeId> patterns;
    for (const NodeId binding : form.bindings) patterns.push_back(view::Binding(tree_, binding).pattern);
    const Need names = under(patterns, [&] { visit(form.body, need); });
    under(form.is_recursive ? Nodes(patterns) : Nodes(), [&] {
      for (const NodeId binding : form.bindings) {
        const view::Binding sides(tree_, binding);
        visit(sides.value, std::max(names, matching(sides.pattern, need)));
      }
    });
  }

  void let_operator(const view::LetOperator& form, Need need) {
    std::vector<NodeId> patterns;
    for (const NodeId node : form.bindings) {
      const view::OperatorBinding binding(tree_, node);
      visit(binding.operator_name, need);
      visit(binding.value, need);
      patterns.push_back(binding.pattern);
    }
    visit_under(patterns, form.body, need);
  }

  const Tree& tree_;
  std::unordered_map<Name, Need> needs_;
  std::unordered_map<Name, bool> known_sizes_;
};

}  // namespace

void check_recursion(const Tree& tree, Nodes bindings, Diagnostics& problems) {
  const auto name_of = [&](NodeId binding) {
    return without_annotations(tree, view::Binding(tree, binding).pattern);
  };
  std::unordered_map<Name, NodeId> group;
  for (const NodeId binding : bindings) {
    const lang::Node& left = tree[name_of(binding)];
    const bool is_named_wildcard =
        left.kind == Kind::Alias && tree[view::Alias(tree, name_of(binding)).pattern].kind == Kind::Wildcard;
    if (left.kind != Kind::Variable && left.kind != Kind::Unsupported && !is_named_wildcard) {
      problems.push_back(
          {lang::DiagnosticKind::Type, left.span, "`let rec` can only define a name, not a pattern"});
      continue;
    }
    const NodeId value = view::Binding(tree, binding).value;
    if (tree[value].kind == Kind::Fun || tree[value].kind == Kind::Function) continue;

    if (group.empty()) {
      for (const NodeId member : bindings) group[tree[name_of(member)].name] = name_of(member);
    }
    Needs needs(tree);
    needs.visit(value, Need::Result);
    const Need allowed = needs.has_known_size(value) ? Need::Address : Need::Nothing;
    const NodeId too_soon = needs.first_beyond(allowed, group);
    if (too_soon == lang::no_node) continue;
    problems.push_back(
        {lang::DiagnosticKind::Type, tree[value].span,
         fmt::format("this uses `{}` before `let rec` has given it a value", tree.text(too_soon))});
    problems.back().notes.push_back(
        {"a recursive definition is normally a function, with at least one parameter"});
  }
}

}  // namespace mgu::infer
