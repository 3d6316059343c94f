// A value that is nearly the one needed: something is missing around it, or is too much, or it has the wrong
// name.
#include <algorithm>
#include <array>

#include "infer/errors/repair/slips.hpp"
#include "infer/errors/search/difference.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_alternatives = 3;

struct Conversion {
  Shape from;
  Shape to;
  std::string_view function;
  Slip slip = Slip::Conversion;
  std::string_view advice = "add a conversion";
};
constexpr auto conversions = std::to_array<Conversion>({
    {Shape::Int, Shape::Float, "float_of_int"},
    {Shape::Float, Shape::Int, "int_of_float"},
    {Shape::Int, Shape::String, "string_of_int"},
    {Shape::Float, Shape::String, "string_of_float"},
    {Shape::Bool, Shape::String, "string_of_bool"},
    {Shape::Char, Shape::String, "String.make 1"},
    {Shape::Char, Shape::Int, "Char.code"},
    {Shape::Int, Shape::Char, "Char.chr"},
    {Shape::String, Shape::Int, "int_of_string"},
    {Shape::String, Shape::Float, "float_of_string"},
    {Shape::String, Shape::Format, "format_of_string", Slip::Conversion,
     "a format must be known as one where it is written"},
    {Shape::List, Shape::Array, "Array.of_list"},
    {Shape::Array, Shape::List, "Array.to_list"},
    {Shape::List, Shape::Int, "List.length", Slip::Projection, "take its length"},
    {Shape::Array, Shape::Int, "Array.length", Slip::Projection, "take its length"},
    {Shape::String, Shape::Int, "String.length", Slip::Projection, "take its length"},
});

// Functions of the library that are taken for one another.
constexpr auto families = std::to_array<std::array<std::string_view, 5>>({
    {"print_int", "print_string", "print_float", "print_char"},
    {"print_endline", "print_int", "print_float"},
    {"print_newline", "print_endline"},
    {"string_of_int", "string_of_float", "string_of_bool", "int_of_string"},
    {"float_of_int", "int_of_float"},
    {"float_of_string", "string_of_float", "int_of_string"},
    {"abs", "abs_float"},
    {"fst", "snd"},
    {"raise", "failwith"},
    {"List.length", "String.length", "Array.length"},
    {"List.map", "List.iter", "List.mapi", "List.iteri", "Array.map"},
    {"Array.map", "Array.iter", "Array.mapi", "Array.iteri", "List.iter"},
    {"List.fold_left", "List.fold_right", "Array.fold_left"},
    {"List.hd", "List.tl"},
    {"List.mem", "List.exists"},
    {"List.find", "List.find_opt", "List.filter"},
    {"List.assoc", "List.assoc_opt"},
    {"Hashtbl.find", "Hashtbl.find_opt"},
    {"Printf.printf", "Printf.sprintf"},
    {"Random.int", "Random.float"},
});

bool calls(const Attempts& at, std::string_view function) {
  return is_call(at.tree[at.node]) && at.tree.text(view::Apply(at.tree, at.node).callee) == function;
}

void mend_library_name(Attempts& at) {
  const std::string_view written = at.tree.text(at.node);
  std::vector<std::string_view> tried{written, ""};
  for (const auto& family : families) {
    if (std::find(family.begin(), family.end(), written) == family.end()) continue;
    for (const std::string_view meant : family) {
      if (std::find(tried.begin(), tried.end(), meant) != tried.end()) continue;
      tried.push_back(meant);
      at.edit(Slip::Function, {{at.span, std::string(meant)}}, fmt::format("did you mean `{}`?", meant));
    }
  }
}

// A name may be taken for any other. Anything else small is suspect only beside a name that is never used.
void mend_local_name(Attempts& at, Type needs) {
  Types& types = at.world.types;
  std::size_t found = 0;
  for (const LocalName& local : at.local_names()) {
    if (local.name == at.tree[at.node].name || (!local.is_idle && at.outline.binder(at.site) == no_site))
      continue;
    if (!would_unify(types, types.instantiate(at.outline[local.binder].own, unify::outermost + 1), needs))
      continue;
    const std::string_view meant = at.world.names.text(local.name);
    Repair* repair =
        at.edit(Slip::Name, {{at.span, std::string(meant)}},
                fmt::format("did you mean `{}`{}?", meant, local.is_idle ? ", which is never used" : ""));
    if (repair == nullptr) continue;
    repair->uses_idle_name = local.is_idle;
    if (++found == most_alternatives) return;
  }
}

