// A label that is wrong, missing or needless.
#include <algorithm>

#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

std::vector<Label> labels_taken_by(Attempts& at, const Item& function) {
  Types& types = at.world.types;
  const Tentative tentative(types.store);
  at.replay.solve_until_conflict(at.replay.list().first(at.outline[at.site].first));
  std::vector<Label> labels;
  Type type = function.scheme();
  for (; types.is_arrow(types.head(type)) && labels.size() < most_parts; type = types.range(type)) {
    if (const Label label = types.label_of(types.head(type)); !label.is_none()) labels.push_back(label);
  }
  return labels;
}

void mend_label(Attempts& at, NodeId argument, std::span<const Label> labels, std::string_view function) {
  const Span span = at.tree[argument].span;
  const bool has_label = at.tree[argument].kind == Kind::LabelledArgument;
  const std::string value =
      code_of(at.tree, has_label ? view::LabelledArgument(at.tree, argument).value : argument).atom();
  const std::size_t known = at.repairs.size();
  for (const Label label : labels) {
    const std::string_view name = at.world.names.text(label.name);
    const std::string meant = fmt::format("~{}:{}", name, value);
    with_cause(
        at.edit(Slip::Label, {{span, meant}},
                with_example(fmt::format("give it the label `~{}`", name), meant)),
        span,
        has_label
            ? fmt::format("{} has no parameter left for the label `~{}`", function, at.name_of(argument))
            : fmt::format("this argument has no label, but {} takes it as `~{}`", function, name));
  }
  if (!has_label || at.repairs.size() > known) return;
  with_cause(at.edit_and_show(Slip::Label, {{span, value}}, "leave the label out"), span,
             fmt::format("{} has no parameter left for the label `~{}`", function, at.name_of(argument)));
}

}  // namespace

void mend_labels(Attempts& at) {
  if (!at.world.types.has_labels() || !is_call(at.tree[at.node])) return;
  const view::Apply call(at.tree, at.node);
  const Item* function = at.outline.item(at.site + 1);
  if (function == nullptr || function->is_unknown || call.arguments.size() > most_parts) return;
  // An argument that finds its parameter is left alone, and so is that parameter.
  std::vector<Label> labels = labels_taken_by(at, *function);
  std::vector<NodeId> unplaced;
  for (const NodeId argument : call.arguments) {
    const auto own = std::find_if(labels.begin(), labels.end(), [&](Label label) {
      return at.tree[argument].kind == Kind::LabelledArgument && at.tree[argument].name == label.name;
    });
    if (own == labels.end()) {
      unplaced.push_back(argument);
    } else {
      labels.erase(own);
    }
  }
  const std::string name = quoted_or(at.tree.text(call.callee), "the function");
  const std::size_t known = at.repairs.size();
  for (const NodeId argument : unplaced) mend_label(at, argument, labels, name);

  for (const Label label : labels) {
    if (label.is_optional || at.repairs.size() > known) continue;
    const std::string_view lacking = at.world.names.text(label.name);
    Repair* repair = at.edit(Slip::MissingArgument,
                             {{end_of(at.tree[call.callee].span), fmt::format(" ~{}:{}", lacking, hole)}},
                             fmt::format("{} is missing its argument `~{}`", name, lacking));
    if (repair != nullptr) repair->has_hole = true;
  }
}

}  // namespace mgu::infer::errors
