// Checks a file, phrase by phrase. The typing of expressions is left to `DefinitionChecker`.
#pragma once

#include <functional>

#include "infer/definition.hpp"
#include "infer/modules/items.hpp"

namespace mgu::infer {

// Thrown when the rest of a file cannot be checked. The reason is already among the diagnostics.
struct Abandoned {};

class StructureChecker : public ItemChecker {
 public:
  StructureChecker(Loader& loader, Environment& environment);

  // Sees the items that each outermost phrase adds. An expression adds one value without a name.
  std::function<void(std::span<const Item>)> on_phrase;
  // Sees each item just before it is checked, in a module too.
  std::function<void(lang::Tree&, lang::NodeId)> before_item;
  // Is asked before each outermost phrase. When it says yes, checking ends there.
  std::function<bool(lang::Tree&, lang::NodeId)> stop_before;

  // Adds the items of a program or an interface to the current module and to the scope. Each is checked as
  // soon as it is parsed, and then its tree is gone. Throws `Abandoned`.
  void check_source(const lang::SourcePtr& source, lang::Dialect dialect, lang::Entry entry);
  // The same for a Structure or a Signature that is parsed already.
  void check_file(lang::Tree& tree);
  // The same for one item, expression or assumption, which may be the whole tree.
  void check_phrase(lang::Tree& tree, lang::NodeId node);

 private:
  void as_one_file(const lang::SourcePtr& source, const std::function<bool()>& check);
  bool phrases(lang::Tree& tree);
  void phrase(lang::Tree& tree, NodeId node);
  void item(NodeId node) override;
  void definition(NodeId node) override;
  void directive(NodeId node) override;
  void assumption(NodeId node);
  void hide_local_modules(Item& value, std::size_t first_module);
  void give_up_on(NodeId node);
  void report_passed_over(lang::Span phrase);
  void refuse_too_many_errors(std::size_t first_new, NodeId place);

  Loader& loader_;
  DefinitionChecker definitions_;
  lang::Tree* phrase_tree_ = nullptr;
  ModuleId home_ = environment_.current_module;
  TypeVariables assumed_variables_{.level = unify::outermost};
};

}  // namespace mgu::infer