// Whether a constructor or a field with this scheme leads from the one type to the other.
bool leads(Types& types, Type scheme, Sides sides) {
  const Tentative tentative(types.store);
  return would_unify(types, types.instantiate(scheme, unify::outermost + 1),
                     types.arrow(sides.has, sides.needs));
}

void mend_missing_constructor(Attempts& at, Sides sides) {
  Types& types = at.world.types;
  std::size_t tried = 0;
  for (const ConstructorId id : types[types.head(sides.needs)].constructors) {
    const Constructor& constructor = types[id];
    if (constructor.arity == 0 || !leads(types, constructor.scheme, sides) ||
        at.replay.environment.scope.find(Sort::Constructor, constructor.name) == nullptr)
      continue;
    const std::string_view name = at.world.names.text(constructor.name);
    at.rewrite(Slip::Constructor, applied(name, at.code()), fmt::format("wrap it in `{}`", name));
    if (++tried == most_alternatives) return;
  }
}

void mend_missing_field(Attempts& at, Sides sides) {
  Types& types = at.world.types;
  std::size_t tried = 0;
  for (const FieldId id : types[types.head(sides.has)].fields) {
    if (!leads(types, types[id].scheme, sides)) continue;
    const std::string_view name = at.world.names.text(types[id].name);
    at.rewrite(Slip::Projection, {fmt::format("{}.{}", at.code().atom(), name)},
               fmt::format("take its field `{}`", name));
    if (++tried == most_alternatives) return;
  }
}

// `1 + rest` for `1 + length rest`.
void mend_missing_recursion(Attempts& at) {
  const NodeId phrase = at.replay.neighbours.node(at.replay.neighbours.phrase_at(at.span.begin));
  const std::vector<NodeId> path = path_to(at.tree, phrase, at.span);
  if (at.outline.reason(at.outline.binder(at.site)).role == Role::Parameter) return;
  for (std::size_t depth = path.size() - 1; depth-- > 1;) {
    if (at.tree[path[depth]].kind != Kind::Binding || !at.tree[path[depth - 1]].has(Flag::Recursive))
      continue;
    const std::string_view function = at.tree.text(view::Binding(at.tree, path[depth]).pattern);
    at.rewrite(Slip::Conversion, applied(function, at.code()), "the recursive call may be missing");
    return;
  }
}

// The tail of a stream is a function of `()`, or is lazy.
void mend_delay(Attempts& at, Sides sides) {
  Types& types = at.world.types;
  if (types.head(sides.needs) == builtin::arrow && types.head(types.domain(sides.needs)) == builtin::unit &&
      at.role() != Role::Definition) {
    at.rewrite(Slip::Constructor, {"fun () -> " + at.code().item(), Tightness::Loose},
               "to put off the work, make it a function");
  } else if (types.head(sides.needs) == builtin::lazy) {
    at.rewrite(Slip::Constructor, applied("lazy", at.code()), "to put off the work, use `lazy`");
  } else if (types.head(sides.has) == builtin::lazy) {
    at.rewrite(Slip::Conversion, applied("Lazy.force", at.code()), "to get a lazy value, force it");
  }
}

