// OCaml ignores line breaks and indentation, but its readers do not.
#include <algorithm>

#include "infer/errors/repair/slips.hpp"
#include "lang/lex/layout.hpp"

namespace mgu::infer::errors {
namespace {

struct Indentation {
  std::size_t of_line;
  std::size_t of_node;  // its own column

  [[nodiscard]] bool starts_line() const { return of_line == of_node; }
};

Indentation indentation(const lang::Tree& tree, NodeId node) {
  const lang::Token first{.span = tree[node].span};
  return {indentation_of(*tree.source, first), column_of(*tree.source, first)};
}

std::uint32_t line_of(const lang::Tree& tree, std::uint32_t offset) {
  return tree.source->position(offset).line;
}

// From the node's start to the end of that line, or of what the node is in.
Span rest_of_line(const lang::Tree& tree, NodeId node, Span outer) {
  const std::uint32_t begin = tree[node].span.begin;
  const std::string_view rest = tree.source->text({begin, outer.end});
  return {begin, begin + static_cast<std::uint32_t>(std::min(rest.find('\n'), rest.size()))};
}

// The arguments of calls and constructors that start a line at the margin of the phrase.
std::vector<NodeId> arguments_at_margin(const Attempts& phrase) {
  const lang::Tree& tree = phrase.tree;
  const std::size_t margin = indentation(tree, phrase.node).of_line;
  std::vector<NodeId> found;
  for (const NodeId node : nodes_within(tree, phrase.node)) {
    if (!is_call(tree[node]) && tree[node].kind != Kind::Construct) continue;
    // In a body that is not indented at all, the margin says nothing.
    if (indentation(tree, node).of_line <= margin &&
        line_of(tree, tree[node].span.begin) > line_of(tree, phrase.span.begin))
      continue;
    for (const NodeId part : tree.children(node)) {
      const Indentation place = indentation(tree, part);
      if (tree[part].span.begin > tree[node].span.begin && place.starts_line() && place.of_node <= margin)
        found.push_back(part);
    }
  }
  std::sort(found.begin(), found.end(),
            [&](NodeId left, NodeId right) { return tree[left].span.begin < tree[right].span.begin; });
  return found;
}

// The case of an outer `match` whose body ends with this node.
std::optional<NodeId> case_that_ends_with(const Attempts& at) {
  for (SiteId site = at.outline.parent(at.site); site != no_site; site = at.outline.parent(site)) {
    for (const NodeId outer : cases_of(at.tree, at.outline[site].node)) {
      if (at.tree[outer].span.contains(at.span) && at.tree[outer].span.end == at.span.end) return outer;
    }
    if (at.outline.node(site).span.end != at.span.end) break;
  }
  return std::nullopt;
}

}  // namespace

void mend_top_level_lines(Attempts& phrase) {
  if (!is_any_of(phrase.kind, {Kind::LetItem, Kind::ExpressionItem})) return;
  const std::vector<NodeId> lines = arguments_at_margin(phrase);
  if (lines.empty()) return;
  for (const std::string_view opening : {"let () = ", "let _ = "}) {
    Edits edits;
    for (const NodeId line : lines) edits.push_back({start_of(phrase.tree[line].span), std::string(opening)});
    const Span mark = rest_of_line(phrase.tree, lines.front(), phrase.span);
    const std::string title = fmt::format("to make {} of its own, start it with `{}`",
                                          lines.size() == 1 ? "it a phrase" : "each such line a phrase",
                                          opening.substr(0, opening.size() - 1));
    if (with_cause(phrase.edit(Slip::RunOnLine, std::move(edits), title), mark,
                   "this line is read as more arguments to the end of the line before it") != nullptr)
      return;
  }
}

void mend_statement_lines(Attempts& at) {
  if (!is_call(at.tree[at.node])) return;
  const view::Apply call(at.tree, at.node);
  const Indentation first = indentation(at.tree, call.callee);
  Edits edits;
  NodeId previous = call.callee;
  for (const NodeId argument : call.arguments) {
    const Indentation place = indentation(at.tree, argument);
    if (place.starts_line() && place.of_node <= first.of_node)
      edits.push_back({end_of(at.tree[previous].span), ";"});
    previous = argument;
  }
  if (edits.empty()) return;
  const Span statement{at.tree[call.callee].span.begin, edits.front().span.end};
  with_cause(at.edit(Slip::RunOnLine, std::move(edits),
                     fmt::format("put a `;` at the end of line {}", line_of(at.tree, statement.end))),
             statement, "no `;` ends this, so the next line is read as arguments to it");
}

void mend_inner_match(Attempts& at) {
  const lang::Nodes cases = cases_of(at.tree, at.node);
  if (cases.size() < 2 || at.tree[at.node].has(Flag::Parenthesised)) return;
  const auto outer = case_that_ends_with(at);
  if (!outer) return;
  const auto margin_of = [&](NodeId node) { return indentation(at.tree, node).of_line; };
  const bool is_indented =
      margin_of(cases[0]) > margin_of(*outer) ||
      line_of(at.tree, at.tree[cases[0]].span.begin) == line_of(at.tree, at.tree[*outer].span.begin);
  const auto is_stray = [&](NodeId one) {
    const bool is_outdented = is_indented && margin_of(one) <= margin_of(*outer) &&
                              line_of(at.tree, at.tree[one].span.begin) > line_of(at.tree, at.span.begin);
    return is_outdented || (at.fault && at.tree[view::Case(at.tree, one).pattern].span.contains(*at.fault));
  };
  const auto stray = std::find_if(cases.begin() + 1, cases.end(), is_stray);
  if (stray == cases.end()) return;

  const std::string_view word = at.kind == Kind::Match ? "match" : at.kind == Kind::Try ? "try" : "function";
  const Span last = at.tree[stray[-1]].span;
  with_cause(at.edit(Slip::InnerMatch, {{start_of(at.span), "("}, {end_of(last), ")"}},
                     fmt::format("put the inner `{}` in parentheses, up to the end of line {}", word,
                                 line_of(at.tree, last.end))),
             {at.span.begin, at.span.begin + static_cast<std::uint32_t>(word.size())},
             fmt::format("this inner `{}` takes all the cases after it, even {} on line {}", word,
                         quoted_or(at.tree.text(view::Case(at.tree, *stray).pattern), "the one"),
                         line_of(at.tree, at.tree[*stray].span.begin)));
}

}  // namespace mgu::infer::errors
