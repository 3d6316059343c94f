// Constraint generation: one function for each typing rule. It never unifies.
//
// A rule is handed the type τ that the context expects. It emits what its own form demands of τ, and hands
// types down to its parts. In the comments, `e : τ` is such a hand-down, and α, β, ρ are fresh variables.
#pragma once

#include <functional>

#include "infer/constraint.hpp"
#include "infer/scope/type_reader.hpp"

namespace mgu::infer {

class Generator {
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
  using Nodes = std::span<const NodeId>;

  // What `let f : 'a. t` declares.
  struct Promise {
    Type type;
    Type variables;
    Type scheme;
  };

  // expressions.cpp
  void expression(NodeId node, const Expected& expected);
  void expression_rule(NodeId node, const Expected& expected);
  void variable(NodeId node, const Expected& expected);
  void abstraction(NodeId node, const Expected& expected);
  void application(NodeId node, const Expected& expected);
  bool pipes_into_known_function(NodeId application);
  bool is_standard(NodeId variable, Name name);
  void conditional(NodeId node, const Expected& expected);
  void sequence(NodeId node, const Expected& expected);
  void function(NodeId node, const Expected& expected);
  void match(NodeId node, const Expected& expected);
  void try_with(NodeId node, const Expected& expected);
  void cases(NodeId node, Nodes list, const Expected& scrutinee, Type result, bool polymorphic);
  void while_loop(NodeId node, const Expected& expected);
  void for_loop(NodeId node, const Expected& expected);
  void assertion(NodeId node, const Expected& expected);
  void let_exception(NodeId node, const Expected& expected);
  void let_module(NodeId node, const Expected& expected);

  // bindings.cpp
  void let(NodeId node, const Expected& expected);
  void bindings(NodeId node, Nodes list);
  void binding_pattern(NodeId binding, Type type);
  void binding_value(NodeId binding, Type type);
  void bind_recursively(Nodes list, Type types, std::size_t first_binder);
  void foresee(NodeId value, Type type);
  void restrict_unless_value(NodeId value, Type type);
  void generalize(std::size_t first_binder);
  void bind(std::size_t first_binder, std::size_t end_binder, bool polymorphic);
  void report_bound_twice(const Binder& binder);

  // data.cpp: the forms that expressions and patterns share. `Part` is the rule for their parts.
  using Part = void (Generator::*)(NodeId, const Expected&);
  void data(NodeId node, const Expected& expected, Part part);
  void tuple(NodeId node, const Expected& expected, Part part);
  void collection(NodeId node, TypeId container, const Expected& expected, Part part);
  void cons(NodeId node, const Expected& expected, Part part);
  Type as_renamed(Type collection);
  void construction(NodeId node, const Expected& expected, Part part);
  void record(NodeId node, Nodes fields, const Expected& expected, Part part);
  void local_open(NodeId node, const Expected& expected, Part part);
  void annotated(NodeId node, const Expected& expected);
  void record_update(NodeId node, const Expected& expected);
  void field_access(NodeId node, const Expected& expected);
  std::uint32_t choose(Sort sort, NodeId node);
  std::uint32_t choose_record(Nodes fields, bool is_complete);

  // patterns.cpp
  void pattern(NodeId node, const Expected& expected);
  void pattern_rule(NodeId node, const Expected& expected);
  bool case_pattern(NodeId node, const Expected& expected);
  void alternatives(NodeId node, const Expected& expected);
  void match_alternatives(NodeId node, std::size_t first, std::size_t middle);
  void alias(NodeId node, const Expected& expected);
  void rebuild(NodeId node, const Expected& expected);

  // generator.cpp
  void traced(NodeId node, const Expected& expected, Part rule, bool is_pattern);
  Type annotation(NodeId type);
  void report_unbound(Sort sort, NodeId node);
  void report(lang::DiagnosticKind kind, NodeId node, std::string message);
  const Item* resolve(Sort sort, NodeId node) {
    const Item* item = environment_.find(sort, at(node).name, at(node).span);
    if (item == nullptr) report_unbound(sort, node);
    return item;
  }

  [[nodiscard]] const lang::Node& at(NodeId node) const { return (*tree_)[node]; }
  [[nodiscard]] Nodes children(NodeId node) const { return tree_->children(node); }
  [[nodiscard]] NodeId child(NodeId node, std::size_t index) const { return tree_->child(node, index); }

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
    return {type, {role, static_cast<std::uint16_t>(std::min<std::size_t>(position, UINT16_MAX)), parent}};
  }
  [[gnu::flatten]] void emit(ConstraintKind kind, NodeId node, Type actual, const Expected& expected,
                             std::uint32_t choice = no_choice) {
    out_->list.push_back({kind, node, actual, expected.type, expected.reason, level_, choice});
  }
  void equal(NodeId node, Type actual, const Expected& expected) {
    emit(ConstraintKind::Equal, node, actual, expected);
  }

  Environment& environment_;
  Types& types_ = environment_.world.types;
  Name raise_ = environment_.world.names.intern("raise");
  Name raise_notrace_ = environment_.world.names.intern("raise_notrace");
  Name pipe_ = environment_.world.names.intern("|>");
  Name cons_ = environment_.world.names.intern("::");

  const lang::Tree* tree_ = nullptr;
  Constraints* out_ = nullptr;
  Tracing tracing_ = Tracing::Off;
  Level level_ = unify::outermost;  // one more for each `let` whose right side we are in
  TypeVariables named_variables_{.level = unify::outermost +
                                          1};  // an 'a in an annotation is one variable for the whole phrase
  std::vector<Binder> binders_;                // a stack, of the patterns whose names are not yet in scope
  std::vector<std::size_t> case_ends_;
  std::vector<Type> scratch_;
  std::unordered_map<NodeId, Promise> promises_;
  int aliases_open_ = 0;
  std::unordered_map<NodeId, Type> aliased_types_;  // of the patterns under an `as`
};

}  // namespace mgu::infer
