#include "infer/generate/generator.hpp"

namespace mgu::infer {

using lang::Kind;

void Generator::generate(const lang::Tree& tree, NodeId phrase, Constraints& constraints, Tracing tracing) {
  constraints.clear();
  append(tree, phrase, constraints, tracing);
}

void Generator::append(const lang::Tree& tree, NodeId phrase, Constraints& constraints, Tracing tracing) {
  tree_ = constraints.tree = &tree;
  out_ = &constraints;
  tracing_ = tracing;
  level_ = unify::outermost;
  aliases_open_ = 0;
  binders_.clear();
  case_ends_.clear();
  allowed_exceptions_.clear();
  values_.start(tree, constraints.provisos);
  if (!named_variables_.known.empty()) named_variables_.known = {};
  if (!declared_schemes_.empty()) declared_schemes_ = {};
  if (!aliased_types_.empty()) aliased_types_ = {};

  const LocalScope local(environment_.scope);
  if (at(phrase).kind == Kind::LetItem) {
    const view::LetItem item(tree, phrase);
    const view::Binding first(tree, item.bindings.front());
    if (item.bindings.size() == 1 && !item.is_recursive && at(first.pattern).kind == Kind::Wildcard) {
      anonymous(first.value, item.bindings.front());
    } else {
      bindings(item.bindings, item.is_recursive);
    }
  } else {
    const bool is_item = at(phrase).kind == Kind::ExpressionItem;
    anonymous(is_item ? view::ExpressionItem(tree, phrase).expression : phrase, lang::no_node);
  }
  constraints.defined = binders_;
}

// An expression is typed as `let _ = e` is, and the toplevel shows the type of either.
void Generator::anonymous(NodeId value, NodeId binding) {
  const NodeId left = binding == lang::no_node ? value : view::Binding(*tree_, binding).pattern;
  ++level_;
  const Type type = fresh();
  if (binding != lang::no_node) pattern(left, as(Role::Definition, binding, type));
  expression(value, as(Role::Definition, binding, type));
  restrict_unless_value(value, type);
  --level_;
  binders_.push_back({lang::no_name, type, left});
  generalize(0);
}

void Generator::traced(NodeId node, const Expected& expected, Part rule, bool is_pattern) {
  if (on_site) on_site(node);
  const std::size_t index = out_->sites.size();
  const Type own = tracing_ == Tracing::Detachable ? fresh() : expected.type;
  out_->sites.push_back({node, is_pattern, expected, own, out_->list.size(), 0});
  if (tracing_ == Tracing::Detachable) emit(ConstraintKind::Link, node, own, expected);
  (this->*rule)(node, {own, expected.reason});
  out_->sites[index].end = out_->list.size();
}

// The value restriction. It is emitted from inside the right side, and speaks of the level around it.
void Generator::restrict_unless_value(NodeId value, Type type) {
  const std::size_t first_proviso = out_->provisos.size();
  const bool may_be_value = values_.may_be_value(value);
  if (may_be_value && out_->provisos.size() == first_proviso) return;
  --level_;
  emit(ConstraintKind::Restrict, value, type, {no_type, {}},
       may_be_value ? static_cast<std::uint32_t>(first_proviso) : no_detail);
  ++level_;
}

void Generator::generalize(std::size_t first_binder) {
  for (std::size_t index = first_binder; index < binders_.size(); ++index)
    emit(ConstraintKind::Generalize, binders_[index].node, binders_[index].type, {no_type, {}});
}

void Generator::report(lang::DiagnosticKind kind, NodeId node, std::string message) {
  out_->problems.push_back({kind, at(node).span, std::move(message)});
}

}  // namespace mgu::infer
