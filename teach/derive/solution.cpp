#include "teach/derive/solution.hpp"

#include <algorithm>

#include "teach/derive/schemes.hpp"

namespace mgu::teach {
namespace {

class SolutionReader {
 public:
  SolutionReader(const infer::TypedPhrase& typed, Importer& importer, TypeTable& table, infer::Style style,
                 const Library& library)
      : typed_(typed), importer_(importer), table_(table), style_(style), library_(library) {}

  Derivation read(const Expression& root, const textbook::Environment& assumed) {
    std::string type = table_.print(type_of(root.node));  // so that the conclusion has the first names
    return {Method::Plain, judge(root, type_of(root.node), assumed), std::move(type)};
  }

 private:
  using Form = Expression::Form;

  Derivation::Node judge(const Expression& expression, Type type, const textbook::Environment& environment) {
    Derivation::Node made{std::string(rule_of(expression.form)), {}, print(expression), "", expression.span};
    for (const auto& [name, scheme] : environment) made.environment.push_back({name, table_.print(scheme)});
    made.type = table_.print(type);
    if (expression.literal_type == "string" && made.type != "string")
      refuse(expression.span, "format strings");
    if (expression.form == Form::Variable && find(environment, made.expression) == nullptr)
      made.rule = rule_of(Form::Constant);

    std::vector<Type> parts;
    parts.reserve(expression.parts.size());
    for (const Expression& part : expression.parts) parts.push_back(type_of_part(expression, type, part));
    made.instance = instance_of(expression, type, parts, environment);
    for (std::size_t index = 0; index < parts.size(); ++index)
      made.premises.push_back(
          judge(expression.parts[index], parts[index], environment + bound_over(expression, index)));
    return made;
  }

  textbook::Environment bound_over(const Expression& whole, std::size_t part) {
    const bool sees_schemes =
        whole.form != Form::Fun && (whole.form != Form::LetRec || part == whole.binders.size());
    textbook::Environment names;
    for (const Expression::Binder& pattern : binders_over(whole, part)) {
      for (const Expression::Binder* name : names_in(pattern)) {
        Scheme scheme{{}, type_of(name->node)};
        for (const infer::Type variable : typed_.quantified_at(name->node)) {
          if (whole.form == Form::Match) refuse(whole.span, "a `match` that makes a name polymorphic");
          if (sees_schemes) scheme.quantified.push_back(importer_.copy(variable));
        }
        names.push_back({print_name(name->name), scheme});
      }
    }
    return names;
  }

  // The checker types `fun x y -> e` and `f a b` in one go, so their inner halves have no node. A callee is
  // shown without the optional parameters that the call leaves out.
  Type type_of_part(const Expression& whole, Type type, const Expression& part) {
    if (whole.form == Form::Fun) return table_.argument(type, 1);
    const bool is_callee = whole.form == Form::App && &part == whole.parts.data();
    return is_callee ? table_.function(type_of(whole.parts[1].node), type) : type_of(part.node);
  }

  // A scheme from the library is not in the environment. Its variables are named as `mgu type` names them.
  std::vector<BindingText> instance_of(const Expression& expression, Type type,
                                       const std::vector<Type>& operands,
                                       const textbook::Environment& environment) {
    if (expression.form == Form::Constant && expression.literal_type.empty())
      return {{infer::variable_name(style_, 0), table_.print(table_.argument(type, 0))}};
    if (expression.form != Form::Variable && !is_operation(expression)) return {};
    for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand)
      type = table_.function(*operand, type);

    const std::string name = print_name(expression.text);
    const Scheme* const listed = find(environment, name);
    const Scheme scheme = listed != nullptr ? *listed : library_(name).value();
    const auto chosen = instantiation(table_, scheme, type);
    if (!chosen) refuse(expression.span, "functions with labelled arguments");
    std::vector<BindingText> instance;
    instance.reserve(scheme.quantified.size());
    for (const Type variable : scheme.quantified) {
      instance.push_back(
          {listed != nullptr ? table_.print(variable) : infer::variable_name(style_, instance.size()),
           table_.print((*chosen)[instance.size()])});
    }
    return instance;
  }

  Type type_of(lang::NodeId node) { return importer_.copy(typed_.type_of(node)); }

  [[noreturn]] static void refuse(lang::Span span, const std::string& what) {
    throw lang::Refusal(lang::DiagnosticKind::Unsupported, span, "derivations do not cover " + what);
  }

  const infer::TypedPhrase& typed_;
  Importer& importer_;
  TypeTable& table_;
  infer::Style style_;
  const Library& library_;
};

}  // namespace

Derivation read_off(const infer::TypedPhrase& typed, Importer& importer, TypeTable& table, infer::Style style,
                    const Expression& expression, const Library& library,
                    const textbook::Environment& assumed) {
  return SolutionReader(typed, importer, table, style, library).read(expression, assumed);
}

}  // namespace mgu::teach
