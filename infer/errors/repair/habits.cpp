// The habits of C, Java and Python, where OCaml reads them as something else.
#include <algorithm>

#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

// The arguments such as the `[i]` of `a[i]`: lists of one item, with no space before them.
std::vector<NodeId> bracketed_indices(const lang::Tree& tree, NodeId call) {
  const view::Apply form(tree, call);
  std::vector<NodeId> indices;
  NodeId before = form.callee;
  for (const NodeId argument : form.arguments) {
    if (tree[argument].kind == Kind::List && tree.children(argument).size() == 1 &&
        !tree[argument].has(Flag::Parenthesised) && tree[before].span.end == tree[argument].span.begin)
      indices.push_back(argument);
    before = argument;
  }
  return indices;
}

bool reads_as_field(const lang::Tree& tree, NodeId item) {
  if (!tree[item].has(Flag::Infix) || tree[item].has(Flag::Parenthesised)) return false;
  const view::Apply comparison(tree, item);
  return tree.text(comparison.callee) == "=" && tree[comparison.arguments.front()].kind == Kind::Variable;
}

}  // namespace

void mend_square_brackets(Attempts& at) {
  if (!is_call(at.tree[at.node])) return;
  const std::vector<NodeId> indices = bracketed_indices(at.tree, at.node);
  if (indices.empty()) return;
  const Span first = at.tree[indices.front()].span;
  const auto blame = [&](Repair* repair) {
    return with_cause(repair, first,
                      fmt::format("{} is read as a list that is given to a function, and not as an index",
                                  quoted_or(at.tree.source->text(first), "this"))) != nullptr;
  };
  for (const bool is_array : {true, false}) {
    Edits edits;
    for (const NodeId index : indices) {
      const Span span = at.tree[index].span;
      edits.push_back({{span.begin, span.begin + 1}, is_array ? ".(" : ".["});
      if (is_array) edits.push_back({{span.end - 1, span.end}, ")"});
    }
    if (blame(at.edit_and_show(
            Slip::Index, std::move(edits),
            is_array ? "an array is indexed with `.( )`" : "a string is indexed with `.[ ]`")))
      return;
  }
  const view::Apply call(at.tree, at.node);
  if (call.arguments.size() > 1) return;
  const Code nth = applied("List.nth " + code_of(at.tree, call.callee).atom(),
                           code_of(at.tree, view::List(at.tree, indices.front()).items.front()));
  blame(at.rewrite(Slip::Index, nth, "a list has no indices, but `List.nth` walks to an item"));
}

// `{x = 1, y = 2}` has one field, whose value is a tuple.
void mend_record_commas(Attempts& phrase) {
  const lang::Tree& tree = phrase.tree;
  Edits edits;
  for (const NodeId node : nodes_within(tree, phrase.node)) {
    if (tree[node].kind != Kind::Field) continue;
    const NodeId value = view::Field(tree, node).value;
    if (tree[value].kind != Kind::Tuple || tree[value].has(Flag::Parenthesised)) continue;
    const lang::Nodes items = view::Tuple(tree, value).items;
    for (std::size_t index = 1; index < items.size(); ++index) {
      const Span gap{tree[items[index - 1]].span.end, tree[items[index]].span.begin};
      const std::size_t comma = tree.source->text(gap).find(',');
      if (comma == std::string_view::npos || !reads_as_field(tree, items[index])) continue;
      const std::uint32_t place = gap.begin + static_cast<std::uint32_t>(comma);
      edits.push_back({{place, place + 1}, ";"});
    }
  }
  if (edits.empty()) return;
  sort_by_place(edits);
  const Span first = edits.front().span;
  with_cause(phrase.edit(Slip::ListSeparator, std::move(edits), "separate the fields with `;`"), first,
             "this comma makes a tuple, and does not start another field");
}

void mend_return(Attempts& at) {
  if (at.kind != Kind::Variable || at.tree.text(at.node) != "return") return;
  const bool has_space = at.tree.source->text().substr(at.span.end).starts_with(' ');
  at.edit(Slip::Spelling, {{{at.span.begin, at.span.end + (has_space ? 1 : 0)}, ""}},
          "a function gives the value of its last expression, so leave out `return`");
}

}  // namespace mgu::infer::errors
