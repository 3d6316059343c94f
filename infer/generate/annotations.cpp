// The rules for types that a program writes down.
#include <functional>

#include "infer/generate/generator.hpp"

namespace mgu::infer {

Type Generator::annotation(NodeId type) {
  return TypeReader(environment_, *tree_, named_variables_, out_->problems).read(type, level_);
}

//  e : t    t = τ
//  ──────────────
//   (e : t) : τ
void Generator::annotated(NodeId node, const Expected& expected) {
  const view::Annotated form(*tree_, node);
  const Type type = annotation(form.type);
  // A copy keeps the user's spelling, whatever abbreviations the type meets inside e.
  const Type as_written = unify::Renamer(types_.store).rename(type, unify::outermost, std::identity{});
  expression(form.item, as(Role::Annotated, node, type));
  equal(node, as_written, expected);
}

// `let f : 'a. t = e` declares a scheme, and so does `let f : type a. t = e`.
bool Generator::declares_scheme(NodeId pattern) const {
  if (!view::Annotated::fits(*tree_, pattern)) return false;
  const NodeId type = view::Annotated(*tree_, pattern).type;
  return view::TypeForall::fits(*tree_, type) || view::LocalTypeForall::fits(*tree_, type);
}

// The scheme's variables are made deeper than any other. The name gets a copy of them, which e cannot touch.
void Generator::declare_scheme(NodeId binding) {
  const view::Annotated left(*tree_, view::Binding(*tree_, binding).pattern);
  const LocalScope local(environment_.scope);
  std::vector<Type> quantified;
  const Type type = TypeReader(environment_, *tree_, named_variables_, out_->problems)
                        .read_quantified(left.type, level_, quantified);
  unify::TermStore& store = types_.store;
  const auto copy_at = [&](Level level) {
    return unify::Renamer(store).rename(type, level_ + 1, [&](Type variable) {
      return store.variable(level, level == unify::generic ? unify::no_symbol : store.symbol(variable));
    });
  };
  declared_schemes_[binding] = {type, store.compound(builtin::tuple, quantified), copy_at(unify::generic)};
  binders_.push_back({at(left.item).name, copy_at(level_), left.item});
}

//  e : t    'a is still a variable, which nothing outside e knows
//  ──────────────────────────────────────────────────────────────
//                       let f : 'a. t = e
void Generator::keep_scheme(NodeId binding) {
  const view::Binding sides(*tree_, binding);
  const DeclaredScheme declared = declared_schemes_.at(binding);
  const Expected expected = as(Role::Annotated, sides.pattern, declared.type);
  const LocalScope local(environment_.scope);
  if (const NodeId type = view::Annotated(*tree_, sides.pattern).type;
      view::LocalTypeForall::fits(*tree_, type)) {
    std::size_t index = 0;
    for (const NodeId name : view::LocalTypeForall(*tree_, type).local_types)
      bind_local_type(environment_, at(name).name, types_.store.children(declared.variables)[index++]);
  }
  ++level_;
  expression(sides.value, expected);
  --level_;
  restrict_unless_value(sides.value, declared.type);
  emit(ConstraintKind::Rigid, sides.value, declared.variables, expected);
}

//  e : β, with a in scope as α    α is still a variable, which nothing outside e knows    β = τ
//  ────────────────────────────────────────────────────────────────────────────────────────────
//                                     fun (type a) -> e : τ
void Generator::local_type(NodeId node, Nodes parameters, const Expected& expected) {
  const Name name = at(parameters.front()).name;
  const LocalScope local(environment_.scope);
  ++level_;
  const Type variable = types_.store.variable(level_, unify::Symbol{static_cast<std::uint32_t>(name)});
  const Expected rest{fresh(), expected.reason};
  bind_local_type(environment_, name, variable);
  labelled_abstraction(node, parameters.subspan(1), rest);
  --level_;
  emit(ConstraintKind::Rigid, node, types_.store.compound(builtin::tuple, {variable}), rest);
  equal(node, rest.type, expected);
}

}  // namespace mgu::infer
