// Repairs to the head of a definition: `rec`, the parameters and the annotations.
#include <algorithm>

#include "infer/errors/message/contrast.hpp"
#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

NodeId without_annotation(const lang::Tree& tree, NodeId pattern) {
  return tree[pattern].kind == Kind::Annotated ? view::Annotated(tree, pattern).item : pattern;
}

bool defines_function(const lang::Tree& tree, NodeId binding, Name name) {
  const view::Binding parts(tree, binding);
  return tree[without_annotation(tree, parts.pattern)].name == name &&
         is_any_of(tree[parts.value].kind, {Kind::Fun, Kind::Function});
}

// The site of the name that this value is given, if it is a plain one.
SiteId name_given_to(const Attempts& at) {
  const Reason& reason = at.outline.reason(at.site);
  if (reason.role != Role::Definition || reason.parent == lang::no_node ||
      at.tree[reason.parent].kind != Kind::Binding)
    return no_site;
  const view::Binding binding(at.tree, reason.parent);
  const bool is_plain = binding.value == at.node && at.tree[binding.pattern].kind == Kind::Variable;
  return is_plain ? at.outline.site_at(binding.pattern) : no_site;
}

// A name that the text does not have.
std::string fresh_name(std::string_view text) {
  for (const char* name : {"x", "arg", "input"}) {
    if (text.find(name) == std::string_view::npos) return name;
  }
  return "argument";
}

// The type that the code would have by itself.
std::string type_without_annotation(Attempts& at) {
  Replay& replay = at.replay;
  const Site& whole = at.outline[at.site];
  const Site& inner = at.outline[at.site + 1];
  const Tentative tentative(replay.store);
  for (std::size_t index = 0; index < replay.list().size(); ++index) {
    Constraint constraint = replay.list()[index];
    if (index == inner.first) constraint.expected = whole.own;
    if (index == whole.first || constraint.node != at.node) replay.solve(constraint);
  }
  return show_type(replay.environment, Style::OCaml, whole.own);
}

// `int ref list` for `int list ref`.
void mend_type_order(Attempts& at, NodeId type, const std::string& cause) {
  const auto only_argument = [&](NodeId node) {
    const bool has_one =
        at.tree[node].kind == Kind::TypeApply && view::TypeApply(at.tree, node).arguments.size() == 1;
    return has_one ? view::TypeApply(at.tree, node).arguments[0] : lang::no_node;
  };
  const NodeId inner = only_argument(type);
  if (inner == lang::no_node || only_argument(inner) == lang::no_node) return;
  const std::string meant =
      fmt::format("{} {} {}", at.tree.text(only_argument(inner)), at.name_of(type), at.name_of(inner));
  const Span span = at.tree[type].span;
  with_cause(
      at.edit(Slip::AnnotationPlace, {{span, meant}}, with_example("the outermost type comes last", meant)),
      span, cause);
}

// `let f x : t` for `let f (x : t)`.
void mend_type_on_result(Attempts& at, NodeId type) {
  const SiteId function = at.outline.parent(at.site);
  if (!at.tree[at.node].has(Flag::Sugar) || at.is_pattern() || function == no_site ||
      at.outline.node(function).kind != Kind::Fun)
    return;
  const NodeId parameter = view::Fun(at.tree, at.outline[function].node).parameters.back();
  if (at.tree[parameter].kind != Kind::Variable || at.outline.use_count(at.outline.site_at(parameter)) == 0)
    return;
  const std::string meant = fmt::format("({} : {})", at.tree.text(parameter), at.tree.text(type));
  with_cause(
      at.edit(Slip::AnnotationPlace, {{{at.tree[parameter].span.begin, at.tree[type].span.end}, meant}},
              with_example("to give the type of a parameter, use parentheses", meant)),
      at.tree[type].span,
      fmt::format("this annotation gives the type of the result, not that of `{}`", at.name_of(parameter)));
}

}  // namespace

// Without `rec`, the name is unbound, or means an older definition.
void mend_missing_rec(Attempts& at) {
  if (at.kind != Kind::Variable) return;
  const lang::Tree& tree = at.tree;
  const NodeId phrase = at.replay.neighbours.node(at.replay.neighbours.phrase_at(at.span.begin));
  const std::vector<NodeId> path = path_to(tree, phrase, at.span);
  for (std::size_t depth = path.size() - 1; depth-- > 1;) {
    const NodeId let = path[depth - 1];
    const lang::Nodes group = bindings_of(tree, let);
    const auto defines_it = [&](NodeId binding) {
      return defines_function(tree, binding, tree[at.node].name);
    };
    if (tree[path[depth]].kind != Kind::Binding || tree[let].has(Flag::Recursive) ||
        std::none_of(group.begin(), group.end(), defines_it))
      continue;
    const auto keyword = find_own_text(tree, let, "let");
    if (!keyword) return;
    const std::string_view name = at.name_of(at.node);
    Repair* repair = at.edit(
        Slip::MissingRec, {{end_of(*keyword), " rec"}},
        fmt::format("`{}` can be called in its own definition only if that starts with `let rec`", name));
    if (at.site != no_site && at.outline.item(at.site) != nullptr)
      with_cause(repair, at.span,
                 fmt::format("`{0}` here means an earlier `{0}`, not the one being defined", name));
    return;
  }
}

