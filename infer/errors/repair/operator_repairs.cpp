// Repairs to an expression written with an operator.
#include <array>

#include "infer/errors/repair/repairer.hpp"

namespace mgu::infer {
namespace {

using lang::Flag;
using lang::Kind;

constexpr int deepest_arithmetic = 12;

struct Twins {
  std::string_view on_int;
  std::string_view on_float;
};
constexpr auto arithmetic_operators =
    std::to_array<Twins>({{"+", "+."}, {"-", "-."}, {"*", "*."}, {"/", "/."}, {"~-", "~-."}});

// The operator for the other kind of number, or nothing.
std::string_view twin_of(std::string_view name, bool to_float) {
  for (const auto& [on_int, on_float] : arithmetic_operators) {
    if (name == (to_float ? on_int : on_float)) return to_float ? on_float : on_int;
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
    {"^", "::", "to put one item in front of a list"},
    {"+", "^", "to join two strings"},
    {"+", "@", "to join two lists"},
    {"^", "**", "to raise a float to a power"},

});

}  // namespace

bool Repairer::operation() {
  if (node_.has(Flag::Indexing)) return false;
  const std::string_view name = name_of(parts_[0]);
  if (name == "!") {
    return works(parts_[1]) &&
           found(Repair::Unwrap, "`!` reads a reference; try `{}` without it", brief(tree_, parts_[1]));
  }
  if (name == "-" && negative_argument()) return true;
  if (name == "=" && assignment()) return true;
  if (arithmetic(true) || arithmetic(false)) return true;
  return parts_.size() == 3 && (other_operator(name, parts_[1], parts_[2]) || operand_as_argument());
}

// `f -1` is a subtraction.
bool Repairer::negative_argument() {
  const NodeId right = parts_[2];
  const lang::Span minus = tree_[parts_[0]].span;
  if (tree_[parts_[1]].span.end == minus.begin || minus.end != tree_[right].span.begin) return false;
  // In `a + f -1 x`, the left operand is `a + f`, and the right one `1 x`.
  const auto is_open = [&](NodeId node) { return !tree_[node].has(Flag::Parenthesised); };
  Nodes before =
      tree_[parts_[1]].has(Flag::Infix) && is_open(parts_[1]) ? parts_of(parts_[1]) : Nodes{parts_[1]};
  const Nodes after = is_call(right) && is_open(right) ? parts_of(right) : Nodes{right};
  const NodeId function = before.back();
  if (tree_[function].kind != Kind::Variable && !is_call(function)) return false;

  Nodes call{function, tree_[after[0]].kind == Kind::Float ? after[0] : apply("~-", {after[0]})};
  call.insert(call.end(), after.begin() + 1, after.end());
  before.back() = make(Kind::Apply, call);
  return works(before.size() == 1 ? before[0] : make(Kind::Apply, before)) &&
         found(Repair::Telltale,
               "this is read as a subtraction; a negative argument needs parentheses: `{} (-{})`",
               brief(tree_, function), brief(tree_, after[0]));
}

bool Repairer::assignment() {
  const NodeId left = parts_[1];
  if (suspect_.needs != Shape::Unit && inquiry_.outline.reason(suspect_.site).role != Role::Statement)
    return false;
  const auto hint = [&](std::string_view meant) {
    return found(Repair::Telltale, "`=` compares two values; to assign, write `{}`", meant);
  };
  Nodes place = parts_of(left);
  place.push_back(parts_[2]);
  if (tree_[left].kind == Kind::GetField && works(named(Kind::SetField, name_of(left), place)))
    return hint("<-");
  if (tree_[left].has(Flag::Indexing) && name_of(place[0]) == "Array.get") {
    lang::Names& names = trials_.world.names;
    place[0] =
        tree_.add(Kind::Variable, node_.span, names.qualify(names.intern("Array"), names.intern("set")));
    if (works(make(Kind::Apply, place))) return hint("<-");
  }
  return works(apply(":=", {left, parts_[2]})) && hint(":=");
}

bool Repairer::arithmetic(bool to_float) {
  const std::string_view name = name_of(parts_[0]);
  const std::string_view twin = twin_of(name, to_float);
  if (twin.empty()) return false;
  const auto spelled = [](std::string_view text) { return text.substr(text.starts_with('~') ? 1 : 0); };
  const auto hint = [&](std::string_view more) {
    return found(Repair::Operator, "for {}, write `{}` instead of `{}`{}", to_float ? "floats" : "ints",
                 spelled(twin), spelled(name), more);
  };
  const NodeId changed = apply(twin, {parts_.begin() + 1, parts_.end()});
  const auto could_change = [&](NodeId part) {
    return tree_[part].kind == Kind::Apply || tree_[part].kind == Kind::Int;
  };
  if (works(changed)) return hint("");
  if (std::any_of(parts_.begin(), parts_.end(), could_change) && works(converted(target_, to_float, 0))) {
    return hint(to_float ? ", and every operator and number in this calculation with a dot"
                         : ", and every operator in this calculation without a dot");
  }
  // An operand may have a fault of its own.
  return suspect_.misfits && leaves_at_most(suspect_.conflicts_apart - 1, changed) && hint("");
}

// A whole calculation, done in the other kind of number.
lang::NodeId Repairer::converted(NodeId node, bool to_float, int depth) {
  if (to_float && tree_[node].kind == Kind::Int) return make(Kind::Float);
  if (tree_[node].kind != Kind::Apply || depth == deepest_arithmetic) return node;
  Nodes parts = parts_of(node);
  const std::string_view name = name_of(parts[0]);
  const std::string_view twin = twin_of(name, !to_float).empty() ? twin_of(name, to_float) : name;
  if (twin.empty()) return node;
  parts.erase(parts.begin());
  for (NodeId& part : parts) part = converted(part, to_float, depth + 1);
  return apply(twin, parts);
}

bool Repairer::other_operator(std::string_view written, NodeId left, NodeId right) {
  return std::any_of(confusions.begin(), confusions.end(), [&](const Confusion& confusion) {
    const auto& [mistaken, meant, purpose] = confusion;
    return mistaken == written &&
           works(meant == "::" ? make(Kind::Cons, {left, right}) : apply(meant, {left, right})) &&
           found(Repair::Operator, "{}, write `{}` instead of `{}`", purpose, meant, written);
  });
}

// `f n - 1` is `(f n) - 1`.
bool Repairer::operand_as_argument() {
  const NodeId left = parts_[parts_.size() - 2];
  if (!is_call(left)) return false;
  Nodes call = parts_of(left);
  const NodeId last = call.back();
  Nodes operation = parts_;
  operation[operation.size() - 2] = last;
  call.back() = make(node_.kind, operation);
  return works(make(Kind::Apply, call)) &&
         found(Repair::Regroup, "a call binds tighter than an operator; did you mean `{} ({} {} {})`?",
               written(call, 0, call.size() - 1), brief(tree_, last),
               node_.kind == Kind::Cons ? "::" : name_of(parts_[0]), brief(tree_, parts_.back()));
}

bool Repairer::cons() {
  const NodeId head = parts_[0];
  const NodeId tail = parts_[1];
  if (other_operator("::", head, tail)) return true;
  if (works(apply("@", {head, make(Kind::List, {tail})}))) {
    return found(Repair::Operator, "`::` adds an item at the front; to add one at the end, write `{} @ [{}]`",
                 brief(tree_, head), bare(tree_, tail));
  }
  return operand_as_argument();
}

}  // namespace mgu::infer
