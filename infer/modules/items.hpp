// The module language: items, modules and module types. Each module comes down to a signature, a `Module`.
//
// The rules here know nothing of expressions. A subclass says how a `let` is typed: at once in a file, and
// along with the expression around it in a `let module`. After a fault, whatever was at fault is unknown and
// the rest is checked.
#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "infer/modules/inclusion.hpp"
#include "infer/scope/type_reader.hpp"

namespace mgu::infer {

// Adds a diagnostic to a list that is in the order of the source.
void add_in_order(Diagnostics& diagnostics, lang::Diagnostic diagnostic);

class ItemChecker {
 public:
  ItemChecker(Environment& environment, Diagnostics& problems, Style style)
      : environment_(environment), problems_(problems), style_(style) {}
  ItemChecker(const ItemChecker&) = delete;
  ItemChecker& operator=(const ItemChecker&) = delete;
  virtual ~ItemChecker() = default;

  bool is_library = false;  // the items are the prelude's, and have no origin

 protected:
  using NodeId = lang::NodeId;

  // Types a LetItem or an ExpressionItem, and adds its values.
  virtual void definition(NodeId node) = 0;
  // Sees to it that the value, which was defined inside an expression, is as general as `wanted`.
  virtual void require_later(const Item& /*value*/, Type /*wanted*/) {}
  virtual void directive(NodeId /*node*/) {}
  // Checks one item of the current module, and adds what it declares to the module and to the scope.
  virtual void item(NodeId node);
  // functor (X : S) -> body, or its type.
  virtual ModuleId functor(NodeId parameter, NodeId body, bool is_type, Name name);

  // items.cpp
  void declare(Item item, NodeId binder, NodeId place);
  void add(const Item& item, NodeId place, bool is_included = false);
  void admit(Module::Rest rest);
  void value_declaration(NodeId node, Name name, NodeId type, TypeVariables& variables,
                         Name primitive = lang::no_name);
  void close(const lang::SourcePtr& source, lang::Span place);
  void report(lang::DiagnosticKind kind, NodeId node, std::string message);

  // module_rules.cpp. Each gives `no_module` for what is unknown. A new module is called `name`.
  ModuleId named_module(NodeId node, Name name);
  ModuleId opened_module(NodeId node);

  [[nodiscard]] const lang::Node& at(NodeId node) const { return (*tree_)[node]; }
  Module& current() { return world_[environment_.current_module]; }

  // What is kept about a structure or a signature while its items are checked.
  struct Body {
    struct Declared {
      Item item;
      bool is_included;
    };
    bool is_signature = false;
    bool allows_redefinition = false;                      // as the toplevel does
    std::unordered_map<std::size_t, Declared> declared{};  // all but the values
    std::vector<Item> hidden{};  // what a later item has shadowed, and modules opened without a path
  };

  Environment& environment_;
  World& world_ = environment_.world;
  Diagnostics& problems_;
  Style style_;
  const lang::Tree* tree_ = nullptr;
  Body body_;

 private:
  // A module, and whether it is an existing one that a path leads to.
  struct Found {
    ModuleId id;
    bool is_path;
    ModuleId sealed_path = no_module;  // the M of `(M : S)`, if that is a path
  };

  // items.cpp
  void type_item(NodeId node);
  void exception_alias(NodeId node);
  void external(NodeId node);
  void module_item(Sort sort, Name name, ModuleId module, NodeId node);
  void module_substitution(Name name, NodeId path);
  void open(NodeId node);
  void include(NodeId node);
  void opaque(NodeId node);

  // module_rules.cpp
  Found module(NodeId node, Name name);
  ModuleId own_module(Found found, Name name);
  ModuleId module_type(NodeId node, Name name);
  ModuleId body(lang::Nodes items, bool is_signature, Name name, NodeId place);
  Found ascription(NodeId node, Name name);
  Found functor_application(NodeId node, Name name);
  ModuleId nameless_application(Found callee, Found argument, Name name, NodeId node);
  ModuleId module_type_of(NodeId node, Name name);
  ModuleId structure_only(ModuleId module, NodeId place);
  ModuleId new_module(Name name) { return world_.add_module(name, environment_.current_module); }
  ModuleId copy_of(ModuleId module, Name name, Substitution::Identity identity);
  bool includes(ModuleId actual, ModuleId wanted, NodeId place, std::string functor = {});

  // sharing.cpp
  ModuleId with_constraints(NodeId node, Name name);
  bool with_type(NodeId node, ModuleId signature, Substitution& substitution);
  bool with_module(NodeId node, ModuleId signature, Substitution& substitution);
  const Item* constrained_item(ModuleId signature, Sort sort, Name path, NodeId place);
};

}  // namespace mgu::infer
