// Constraint generation: one function for each typing rule. Start with lambda.cpp.
//
// A rule is handed the type τ that the context expects. It emits what its own form demands of τ, and hands
// types down to its parts. In the comments, `e : τ` is such a hand-down, and α, β, ρ are fresh variables.
#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "infer/constraint.hpp"
#include "infer/generate/values.hpp"
#include "infer/modules/local.hpp"
#include "infer/scope/type_reader.hpp"
#include "lang/syntax/views.hpp"

namespace mgu::infer {

namespace view = lang::view;

class Generator final : CoreLanguage {
 public:
  explicit Generator(Environment& environment) : environment_(environment) {}

  // Replaces `constraints` with those of a LetItem, an ExpressionItem or an expression. Leaves nothing bound.
  void generate(const lang::Tree& tree, lang::NodeId phrase, Constraints& constraints,
                Tracing tracing = Tracing::Off);
  // Adds a further phrase, so that the two are solved as one list. `defined` is then the new one's.
  void append(const lang::Tree& tree, lang::NodeId phrase, Constraints& constraints,
              Tracing tracing = Tracing::Off);

  // When tracing, sees each expression and pattern while the names around it are in scope.
  std::function<void(lang::NodeId)> on_site;

 private:
  using NodeId = lang::NodeId;
  using Nodes = lang::Nodes;
  // The rule for the parts of a form that expressions and patterns share.
  using Part = void (Generator::*)(NodeId, const Expected&);
  enum class Binding : std::uint8_t { Monomorphic, Polymorphic };

  // lambda.cpp: Hindley–Milner itself.
  void variable(NodeId node, const Expected& expected);
  void abstraction(NodeId node, const Expected& expected);
  void application(NodeId node, const Expected& expected);
  void let(NodeId node, const Expected& expected);
  void bindings(Nodes list, bool is_recursive);
  void left_side(NodeId binding, Type type);
  void right_side(NodeId binding, Type type);
  void fixed_point(NodeId node, const Expected& expected);

  // expressions.cpp: finding the rule, and control flow.
  void expression(NodeId node, const Expected& expected);
  void expression_rule(NodeId node, const Expected& expected);
  void conditional(NodeId node, const Expected& expected);
  void sequence(NodeId node, const Expected& expected);
  void while_loop(NodeId node, const Expected& expected);
  void for_loop(NodeId node, const Expected& expected);
  void assertion(NodeId node, const Expected& expected);
  void let_exception(NodeId node, const Expected& expected);

  // matching.cpp
  void function(NodeId node, const Expected& expected);
  void match(NodeId node, const Expected& expected);
  void try_with(NodeId node, const Expected& expected);
  void cases(NodeId node, Nodes list, const Expected& scrutinee, Type result, Binding binding);
  bool allow_exceptions(NodeId pattern);

  // patterns.cpp
  void pattern(NodeId node, const Expected& expected);
  void lone_pattern(NodeId node, const Expected& expected);
  void pattern_rule(NodeId node, const Expected& expected);
  void annotated_pattern(NodeId node, const Expected& expected);
  void exception_pattern(NodeId node);
  void alternatives(NodeId node, const Expected& expected);
  void alias(NodeId node, const Expected& expected);
  void rebuild(NodeId node, const Expected& expected);

  // data.cpp
  void tuple(NodeId node, const Expected& expected, Part part);
  void list(NodeId node, const Expected& expected, Part part);
  void container(NodeId node, TypeId type, const Expected& expected, Part part);
  void cons(NodeId node, const Expected& expected, Part part);
  Type as_renamed(Type list);

  // constructors.cpp
  void construction(NodeId node, const Expected& expected, Part part);
  void emit_constructor(NodeId node, ConstructorUse use, Type argument, const Expected& expected, Part part);
  void describe_payload(NodeId argument, Part part, ConstructorUse& use) const;
  void constant(NodeId node, TypeId usual, const Expected& expected, Part part);
  bool lists_are_redefined();
  Type redefined_cons(NodeId node, NodeId head, const Expected& as_head, const Expected& expected, Part part);
  void redefined_list(NodeId node, Nodes items, const Expected& expected, Part part);

  // records.cpp
  void record(NodeId node, const Expected& expected, Part part);
  std::uint32_t record_fields(NodeId node, Nodes fields, const Expected& expected, Part part);
  void record_update(NodeId node, const Expected& expected);
  void get_field(NodeId node, const Expected& expected);
  void set_field(NodeId node, const Expected& expected);
  void field_value(std::uint32_t use, NodeId value, const Expected& whole, Part part);
  void polymorphic_field(std::uint32_t use, NodeId value, const Expected& whole, Part part);
  std::uint32_t use_field(NodeId node, Name name);
  std::optional<TypeId> newest_record(std::span<const FieldUse> fields, bool is_complete, Name module);

  // annotations.cpp
  struct DeclaredScheme {
    Type type;
    Type variables;  // a tuple
    Type scheme;
  };
  Type annotation(NodeId type);
  void annotated(NodeId node, const Expected& expected);
  [[nodiscard]] bool declares_scheme(NodeId pattern) const;
  void declare_scheme(NodeId binding);
  void keep_scheme(NodeId binding);
  void local_type(NodeId node, Nodes parameters, const Expected& expected);

