#include "infer/errors/message/wording.hpp"

#include <fmt/format.h>

#include "infer/errors/message/quote.hpp"

namespace mgu::infer {
namespace {

using lang::Flag;
using lang::Kind;

// Longer types are left to the lines below the first, where those show them.
constexpr std::size_t longest_pair_of_types = 64;

std::string argument_demand(const Inquiry& inquiry, SiteId site, std::string_view type) {
  const Reason& reason = inquiry.outline.reason(site);
  const lang::Tree& tree = inquiry.trials.tree;
  const lang::Node& call = tree[reason.parent];
  const lang::NodeId callee = tree.child(reason.parent, 0);
  if (call.has(Flag::Indexing) || tree[callee].kind != Kind::Variable)
    return fmt::format("`{}` is needed here", type);
  const std::string name = brief(tree, callee);
  if (call.has(Flag::Prefix)) return fmt::format("`{}` needs `{}`", name, type);
  if (call.has(Flag::Infix))
    return fmt::format("`{}` needs `{}` on its {}", name, type, reason.position == 0 ? "left" : "right");
  const Suspect* function = inquiry.callee_of(inquiry.outline.site_at(reason.parent));
  const bool is_only = call.child_count == 2 && (function == nullptr || function->has_arity < 2);
  return fmt::format("`{}` needs `{}` as its {}argument", inquiry.trials.world.names.text(tree[callee].name),
                     type, is_only ? "" : ordinal(reason.position) + " ");
}

// What the context asks of the site.
std::string demand(const Inquiry& inquiry, SiteId site, std::string_view type) {
  const lang::Tree& tree = inquiry.trials.tree;
  const Reason& reason = inquiry.outline.reason(site);
  const bool is_pattern = inquiry.outline[site].is_pattern;
  const auto name_of = [&](lang::NodeId node) { return inquiry.trials.world.names.text(tree[node].name); };
  switch (reason.role) {
    case Role::Argument: return argument_demand(inquiry, site, type);
    case Role::Callee: return fmt::format("it is used here as `{}`", type);
    case Role::Condition: return fmt::format("a condition must be `{}`", type);
    case Role::ThenAlone: return fmt::format("an `if` without `else` must give `{}`", type);
    case Role::Scrutinee: return fmt::format("the cases of the `match` need `{}`", type);
    case Role::CasePattern: return fmt::format("the value to match has type `{}`", type);
    case Role::Handler: return fmt::format("an exception has type `{}`", type);
    case Role::Head: return fmt::format("`::` needs `{}` on its left", type);
    case Role::Tail: return fmt::format("`::` needs `{}` on its right", type);
    case Role::Annotated: return fmt::format("the annotation says `{}`", type);
    case Role::LoopBound: return fmt::format("the bounds of a `for` loop must be `{}`", type);
    case Role::FieldValue: return fmt::format("the field `{}` needs `{}`", name_of(reason.parent), type);
    case Role::Payload:
      if (tree[reason.parent].kind != Kind::Construct) break;
      return fmt::format("`{}` needs `{}`", name_of(reason.parent), type);
    case Role::Definition:
      if (is_pattern) return fmt::format("the value given to it has type `{}`", type);
      if (reason.parent == lang::no_node || tree[tree.child(reason.parent, 0)].kind != Kind::Variable) break;
      return fmt::format("`{}` is used as `{}`", name_of(tree.child(reason.parent, 0)), type);
    default: break;
  }
  return fmt::format("`{}` is needed here", type);
}

// A call with too many arguments is better told by counting them.
std::optional<std::string> too_many_arguments(const Inquiry& inquiry, const Suspect& focus,
                                              const Contrast& types) {
  if (!inquiry.is_overapplied(focus)) return std::nullopt;
  const std::string name = subject(inquiry, focus.site);
  const std::size_t given = inquiry.trials.tree[inquiry.outline.reason(focus.site).parent].child_count - 1;
  if (focus.has_arity == 0) {
    return fmt::format("{} has type `{}` and is not a function, but here it is given {}", name,
                       types.has.whole, count_of(given, "argument"));
  }
  return fmt::format("{} has type `{}` and takes {}, but here it is given {}", name, types.has.whole,
                     count_of(focus.has_arity, "argument"), given);
}

}  // namespace

std::string_view noun(const Outline& outline, SiteId site) {
  const lang::Node& node = outline.node(site);
  if (outline[site].is_pattern) return "pattern";
  switch (node.kind) {
    case Kind::Apply: return node.has(Flag::Infix) || node.has(Flag::Prefix) ? "expression" : "call";
    case Kind::Fun: return node.has(Flag::Sugar) ? "definition" : "function";
    case Kind::Function: return "function";
    case Kind::While:
    case Kind::For: return "loop";
    case Kind::Try: return "`try`";
    case Kind::If: return "`if`";
    case Kind::Match: return "`match`";
    case Kind::Cons:
    case Kind::List: return "list";
    case Kind::Tuple: return "tuple";
    case Kind::Record: return "record";
    case Kind::String: return "string";
    default: return "expression";
  }
}

std::string subject(const Inquiry& inquiry, SiteId site) {
  const Site& at = inquiry.outline[site];
  const std::string text = bare(inquiry.trials.tree, at.node);
  if (text == elided ||
      (inquiry.outline.node(site).has(Flag::Sugar) && inquiry.outline.node(site).child_count > 0))
    return fmt::format("this {}", noun(inquiry.outline, site));
  return fmt::format("{}`{}`", at.is_pattern ? "the pattern " : "", text);
}

std::string headline(const Inquiry& inquiry, SiteId marked, const Suspect& focus, const Contrast& types) {
  if (auto counted = too_many_arguments(inquiry, focus, types)) return std::move(*counted);
  std::string name = subject(inquiry, focus.site);
  if (inquiry.is_wrong_format(focus)) {
    return fmt::format(
        "{} is a format that does not suit the arguments after it, in their number or their types", name);
  }
  if (marked != focus.site) {
    if (name.starts_with("this ")) name = "the underlined" + name.substr(name.find(' '));
    name = fmt::format("in this {}, {}", noun(inquiry.outline, marked), name);
  }
  if (const lang::Node& node = inquiry.outline.node(focus.site);
      node.kind == Kind::If && node.child_count == 2)
    name += " has no `else`, so it";
  const bool is_long = types.has.whole.size() + types.needs.whole.size() > longest_pair_of_types;
  if (is_long && types.differ_inside) {
    return fmt::format("{} has `{}` in its type where `{}` is needed{}", name, types.has.part,
                       types.needs.part, types.details);
  }
  return fmt::format("{} has type `{}`, but {}{}", name, types.has.whole,
                     demand(inquiry, focus.site, types.needs.whole), types.details);
}

}  // namespace mgu::infer
