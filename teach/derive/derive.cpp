// Reads a derivation off the checker's solution.
#include "infer/generate/generator.hpp"
#include "infer/solve/solver.hpp"
#include "teach/derivation.hpp"
#include "teach/derive/expression.hpp"
#include "teach/types/importer.hpp"

namespace mgu::teach {
namespace {

using Form = Expression::Form;
using lang::NodeId;

class Deriver {
 public:
  Deriver(infer::Environment& environment, const lang::Tree& tree, infer::Style style)
      : environment_(environment), tree_(tree), style_(style) {}

  // Says whether the phrase is well typed.
  bool solve(NodeId phrase) {
    infer::Generator(environment_).generate(tree_, phrase, constraints_, infer::Tracing::Sites);
    if (!constraints_.problems.empty() || constraints_.rests_on_error) return false;
    for (const infer::Site& site : constraints_.sites) types_[site.node] = site.expected.type;
    for (const infer::Use& use : constraints_.uses) items_[use.node] = use.item;

    infer::Solver solver(environment_.world);
    solver.on_equation = [&](const infer::Constraint& constraint, infer::Type actual, infer::Type) {
      if (constraint.kind == infer::ConstraintKind::Instance)
        renamings_[constraint.node] = renaming_between(store_, constraint.actual, actual);
    };
    solver.start(constraints_);
    for (const infer::Constraint& constraint : constraints_.list) {
      if (!solver.solve(constraint)) return false;
      if (constraint.kind == infer::ConstraintKind::Generalize)
        quantified_[constraint.node] = generic_variables(constraint.actual);
    }
    return true;
  }

  Derivation derive(const Expression& root) {
    table_.print(type_of(root.node));  // so that the conclusion has the first names
    std::vector<Derivation::Assumption> outer;
    for (const infer::Use& use : constraints_.uses) {
      const infer::Item& item = use.item;
      const bool is_inside = item.tree == &tree_ && root.span.contains(tree_[item.node].span);
      if (item.tree == nullptr || is_inside || !root.span.contains(tree_[use.node].span)) continue;
      const bool is_general = !item.is_monomorphic;
      assume(outer, std::string(environment_.world.names.text(tree_[use.node].name)), item.scheme(),
             is_general ? generic_variables(item.scheme()) : std::vector<infer::Type>());
    }
    return judge(root, type_of(root.node), outer);
  }

 private:
  using Assumptions = std::vector<Derivation::Assumption>;

  Derivation judge(const Expression& expression, Type type, const Assumptions& assumptions) {
    Derivation made{std::string(rule_of(expression.form)), assumptions, print(expression), table_.print(type),
                    expression.span};
    spend(made);
    if (expression.literal_type == "string" && made.type != "string") {
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, expression.span,
                          "derivations do not cover format strings");
    }
    made.instance = instance_of(expression, type);
    const bool is_constant = expression.form == Form::Variable && items_.at(expression.node).tree == nullptr;
    if (is_constant) made.rule = rule_of(Form::Constant);

    for (const Expression& part : expression.parts) {
      Assumptions inner = assumptions;
      const bool is_body = &part == &expression.parts.back();
      for (const Expression::Binder& binder : expression.binders) {
        if (!is_body && expression.form != Form::LetRec) break;
        const bool is_general = is_body && expression.form != Form::Fun;
        assume(inner, binder.name, types_.at(binder.node),
               is_general ? quantified_[binder.node] : std::vector<infer::Type>());
      }
      made.premises.push_back(judge(part, type_of_part(expression, type, part), inner));
    }
    return made;
  }

  // The checker types `fun x y -> e` and `f a b` in one go, so their inner halves have no site.
  Type type_of_part(const Expression& whole, Type type, const Expression& part) {
    if (part.node != whole.node) return type_of(part.node);
    return whole.form == Form::Fun ? table_.argument(type, 1)
                                   : table_.function(type_of(whole.parts[1].node), type);
  }

