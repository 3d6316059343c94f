#include "infer/errors/message/wording.hpp"

#include <fmt/format.h>

#include <array>

#include "infer/errors/message/quote.hpp"
#include "infer/errors/repair/code.hpp"

namespace mgu::infer::errors {
namespace {

constexpr auto nouns = std::to_array<std::pair<Kind, std::string_view>>({
    {Kind::Fun, "function"},
    {Kind::Function, "function"},
    {Kind::While, "loop"},
    {Kind::For, "loop"},
    {Kind::Try, "`try`"},
    {Kind::If, "`if`"},
    {Kind::Match, "`match`"},
    {Kind::Cons, "list"},
    {Kind::List, "list"},
    {Kind::Array, "array"},
    {Kind::Tuple, "tuple"},
    {Kind::Record, "record"},
    {Kind::String, "string"},
});

// What a place asks, where its role says all.
constexpr auto demands = std::to_array<std::pair<Role, std::string_view>>({
    {Role::Callee, "it is used here as `{}`"},
    {Role::Condition, "a condition must be `{}`"},
    {Role::ThenAlone, "an `if` without `else` must give `{}`"},
    {Role::Scrutinee, "the cases of the `match` need `{}`"},
    {Role::CasePattern, "the value to match has type `{}`"},
    {Role::Handler, "an exception has type `{}`"},
    {Role::Head, "`::` needs `{}` on its left"},
    {Role::Tail, "`::` needs `{}` on its right"},
    {Role::Annotated, "the annotation says `{}`"},
    {Role::LoopBound, "the bounds of a `for` loop must be `{}`"},
});

std::string_view noun_for(const Outline& outline, SiteId site) {
  if (outline[site].is_pattern) return "pattern";
  if (is_call(outline.node(site))) return "call";
  for (const auto& [kind, word] : nouns) {
    if (kind == outline.node(site).kind) return word;
  }
  return "expression";
}

std::optional<std::string> argument_demand(const Evidence& evidence, const Reason& reason,
                                           std::string_view type) {
  const lang::Tree& tree = evidence.replay.tree;
  const lang::Node& node = tree[reason.parent];
  if (node.kind != Kind::Apply) return std::nullopt;
  const view::Apply call(tree, reason.parent);
  if (node.has(Flag::Indexing) && reason.position == 1) return fmt::format("an index must be `{}`", type);
  if (node.has(Flag::Indexing) || tree[call.callee].kind != Kind::Variable) return std::nullopt;
  const std::string_view name = tree.text(call.callee);
  if (node.has(Flag::Prefix)) return fmt::format("`{}` needs `{}`", name, type);
  if (node.has(Flag::Infix))
    return fmt::format("`{}` needs `{}` on its {}", name, type, reason.position == 0 ? "left" : "right");
  if (reason.position < call.arguments.size() &&
      tree[call.arguments[reason.position]].kind == Kind::LabelledArgument) {
    const Name label = view::LabelledArgument(tree, call.arguments[reason.position]).label;
    return fmt::format("`{}` needs `{}` for `~{}`", name, type, evidence.replay.world.names.text(label));
  }
  const Suspect* function = evidence.callee_of(evidence.outline.site_at(reason.parent));
  const bool is_only = call.arguments.size() == 1 && (function == nullptr || function->has_arity < 2);
  return fmt::format("`{}` needs `{}` as its {}argument", name, type,
                     is_only ? "" : ordinal(reason.position) + " ");
}

// What the context asks of the site.
std::string demand(const Evidence& evidence, SiteId site, std::string_view type) {
  const lang::Tree& tree = evidence.replay.tree;
  const Reason& reason = evidence.outline.reason(site);
  const auto name_of = [&](NodeId node) { return evidence.replay.world.names.text(tree[node].name); };
  for (const auto& [role, words] : demands) {
    if (role == reason.role) return fmt::format(fmt::runtime(words), type);
  }
  const Kind around = reason.parent == lang::no_node ? Kind::Empty : tree[reason.parent].kind;
  if (reason.role == Role::Argument) {
    if (auto words = argument_demand(evidence, reason, type)) return std::move(*words);
  } else if (reason.role == Role::FieldValue) {
    return fmt::format("the field `{}` needs `{}`", name_of(reason.parent), type);
  } else if (reason.role == Role::Record && (around == Kind::GetField || around == Kind::SetField)) {
    return fmt::format("the field `{}` belongs to `{}`", name_of(reason.parent), type);
  } else if (around == Kind::Construct) {
    return fmt::format("`{}` needs `{}`", name_of(reason.parent), type);
  } else if (around == Kind::Binding) {
    if (evidence.outline[site].is_pattern) return fmt::format("the value given to it has type `{}`", type);
    const NodeId left = view::Binding(tree, reason.parent).pattern;
    if (tree[left].kind == Kind::Variable) return fmt::format("`{}` is used as `{}`", name_of(left), type);
  }
  return fmt::format("`{}` is needed here", type);
}

// A call with too many arguments is better told by counting them.
std::string too_many_arguments(const Evidence& evidence, bool marks_call, const Suspect& callee,
                               const Contrast& types) {
  const std::string name = subject(evidence, callee.site);
  const std::size_t given =
      view::Apply(evidence.replay.tree, evidence.outline.reason(callee.site).parent).arguments.size();
  if (callee.has_arity == 0) {
    return fmt::format("{} has type `{}` and is not a function, but here it is given {}", name,
                       types.has.whole, count_of(given, "argument"));
  }
  if (marks_call) {
    return fmt::format("this call has {}, but {} takes {}: it has type `{}`", count_of(given, "argument"),
                       name, callee.has_arity, types.has.whole);
  }
  return fmt::format("{} has type `{}` and takes {}, but here it is given {}", name, types.has.whole,
                     count_of(callee.has_arity, "argument"), given);
}

std::string about_operator(const Evidence& evidence, const Candidate& candidate, const Contrast& types) {
  const lang::Tree& tree = evidence.replay.tree;
  const Repair& repair = *candidate.repair;
  const SiteId focus = candidate.suspect->site;
  const std::string wish = demand(evidence, focus, types.needs.whole);
  if (focus == repair.site) {
    return fmt::format("{} gives `{}`, but {}", quoted_or(tree.source->text(candidate.mark), "this"),
                       types.has.whole, wish);
  }
  const std::string_view sign = tree.source->text(*repair.mark);
  const std::string operand = quoted_or(code_of(tree, evidence.outline[focus].node).text, "an operand");
  if (candidate.mark != repair.mark) {
    return fmt::format("{} uses `{}`, which does not suit {} of type `{}`", subject(evidence, repair.site),
                       sign, operand, types.has.whole);
  }
  if (evidence.outline.parent(focus) == repair.site)
    return fmt::format("{}, but {} has type `{}`", wish, operand, types.has.whole);
  return fmt::format("with `{}` here, {} has type `{}` where `{}` is needed", sign, operand, types.has.whole,
                     types.needs.whole);
}

}  // namespace

std::string subject(const Evidence& evidence, SiteId site) {
  const lang::Tree& tree = evidence.replay.tree;
  const Site& at = evidence.outline[site];
  std::string vague = fmt::format("this {}", noun_for(evidence.outline, site));
  const bool is_written = !tree[at.node].has(Flag::Sugar) || tree.children(at.node).empty();
  const std::string quoted = is_written ? quoted_or(code_of(tree, at.node).text, "") : "";
  if (quoted.empty()) return vague;
  return at.is_pattern ? "the pattern " + quoted : quoted;
}

std::string headline(const Evidence& evidence, const Candidate& candidate, const Suspect& focus,
                     const Contrast& types) {
  if (evidence.is_overapplied(focus))
    return too_many_arguments(evidence, &focus != candidate.suspect, focus, types);
  if (candidate.repair != nullptr && candidate.repair->slip == Slip::MissingElse) {
    if (focus.site == candidate.repair->site)
      return fmt::format("this `if` has no `else`, so it has type `unit`, but {}",
                         demand(evidence, focus.site, types.needs.whole));
    if (evidence.outline.reason(focus.site).role != Role::ThenAlone)
      return "this `if` has no `else`, so it can only give `unit`";
    return fmt::format("this `if` has no `else`, so its branch must have type `unit`, not `{}`",
                       types.has.whole);
  }
  if (candidate.repair != nullptr && candidate.repair->mark)
    return about_operator(evidence, candidate, types) + types.details;
  std::string name = subject(evidence, focus.site);
  if (evidence.is_wrong_format(focus))
    return fmt::format(
        "{} is a format that does not suit the arguments after it, in their number or their types", name);
  const lang::Tree& tree = evidence.replay.tree;
  const NodeId node = evidence.outline[focus.site].node;
  if (tree[node].kind == Kind::If && view::If(tree, node).else_branch == lang::no_node)
    name += " has no `else`, so it";
  if (types.is_long) {
    return fmt::format("{} has `{}` in its type where `{}` is needed{}", name, types.has.part,
                       types.needs.part, types.details);
  }
  return fmt::format("{} has type `{}`, but {}{}", name, types.has.whole,
                     demand(evidence, focus.site, types.needs.whole), types.details);
}

}  // namespace mgu::infer::errors
