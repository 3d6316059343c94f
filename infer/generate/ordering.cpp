// In Hindley–Milner the order of the equations makes no difference. In OCaml it does: a constructor or a
// field that two types share, a format string and the labels of a call are all read by what is known by then.
// So where OCaml departs from left to right, these variants of the rules follow it.
#include <numeric>

#include "infer/generate/generator.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::Kind;

namespace {

bool mentions_constructor(const lang::Tree& tree, lang::NodeId pattern) {
  lang::check_stack(tree[pattern].span);
  const lang::Nodes parts = tree.children(pattern);
  return tree[pattern].kind == Kind::Construct ||
         std::any_of(parts.begin(), parts.end(),
                     [&](lang::NodeId part) { return mentions_constructor(tree, part); });
}

}  // namespace

void Generator::application_in_order(NodeId node, const Expected& expected) {
  const view::Apply call(*tree_, node);
  if (!are_plain(call.arguments)) return labelled_application(node, expected);
  const Name name =
      at(call.callee).kind == Kind::Variable ? names_.base(at(call.callee).name) : lang::no_name;
  const auto is_standard = [&](std::size_t count) {
    return call.arguments.size() == count && is_from_library(call.callee);
  };
  if (name == pipe_ && is_standard(2) && can_adapt(call.arguments.back(), Fit::Call))
    return call_by_operator(node, 1, expected);
  if (name == at_at_ && is_standard(2)) return call_by_operator(node, 0, expected);
  if ((name == raise_ || name == raise_notrace_) && is_standard(1)) values_.note_raise(node);
  application(node, expected);
}

// OCaml reads `x |> f` and `f @@ x` as `f x`. So f comes first, and can decide which constructor x is.
void Generator::call_by_operator(NodeId node, std::size_t function, const Expected& expected) {
  const view::Apply call(*tree_, node);
  const std::size_t argument = 1 - function;
  const Type operands = fresh(2);
  const Type result = fresh();
  expression(call.callee, as(Role::Callee, node, curried(operands, 2, result)));
  expression(call.arguments[function],
             as(Role::Argument, node, nth(operands, function), function).with(Fit::Call));
  expression(call.arguments[argument], as(Role::Argument, node, nth(operands, argument), argument));
  equal(node, result, expected);
}

// Labelled arguments are typed in the order of the parameters, as far as the callee's name tells it.
std::vector<std::size_t> Generator::order_of_arguments(NodeId application) {
  const view::Apply call(*tree_, application);
  std::vector<std::size_t> waiting(call.arguments.size());
  std::iota(waiting.begin(), waiting.end(), 0);
  const lang::Node& callee = at(call.callee);
  const Item* item =
      callee.kind == Kind::Variable ? environment_.find(Sort::Value, callee.name, callee.span) : nullptr;
  if (item == nullptr || item->is_unknown || item->is_local()) return waiting;

  std::vector<std::size_t> order;
  for (Type type = item->scheme(); types_.is_arrow(types_.head(type));
       type = types_.range(types_.store.expand(type))) {
    types_.store.spend_steps(static_cast<std::int64_t>(waiting.size()) + 1);
    const Name label = types_.label_of(types_.head(type)).name;
    const auto next = std::find_if(waiting.begin(), waiting.end(), [&](std::size_t index) {
      return label_of(call.arguments[index]).name == label;
    });
    if (next == waiting.end()) continue;
    order.push_back(*next);
    waiting.erase(next);
  }
  order.insert(order.end(), waiting.begin(), waiting.end());
  return order;
}

// OCaml reads `let C x = e in b` as a `match`. So e comes first, and can decide which C is meant.
void Generator::let_in_order(NodeId node, const Expected& expected) {
  const view::Let form(*tree_, node);
  const NodeId binding = form.bindings.front();
  if (form.is_recursive || form.bindings.size() > 1 ||
      !mentions_constructor(*tree_, view::Binding(*tree_, binding).pattern))
    return let(node, expected);

  const LocalScope local(environment_.scope);
  const std::size_t first = binders_.size();
  ++level_;
  const Type type = fresh();
  right_side(binding, type);
  left_side(binding, type);
  --level_;
  generalize(first);
  bind(first, binders_.size(), Binding::Polymorphic);
  binders_.resize(first);
  expression(form.body, expected);
}

// A function of a `let rec` may be called before its definition is reached or ended. Its labels and its
// annotated result are known even then.
void Generator::announce_shape(NodeId value, Type type, bool is_alone) {
  std::vector<NodeId> parameters;
  NodeId body = value;
  const auto visit_functions = [&](auto visit) {
    for (body = value; at(body).kind == Kind::Fun; body = view::Fun(*tree_, body).body)
      visit(view::Fun(*tree_, body).parameters);
  };
  bool has_labels = false;
  visit_functions([&](Nodes more) { has_labels = has_labels || !are_plain(more); });
  if (body == value || (!has_labels && (is_alone || at(body).kind != Kind::Annotated))) return;
  visit_functions([&](Nodes more) { parameters.insert(parameters.end(), more.begin(), more.end()); });

  // What follows a `(type a)` may mention a, which is not yet in scope.
  const auto is_type = [&](NodeId one) { return at(one).kind == Kind::LocalType; };
  const auto first_type = std::find_if(parameters.begin(), parameters.end(), is_type);
  const Nodes known = Nodes(parameters).first(static_cast<std::size_t>(first_type - parameters.begin()));
  Diagnostics reported_later;
  const Type result = known.size() == parameters.size() && at(body).kind == Kind::Annotated
                          ? TypeReader(environment_, *tree_, named_variables_, reported_later)
                                .read(view::Annotated(*tree_, body).type, level_)
                          : fresh();
  equal(value, labelled_arrows(known, fresh(known.size()), result),
        as(Role::Definition, lang::no_node, type));
}

}  // namespace mgu::infer
