#include "infer/generate/recursion_check.hpp"

#include <fmt/format.h>

#include <unordered_map>

#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;
using lang::NodeId;
using lang::Tree;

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
  while (tree[node].kind == Kind::Annotated) node = tree.child(node, 0);
  return node;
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
    lang::check_stack(tree_[node].span);
    const auto parts = tree_.children(node);
    switch (tree_[node].kind) {
      case Kind::Variable: needs_[tree_[node].name] = std::max(of(tree_[node].name), need); return;
      case Kind::Annotated:
      case Kind::LocalOpen:
      case Kind::Field: return visit(parts.front(), need);
      case Kind::LetException:
      case Kind::LetModule: return visit(parts.back(), need);
      case Kind::Tuple:
      case Kind::List:
      case Kind::Cons:
      case Kind::Array:
      case Kind::Construct:
      case Kind::Record: return visit(parts, compose(need, Need::Address));
      case Kind::RecordWith:
        visit(parts.front(), compose(need, Need::Value));
        return visit(parts.subspan(1), compose(need, Need::Address));
      case Kind::Apply:
        return visit(parts, compose(need, is_new_reference(node) ? Need::Address : Need::Value));
      case Kind::Lazy:
        return visit(parts, tree_[parts.front()].kind == Kind::Variable ? need : compose(need, Need::Later));
      case Kind::Fun:
        under(parts.first(parts.size() - 1), [&] { visit(parts.back(), compose(need, Need::Later)); });
        return;
      case Kind::Function: cases(parts, compose(need, Need::Later)); return;
      case Kind::Match:
        return visit(parts.front(), std::max(cases(parts.subspan(1), need), compose(need, Need::Address)));
      case Kind::Try: cases(parts.subspan(1), need); return visit(parts.front(), need);
      case Kind::Let: return let(node, need);
      case Kind::If: visit(parts.front(), compose(need, Need::Value)); return visit(parts.subspan(1), need);
      case Kind::Sequence:
        visit(parts.first(parts.size() - 1), compose(need, Need::Address));
        return visit(parts.back(), need);
      case Kind::For:
        visit(parts.subspan(1, 2), compose(need, Need::Value));
        under(parts.first(1), [&] { visit(parts.back(), compose(need, Need::Address)); });
        return;
      default: return visit(parts, compose(need, Need::Value));
    }
  }

  // Whether the size of the expression's value is known without evaluating it.
  bool has_known_size(NodeId node) {
    lang::check_stack(tree_[node].span);
    const auto parts = tree_.children(node);
    switch (tree_[node].kind) {
      case Kind::Variable: return known_sizes_[tree_[node].name];
      case Kind::Annotated:
      case Kind::LocalOpen: return has_known_size(parts.front());
      case Kind::Let:
        for (const NodeId binding : parts.first(parts.size() - 1)) {
          const lang::Node& left = tree_[without_annotations(tree_, tree_.child(binding, 0))];
          if (left.kind == Kind::Variable) known_sizes_[left.name] = has_known_size(tree_.child(binding, 1));
        }
        [[fallthrough]];
      case Kind::Sequence:
      case Kind::LetException:
      case Kind::LetModule: return has_known_size(parts.back());
      case Kind::Apply: return is_new_reference(node);
      case Kind::If:
      case Kind::Match:
      case Kind::Try:
      case Kind::GetField:
      case Kind::Assert: return false;
      default: return true;
    }
  }

 private:
  Need of(Name name) { return needs_[name]; }

  void visit(std::span<const NodeId> nodes, Need need) {
    for (const NodeId node : nodes) visit(node, need);
  }

  [[nodiscard]] bool is_new_reference(NodeId application) const {
    return tree_.children(application).size() == 2 && tree_.text(tree_.child(application, 0)) == "ref";
  }

  // Runs `body` with the names of the patterns hiding outer ones, and gives the greatest need for them.
  template <class Body>
  Need under(std::span<const NodeId> patterns, Body body) {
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

  // What matching against the pattern needs by itself.
  [[nodiscard]] Need matching(NodeId pattern, Need need) const {
    const Kind kind = tree_[without_annotations(tree_, pattern)].kind;
    return compose(need, kind == Kind::Variable || kind == Kind::Wildcard ? Need::Address : Need::Value);
  }

  // Gives the need for the scrutinee.
  Need cases(std::span<const NodeId> list, Need need) {
    Need scrutinee = Need::Nothing;
    for (const NodeId one : list) {
      const auto parts = tree_.children(one);
      const Need names = under(parts.first(1), [&] {
        if (parts.size() == 3) visit(parts[1], compose(need, Need::Value));
        visit(parts.back(), need);
      });
      scrutinee = std::max({scrutinee, names, matching(parts.front(), need)});
    }
    return scrutinee;
  }

  void let(NodeId node, Need need) {
    const auto bindings = tree_.children(node).first(tree_.children(node).size() - 1);
    std::vector<NodeId> patterns;
    for (const NodeId binding : bindings) patterns.push_back(tree_.child(binding, 0));
    const Need names = under(patterns, [&] { visit(tree_.children(node).back(), need); });
    const auto visit_values = [&] {
      for (const NodeId binding : bindings) {
        visit(tree_.child(binding, 1), std::max(names, matching(tree_.child(binding, 0), need)));
      }
    };
    if (tree_[node].has(lang::Flag::Recursive)) {
      under(patterns, visit_values);
    } else {
      visit_values();
    }
  }

  const Tree& tree_;
  std::unordered_map<Name, Need> needs_;
  std::unordered_map<Name, bool> known_sizes_;
};

}  // namespace

void check_recursion(const Tree& tree, std::span<const NodeId> bindings, Diagnostics& problems) {
  const auto name_of = [&](NodeId binding) { return without_annotations(tree, tree.child(binding, 0)); };
  std::unordered_map<Name, NodeId> group;
  for (const NodeId binding : bindings) {
    const lang::Node& left = tree[name_of(binding)];
    const bool is_named_wildcard =
        left.kind == Kind::Alias && tree[tree.child(name_of(binding), 0)].kind == Kind::Wildcard;
    if (left.kind != Kind::Variable && !is_named_wildcard) {
      problems.push_back(
          {lang::DiagnosticKind::Type, left.span, "`let rec` can only define a name, not a pattern"});
      continue;
    }
    const NodeId value = tree.child(binding, 1);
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
