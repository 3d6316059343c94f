#include "infer/generate/generator.hpp"

namespace mgu::infer {

using lang::Kind;

void Generator::generate(const lang::Tree& tree, NodeId phrase, Constraints& constraints, Tracing tracing) {
  constraints.clear();
  append(tree, phrase, constraints, tracing);
}

void Generator::append(const lang::Tree& tree, NodeId phrase, Constraints& constraints, Tracing tracing) {
  tree_ = &tree;
  out_ = &constraints;
  tracing_ = tracing;
  level_ = unify::outermost;
  aliases_open_ = 0;
  binders_.clear();
  case_ends_.clear();
  if (!named_variables_.known.empty()) named_variables_.known = {};
  if (!promises_.empty()) promises_ = {};
  if (!aliased_types_.empty()) aliased_types_ = {};

  // Growing as needed would copy a long phrase's storage again and again. Room never used costs nothing.
  const std::size_t bytes = std::min<std::size_t>(at(phrase).span.end - at(phrase).span.begin, 4'000'000);
  types_.store.expect(bytes / 2);
  constraints.list.reserve(bytes / 2);

  const LocalScope local(environment_.scope);
  if (at(phrase).kind == Kind::LetItem) {
    bindings(phrase, children(phrase));
  } else {
    // An expression is typed as the right side of a `let`.
    const NodeId value = at(phrase).kind == Kind::ExpressionItem ? child(phrase, 0) : phrase;
    ++level_;
    const Type type = fresh();
    expression(value, as(Role::Definition, lang::no_node, type));
    restrict_unless_value(value, type);
    --level_;
    binders_.push_back({lang::no_name, type, value});
    generalize(0);
  }
  constraints.defined = binders_;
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

Type Generator::annotation(NodeId type) {
  return TypeReader(environment_, *tree_, named_variables_, out_->problems).read(type, level_);
}

void Generator::report(lang::DiagnosticKind kind, NodeId node, std::string message) {
  out_->problems.push_back({kind, at(node).span, std::move(message)});
}

void Generator::report_unbound(Sort sort, NodeId node) {
  out_->problems.push_back(environment_.why_unbound(sort, at(node).name, at(node).span));
}

}  // namespace mgu::infer
