// One operator for another.
#include <algorithm>
#include <array>

#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

struct Twins {
  std::string_view on_int;
  std::string_view on_float;
};
constexpr auto arithmetic_operators =
    std::to_array<Twins>({{"+", "+."}, {"-", "-."}, {"*", "*."}, {"/", "/."}});

// The operator for the other kind of number, or nothing.
std::string_view twin_of(std::string_view written, bool to_float) {
  for (const auto& [on_int, on_float] : arithmetic_operators) {
    if (written == (to_float ? on_int : on_float)) return to_float ? on_float : on_int;
  }
  return {};
}

struct Confusion {
  std::string_view written;
  std::string_view meant;
  std::string_view purpose;
};
constexpr auto confusions = std::to_array<Confusion>({
    {"::", "@", "to join two lists"},
    {"::", "^", "to join two strings"},
    {"@", "::", "to put one item in front of a list"},
    {"@", "^", "to join two strings"},
    {"^", "@", "to join two lists"},

    {"^", "**", "to raise a float to a power"},
    {"^", "+", "to add two ints"},
    {"+", "^", "to join two strings"},
    {"+", "@", "to join two lists"},

    {"!", "not ", "to negate a bool"},
});
constexpr auto pairings = std::to_array<Confusion>({{"*", ",", "to make a pair"}});
constexpr auto assignments = std::to_array<Confusion>({
    {"=", ":=", "to change a reference"},
    {"=", "<-", "to change a field or an item of an array"},
    {":=", "<-", "to change a field or an item of an array"},
    {"<-", ":=", "to change a reference"},
});

std::optional<Span> operator_of(const lang::Tree& tree, NodeId node) {
  if (tree[node].kind == Kind::Cons) return find_own_text(tree, node, "::");
  if (tree[node].kind == Kind::SetField) return find_own_text(tree, node, "<-");
  if (!tree[node].has(Flag::Infix) && !tree[node].has(Flag::Prefix)) return std::nullopt;
  return tree[view::Apply(tree, node).callee].span;
}

void try_confusions(Attempts& at, Span sign, std::span<const Confusion> table, Slip slip) {
  for (const auto& [written, meant, purpose] : table) {
    if (written != at.tree.source->text(sign)) continue;
    const bool drops_space = meant == "," && at.tree.source->text()[sign.begin - 1] == ' ';
    Repair* repair = at.edit(
        slip, {{{sign.begin - (drops_space ? 1 : 0), sign.end}, std::string(meant)}},
        fmt::format("{}, write `{}` instead of `{}`", purpose, meant.substr(0, meant.find(' ')), written));
    if (repair != nullptr) repair->mark = sign;
  }
}

// Edits that move all the arithmetic within a node to the other kind of number.
Edits converted(const Attempts& at, NodeId root, bool to_float) {
  Edits edits;
  for (const NodeId node : nodes_within(at.tree, root)) {
    const auto sign = at.tree[node].kind == Kind::Apply ? operator_of(at.tree, node) : std::nullopt;
    if (!sign) continue;
    const std::string_view written = at.tree.source->text(*sign);
    if (const std::string_view twin = twin_of(written, to_float); !twin.empty()) {
      edits.push_back({*sign, std::string(twin)});
    } else if (twin_of(written, !to_float).empty()) {
      continue;
    }
    for (const NodeId operand : view::Apply(at.tree, node).arguments) {
      if (to_float && at.tree[operand].kind == Kind::Int)
        edits.push_back({inner_span(at.tree, operand), as_float(at, lang::literal_text(at.tree, operand))});
    }
  }
  sort_by_place(edits);
  return edits;
}

