// Repairs to the arguments of a call.
#include <algorithm>
#include <array>
#include <tuple>

#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_guessed_arguments = 2;

// A name by itself is a call with no arguments.
NodeId callee_at(const Attempts& at) {
  return at.kind == Kind::Apply ? view::Apply(at.tree, at.node).callee : at.node;
}
lang::Nodes arguments_at(const Attempts& at) {
  return at.kind == Kind::Apply ? view::Apply(at.tree, at.node).arguments : lang::Nodes{};
}

std::string callee_name(const Attempts& at) { return quoted_or(at.tree.text(callee_at(at)), "the function"); }

// The end of what comes before the argument at this position.
std::uint32_t end_before(const Attempts& at, std::size_t position) {
  return at.tree[position == 0 ? callee_at(at) : arguments_at(at)[position - 1]].span.end;
}

Edits with_argument(const Attempts& at, std::size_t position, std::string_view argument) {
  if (at.kind != Kind::Apply) return {at.replacement(applied(at.code().text, {std::string(argument)}))};
  return {{{end_before(at, position), end_before(at, position)}, fmt::format(" {}", argument)}};
}

// Likeliest first: a name that is never used, and then the parameter that a recursive call would pass on.
std::vector<LocalName> names_to_pass(const Attempts& at, std::size_t position) {
  std::vector<LocalName> names = at.local_names();
  const SiteId function = at.outline.binder(at.kind == Kind::Apply ? at.site + 1 : at.site);
  std::erase_if(names, [&](const LocalName& local) { return local.binder == function; });
  const auto rank = [&](const LocalName& local) {
    const Reason& reason = at.outline.reason(local.binder);
    const bool is_passed_on = function != no_site && at.outline.parent(local.binder) == function + 1 &&
                              reason.role == Role::Parameter && reason.position == position;
    const lang::Nodes arguments = arguments_at(at);
    const bool is_there = std::any_of(arguments.begin(), arguments.end(), [&](NodeId argument) {
      return at.tree[argument].kind == Kind::Variable && at.tree[argument].name == local.name;
    });
    return std::tuple(!local.is_idle, is_there, !is_passed_on);
  };
  std::stable_sort(names.begin(), names.end(),
                   [&](const LocalName& left, const LocalName& right) { return rank(left) < rank(right); });
  return names;
}

void guess_argument(Attempts& at, std::size_t position, const std::string& lack) {
  // Where a number would do as well as `()`, any argument would.
  if (!at.passes(with_argument(at, position, "0")) &&
      at.edit_and_show(Slip::MissingUnit, with_argument(at, position, "()"),
                       "to call the function, give it `()`") != nullptr)
    return;
  const auto guess = [&](std::string_view argument) {
    return at.edit_and_show(Slip::MissingArgument, with_argument(at, position, argument),
                            fmt::format("{}, perhaps `{}`", lack, argument));
  };
  std::size_t guesses = 0;
  for (const LocalName& local : names_to_pass(at, position)) {
    Repair* repair = guess(at.world.names.text(local.name));
    if (repair == nullptr) continue;
    repair->uses_idle_name = local.is_idle;
    if (++guesses == most_guessed_arguments) return;
  }
  // A fold or a loop starts from nothing.
  for (const std::string& start :
       {std::string("0"), std::string("[]"), as_float(at, "0"), std::string("\"\"")}) {
    if (at.kind == Kind::Apply && guess(start) != nullptr) return;
  }
  if (guesses > 0) return;
  if (Repair* repair = at.edit(Slip::MissingArgument, with_argument(at, position, hole), lack))
    repair->has_hole = true;
}

void mend_extra_argument(Attempts& at, std::size_t arity) {
  const lang::Nodes arguments = arguments_at(at);
  for (std::size_t position = arguments.size(); position-- > 0;) {
    const Span extra = at.tree[arguments[position]].span;
    if (arity == 0 && at.tree[arguments[position]].kind != Kind::Unit) continue;
    Repair* repair =
        at.edit_and_show(Slip::ExtraArgument, {{{end_before(at, position), extra.end}, ""}},
                         "leave out " + quoted_or(at.tree.text(arguments[position]), "that argument"));
    with_cause(repair, extra,
               fmt::format("{} is one argument too many: {} takes {}",
                           quoted_or(at.tree.text(arguments[position]), "this"), callee_name(at),
                           arity == 0 ? "none" : std::to_string(arity)));
  }
}

void mend_separate_arguments(Attempts& at, std::size_t arity) {
  const lang::Nodes arguments = arguments_at(at);
  const std::size_t count = arguments.size() - std::min(arity, arguments.size() - 1) + 1;
  for (std::size_t first = 0; count > 1 && first + count <= arguments.size(); ++first) {
    const lang::Nodes items = arguments.subspan(first, count);
    const Span span = span_over(at.tree, items);
    with_cause(at.edit_and_show(Slip::Retuple, {{span, tuple_of(at.tree, items).text}},
                                "pass the arguments as one tuple"),
               span,
               fmt::format("these are {} arguments, but {} takes them as one tuple", count, callee_name(at)));
  }
}

