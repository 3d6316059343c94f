// Labelled and optional parameters and arguments. The rules are Abs and App with a label on each arrow.
// Pairing arguments with parameters needs the function's type, so it is left to solve/labels.cpp.
#include "infer/generate/generator.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;

bool Generator::are_plain(Nodes parameters_or_arguments) const {
  return std::none_of(parameters_or_arguments.begin(), parameters_or_arguments.end(), [&](NodeId node) {
    const Kind kind = at(node).kind;
    return kind == Kind::LabelledParameter || kind == Kind::LabelledArgument || kind == Kind::LocalType;
  });
}

Label Generator::label_of(NodeId parameter_or_argument) const {
  const lang::Node& node = at(parameter_or_argument);
  if (node.kind != Kind::LabelledParameter && node.kind != Kind::LabelledArgument) return {};
  return {node.name, node.has(lang::Flag::Optional)};
}

// l1:α1 → … → ln:αn → result
Type Generator::labelled_arrows(Nodes parameters_or_arguments, Type first, Type result) {
  for (std::size_t index = parameters_or_arguments.size(); index-- > 0;)
    result = types_.arrow(label_of(parameters_or_arguments[index]), nth(first, index), result);
  return result;
}

//  l1:α1 → … → ln:αn → β = τ    li:pi : αi    e : β
//  ────────────────────────────────────────────────    A `(type a)` among them takes the rest with it.
//            fun l1:p1 … ln:pn -> e : τ
void Generator::labelled_abstraction(NodeId node, Nodes parameters, const Expected& expected) {
  lang::check_stack(at(node).span);
  if (parameters.empty())
    return expression(view::Fun(*tree_, node).body, as(Role::FunctionBody, node, expected.type));
  const auto is_type = [&](NodeId one) { return at(one).kind == Kind::LocalType; };
  const auto first_type = std::find_if(parameters.begin(), parameters.end(), is_type);
  const Nodes leading = parameters.first(static_cast<std::size_t>(first_type - parameters.begin()));
  if (leading.empty()) return local_type(node, parameters, expected);

  const Type types = fresh(leading.size());
  const Type result = fresh();
  equal(node, labelled_arrows(leading, types, result), expected);
  const LocalScope local(environment_.scope);
  for (std::size_t index = 0; index < leading.size(); ++index)
    labelled_parameter(leading[index], as(Role::Parameter, node, nth(types, index), index));
  labelled_abstraction(node, parameters.subspan(leading.size()), as(Role::FunctionBody, node, result));
}

//    p : α        p : α option        p : α    d : α
//  ────────       ────────────        ──────────────
//  ~l:p : α         ?l:p : α          ?l:(p = d) : α
void Generator::labelled_parameter(NodeId node, const Expected& expected) {
  if (!view::LabelledParameter::fits(*tree_, node)) return parameter(node, expected);
  const view::LabelledParameter form(*tree_, node);
  if (!form.is_optional) return parameter(form.pattern, expected);
  if (form.default_value == lang::no_node)
    return parameter(form.pattern, {option_of(environment_.world, expected.type), expected.reason});

  const std::size_t first = binders_.size();
  lone_pattern(form.pattern, expected);
  expression(form.default_value, as(Role::DefaultValue, node, expected.type));
  bind(first, binders_.size(), Binding::Monomorphic);
  binders_.resize(first);
}

//  f is called as l1:α1 → … → ln:αn → ρ    ei : αi    ρ = τ
//  ────────────────────────────────────────────────────────
//                    f l1:e1 … ln:en : τ
void Generator::labelled_application(NodeId node, const Expected& expected) {
  const view::Apply call(*tree_, node);
  out_->has_labelled_arguments = true;
  const Type types = fresh(call.arguments.size());
  const Type result = fresh();
  expression(call.callee, as(Role::Callee, node, labelled_arrows(call.arguments, types, result)));
  for (const std::size_t index : order_of_arguments(node)) {
    const NodeId argument = call.arguments[index];
    expression(label_of(argument).is_none() ? argument : view::LabelledArgument(*tree_, argument).value,
               as(Role::Argument, node, nth(types, index), index));
  }
  equal(node, result, expected);
}

// These forms work out their type first, and only then hold it against the expected one. So the solver sees
// it whole, and can adapt it. The last three leave that to the part that gives their result.
bool Generator::can_adapt(NodeId node, Fit fit) const {
  const Kind kind = at(node).kind;
  return kind == Kind::Variable || kind == Kind::Apply || kind == Kind::GetField || kind == Kind::Annotated ||
         kind == Kind::LocalOpen || kind == Kind::Sequence || (kind == Kind::If && fit == Fit::Argument);
}

// Any other argument must fit exactly. Any other callee is typed first and called afterwards, unless it is
// plain to see that it takes each of the arguments as it comes.
void Generator::without_adapting(NodeId node, const Expected& expected) {
  const auto takes_them_plainly = [&] {
    if (expected.reason.role != Role::Callee || !view::Fun::fits(*tree_, node)) return false;
    const Nodes parameters = view::Fun(*tree_, node).parameters;
    const Nodes arguments = view::Apply(*tree_, expected.reason.parent).arguments;
    return arguments.size() <= parameters.size() && are_plain(parameters) && are_plain(arguments);
  };
  if (expected.reason.fit == Fit::Argument || takes_them_plainly())
    return expression(node, expected.with(Fit::Exact));
  const Type own = fresh();
  expression(node, Expected{own, expected.reason}.with(Fit::Exact));
  equal(node, own, expected);
}

}  // namespace mgu::infer