void mend_expression(Attempts& at, const Suspect& suspect, Sides sides) {
  const Code code = at.code();
  const bool is_literal = at.tree.children(at.node).empty() && at.kind != Kind::Variable;
  // To read a reference that was just made, or to make one that is read at once, is never what was meant.
  if (suspect.has == Shape::Ref && !calls(at, "ref"))
    at.rewrite(Slip::MissingBang, {'!' + code.atom()}, "to read the value in a reference, use `!`");
  if (suspect.needs == Shape::Ref && at.kind != Kind::Variable && at.role() != Role::Argument)
    at.rewrite(Slip::MissingRef, applied("ref", code), "to make a variable that can change, use `ref`");
  const auto is_undone = [&](const Conversion& made) {
    return made.from == suspect.needs && calls(at, made.function);
  };
  const bool goes_back = std::any_of(conversions.begin(), conversions.end(), is_undone);
  for (const auto& [from, to, function, slip, advice] : conversions) {
    if (suspect.has == from && suspect.needs == to && !goes_back &&
        (to == Shape::Format ? at.kind == Kind::String : !is_literal))
      at.rewrite(slip, applied(function, code), advice);
  }
  if (suspect.has == Shape::Int && suspect.needs == Shape::Bool && !is_literal)
    at.rewrite(Slip::Projection, {code.item() + " <> 0", Tightness::Operation},
               "a number is not a bool; compare it");
  if (at.kind == Kind::Variable && at.outline.binder(at.site) != no_site) mend_missing_recursion(at);
  if (shape_of(at.world, sides.has) == Shape::Record) mend_missing_field(at, sides);
  mend_delay(at, sides);
  if (suspect.has == Shape::Tuple && at.kind != Kind::Tuple) {
    at.rewrite(Slip::Projection, applied("fst", code), "take the first of the pair");
    at.rewrite(Slip::Projection, applied("snd", code), "take the second of the pair");
  }
}

}  // namespace

void mend_misfit(Attempts& at, const Suspect& suspect, Sides sides) {
  if (const Item* item = at.outline.item(at.site); item != nullptr && item->is_library()) {
    mend_library_name(at);
  } else if (!at.is_pattern() && at.tree.children(at.node).empty() && !at.replay.is_earlier(at.node)) {
    mend_local_name(at, sides.needs);
  }
  // The end of a `let` or a sequence is the better place for these, and so are the branches of a choice.
  if (at.role() == Role::Callee || suspect.has == Shape::Function || at.code().tightness == Tightness::Loose)
    return;
  if (at.is_pattern() && (at.role() == Role::Definition || at.role() == Role::Annotated)) return;
  if (shape_of(at.world, sides.needs) == Shape::Variant) mend_missing_constructor(at, sides);
  if (suspect.needs == Shape::List)
    at.rewrite(Slip::WrapInList, {'[' + at.code().text + ']'}, "for a list of this one item, add brackets");
  if (!at.is_pattern()) mend_expression(at, suspect, sides);
}

void mend_wrapper(Attempts& at) {
  const lang::Nodes parts = at.tree.children(at.node);
  if (parts.empty()) return;
  const auto unwrap = [&](std::string_view advice) {
    at.rewrite(Slip::Unwrap, code_of(at.tree, parts.back()), advice);
  };
  if (at.kind == Kind::List && parts.size() == 1) {
    unwrap("the brackets make a list of one item; try without them");
  } else if (at.kind == Kind::Construct) {
    unwrap(fmt::format("try without `{}`", at.name_of(at.node)));
  } else if (at.kind == Kind::Apply && view::Apply(at.tree, at.node).arguments.size() == 1) {
    const std::string_view function = at.tree.text(view::Apply(at.tree, at.node).callee);
    const auto is_it = [&](const Conversion& conversion) {
      return conversion.function == function && conversion.slip == Slip::Conversion;
    };
    if (function == "!" || function == "ref" || std::any_of(conversions.begin(), conversions.end(), is_it))
      unwrap(fmt::format("try without `{}`", function));
  }
}

void mend_missing_else(Attempts& at) {
  if (at.kind != Kind::If || view::If(at.tree, at.node).else_branch != lang::no_node) return;
  const Span end = end_of(at.tree[view::If(at.tree, at.node).then_branch].span);
  Repair* repair =
      at.edit(Slip::MissingElse, {{end, fmt::format(" else {}", hole)}}, "add an `else` branch to this `if`");
  if (repair == nullptr) return;
  repair->has_hole = true;
  repair->mark = at.span;
}

}  // namespace mgu::infer::errors