// `f (a, b)` or `f (a b)`, for `f a b`.
void mend_joined_arguments(Attempts& at) {
  for (const NodeId argument : arguments_at(at)) {
    const lang::Node& joined = at.tree[argument];
    if (joined.kind == Kind::Tuple && at.tree.children(argument).size() <= most_parts) {
      at.edit_and_show(Slip::Retuple, {{joined.span, one_by_one(at.tree, argument)}},
                       callee_name(at) + " takes its arguments one by one, not as a tuple");
    } else if (is_call(joined)) {
      at.edit_and_show(Slip::Unwrap, {{joined.span, code_of(at.tree, argument).text}},
                       "the parentheses make these one argument; try without them");
    }
  }
}

// `f c a b` for `f a b c`, or back.
void mend_misplaced_argument(Attempts& at) {
  const lang::Nodes arguments = arguments_at(at);
  if (arguments.size() < 3) return;
  const auto text_of = [&](lang::Nodes some) { return at.tree.source->text(span_over(at.tree, some)); };
  for (const std::size_t split : {std::size_t{1}, arguments.size() - 1}) {
    const std::string moved =
        fmt::format("{} {}", text_of(arguments.subspan(split)), text_of(arguments.first(split)));
    at.edit_and_show(
        Slip::SwapArguments, {{span_over(at.tree, arguments), moved}},
        split == 1 ? "move the first argument to the end" : "move the last argument to the front");
  }
}

// Two statements with nothing between them are read as one call.
void mend_missing_semicolon(Attempts& at, std::size_t arity) {
  const lang::Nodes arguments = arguments_at(at);
  if (arity + 1 >= arguments.size() || at.tree[arguments[arity]].kind != Kind::Variable) return;
  const Span first{at.tree[callee_at(at)].span.begin, end_before(at, arity)};
  with_cause(at.edit(Slip::Regroup, {{end_of(first), ";"}},
                     fmt::format("put a `;` before `{}`", at.name_of(arguments[arity]))),
             first, "no `;` ends this call, so what follows is read as more arguments to it");
}

// `2 x` for `2 * x`.
void mend_missing_operator(Attempts& at, Shape left) {
  constexpr auto signs = std::to_array<std::pair<Shape, std::string_view>>(
      {{Shape::Int, "*"}, {Shape::Float, "*."}, {Shape::String, "^"}, {Shape::List, "@"}});
  for (const auto& [shape, sign] : signs) {
    if (shape != left) continue;
    Repair* repair = at.edit_and_show(Slip::MissingOperator, with_argument(at, 0, sign),
                                      fmt::format("`{}` may be missing", sign));
    // A name may well have been taken for a function, and is then the better place to mark.
    if (at.tree[callee_at(at)].kind != Kind::Variable)
      with_cause(repair, at.span,
                 "these stand side by side with no operator, so the first is called as a function");
  }
}

}  // namespace

void mend_missing_argument(Attempts& at, std::size_t arity) {
  const std::size_t given = arguments_at(at).size();
  const std::size_t known = at.repairs.size();
  for (std::size_t position = given + 1; position-- > 0;) {
    if (!at.passes(with_argument(at, position, hole))) continue;
    guess_argument(at, position,
                   fmt::format("{} is missing its {}argument", callee_name(at),
                               arity == 1 ? "" : ordinal(position) + ' '));
  }
  if (at.repairs.size() > known || arity < given + 2 || arity > most_parts) return;
  std::string holes(hole);
  for (std::size_t count = given + 1; count < arity; ++count) holes += fmt::format(" {}", hole);
  Repair* repair = at.edit(Slip::MissingArgument, with_argument(at, given, holes),
                           fmt::format("{} is missing arguments: it takes {}, and here it has {}",
                                       callee_name(at), arity, given == 0 ? "none" : std::to_string(given)));
  if (repair != nullptr) repair->has_hole = true;
}

void mend_arguments(Attempts& at, const Suspect& callee) {
  const lang::Nodes arguments = arguments_at(at);
  const auto has_label = [&](NodeId argument) { return at.tree[argument].kind == Kind::LabelledArgument; };
  if (arguments.size() > most_parts || std::any_of(arguments.begin(), arguments.end(), has_label)) return;
  for (std::size_t second = 1; second < arguments.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      at.edit_and_show(Slip::SwapArguments, at.swap(arguments[first], arguments[second]),
                       fmt::format("swap the {} and {} arguments", ordinal(first), ordinal(second)));
    }
  }
  mend_misplaced_argument(at);
  // A format, for one, decides how many arguments `printf` takes.
  const bool may_take_more = callee.result == Shape::Open;
  if (arguments.size() < callee.has_arity || may_take_more) mend_joined_arguments(at);
  if (arguments.size() < callee.has_arity) {
    mend_missing_argument(at, callee.has_arity);
  } else if (arguments.size() > callee.has_arity) {
    if (callee.has_arity == 0) mend_missing_operator(at, callee.has);
    if (callee.has_arity > 0) mend_separate_arguments(at, callee.has_arity);
    if (callee.result == Shape::Unit) mend_missing_semicolon(at, callee.has_arity);
    if (!may_take_more || at.outline.binder(callee.site) != no_site)
      mend_extra_argument(at, callee.has_arity);
  }
}

}  // namespace mgu::infer::errors
