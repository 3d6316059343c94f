// Checks the items of a file or a module in order. The typing of expressions is left to `DefinitionChecker`.
#pragma once

#include <unordered_set>

#include "infer/definition.hpp"
#include "infer/modules/substitution.hpp"

namespace mgu::infer {

// Thrown when the rest of a file cannot be checked. The reason is already among the diagnostics.
struct Abandoned {};

class StructureChecker {
 public:
  StructureChecker(Loader& loader, Environment& environment)
      : loader_(loader), environment_(environment), definitions_(loader, environment) {}

  bool is_library = false;  // the items are the prelude's, and have no origin
  // Sees the items that each outermost phrase adds. An expression adds one value without a name.
  std::function<void(std::span<const Item>)> on_phrase;
  // Sees each item just before it is checked, in a module too.
  std::function<void(lang::Tree&, lang::NodeId)> before_item;
  // Is asked before each outermost phrase. When it says yes, checking ends there.
  std::function<bool(lang::Tree&, lang::NodeId)> stop_before;

  // Adds the items of a Structure or a Signature to the current module and to the scope. Throws `Abandoned`.
  void check_file(lang::Tree& tree);
  // The same for one item or expression, which may be the whole tree.
  void check_phrase(lang::Tree& tree, lang::NodeId phrase);

 private:
  using NodeId = lang::NodeId;

  // structure.cpp
  void item(NodeId node, bool in_signature);
  void definition(NodeId node);
  void value_declaration(NodeId node);
  Name primitive(NodeId external);
  void exception_alias(NodeId node);
  void directive(NodeId node);
  void add(Item item, NodeId place);
  void refuse_unsupported(const lang::Tree& tree, lang::Span phrase);
  void refuse_too_many_errors(NodeId phrase);

  // module_rules.cpp
  void module_item(NodeId node);
  void include(NodeId node, bool in_signature);
  ModuleId module_of(NodeId node, Name name);
  void fill(NodeId node, ModuleId target);
  void fill_with_items(NodeId node, ModuleId target);
  void ascription(NodeId node, ModuleId target);
  void with_types(NodeId node, ModuleId target);
  void constrain(NodeId constraint, ModuleId from, ModuleId target);
  ModuleId inner_module(ModuleId module, Name path, NodeId place);

  [[nodiscard]] const lang::Node& at(NodeId node) const { return (*tree_)[node]; }
  [[nodiscard]] NodeId child(NodeId node, std::size_t index) const { return tree_->child(node, index); }
  Module& current() { return world_[environment_.current_module]; }

  Loader& loader_;
  Environment& environment_;
  World& world_ = environment_.world;
  Diagnostics& diagnostics_ = loader_.diagnostics;
  DefinitionChecker definitions_;
  lang::Tree* tree_ = nullptr;
  ModuleId home_ = environment_.current_module;
  bool allows_redefinition_ = loader_.options.toplevel;
  TypeVariables assumed_variables_{.level = unify::outermost};
  std::unordered_set<std::size_t> declared_;  // in the current module: the names that may not come twice
};

}  // namespace mgu::infer