// This operator alone, or else all of its calculation, or else all of the definition.
void mend_arithmetic(Attempts& at, Span sign, bool to_float) {
  const std::string_view written = at.tree.source->text(sign);
  const std::string_view twin = twin_of(written, to_float);
  if (twin.empty()) return;
  const std::string advice =
      fmt::format("for {}, write `{}` instead of `{}`", to_float ? "floats" : "ints", twin, written);
  Repair* repair = at.edit(Slip::NumberOperator, {{sign, std::string(twin)}}, advice);
  if (repair != nullptr) repair->mark = sign;

  SiteId top = at.site;
  while (at.outline.parent(top) != no_site && at.outline.node(at.outline.parent(top)).has(Flag::Infix))
    top = at.outline.parent(top);
  const NodeId phrase = at.replay.neighbours.node(at.replay.neighbours.phrase_at(at.span.begin));
  std::size_t tried = 1;
  for (const NodeId root : {at.node, at.outline[top].node, phrase}) {
    if (repair != nullptr && repair->outcome.faults.empty()) return;
    Edits edits = converted(at, root, to_float);
    if (edits.size() <= std::exchange(tried, edits.size())) continue;
    repair =
        at.edit(Slip::Calculation, std::move(edits),
                fmt::format("{}, and every {} in this {} {} a dot", advice,
                            to_float ? "operator and number" : "operator",
                            root == phrase ? "definition" : "calculation", to_float ? "with" : "without"));
    with_cause(
        repair, at.span,
        fmt::format("{} is arithmetic on {}, but the values here are {}", quoted_or(at.code().text, "this"),
                    to_float ? "ints" : "floats", to_float ? "floats" : "ints"));
  }
}

void mend_cons(Attempts& at, Span sign) {
  const view::Cons cons(at.tree, at.node);
  const auto turned = [&](Repair* repair) {
    with_cause(
        repair, at.span,
        quoted_or(at.code().text, "this") + " has the list on the left of `::`, and the item on the right");
  };
  turned(at.edit_and_show(Slip::SwapItems, at.swap(cons.head, cons.tail),
                          "to add the item at the front, swap them"));
  if (at.is_pattern()) return;
  turned(
      at.edit_and_show(Slip::WrapInList,
                       {{sign, "@"}, {at.tree[cons.tail].span, '[' + code_of(at.tree, cons.tail).text + ']'}},
                       "to add the item at the end, use `@`"));
}

// `s.(i)` for `s.[i]`, or back, and `m.(i, j)` for `m.(i).(j)`.
void mend_index(Attempts& at, Shape needs) {
  const lang::Nodes arguments = view::Apply(at.tree, at.node).arguments;
  const Span opening{at.tree[arguments[0]].span.end, at.tree[arguments[1]].span.begin};
  const Span closing{at.tree[arguments[1]].span.end, at.tree[arguments[1]].span.end + 1};
  const bool is_array = at.tree.source->text(opening) == ".(";
  if (const lang::Nodes pair = at.tree.children(arguments[1]);
      is_array && at.tree[arguments[1]].kind == Kind::Tuple && pair.size() == 2) {
    at.edit_and_show(Slip::Retuple, {{{at.tree[pair[0]].span.end, at.tree[pair[1]].span.begin}, ").("}},
                     "a matrix takes one index at a time");
  }
  // A character that is used as a string says nothing against the brackets.
  if (!is_array && needs == Shape::String && at.passes({at.replacement(applied("String.make 1", at.code()))}))
    return;
  at.edit_and_show(
      Slip::Operator, {{opening, is_array ? ".[" : ".("}, {closing, is_array ? "]" : ")"}},
      is_array ? "a string is indexed with square brackets" : "an array is indexed with parentheses");
}

}  // namespace

void mend_operator(Attempts& at, Shape needs) {
  if (at.tree[at.node].has(Flag::Indexing)) return mend_index(at, needs);
  const auto sign = operator_of(at.tree, at.node);
  if (!sign) return;
  if (at.kind == Kind::Cons) mend_cons(at, *sign);
  if (at.is_pattern()) return;
  // A comparison whose result is used was meant as one.
  const bool is_compared = at.tree.source->text(*sign) == "=" && needs != Shape::Unit && needs != Shape::Open;
  if (!is_compared) try_confusions(at, *sign, assignments, Slip::Assignment);
  try_confusions(at, *sign, confusions, Slip::Operator);
  if (needs == Shape::Tuple) try_confusions(at, *sign, pairings, Slip::Operator);
  mend_arithmetic(at, *sign, true);
  mend_arithmetic(at, *sign, false);
}

}  // namespace mgu::infer::errors