void mend_parameters(Attempts& at) {
  if (at.kind != Kind::Fun) return;
  const lang::Nodes parameters = view::Fun(at.tree, at.node).parameters;
  const auto is_special = [&](NodeId parameter) {
    return is_any_of(at.tree[parameter].kind, {Kind::LabelledParameter, Kind::LocalType});
  };
  if (parameters.size() > most_parts || std::any_of(parameters.begin(), parameters.end(), is_special)) return;
  const Span all = span_over(at.tree, parameters);
  const auto attempt = [&](const Edits& edits, std::string_view advice, std::string_view fault) {
    with_cause(
        at.edit(Slip::Parameters, edits, with_example(advice, lang::edited(*at.tree.source, all, edits))),
        all, fmt::format("{}, which does not fit how the function is used", fault));
  };
  for (std::size_t second = 0; second < parameters.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      attempt(at.swap(parameters[first], parameters[second]), "swap the parameters",
              fmt::format("{} comes before {}", quoted_or(at.tree.text(parameters[first]), "one parameter"),
                          quoted_or(at.tree.text(parameters[second]), "another")));
    }
    if (at.tree[parameters[second]].kind == Kind::Tuple) {
      attempt(
          {{at.tree[parameters[second]].span, one_by_one(at.tree, parameters[second])}},
          "take the parameters one by one",
          fmt::format("{} is one parameter, a tuple", quoted_or(at.tree.text(parameters[second]), "this")));
    }
  }
  if (parameters.size() > 1) {
    attempt({{all, tuple_of(at.tree, parameters).text}}, "take the parameters as one tuple",
            fmt::format("these are {} separate parameters", parameters.size()));
  }
}

void mend_definition(Attempts& at, const Suspect& suspect) {
  const SiteId named = at.is_pattern() ? no_site : name_given_to(at);
  if (named == no_site) return;
  const Span after_name = end_of(at.outline.node(named).span);
  const std::string_view name = at.name_of(at.outline[named].node);
  if (suspect.needs == Shape::Function && suspect.has != Shape::Function)
    at.edit(Slip::MissingUnit, {{after_name, " ()"}},
            fmt::format("to make `{0}` a function, write `let {0} () =`", name));
  if (!is_call(at.tree[at.node]) || suspect.has != Shape::Function || at.outline.use_count(named) < 2) return;
  const std::string parameter = fresh_name(at.tree.text(at.node));
  with_cause(at.edit(Slip::WeakType,
                     {{after_name, ' ' + parameter}, {end_of(inner_span(at.tree, at.node)), ' ' + parameter}},
                     with_example("give it a parameter, and it is polymorphic",
                                  fmt::format("let {0} {1} = {2} {1}", name, parameter, at.code().text))),
             at.span,
             fmt::format("`{}` is defined by a call, so its type is weak: all its uses must agree", name));
}

void mend_annotation(Attempts& at) {
  if (at.kind != Kind::Annotated || at.outline.end(at.site) == at.site + 1) return;
  const view::Annotated annotated(at.tree, at.node);
  const Span span = at.tree[annotated.type].span;
  mend_type_on_result(at, annotated.type);
  if (!at.passes({{span, "_"}})) return;
  const std::string found = type_without_annotation(at);
  const std::string cause = fmt::format("the annotation says {}, but {} {} `{}`",
                                        quoted_or(at.tree.text(annotated.type), "one thing"),
                                        quoted_or(at.tree.text(annotated.item), "the code under it"),
                                        at.is_pattern() ? "is used as" : "has type", found);
  const std::size_t known = at.repairs.size();
  mend_type_order(at, annotated.type, cause);
  if (at.repairs.size() == known)
    with_cause(at.edit(Slip::Annotation, {{span, found}},
                       with_example("if the code is right, change the annotation", found)),
               span, cause);
}

// Without an annotation, `p.name` means the last type that has such a field.
void mend_hidden_field(Attempts& at) {
  if (at.kind != Kind::GetField && at.kind != Kind::SetField) return;
  const SiteId binder = at.outline.binder(at.site + 1);
  const Scope& scope = at.replay.environment.scope;
  const Name field = at.tree[at.node].name;
  if (binder == no_site || at.outline.reason(binder).role == Role::Annotated) return;

  Types& types = at.world.types;
  std::vector<TypeId> owners;
  static_cast<void>(scope.find_if(Sort::Field, field, [&](const Item& item) {
    owners.push_back(types[item.field()].owner);
    return owners.size() == most_parts;
  }));
  for (std::size_t index = 1; index < owners.size(); ++index) {
    const std::string_view hidden = at.world.names.text(types[owners[index]].name);
    const std::string meant = fmt::format("({} : {}{})", at.name_of(at.outline[binder].node),
                                          types[owners[index]].parameters.empty() ? "" : "_ ", hidden);
    with_cause(at.edit(Slip::HiddenField, {{at.outline.node(binder).span, meant}},
                       with_example("say which type is meant", meant)),
               at.span,
               fmt::format("`{}` is taken as the field of `{}`, which hides that of the earlier type `{}`",
                           at.name_of(at.node), at.world.names.text(types[owners[0]].name), hidden));
  }
}

}  // namespace mgu::infer::errors
