#include "infer/errors/repair/repairs.hpp"

#include <array>

#include "infer/errors/repair/repairer.hpp"

namespace mgu::infer {
namespace {

using lang::Flag;
using lang::Kind;

struct Conversion {
  Shape from;
  Shape to;
  std::string_view function;
};
constexpr auto conversions = std::to_array<Conversion>({{Shape::Int, Shape::Float, "float_of_int"},
                                                        {Shape::Float, Shape::Int, "int_of_float"},
                                                        {Shape::Int, Shape::Text, "string_of_int"},
                                                        {Shape::Float, Shape::Text, "string_of_float"},
                                                        {Shape::Bool, Shape::Text, "string_of_bool"}});

}  // namespace

Fix find_fix(const Inquiry& inquiry, const Suspect& suspect) {
  if (suspect.conflicts_with_hole >= inquiry.conflicts || !inquiry.trials.may_work()) return {};
  return Repairer(inquiry, suspect).run();
}

std::optional<std::string> missing_rec(Trials& trials, std::span<const lang::NodeId> path, int conflicts) {
  const lang::Tree& tree = trials.tree;
  const Name name = tree[path.back()].name;
  for (std::size_t depth = path.size() - 1; depth-- > 1;) {
    if (tree[path[depth]].kind != Kind::Binding || tree[path[depth - 1]].has(Flag::Recursive)) continue;
    const auto defines_it = [&](lang::NodeId binding) {
      if (tree[binding].kind != Kind::Binding) return false;
      const lang::NodeId left = tree.child(binding, 0);
      const Kind right = tree[tree.child(binding, 1)].kind;
      return tree[tree[left].kind == Kind::Annotated ? tree.child(left, 0) : left].name == name &&
             (right == Kind::Fun || right == Kind::Function);
    };
    const auto group = tree.children(path[depth - 1]);
    if (std::none_of(group.begin(), group.end(), defines_it)) continue;
    lang::Node recursive = tree[path[depth - 1]];
    recursive.set(Flag::Recursive);
    if (conflicts_with(trials, path[depth - 1], recursive) > conflicts) return std::nullopt;
    return fmt::format("`{}` can be called in its own definition only if that starts with `let rec`",
                       trials.world.names.text(name));
  }
  return std::nullopt;
}

std::optional<std::string> unapplied_constructor(Trials& trials, const Outline& outline, SiteId site) {
  lang::Tree& tree = trials.tree;
  const lang::Node constructor = outline.node(site);
  const Reason reason = outline.reason(site);
  if (constructor.kind != Kind::Construct || constructor.child_count > 0 || reason.role != Role::Argument)
    return std::nullopt;
  std::vector<lang::NodeId> call(tree.children(reason.parent).begin(), tree.children(reason.parent).end());
  const auto place = std::find(call.begin(), call.end() - 1, outline[site].node);
  if (place == call.end() - 1 || tree[reason.parent].has(Flag::Infix)) return std::nullopt;
  const lang::NodeId argument = place[1];
  *place = tree.add(Kind::Construct, constructor.span, constructor.name, std::array{argument});
  call.erase(place + 1);
  const lang::NodeId grouped = tree.add(Kind::Apply, constructor.span, lang::no_name, call);
  if (conflicts_with(trials, reason.parent, tree[grouped]) >= trials.conflicts()) return std::nullopt;
  return fmt::format("inside a call, a constructor and its argument need parentheses: `({} {})`",
                     trials.world.names.text(constructor.name), as_argument(tree, argument));
}

Fix Repairer::run() {
  if (inquiry_.outline[suspect_.site].is_pattern) {
    if (node_.kind == Kind::List) list_items();
  } else if (!node_.has(Flag::Sugar) && !by_form() && suspect_.misfits && !missing_arguments()) {
    wrapping();
  }
  return std::move(fix_);
}

bool Repairer::by_form() {
  switch (node_.kind) {
    case Kind::Variable: return recursion();
    case Kind::Int:
    case Kind::Float:
    case Kind::Char:
    case Kind::String: return literal();
    case Kind::List:
    case Kind::Array: return list_items();
    case Kind::If: return missing_else();
    case Kind::Tuple: return tuple_order();
    case Kind::Cons: return cons();
    case Kind::Apply: return is_call(target_) ? call() : operation();
    default: return false;
  }
}

// Without `rec`, the name may still mean an older definition.
bool Repairer::recursion() {
  if (suspect_.needs != Shape::Function) return false;
  const auto hint =
      missing_rec(trials_, path_to(tree_, trials_.phrase, node_.span), suspect_.conflicts_with_hole);
  return hint && found(Repair::Telltale, "{}; here it means an earlier `{}`", *hint, name_of(target_));
}

bool Repairer::literal() {
  const std::string_view text = lang::literal_text(tree_, target_);
  const bool is_decimal = text.find_first_not_of("-0123456789_.") == std::string_view::npos;
  if (node_.kind == Kind::Int && suspect_.needs == Shape::Float && is_decimal) {
    return works(make(Kind::Float)) && found(Repair::Literal, "a float is written with a dot: `{}.0`", text);
  }
  if (node_.kind == Kind::Float && suspect_.needs == Shape::Int && is_decimal &&
      text.find_last_not_of('0') == text.find('.')) {
    return works(make(Kind::Int)) &&
           found(Repair::Literal, "an int is written without a dot: `{}`", text.substr(0, text.find('.')));
  }
  if (suspect_.needs != Shape::Text || suspect_.has != Shape::Text) return false;
  if (node_.kind == Kind::Char) {
    return works(make(Kind::String)) && found(Repair::Literal, "a string is written in double quotes");
  }
  return lang::string_value(tree_, target_).size() == 1 && works(make(Kind::Char)) &&
         found(Repair::Literal, "a char is written in single quotes");
}

bool Repairer::list_items() {
  if (parts_.size() != 1) return false;
  const NodeId only = parts_[0];
  if (tree_[only].kind == Kind::Tuple && !tree_[only].has(Flag::Parenthesised) &&
      works(make(node_.kind, parts_of(only)))) {
    return found(Repair::Telltale, "separate the items with `;`: with `,` they make one tuple");
  }
  return node_.kind == Kind::List && works(only) &&
         found(Repair::Unwrap, "the brackets make a list of one item; try without them");
}

bool Repairer::missing_else() {
  return parts_.size() == 2 && works(make(Kind::If, {parts_[0], parts_[1], make(Kind::Empty)})) &&
         found(Repair::AddElse, "add an `else` branch to this `if`");
}

// If one item alone is wrong, a swap can only work by chance.
bool Repairer::tuple_order() {
  const auto is_wrong_alone = [&](const Suspect& item) {
    return inquiry_.outline.parent(item.site) == suspect_.site &&
           item.conflicts_with_hole <= suspect_.conflicts_with_hole;
  };
  if (!suspect_.misfits || suspect_.needs != Shape::Tuple || parts_.size() > most_parts ||
      std::any_of(inquiry_.suspects.begin(), inquiry_.suspects.end(), is_wrong_alone))
    return false;
  const auto swap = working_swap(0);
  return swap && found(Repair::Swap, "the {} and {} items of the tuple may be swapped", ordinal(swap->first),
                       ordinal(swap->second));
}

// Two of the parts from `start` on that work the other way round.
std::optional<std::pair<std::size_t, std::size_t>> Repairer::working_swap(std::size_t start) {
  for (std::size_t second = start + 1; second < parts_.size(); ++second) {
    for (std::size_t first = start; first < second; ++first) {
      Nodes swapped = parts_;
      std::swap(swapped[first], swapped[second]);
      if (works(make(node_.kind, swapped))) return std::pair(first, second);
    }
  }
  return std::nullopt;
}

bool Repairer::missing_arguments() {
  if (suspect_.has_arity <= suspect_.needs_arity || (node_.kind != Kind::Variable && !is_call(target_)))
    return false;
  // The call around a callee speaks for it, and no argument makes `f f` right.
  if (inquiry_.outline.reason(suspect_.site).role == Role::Callee || (parts_.empty() && suspect_.is_infinite))
    return false;
  const std::size_t missing = suspect_.has_arity - suspect_.needs_arity;
  Nodes longer{itself()};
  for (std::size_t count = 0; count < missing; ++count) longer.push_back(make(Kind::Empty));
  if (!works_around(make(Kind::Apply, longer))) return false;

  // Where a string would do as well as `()`, any argument would.
  const auto takes = [&](Kind kind) { return works_around(make(Kind::Apply, {itself(), make(kind)})); };
  if (missing == 1 && takes(Kind::Unit) && !takes(Kind::Int))
    return found(Repair::Telltale, "to call the function, give it `()`: `{} ()`", bare(tree_, target_));
  const std::size_t given = parts_.empty() ? 0 : parts_.size() - 1;
  return found(Repair::AddArgument, "{} is missing {}: it takes {}, and here it has {}", callee(),
               missing == 1 ? "an argument" : "arguments", given + missing,
               given == 0 ? "none" : std::to_string(given));
}

bool Repairer::wrapping() {
  const std::string argument = as_argument(tree_, target_);
  if (suspect_.has == Shape::Other && works_around(apply("!", {itself()})))
    return found(Repair::Telltale, "to read the value in a reference, write `!{}`", argument);
  for (const auto& [from, to, function] : conversions) {
    if (suspect_.has == from && suspect_.needs == to && works(apply(function, {itself()})))
      return found(Repair::Convert, "to convert it, write `{} {}`", function, argument);
  }
  if (suspect_.needs == Shape::List && suspect_.has != Shape::Function && works(make(Kind::List, {itself()})))
    return found(Repair::Wrap, "for a list of this one item, write `[{}]`", bare(tree_, target_));
  return suspect_.needs == Shape::Other && works(named(Kind::Construct, "Some", {itself()})) &&
         found(Repair::Wrap, "to make it an option, write `Some {}`", argument);
}

bool Repairer::leaves_at_most(int conflicts, NodeId replacement) {
  return trials_.may_work() && conflicts_with(trials_, target_, tree_[replacement]) <= conflicts;
}

lang::NodeId Repairer::named(Kind kind, std::string_view name, const Nodes& parts) {
  return tree_.add(kind, node_.span, trials_.world.names.intern(name), parts);
}

lang::NodeId Repairer::apply(std::string_view function, Nodes arguments) {
  arguments.insert(arguments.begin(), named(Kind::Variable, function));
  return make(Kind::Apply, arguments);
}

// The target cannot be a part of what replaces it, but a copy can.
lang::NodeId Repairer::itself() {
  const NodeId copy = make(Kind::Empty);
  tree_[copy] = node_;
  return copy;
}

bool Repairer::is_call(NodeId node) const {
  const lang::Node& at = tree_[node];
  return at.kind == Kind::Apply && !at.has(Flag::Infix) && !at.has(Flag::Prefix) && !at.has(Flag::Indexing);
}

}  // namespace mgu::infer