  // labels.cpp
  [[nodiscard]] bool are_plain(Nodes parameters_or_arguments) const;
  [[nodiscard]] Label label_of(NodeId parameter_or_argument) const;
  Type labelled_arrows(Nodes parameters_or_arguments, Type first, Type result);
  void labelled_abstraction(NodeId node, Nodes parameters, const Expected& expected);
  void labelled_parameter(NodeId node, const Expected& expected);
  void labelled_application(NodeId node, const Expected& expected);
  [[nodiscard]] bool can_adapt(NodeId node, Fit fit) const;
  void without_adapting(NodeId node, const Expected& expected);

  // binding_operators.cpp
  void let_operator(NodeId node, const Expected& expected);

  // ordering.cpp: where OCaml looks at one part before another, which decides some constructors and fields.
  void application_in_order(NodeId node, const Expected& expected);
  void call_by_operator(NodeId node, std::size_t function, const Expected& expected);
  std::vector<std::size_t> order_of_arguments(NodeId application);
  void let_in_order(NodeId node, const Expected& expected);
  void announce_shape(NodeId value, Type type, bool is_alone);

  // names.cpp
  const Item* look_up(Sort sort, Name name, NodeId node);
  const Item* look_up_value(NodeId variable);
  bool is_from_library(NodeId variable);
  void parameter(NodeId node, const Expected& expected);
  void bind(std::size_t first_binder, std::size_t end_binder, Binding binding);
  void bind_recursively(Nodes list, Type types, std::size_t first_binder);
  void report_bound_twice(const Binder& binder);
  void local_open(NodeId node, const Expected& expected, Part part);
  void uncovered_expression(NodeId node, const Expected& expected);
  void uncovered_pattern(NodeId node, const Expected& expected);

  // local_modules.cpp
  void let_module(NodeId node, const Expected& expected);
  void let_open(NodeId node, const Expected& expected);
  std::vector<Item> define(NodeId item) override;
  void require(const Item& value, Type wanted) override;

  // generator.cpp
  void anonymous(NodeId value, NodeId binding);
  void traced(NodeId node, const Expected& expected, Part rule, bool is_pattern);
  void restrict_unless_value(NodeId value, Type type);
  void generalize(std::size_t first_binder);
  void report(lang::DiagnosticKind kind, NodeId node, std::string message);

  [[nodiscard]] const lang::Node& at(NodeId node) const { return (*tree_)[node]; }
  static bool builds(Part part) { return part == &Generator::expression; }

  Type fresh() { return types_.store.variable(level_); }
  // `count` fresh variables. They are made in a row, so `nth` finds each from the first.
  Type fresh(std::size_t count) {
    const Type first = fresh();
    for (std::size_t made = 1; made < count; ++made) fresh();
    return first;
  }
  static Type nth(Type first, std::size_t index) {
    return Type{static_cast<std::uint32_t>(static_cast<std::size_t>(first) + index)};
  }
  // α1 → … → αn → result
  Type curried(Type first, std::size_t count, Type result) {
    while (count-- > 0) result = types_.arrow(nth(first, count), result);
    return result;
  }

  static Expected as(Role role, NodeId parent, Type type, std::size_t position = 0) {
    const bool is_passed = role == Role::Argument || role == Role::Payload || role == Role::Head ||
                           role == Role::Element || role == Role::FieldValue || role == Role::Annotated;
    const Fit fit = role == Role::Callee ? Fit::Call : is_passed ? Fit::Argument : Fit::Exact;
    return {type,
            {role, fit, static_cast<std::uint16_t>(std::min<std::size_t>(position, UINT16_MAX)), parent}};
  }
  void emit(ConstraintKind kind, NodeId node, Type actual, const Expected& expected,
            std::uint32_t detail = no_detail) {
    out_->list.push_back({kind, node, actual, expected.type, expected.reason, level_, detail});
  }
  void equal(NodeId node, Type actual, const Expected& expected) {
    emit(ConstraintKind::Equal, node, actual, expected);
  }
  void literal(NodeId node, TypeId type, const Expected& expected) {
    equal(node, types_.constant(type), expected);
  }

  Environment& environment_;
  lang::Names& names_ = environment_.world.names;
  Types& types_ = environment_.world.types;
  Name raise_ = names_.intern("raise");
  Name raise_notrace_ = names_.intern("raise_notrace");
  Name pipe_ = names_.intern("|>");
  Name at_at_ = names_.intern("@@");
  Name cons_ = names_.intern("::");
  Name nil_ = names_.intern("[]");

  const lang::Tree* tree_ = nullptr;
  Constraints* out_ = nullptr;
  Tracing tracing_ = Tracing::Off;
  Level level_ = unify::outermost;  // one more for each `let` whose right side we are in
  // An 'a in an annotation is one variable for the whole phrase.
  TypeVariables named_variables_{.level = unify::outermost + 1};
  std::vector<Binder> binders_;  // a stack, of the patterns whose names are not yet in scope
  std::vector<std::size_t> case_ends_;
  std::vector<NodeId> allowed_exceptions_;  // the exception patterns of the case at hand
  std::vector<Type> scratch_;
  Item unknown_value_;
  ValueJudge values_{types_};
  std::unordered_map<NodeId, DeclaredScheme> declared_schemes_;
  int aliases_open_ = 0;
  std::unordered_map<NodeId, Type> aliased_types_;  // of the patterns under an `as`
};

}  // namespace mgu::infer