  void assume(Assumptions& assumptions, const std::string& name, infer::Type type,
              const std::vector<infer::Type>& quantified) {
    if (name == "_") return;
    Scheme scheme{{}, importer_.copy(type)};
    for (const infer::Type variable : quantified) scheme.quantified.push_back(importer_.copy(variable));
    const std::string shown = print_name(name);
    std::erase_if(assumptions, [&](const Derivation::Assumption& hidden) { return hidden.name == shown; });
    assumptions.push_back({shown, table_.print(scheme)});
  }

  // A scheme from the library is not in the environment. Its variables are named as `mgu type` names them.
  std::vector<BindingText> instance_of(const Expression& expression, Type type) {
    if (expression.form == Form::Constant && expression.literal_type.empty())
      return {{infer::variable_name(style_, 0), table_.print(table_.argument(type, 0))}};
    const bool is_operator = expression.form == Form::MonOp || expression.form == Form::BinOp;
    const NodeId use = is_operator ? tree_.child(expression.node, 0) : expression.node;
    if (is_operator ? tree_[expression.node].kind != lang::Kind::Apply : expression.form != Form::Variable)
      return {};

    std::vector<BindingText> instance;
    const bool is_library = items_.at(use).tree == nullptr;
    for (const auto& [general, chosen] : renamings_[use]) {
      instance.push_back(
          {is_library ? infer::variable_name(style_, instance.size()) : table_.print(importer_.copy(general)),
           table_.print(importer_.copy(chosen))});
    }
    return instance;
  }

  std::vector<infer::Type> generic_variables(infer::Type type) {
    std::vector<infer::Type> variables = unify::variables_of(store_, {&type, 1});
    std::erase_if(variables, [&](infer::Type variable) { return store_.level(variable) != unify::generic; });
    return variables;
  }

  Type type_of(NodeId node) { return importer_.copy(types_.at(node)); }

  // Each judgment repeats its environment and its expression.
  void spend(const Derivation& judgment) {
    constexpr std::size_t limit = 8'000'000;
    length_ += judgment.expression.size() + spell(judgment.environment, true).size();
    if (length_ > limit) {
      throw lang::Refusal(lang::DiagnosticKind::Limit, judgment.span,
                          "this is too large to derive: the limit on a derivation is 8 MB");
    }
  }

  infer::Environment& environment_;
  const lang::Tree& tree_;
  infer::Style style_;
  unify::TermStore& store_ = environment_.world.types.store;
  TypeTable table_{style_};
  Importer importer_{environment_, table_};
  std::size_t length_ = 0;

  infer::Constraints constraints_;
  std::unordered_map<NodeId, infer::Type> types_;
  std::unordered_map<NodeId, infer::Item> items_;
  std::unordered_map<NodeId, unify::Substitution> renamings_;
  std::unordered_map<NodeId, std::vector<infer::Type>> quantified_;
};

NodeId right_side(const lang::Tree& tree, const lang::Names& names, NodeId definition,
                  std::string_view name) {
  for (const NodeId binding : tree.children(definition)) {
    NodeId left = tree.child(binding, 0);
    if (tree[left].kind == lang::Kind::Annotated) left = tree.child(left, 0);
    if (tree[left].kind == lang::Kind::Variable && names.text(tree[left].name) == name)
      return tree.child(binding, 1);
  }
  throw lang::Refusal(lang::DiagnosticKind::Unsupported, tree[definition].span,
                      "derivations do not cover patterns other than a name");
}

}  // namespace

Derived derive(infer::Session& session, const Subject& subject) {
  Derived derived;
  const auto work = [&](infer::Environment& environment, lang::Tree& tree, NodeId phrase) {
    const lang::Names& names = environment.world.names;
    Deriver deriver(environment, tree, session.options().style);
    if (!deriver.solve(phrase)) return;
    const NodeId root = subject.name ? right_side(tree, names, phrase, *subject.name) : phrase;
    derived.derivation = deriver.derive(read_expression(tree, names, root));
  };
  derived.report = inspect(session, subject, work);
  return derived;
}

}  // namespace mgu::teach
