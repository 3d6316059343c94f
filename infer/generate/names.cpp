// Looking names up, and bringing them into scope.
#include <fmt/format.h>

#include "infer/generate/generator.hpp"
#include "infer/generate/recursion_check.hpp"
#include "lang/lex/lexer.hpp"

namespace mgu::infer {

// A plain constructor or field that is not in scope is no error yet: the expected type may still supply it.
const Item* Generator::look_up(Sort sort, Name name, NodeId node) {
  const Item* item = environment_.find(sort, name, at(node).span);
  if (item == nullptr && (sort == Sort::Value || names_.qualifier(name) != lang::no_name))
    out_->problems.push_back(environment_.why_unbound(sort, name, at(node).span));
  return item;
}

const Item* Generator::look_up_value(NodeId variable) {
  const Item* item = look_up(Sort::Value, at(variable).name, variable);
  if (item == nullptr) return nullptr;
  if (item->is_unknown) {
    unknown_value_ = *item;
    unknown_value_.id = static_cast<std::uint32_t>(types_.unknown());
    item = &unknown_value_;
  }
  if (item->rests_on_error) out_->rests_on_error = true;
  if (tracing_ != Tracing::Off) out_->uses.push_back({variable, *item});
  return item;
}

bool Generator::is_from_library(NodeId variable) {
  const Item* item = environment_.find(Sort::Value, at(variable).name, at(variable).span);
  return item != nullptr && item->is_library();
}

// A pattern whose names have one type each, and are in scope from here on.
void Generator::parameter(NodeId node, const Expected& expected) {
  const std::size_t first = binders_.size();
  lone_pattern(node, expected);
  bind(first, binders_.size(), Binding::Monomorphic);
  binders_.resize(first);
}

void Generator::bind(std::size_t first_binder, std::size_t end_binder, Binding binding) {
  const Scope::Mark start = environment_.scope.mark();
  for (std::size_t index = first_binder; index < end_binder; ++index) {
    const Binder& binder = binders_[index];
    if (binder.sort != Sort::Value) {
      environment_.scope.bind(Item::unknown(binder.sort, binder.name));
      continue;
    }
    if (environment_.scope.bound_since(start, Sort::Value, binder.name)) report_bound_twice(binder);
    if (binding == Binding::Monomorphic && binder.has_own_variables)
      emit(ConstraintKind::Generalize, binder.node, binder.type, {no_type, {}});
    Item item = Item::of(Sort::Value, binder.name, binder.type, binder.node);
    item.is_monomorphic = binding == Binding::Monomorphic && !binder.has_own_variables;
    environment_.scope.bind(item);
  }
}

// A name with a declared scheme is polymorphic even within its own definition.
void Generator::bind_recursively(Nodes list, Type types, std::size_t first_binder) {
  bind(first_binder, binders_.size(), Binding::Monomorphic);
  for (std::size_t index = 0; index < list.size(); ++index) {
    const view::Binding sides(*tree_, list[index]);
    if (declares_scheme(sides.pattern)) {
      const NodeId name = view::Annotated(*tree_, sides.pattern).item;
      environment_.scope.bind(
          Item::of(Sort::Value, at(name).name, declared_schemes_.at(list[index]).scheme, name));
    } else {
      announce_shape(sides.value, nth(types, index), list.size() == 1);
    }
  }
  check_recursion(*tree_, list, out_->problems);
}

void Generator::report_bound_twice(const Binder& binder) {
  // The names of a `let rec` are bound once for its right sides and once for its body.
  const auto same_place = [&](const lang::Diagnostic& problem) {
    return problem.span == at(binder.node).span;
  };
  if (at(binder.node).kind == lang::Kind::UnknownName || out_->problems.size() > max_errors ||
      std::any_of(out_->problems.begin(), out_->problems.end(), same_place))
    return;
  report(lang::DiagnosticKind::Scope, binder.node,
         fmt::format("the name `{}` is bound twice here", names_.text(binder.name)));
}

void Generator::local_open(NodeId node, const Expected& expected, Part part) {
  const view::LocalOpen form(*tree_, node);
  const LocalScope local(environment_.scope);
  const Item module = environment_.require_module(form.module, at(node).span, out_->problems);
  environment_.open(module);
  // M.[a; b] is how a module's own kind of list is written, whose elements need not be alike.
  if (module.is_unknown && view::List::fits(*tree_, form.item)) equal(node, types_.unknown(), expected);
  (this->*part)(form.item, expected);
}

// A form that mgu does not cover might say anything about its own type, and about any name that it mentions.
void Generator::uncovered_expression(NodeId node, const Expected& expected) {
  const Expected unknown{types_.unknown(), expected.with(Fit::Exact).reason};
  for (const lang::Token& token : lang::tokens_in(*tree_->source, lang::Dialect::OCaml, at(node).span)) {
    const Item* item = environment_.scope.find(Sort::Value, names_.intern(tree_->source->text(token.span)));
    if (item != nullptr && !item->is_unknown && !item->is_library())
      emit(ConstraintKind::Instance, node, item->scheme(), unknown);
  }
  equal(node, unknown.type, expected);
}

void Generator::uncovered_pattern(NodeId node, const Expected& expected) {
  equal(node, types_.unknown(), expected);
  for (const NodeId binder : view::Opaque(*tree_, node).names) {
    const view::UnknownName bound(*tree_, binder);
    const Sort sort = bound.sort == lang::NameSort::Module ? Sort::Module
                      : bound.sort == lang::NameSort::Type ? Sort::TypeName
                                                           : Sort::Value;
    binders_.push_back({.name = bound.name, .type = types_.unknown(), .node = binder, .sort = sort});
  }
}

}  // namespace mgu::infer
